#include "core/training/ruc_desk.h"

#include "core/model/availability.h"
#include "core/model/load.h"
#include "core/ruc/ruc_review.h"
#include "core/ruc/ruc_study.h"
#include "core/rules/market_rules.h"
#include "core/training/case_changes.h"

#include <algorithm>

namespace nodal {
namespace {

// RUC itself covers the load, and under co-optimisation the AS Plan. The rest of the reserve target goes in as load.
std::vector<double> cushionMw(const Inputs& inputs, const Horizon& horizon, double extraMw) {
    const Case& grid = inputs.grid;
    const bool coOptimises = inputs.rules.get<MarketRules>().coOptimisesRealTime && !grid.rows<AsOffer>().empty();
    const Availability hours = availability(grid, horizon);
    std::vector<double> cushion;
    for (int t = 0; t < horizon.hours; ++t) {
        double mw = coOptimises ? 0 : grid.settings.reserveTargetMw;
        for (const std::vector<ResourceHour>& unit : hours)
            mw -= isOnLine(unit[t].status) ? unit[t].asMw : 0;
        cushion.push_back(std::max(0.0, mw) + extraMw);
    }
    return cushion;
}

} // namespace

RucOptions repeatableRuc(const Horizon& horizon) {
    return {.process = RucProcess::Hruc,
            .start = horizon.start,
            .hours = horizon.hours,
            .gap = 0.02,
            .timeLimitSeconds = 1e7,
            .threads = 1,
            .isQuick = true,
            .seeksRemedies = false};
}

Outcome<std::optional<Change>> commitWhatIsDue(const Inputs& inputs, const RucRound& round, const Progress& progress) {
    const Time start = ceilHour(inputs.grid.settings.now);
    const Time end = std::min(ceilHour(round.until), loadHorizon(inputs.grid).end());
    if (end <= start)
        return std::optional<Change>();
    const Horizon horizon = Horizon::covering({start, end});
    Inputs cautious = inputs;
    addLoad(cautious.grid, horizon, cushionMw(inputs, horizon, round.extraMw));
    const auto t0 = clock();
    Outcome<RucResult> result = runRuc(cautious, repeatableRuc(horizon), progress);
    if (result)
        fprintf(stderr, "RUC %s cpu %.2f wall %.2f gap %.3f short %.0f over %.0f watched %d\n",
                qPrintable(isoTime(start)), (clock() - t0) / 1e6, result->seconds, result->gap,
                result->worstShortfallMw(), result->worstOverloadMw(), int(result->watched.limits.size())); // DBG
    // A cancelled run gives its best schedule so far, which would not repeat.
    if (progress.cancelled())
        return Problem::cancelled();
    if (!result)
        return result.problems();
    std::erase_if(result->commitments,
                  [&round](const RucRecommendation& block) { return block.instructBy > round.nextRound; });
    if (result->commitments.empty())
        return std::optional<Change>();
    Outcome<Change> issued = issueRuc(inputs, *result);
    if (!issued)
        return issued.problems();
    return std::optional(*std::move(issued));
}

double rucCostOf(const Inputs& inputs, const Interval& during) {
    const Case& grid = inputs.grid;
    const auto rules = inputs.rules.get<RucRules>();
    const Horizon horizon = Horizon::covering({during.start - Hours(1), during.end});
    const Availability hours = availability(grid, horizon);
    double dollars = 0;
    for (size_t r = 0; r < hours.size(); ++r) {
        const CommitmentCosts costs = verifiableElseGeneric(grid.rows<Resource>()[r], grid.settings, rules);
        for (int t = 1; t < horizon.hours; ++t)
            if (hours[r][t].status == CopStatus::OnRuc)
                dollars += hours[r][t].lslMw * costs.minEnergy +
                           (isOnLine(hours[r][t - 1].status) ? 0 : costs.startup(Warmth::Cold));
    }
    return dollars;
}

} // namespace nodal
