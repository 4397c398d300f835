#include "tests/benchmarks/commitment_bench/peer.h"

#include "tests/benchmarks/commitment_bench/meter.h"
#include "tests/support/values.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <sys/resource.h>

#include <algorithm>
#include <cmath>

namespace nodal::bench {

namespace {

class PublishedMilp {
public:
    explicit PublishedMilp(const CommitmentProblem& problem) : m_hours(problem.hours()) {
        for (int t = 0; t < m_hours; ++t) {
            m_balance.push_back(m_lp.addRow(problem.demandMw[t], problem.demandMw[t]));
            m_reserve.push_back(m_lp.addRow(problem.reserves[0].hours[t].requiredMw, unbounded));
        }
        for (const Unit& unit : problem.units) {
            if (unit.givesSpin)
                addThermal(unit);
            for (int t = 0; t < m_hours && !unit.givesSpin; ++t)
                m_lp.addColumn(0, unit.hours[t].lowMw, unit.hours[t].highMw, {{m_balance[t], 1}});
        }
    }

    void write(const QString& path) { test::valueOf(m_lp.writeMps(path)); }

private:
    struct Hour {
        LpColumn on, start, stop, above, spin;
    };

    void addThermal(const Unit& unit) {
        const bool wasOn = unit.initialHours > 0;
        const int heldHours = (wasOn ? unit.minUpHours : unit.minDownHours) - std::abs(unit.initialHours);
        m_unit.clear();
        for (int t = 0; t < m_hours; ++t) {
            const UnitHour& hour = unit.hours[t];
            const bool mustRun = hour.state == MustBe::On || (wasOn && t < heldHours);
            m_unit.push_back({m_lp.addInteger(hour.onCost, mustRun ? 1 : 0, !wasOn && t < heldHours ? 0 : 1,
                                              {{m_balance[t], hour.lowMw}}),
                              m_lp.addInteger(0, 0, 1), m_lp.addInteger(0, 0, 1),
                              m_lp.addColumn(0, 0, unbounded, {{m_balance[t], 1}}),
                              m_lp.addColumn(0, 0, unbounded, {{m_reserve[t], 1}})});
        }
        for (int t = 0; t < m_hours; ++t) {
            const double given = t == 0 && wasOn ? 1 : 0;
            m_lp.addRow(given, given,
                        {{m_unit[t].on, 1}, {at(t - 1).on, -1}, {m_unit[t].start, -1}, {m_unit[t].stop, 1}});
            addMinimumTime(t, unit.minUpHours, &Hour::start, -1);
            addMinimumTime(t, unit.minDownHours, &Hour::stop, 1);
            addStartTiers(unit, t);
            addLimits(unit, t);
            addCostCurve(unit.hours[t], m_unit[t]);
        }
    }

    Hour at(int t) const { return t >= 0 && t < m_hours ? m_unit[t] : Hour{}; }

    void addMinimumTime(int t, int hours, LpColumn Hour::*event, double onFactor) {
        const int first = t + 1 - std::min(hours, m_hours);
        if (first < 0)
            return;
        LpTerms terms{{m_unit[t].on, onFactor}};
        for (int each = first; each <= t; ++each)
            terms.push_back({m_unit[each].*event, 1});
        m_lp.addRow(-unbounded, std::max(0.0, onFactor), terms);
    }

    void addStartTiers(const Unit& unit, int t) {
        const std::vector<double>& costs = unit.hours[t].startCosts;
        const LpRow choice = m_lp.addRow(0, 0, {{m_unit[t].start, -1}});
        for (std::size_t tier = 0; tier < costs.size(); ++tier) {
            const int colderAfter = tier + 1 < costs.size() ? unit.startAfterHours[tier + 1] : 0;
            const bool isTooCold = t + 1 < colderAfter && t + std::max(0, -unit.initialHours) >= colderAfter;
            LpTerms terms{{m_lp.addInteger(costs[tier], 0, isTooCold ? 0 : 1, {{choice, 1}}), 1}};
            if (colderAfter == 0 || t + 1 < colderAfter)
                continue;
            for (int hoursOff = unit.startAfterHours[tier]; hoursOff < colderAfter; ++hoursOff)
                terms.push_back({m_unit[t - hoursOff].stop, -1});
            m_lp.addRow(-unbounded, 0, terms);
        }
    }

    void addLimits(const Unit& unit, int t) {
        const Hour& now = m_unit[t];
        const double highMw = unit.hours[t].highMw;
        const double spanMw = highMw - unit.hours[t].lowMw;
        const double startCutMw = std::max(0.0, highMw - unit.startLimitMw.value());
        const double stopCutMw = std::max(0.0, highMw - unit.stopLimitMw.value());
        const bool isCarried = t == 0 && unit.initialHours > 0;
        const double givenMw = isCarried ? unit.initialMw.value() - unit.hours[0].lowMw : 0;
        if (isCarried)
            m_lp.addRow(-unbounded, spanMw - givenMw, {{now.stop, stopCutMw}});
        m_lp.addRow(-unbounded, 0, {{now.above, 1}, {now.spin, 1}, {now.on, -spanMw}, {now.start, startCutMw}});
        if (t + 1 < m_hours)
            m_lp.addRow(-unbounded, 0, {{now.above, 1}, {now.spin, 1}, {now.on, -spanMw}, {at(t + 1).stop, stopCutMw}});
        m_lp.addRow(-unbounded, unit.rampUpMw + givenMw, {{now.above, 1}, {now.spin, 1}, {at(t - 1).above, -1}});
        m_lp.addRow(-unbounded, unit.rampDownMw - givenMw, {{now.above, -1}, {at(t - 1).above, 1}});
    }

    void addCostCurve(const UnitHour& stated, const Hour& hour) {
        const LpRow weights = m_lp.addRow(0, 0, {{hour.on, -1}});
        const LpRow output = m_lp.addRow(0, 0, {{hour.above, -1}});
        m_lp.addColumn(0, 0, 1, {{weights, 1}});
        double mw = 0;
        double cost = 0;
        for (const PriceStep& step : stated.steps) {
            mw += step.mw;
            cost += step.mw * step.price;
            m_lp.addColumn(cost, 0, 1, {{weights, 1}, {output, mw}});
        }
    }

    int m_hours;
    LinearProgram m_lp;
    std::vector<LpRow> m_balance;
    std::vector<LpRow> m_reserve;
    std::vector<Hour> m_unit;
};

} // namespace

PeerRun runCbc(const CommitmentProblem& pglib, double gap, double capCpuSeconds) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("plain.mps");
    PublishedMilp(pglib).write(path);

    // Cbc ignores its own time limit inside an LP, so the system stops it.
    QProcess cbc;
    cbc.setChildProcessModifier([seconds = static_cast<rlim_t>(std::ceil(std::min(capCpuSeconds, 1e9)))] {
        const rlimit limit{seconds, seconds};
        ::setrlimit(RLIMIT_CPU, &limit);
    });
    const Stopwatch watch;
    cbc.start("cbc", {path, "ratioGap", QString::number(gap), "solve"});
    if (!cbc.waitForStarted(-1))
        throw std::runtime_error("The cbc program is not installed: apt install coinor-cbc");
    cbc.waitForFinished(-1);
    const QString log = QString::fromLatin1(cbc.readAllStandardOutput());
    PeerRun run{watch.cpu(), log.contains("Result - Optimal solution found")};
    if (const auto found = QRegularExpression(R"(Objective value:\s+(\S+))").match(log); found.hasMatch())
        run.objective = found.captured(1).toDouble();
    if (!run.isProved && run.cpuSeconds < 0.95 * capCpuSeconds)
        throw std::runtime_error("cbc gave up:\n" + log.right(2000).toStdString());
    return run;
}

} // namespace nodal::bench
