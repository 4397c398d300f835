#pragma once

#include "core/commitment/checker.h"
#include "core/commitment/engine.h"
#include "core/commitment/plant/planner.h"
#include "core/commitment/program/context.h"
#include "core/commitment/program/duals.h"

namespace nodal::engine {

// Less the faults that easing a plant allows.
std::vector<ScheduleFault> withoutEased(const Model& model, std::vector<ScheduleFault> faults);

// The best schedule and the best bound so far. Nothing becomes the answer without passing the checker here.
class Incumbent {
public:
    Incumbent(const Context& context, const CommitmentOptions& options);

    // True if it is sound and better than the best.
    bool offer(Schedule schedule);
    // The pricing run's dispatch replaces the best even if it is no cheaper.
    void replaceWithPriced(Schedule schedule, const Duals& duals);
    // The first hours of a schedule that is still being made.
    void keepFinishedHours(const Schedule& schedule, int hours) { m_finished = {schedule, hours}; }
    void raiseBound(double bound);
    void setRelaxed(const Duals& duals, Cuts tight);
    // Those that are new are kept, for later programs to start with.
    void addCuts(const Cuts& cuts);

    bool exists() const { return m_exists; }
    double objective() const { return m_exists ? m_result.totals.objective : unbounded; }
    double bound() const { return m_result.lowerBound; }
    double gapWanted() const { return m_options.gap; }
    // What the gap is a share of.
    double scale() const;
    bool isProved() const;
    // It leaves no imbalance and no overload.
    bool isSecure() const;
    bool hasPrices() const { return m_result.prices.has_value(); }
    const Schedule& schedule() const { return m_result.schedule; }
    const std::pair<Schedule, int>& finishedHours() const { return m_finished; }
    Plan planOf(int plant) const;
    const Cuts& cuts() const { return m_cuts; }
    // Those that the relaxation held, and so that any schedule is likely to press on.
    const Cuts& tightCuts() const { return m_tightCuts; }
    // Those that the best schedule meets or passes.
    Cuts pressedCuts() const;
    // Why the last schedule that failed did so.
    const QString& lastFault() const { return m_lastFault; }
    void forgetFault() { m_lastFault.clear(); }

    CommitmentResult result() const;

private:
    bool adopt(Schedule schedule, double mustBeBelow);

    Context m_context;
    const CommitmentOptions& m_options;
    CommitmentResult m_result;
    std::pair<Schedule, int> m_finished;
    Cuts m_cuts;
    Cuts m_tightCuts;
    std::set<WatchedLimit> m_known;
    bool m_exists = false;
    QString m_lastFault;
};

} // namespace nodal::engine
