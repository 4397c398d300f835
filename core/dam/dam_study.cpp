#include "core/dam/dam_study.h"

#include "core/base/text.h"
#include "core/dam/crr_feasibility.h"
#include "core/dam/dam_clearing.h"
#include "core/dam/dam_publishing.h"
#include "core/model/load.h"

#include <QElapsedTimer>

#include <algorithm>

namespace nodal {
namespace {

double toCent(double price) {
    return std::round(price * 100) / 100 + 0.0; // Never -0.
}

double toKw(double mw) {
    return std::round(mw * 1e3) / 1e3 + 0.0;
}

// Where nothing could be awarded there is no price, and the day before's stands (4.5.1(11)).
double priceOfDayBefore(const Case& grid, Service service, Time hour) {
    const WallClock clock = wallClock(hour);
    const Time before = centralTime(clock.date.addDays(-1), static_cast<int>(clock.sinceMidnight / Hours(1)));
    for (const DamAsPrice& row : grid.rows<DamAsPrice>())
        if (row.service == service && row.start == before)
            return row.price;
    return 0;
}

void readPrices(const DamModel& model, const DamClearing& clearing, DamResult& result) {
    const std::vector<Resource>& resources = model.inputs.grid.rows<Resource>();
    result.services = model.services;
    for (const SettlementPoint& point : model.points.front().hubsAndZones())
        result.hubsAndZones << point.name;
    for (int t = 0; t < result.hours; ++t) {
        const std::vector<double>& lmp = clearing.busLmp[t];
        result.systemLambda.push_back(toCent(clearing.priced.prices.value().energy[t]));
        std::transform(lmp.begin(), lmp.end(), std::back_inserter(result.busLmp.emplace_back()), toCent);
        std::map<QString, double> byPoint;
        for (const SettlementPoint& point : model.points[t].hubsAndZones())
            byPoint.emplace(point.name, point.meanOf(lmp));
        for (int r = 0; r < std::ssize(resources); ++r)
            byPoint.emplace(resources[r].name, lmp[model.network->busOf(r)]);
        for (const auto& [name, price] : byPoint)
            result.prices[name].push_back(toCent(price));
        for (const Service service : allServices) {
            DamService& quantities = result.services[service];
            const double awardedMw = toKw(clearing.priced.totals.reserveMw[static_cast<size_t>(service)][t]);
            quantities.awardedMw.push_back(awardedMw);
            quantities.shortMw.push_back(
                toKw(std::max(0.0, quantities.planMw[t] - quantities.selfArrangedMw[t] - awardedMw)));
            const bool hasNoPrice = !model.rules.usesDemandCurves && awardedMw == 0 && quantities.shortMw[t] > 0;
            result.mcpc[service].push_back(
                toCent(hasNoPrice ? priceOfDayBefore(model.inputs.grid, service, model.horizon.at(t))
                                  : serviceClearingPrice(model, clearing, service, t)));
        }
    }
}

// The engine counts from each unit's lowest output, which for storage and loads is the most that they can buy.
double offeredCostOf(const DamModel& model, const CommitmentResult& priced, int r) {
    double cost = priced.totals.unitCosts[r];
    for (auto [entry, end] = model.costColumns.equal_range(r); entry != end; ++entry)
        cost += model.problem.sideColumns[entry->second].cost * priced.schedule.sideValues[entry->second];
    for (const DamUnitHour& offer : model.units[r])
        cost -= offer.lslMw < 0 ? offer.curve.costBetween(offer.lslMw, 0) : 0;
    return cost;
}

void readResource(const DamModel& model, const DamClearing& clearing, int r, DamResult& result) {
    const Resource& resource = model.inputs.grid.rows<Resource>()[r];
    const Schedule& schedule = clearing.priced.schedule;
    const UnitSchedule& unit = schedule.units[r];
    DamResourceDay day{resource.name, 0, 0, 0, 0, toCent(offeredCostOf(model, clearing.priced, r))};
    const size_t awardsBefore = result.awards.size();
    std::map<std::tuple<int, Service, bool>, double> servicesMw;
    for (const AsColumn& column : model.asColumns)
        if (column.resource == r)
            servicesMw[{column.hour, column.service, column.isOffLine}] += schedule.sideValues[column.column];
    for (int t = 0; t < result.hours; ++t) {
        const DamUnitHour& offer = model.units[r][t];
        for (const Service service : allServices)
            servicesMw[{t, service, !unit.on[t]}] += unit.reserveMw[static_cast<size_t>(service)][t];
        const double mw = toKw(unit.mw[t] - (offer.unsoldColumn < 0 ? 0 : schedule.sideValues[offer.unsoldColumn]));
        // Being on for nothing, with no LSL, is no commitment.
        const bool givesService = std::any_of(unit.reserveMw.begin(), unit.reserveMw.end(),
                                              [t](const ByHour& each) { return toKw(each[t]) > 0; });
        const bool isCommitted = offer.isChoice && unit.on[t] && (mw > 0 || givesService);
        if (!isCommitted && mw == 0)
            continue;
        const double price = result.prices[resource.name][t];
        result.awards.push_back({model.horizon.at(t),
                                 isCommitted ? AwardKind::ThreePart : AwardKind::ResourceCurve,
                                 resource.qse,
                                 resource.name,
                                 {},
                                 resource.name,
                                 {},
                                 {},
                                 false,
                                 mw,
                                 price});
        day.committedHours += isCommitted ? 1 : 0;
        day.mwh += mw;
        day.energyRevenue += mw * price;
    }
    for (const auto& [key, mw] : servicesMw) {
        const auto [t, service, isOffLine] = key;
        if (toKw(mw) == 0)
            continue;
        result.awards.push_back({model.horizon.at(t),
                                 AwardKind::Ancillary,
                                 resource.qse,
                                 resource.name,
                                 {},
                                 {},
                                 {},
                                 service,
                                 isOffLine,
                                 toKw(mw),
                                 result.mcpc[service][t]});
        day.asRevenue += toKw(mw) * result.mcpc[service][t];
    }
    if (result.awards.size() > awardsBefore)
        result.resources.push_back({day.resource, day.committedHours, toKw(day.mwh), toCent(day.energyRevenue),
                                    toCent(day.asRevenue), day.offeredCost});
}

void readBids(const DamModel& model, const DamClearing& clearing, DamResult& result) {
    result.bidMw = result.clearedMw = std::vector<double>(result.hours, 0.0);
    std::vector<BidOutcome> outcomes;
    for (size_t i = 0; i < model.bids.size(); ++i) {
        const DamBid& bid = model.bids[i];
        const auto [first, end] = model.horizon.touched(bid.interval());
        double sum = 0;
        for (int t = first; t < end; ++t) {
            sum += clearingPrice(model, clearing, bid, t);
            result.bidMw[t] += bid.kind == BidKind::EnergyBid ? bid.mw : 0;
        }
        outcomes.push_back({bid.id, bid.mw * (end - first), 0, toCent(sum / (end - first)), model.bars[i]});
    }
    for (const BidColumn& column : model.bidColumns) {
        const DamBid& bid = model.bids[column.bid];
        const double mw = toKw(awardedMw(model, column, clearing.priced.schedule));
        for (int t = column.firstHour; t < column.endHour && mw > 0; ++t) {
            result.awards.push_back({model.horizon.at(t), bid.awardKind(), bid.qse, bid.resource, bid.id, bid.point,
                                     bid.sink, bid.service, false, mw, toCent(clearingPrice(model, clearing, bid, t))});
            outcomes[column.bid].clearedMwh += mw;
            result.clearedMw[t] += bid.kind == BidKind::EnergyBid ? mw : 0;
        }
    }
    for (size_t i = 0; i < outcomes.size(); ++i)
        if (!model.bidsForecast || model.bids[i].qse != forecastBidder)
            result.bids.push_back(outcomes[i]);
}

void readLimits(const DamModel& model, const DamClearing& clearing, DamResult& result) {
    const ScheduleTotals& totals = clearing.priced.totals;
    for (int t = 0; t < result.hours; ++t)
        result.imbalanceMw.push_back(toKw(totals.shortfallMw[t] - totals.surplusMw[t]));
    for (const HourFlow& overload : totals.overloads)
        if (overload.flow.excessMw() > rucToleranceMw)
            result.overloads.push_back(namedLimit(*model.network, overload.hour, overload.flow));
    for (const BindingLimit& binding : clearing.priced.prices.value().limits) {
        const WatchedLimit& watched = binding.watched;
        const double limitMw = model.network->limitMw(watched.hour, watched.limit);
        LimitFlow flow{watched.limit, watched.direction * limitMw, limitMw};
        for (const HourFlow& overload : totals.overloads)
            if (overload.hour == watched.hour && overload.flow.limit == watched.limit)
                flow = overload.flow;
        RucLimit limit = namedLimit(*model.network, watched.hour, flow);
        limit.shadowPrice = toCent(binding.price);
        if (limit.shadowPrice > 0)
            result.binding.push_back(std::move(limit));
    }
}

Problems damWarnings(const DamResult& result) {
    Problems warnings;
    if (result.end != CommitmentEnd::GapProved)
        warnings.push_back(Problem::warning(
            Text::tr("The DAM's search stopped with a proved gap of %1%.").arg(formatNumber(100 * result.gap, 2))));
    if (result.priceError > 0.01)
        warnings.push_back(
            Problem::warning(Text::tr("A price misses an offer curve by %1. Raise the rule dam.pricing_rounds.")
                                 .arg(formatDollars(result.priceError))));
    if (!result.feasibility.untested.isEmpty())
        warnings.push_back(Problem::warning(
            Text::tr(
                "These CRRs name points that the case does not have, and were left out of the feasibility test: %1.")
                .arg(listSome(result.feasibility.untested))));
    return warnings;
}

} // namespace

Outcome<DamResult> runDam(const Inputs& inputs, const DamOptions& options, const Progress& progress) {
    QElapsedTimer clock;
    clock.start();
    const Outcome<Horizon> horizon = damHours(inputs.grid, options.day);
    Outcome<DamModel> model =
        horizon ? damModel({withoutDamAwards(inputs.grid, *horizon), inputs.rules}, *horizon) : horizon.problems();
    const Outcome<DamClearing> clearing = model ? clearDam(*model, options, progress.part(0, 0.95)) : model.problems();
    if (!clearing)
        return clearing.problems();
    progress.report(0.95, Text::tr("Testing the CRRs for feasibility"));
    Outcome<CrrFeasibility> feasibility =
        testCrrs(inputs.grid, *horizon, *model->network, model->points, progress.cancelled() ? Progress() : progress);
    if (!feasibility)
        return feasibility.problems();

    DamResult result{horizon->start, horizon->hours};
    readPrices(*model, *clearing, result);
    for (int r = 0; r < std::ssize(model->units); ++r)
        readResource(*model, *clearing, r, result);
    readBids(*model, *clearing, result);
    readLimits(*model, *clearing, result);
    for (const std::optional<double>& mw : systemLoadMw(inputs.grid, *horizon))
        result.forecastMw.push_back(mw.value_or(0));
    result.feasibility = *std::move(feasibility);
    result.estimatesOffers = model->estimatesOffers;
    result.bidsForecast = model->bidsForecast;
    result.objective = clearing->search.totals.objective;
    result.lowerBound = clearing->search.lowerBound;
    result.gap = clearing->search.gap();
    result.end = clearing->search.end;
    result.priceError = clearing->priceError;
    result.seconds = static_cast<double>(clock.elapsed()) / 1000;
    Problems warnings = horizon.problems();
    append(warnings, model.problems());
    append(warnings, clearing.problems());
    append(warnings, damWarnings(result));
    return {std::move(result), std::move(warnings)};
}

} // namespace nodal
