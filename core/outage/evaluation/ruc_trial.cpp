#include "core/outage/evaluation/ruc_trial.h"

#include "core/model/resource.h"
#include "core/network/hourly_network.h"
#include "core/ruc/model/ruc_model.h"

#include <QThread>

namespace nodal {
namespace {

// Below this a solver's answer is tolerance, and no shortfall or overload.
constexpr double leastUnmetMw = 0.01;
// At the usual penalties RUC would rather leave a MW of overload than start a unit, and an outage would then be delayed
// for what a commitment can cure. Raised, they dwarf every offer, and a loose gap still settles what is unmet.
constexpr double trialPenaltyScale = 100;
constexpr double trialGap = 0.01;

Inputs withSecurityFirst(Inputs inputs) {
    const auto rules = inputs.rules.get<RucRules>();
    RucPenalties& penalties = inputs.grid.settings.rucPenalties;
    penalties = {trialPenaltyScale * penalties.balance.value_or(rules.balancePenalty),
                 trialPenaltyScale * penalties.overload.value_or(rules.overloadPenalty)};
    return inputs;
}

RucOptions trialOptions(const Horizon& horizon, const QStringList& delayed) {
    RucOptions options;
    options.start = horizon.start;
    options.hours = horizon.hours;
    options.delay = delayed;
    return options;
}

double unmetOrZero(double mw) {
    return mw < leastUnmetMw ? 0 : std::round(mw * 1000) / 1000;
}

RucEvidence evidenceOf(const RucModel& model, const CommitmentResult& solved) {
    const HourlyNetwork& network = *model.network;
    RucEvidence evidence{model.plan.period.horizon.start, solved.totals.shortfallMw};
    for (const RucModel::UnservedColumn& shed : model.unservedColumns)
        evidence.shortfallMw[shed.hour] += solved.schedule.sideValues[shed.column];
    for (int t = 0; t < network.hours(); ++t)
        evidence.shortfallMw[t] = unmetOrZero(evidence.shortfallMw[t] + network.unservedMw(t));
    std::map<std::tuple<int, LimitKind, int>, LimitFlow> worst;
    for (const HourFlow& overload : solved.totals.overloads) {
        const Limit& limit = overload.flow.limit;
        LimitFlow& kept = worst.try_emplace({overload.hour, limit.kind, limit.element}, overload.flow).first->second;
        if (overload.flow.excessMw() > kept.excessMw())
            kept = overload.flow;
    }
    for (const auto& [place, flow] : worst) {
        const int hour = std::get<0>(place);
        const QString contingency = network.contingencyName(flow.limit);
        if (const double excessMw = unmetOrZero(flow.excessMw()); excessMw > 0)
            evidence.overloads.push_back({hour, network.elementName(hour, flow.limit),
                                          contingency.isEmpty() ? std::nullopt : std::optional(contingency), excessMw,
                                          flow.limit.kind});
    }
    return evidence;
}

// RUC's energy costs next to nothing, so with commitments fixed a bus price is all penalty: it says how much of what is
// unmet an injection there would remove, the redispatch of other units included.
std::vector<std::vector<double>> reliefOf(const RucModel& model, const CommitmentResult& solved, size_t resources) {
    const CommitmentProblem& problem = model.problem;
    const double penalty = std::max(1.0, std::min(problem.overloadPenalty, problem.shortfallPenalty));
    std::vector<std::vector<double>> relief(problem.hours(), std::vector<double>(resources, 1.0));
    for (int t = 0; t < problem.hours() && solved.prices; ++t) {
        const std::vector<double> prices = busPricesOf(problem, *solved.prices, t);
        for (int r = 0; r < static_cast<int>(resources); ++r) {
            const int bus = problem.network ? model.network->busOf(r) : 0;
            // A dark island has no price, and a unit that returns there would energise it.
            if (!model.network->isCutOff(t, bus))
                relief[t][r] = prices[bus] / penalty;
        }
    }
    return relief;
}

} // namespace

RucTrials::RucTrials(const Inputs& inputs, const Horizon& horizon)
    : m_inputs(withSecurityFirst(inputs)), m_horizon(horizon), m_links(inputs.grid) {}

Outcome<RucTrial> RucTrials::run(const QStringList& delayed, const RucTrial* near, const Progress& progress) {
    ++m_count;
    const Outcome<RucModel> model = rucModel(m_inputs, trialOptions(m_horizon, m_links.withFollowers(delayed)));
    if (!model)
        return model.problems();
    if (!model->network->prepare(progress, QThread::idealThreadCount()))
        return Problem::cancelled();
    CommitmentOptions options;
    options.gap = trialGap;
    options.polishes = false;
    if (near) {
        options.warmStart = near->warmStart;
        // A linked outage changes the topology, and with it the limits that exist.
        std::erase_if(options.warmStart.limits, [&model](const WatchedLimit& watched) {
            return !model->network->isMonitored(watched.hour, watched.limit);
        });
    }
    const Outcome<CommitmentResult> solved = solveCommitment(model->problem, options, progress);
    // A schedule cut short would show what the search had not yet fixed, which is no evidence.
    if (progress.cancelled())
        return Problem::cancelled();
    if (!solved)
        return solved.problems();
    return RucTrial{evidenceOf(*model, *solved), solved->warmStart(),
                    reliefOf(*model, *solved, m_inputs.grid.rows<Resource>().size())};
}

Outcome<std::vector<std::vector<bool>>> RucTrials::reachableHours(const QStringList& delayed) const {
    const RucOptions options = trialOptions(m_horizon, delayed);
    const Outcome<RucPeriod> period = rucPeriod(m_inputs, options);
    const Outcome<RucPlan> plan = period ? rucPlan(m_inputs, *period, options) : period.problems();
    if (!plan)
        return plan.problems();
    std::vector<std::vector<bool>> reachable;
    for (const ResourcePlan& resource : plan->resources) {
        std::vector<bool>& hours = reachable.emplace_back();
        for (const RucHour& hour : resource.hours)
            hours.push_back(hour.standing != Standing::TooLate);
    }
    return reachable;
}

} // namespace nodal
