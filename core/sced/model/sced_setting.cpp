#include "core/sced/model/sced_setting.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/load.h"
#include "core/model/outage.h"

#include <algorithm>

namespace nodal {
namespace {

// Also narrows `lasts` to the stretch in which the same rows hold.
Case narrowedCase(const Case& grid, Time time, Interval& lasts) {
    Case narrowed = Fleet(grid).frozenAt(time, lasts);
    std::vector<TieSchedule> ties = grid.rows<TieSchedule>();
    for (TieSchedule& tie : ties) {
        for (const Time edge : {tie.start, tie.end})
            lasts = edge <= time ? Interval{std::max(lasts.start, edge), lasts.end}
                                 : Interval{lasts.start, std::min(lasts.end, edge)};
        // The network averages a schedule over the hour.
        tie.importMw = tie.start <= time && time < tie.end ? tie.importMw : 0;
        tie.start = floorHour(time);
        tie.end = tie.start + Hours(1);
    }
    narrowed.set(std::move(ties));
    return narrowed;
}

void addNeighbouringHours(GridMoment& moment, const Case& grid) {
    const Horizon around{moment.hour - Hours(1), 3};
    const std::vector<std::optional<double>> load = systemLoadMw(grid, around);
    moment.loadMw = *load[1];
    moment.loadChangeMw = {load[0].value_or(*load[1]) - *load[1], load[2].value_or(*load[1]) - *load[1]};
    const Fleet fleet(grid);
    moment.forecastChangeMw.resize(fleet.size());
    for (int r = 0; r < fleet.size(); ++r) {
        if (!isIrr(grid.rows<Resource>()[r].category))
            continue;
        const std::vector<UnitState> hours = fleet.hoursOf(r, around);
        for (const size_t side : {0, 1})
            if (const UnitState& other = hours[2 * side]; isOnLine(other.status) && isOnLine(hours[1].status))
                moment.forecastChangeMw[r][side] = other.hslMw - hours[1].hslMw;
    }
}

// Before co-optimisation a load's bid is for energy across its Load Zone (6.5.7.3(1)).
void addLoadZones(GridMoment& moment, const ScedTerms& terms) {
    const std::vector<Resource>& resources = moment.grid.rows<Resource>();
    moment.zoneOf.assign(resources.size(), -1);
    for (int r = 0; r < std::ssize(resources) && !terms.market.coOptimisesRealTime; ++r) {
        if (resources[r].category != Category::ControllableLoad)
            continue;
        const auto isItsBus = [&](const std::pair<int, double>& factor) {
            return factor.first == moment.network.busOf(r);
        };
        for (int p = 0; p < std::ssize(moment.points); ++p)
            if (const SettlementPoint& point = moment.points[p];
                point.kind == PointKind::LoadZone && std::any_of(point.factors.begin(), point.factors.end(), isItsBus))
                moment.zoneOf[r] = p;
    }
}

Problems addServiceDemand(GridMoment& moment, const ScedTerms& terms) {
    const std::optional<AsPlanMw> plan = asPlanAt(moment.grid, moment.hour);
    moment.planMw = plan.value_or(AsPlanMw());
    if (!terms.demandCurves)
        return {};
    if (!plan)
        return {Problem::warning(Text::tr("Hours with no Ancillary Service Plan clear energy alone."), "as_plan.csv")};
    const Outcome<Asdcs> built = terms.demandCurves->build(*plan);
    if (!built)
        return built.problems();
    moment.coOptimises = true;
    for (const Service service : allServices) {
        moment.demand[service] = ServiceDemand(built->curves[service]);
        const double price = moment.demand[service].priceAt(terms.offers.proxyAsFloorPlanShare * (*plan)[service]);
        moment.proxyAsFloors[service] =
            std::max(0.0, std::min(terms.offers.proxyAsFloorCap, price) - terms.offers.proxyStepPrice);
    }
    return {};
}

} // namespace

ScedTerms::ScedTerms(const RuleSet& rules) : OfferTerms(rules), ruleSet(rules), sced(rules.get<ScedRules>()) {
    if (market.coOptimisesRealTime)
        demandCurves.emplace(asdcParameters(rules));
}

ScedFleet::ScedFleet(const Case& from, const OfferTerms& terms)
    : grid(from), index(indexBy(from.rows<Resource>(), &Resource::name)), book(from, terms),
      storage(from.rows<Resource>().size()), asOffers(storage.size()) {
    for (const Storage& row : grid.rows<Storage>())
        if (const int r = index.value(row.resource, -1); r >= 0)
            storage[r] = &row;
    for (const AsOffer& row : grid.rows<AsOffer>())
        if (const int r = index.value(row.resource, -1); r >= 0)
            asOffers[r].push_back(&row);
    for (std::vector<const AsOffer*>& offers : asOffers)
        std::stable_sort(offers.begin(), offers.end(),
                         [](const AsOffer* a, const AsOffer* b) { return a->price < b->price; });
    QHash<QString, int> owners;
    for (const Resource& resource : grid.rows<Resource>()) {
        if (resource.qse.isEmpty() || !owners.contains(resource.qse))
            owners.insert(resource.qse, ownerCount++);
        owner.push_back(owners.value(resource.qse));
    }
}

double GridMoment::smoothing(const std::array<double, 2>& change, Time time) const {
    const double fromMiddle =
        hoursBetween(hour, time + scedInterval) - hoursBetween(time, time + scedInterval) / 2 - 0.5;
    return std::abs(fromMiddle) * change[fromMiddle < 0 ? 0 : 1];
}

Case caseInForceAt(const Case& grid, Time time) {
    Interval lasts;
    return narrowedCase(grid, time, lasts);
}

Outcome<std::shared_ptr<const GridMoment>> gridMomentAt(const Case& grid, const ScedTerms& terms, Time time) {
    const Horizon hour{floorHour(time), 1};
    if (const Outcome<std::vector<double>> demand = demandMw(grid, hour); !demand)
        return demand.problems();
    auto moment = std::make_shared<GridMoment>();
    moment->hour = hour.start;
    moment->lasts = hour.interval();
    moment->grid = narrowedCase(grid, time, moment->lasts);
    Outcome<HourlyNetwork> network = HourlyNetwork::of(moment->grid, hour);
    if (!network)
        return network.problems();
    moment->network = *std::move(network);
    for (const UnitState& state : Fleet(grid).at(time))
        moment->resources.push_back(state);
    moment->points = settlementPoints(grid, moment->network, 0);
    moment->hasDeadBuses = !moment->network.islands(0).empty();
    moment->ordc = ordcFor(terms.ruleSet, time);
    addLoadZones(*moment, terms);
    addNeighbouringHours(*moment, grid);
    const Problems problems = addServiceDemand(*moment, terms);
    return {moment, problems};
}

} // namespace nodal
