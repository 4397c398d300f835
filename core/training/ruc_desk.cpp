#include "core/training/ruc_desk.h"

#include "core/fleet/filing.h"
#include "core/fleet/fleet.h"
#include "core/fleet/fuel_prices.h"
#include "core/model/load.h"
#include "core/ruc/ruc_study.h"
#include "core/ruc/steps/ruc_review.h"
#include "core/rules/market_rules.h"
#include "core/scenario/scenario.h"

#include <algorithm>

namespace nodal {
namespace {

// Load less wind and sun. None for an hour that the case does not cover.
std::vector<std::optional<double>> netLoadMw(const Case& grid, const Horizon& horizon) {
    std::vector<std::optional<double>> net = systemLoadMw(grid, horizon);
    const Availability hours = availability(grid, horizon);
    for (size_t r = 0; r < hours.size(); ++r)
        for (int t = 0; t < horizon.hours && isIrr(grid.rows<Resource>()[r].category); ++t)
            if (net[t])
                *net[t] -= hours[r][t].hslMw;
    return net;
}

// RUC itself covers each hour's mean load, and under co-optimisation the AS Plan. What else real time will need goes in
// as load: the rest of the reserve target, the swing towards the hours on either side, and a stand-in for storage,
// which SCED may have emptied.
std::vector<double> cushionMw(const Inputs& inputs, const Horizon& horizon, double extraMw) {
    const Case& grid = inputs.grid;
    const bool coOptimises = inputs.rules.get<MarketRules>().coOptimisesRealTime && !grid.rows<AsOffer>().empty();
    const Availability hours = availability(grid, horizon);
    const std::vector<std::optional<double>> net = netLoadMw(grid, {horizon.start - Hours(1), horizon.hours + 2});
    std::vector<double> cushion;
    for (int t = 0; t < horizon.hours; ++t) {
        double reserveMw = coOptimises ? 0 : grid.settings.reserveTargetMw;
        double storageMw = 0;
        for (size_t r = 0; r < hours.size(); ++r) {
            reserveMw -= isOnLine(hours[r][t].status) ? hours[r][t].asMw : 0;
            storageMw += grid.rows<Resource>()[r].category == Category::Storage ? hours[r][t].hslMw : 0;
        }
        const double meanMw = net[t + 1].value_or(0);
        const double swingMw = (std::max({net[t].value_or(meanMw), meanMw, net[t + 2].value_or(meanMw)}) - meanMw) / 2;
        cushion.push_back(std::max(0.0, reserveMw) + swingMw + storageMw + extraMw);
    }
    return cushion;
}

// The market cannot call on a Resource whose outage was delayed: only RUC can.
Outcome<RucResult> studyAhead(const Inputs& inputs, const RucRound& round, bool isMarket, const Progress& progress) {
    const Time start = ceilHour(inputs.grid.settings.now);
    const Time end = std::min(ceilHour(round.until), loadHorizon(inputs.grid).end());
    if (end <= start)
        return RucResult();
    const Horizon horizon = Horizon::covering({start, end});
    Scenario cushions;
    for (const double mw : cushionMw(inputs, horizon, round.extraMw)) {
        const Time hour = horizon.at(static_cast<int>(cushions.size()));
        cushions.push_back({.kind = ChangeKind::Load, .start = hour, .end = hour + Hours(1), .mw = mw});
    }
    RucOptions options = repeatableRuc(horizon);
    options.undoesDelays = isMarket;
    Outcome<RucResult> result = runRuc(*withScenario(inputs, cushions), options, progress);
    // A cancelled run gives its best schedule so far, which would not repeat.
    if (progress.cancelled())
        return Problem::cancelled();
    return result;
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
    Outcome<RucResult> result = studyAhead(inputs, round, false, progress);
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

Outcome<Case> selfCommit(const Inputs& inputs, Time until, const Progress& progress) {
    Outcome<RucResult> result = studyAhead(inputs, {until, until}, true, progress);
    if (!result)
        return result.problems();
    const Fleet fleet(inputs.grid);
    std::vector<PlanEdit> edits;
    for (const RucRecommendation& block : result->commitments) {
        const int runs = fleet.rowOf(block.resource);
        for (const int r : fleet.plants()[fleet.plantOf(runs)])
            edits.push_back({inputs.grid.rows<Resource>()[r].name,
                             {block.start, block.end},
                             [status = r == runs ? CopStatus::On : CopStatus::Off](CopEntry& row) {
                                 row.status = givesCapacity(row.status) ? status : row.status;
                             }});
    }
    Case grid = inputs.grid;
    refilePlans(grid, edits);
    return grid;
}

double rucCostOf(const Inputs& inputs, const Interval& during) {
    const Case& grid = inputs.grid;
    const auto rules = inputs.rules.get<RucRules>();
    const Horizon horizon = Horizon::covering({during.start - Hours(1), during.end});
    const Availability hours = availability(grid, horizon);
    const FuelPrices fuel(grid, inputs.rules.get<OfferRules>());
    const std::vector<int> turbines = Fleet(grid).turbines();
    double dollars = 0;
    for (size_t r = 0; r < hours.size(); ++r) {
        const CommitmentCosts costs =
            verifiableElseGeneric(grid.rows<Resource>()[r], fuel.settingsAt(during.start), rules, turbines[r]);
        for (int t = 1; t < horizon.hours; ++t)
            if (hours[r][t].status == CopStatus::OnRuc)
                dollars += hours[r][t].lslMw * costs.minEnergy +
                           (isOnLine(hours[r][t - 1].status) ? 0 : costs.startup(Warmth::Cold));
    }
    return dollars;
}

} // namespace nodal
