#include "core/ruc/ruc_plan.h"

#include "core/rules/market_rules.h"

namespace nodal {

PlanTerms rucPlanTerms(const Inputs& inputs, const RucPeriod& period, const RucOptions& options) {
    const bool isRtc = inputs.rules.get<MarketRules>().coOptimisesRealTime;
    std::set<Time> planned;
    if (isRtc && !inputs.grid.rows<AsOffer>().empty())
        for (const AsPlanEntry& entry : inputs.grid.rows<AsPlanEntry>())
            planned.insert(floorHour(entry.start));
    return {.period = period,
            .coOptimises = [planned](Time hour) { return planned.contains(hour); },
            .modelsStorage = isRtc,
            .commitsTransitions = inputs.rules.get<RucRules>().commitsTransitions,
            .delay = options.delay,
            .keepOff = options.keepOff,
            .keepOn = options.keepOn,
            .commitsAhead = options.commitsAhead};
}

Outcome<RucPlan> rucPlan(const Inputs& inputs, const RucPeriod& period, const RucOptions& options,
                         const HourlyNetwork* network) {
    return commitmentPlan(inputs, rucPlanTerms(inputs, period, options), network);
}

} // namespace nodal
