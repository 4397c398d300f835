#include "core/base/text.h"
#include "core/dam/dam_model.h"
#include "core/model/load.h"

#include <algorithm>

namespace nodal {
namespace {

// Each zone of the load forecast bids for all of its load at the offer cap.
void bidTheForecast(DamModel& model) {
    const std::vector<Bus>& buses = model.network->network().buses;
    const std::vector<double> tiesMw = tieImportMw(model.inputs.grid, model.horizon);
    for (int t = 0; t < model.horizon.hours; ++t) {
        std::map<int, SettlementPoint> zones;
        for (int bus = 0; bus < std::ssize(buses); ++bus) {
            SettlementPoint& zone = zones[buses[bus].area];
            zone.factors.emplace_back(bus, model.network->loadShare(t)[bus]);
            zone.loadShare += model.network->loadShare(t)[bus];
        }
        for (auto& [area, zone] : zones) {
            if (zone.loadShare <= 0)
                continue;
            for (auto& entry : zone.factors)
                entry.second /= zone.loadShare;
            zone.name = QStringLiteral("%1_%2").arg(forecastBidder).arg(area);
            model.bids.push_back({QStringLiteral("%1_%2").arg(zone.name).arg(t), forecastBidder, BidKind::EnergyBid,
                                  model.horizon.at(t), model.horizon.at(t + 1),
                                  zone.loadShare * (model.network->demandMw(t) + tiesMw[t]),
                                  model.terms.market.dayAheadOfferCap, zone.name});
            model.points[t].add(std::move(zone));
        }
    }
}

std::optional<BidBar> barOf(const DamModel& model, const DamBid& bid) {
    const MarketRules& market = model.terms.market;
    if (bid.kind == BidKind::Ancillary) {
        if (bid.resource.isEmpty() && !model.rules.takesAsOnlyOffers)
            return BidBar::AsOnlyNotTaken;
        if (bid.price > model.serviceCap(bid.service.value_or(Service::RegUp)) + 1e-9)
            return BidBar::AbovePenalty;
    }
    if (bid.kind == BidKind::EnergyOffer && (bid.price < market.offerFloor || bid.price > market.dayAheadOfferCap))
        return BidBar::OutsideCaps;
    return std::nullopt;
}

// False where the point is dead in that hour.
bool inject(const DamModel& model, const QString& name, int t, double mw, SideColumn& column) {
    const auto factors = model.points[t].liveFactors(*model.points[t].find(name));
    for (const auto& [bus, factor] : factors)
        column.injections.push_back({t, bus, factor * mw});
    return !factors.empty();
}

// `withdrawnMw` is by hour and bus: what the energy bids would take if they all cleared.
std::optional<BidBar> addBidColumn(DamModel& model, int index, int first, int end,
                                   std::vector<std::vector<double>>& withdrawnMw) {
    const DamBid& bid = model.bids[index];
    const double unitMw = bid.isFixed ? bid.mw : 1;
    const double cost = (bid.kind == BidKind::Obligation ? -1 : 1) * bid.price * unitMw * (end - first);
    SideColumn column{cost, 0, bid.isFixed ? 1 : bid.mw, bid.isFixed};
    const int number = static_cast<int>(model.problem.sideColumns.size());
    const int resource = bid.resource.isEmpty()
                             ? -1
                             : indexBy(model.inputs.grid.rows<Resource>(), &Resource::name).value(bid.resource, -1);
    for (int t = first; t < end; ++t) {
        if (!bid.resource.isEmpty() && !model.loadRooms.contains({resource, t}))
            return BidBar::NoLoadResource;
        if (bid.service)
            column.awards.push_back({t, static_cast<int>(*bid.service), unitMw});
        else if (!inject(model, bid.point, t, unitMw, column) ||
                 (bid.kind == BidKind::Obligation && !inject(model, bid.sink, t, -unitMw, column)))
            return BidBar::DeadPoint;
    }
    for (int t = first; t < end && resource >= 0; ++t)
        model.sharesLoadRoom(resource, t, number, unitMw);
    if (bid.kind == BidKind::EnergyBid)
        for (const SideColumn::Injection& each : column.injections)
            withdrawnMw[each.hour][each.bus] += each.mw * column.upper;
    model.bidColumns.push_back({index, number, first, end, unitMw});
    model.problem.sideColumns.push_back(std::move(column));
    return std::nullopt;
}

// The engine takes its demand in proportion to the loads. A fixed column moves it to where it was bid.
void setBidDemand(DamModel& model, const std::vector<std::vector<double>>& withdrawnMw) {
    const std::vector<double> tiesMw = tieImportMw(model.inputs.grid, model.horizon);
    for (int t = 0; t < model.horizon.hours; ++t) {
        double totalMw = 0;
        for (const double mw : withdrawnMw[t])
            totalMw += mw;
        model.problem.demandMw[t] = totalMw - tiesMw[t];
        SideColumn moved{0, 1, 1};
        for (int bus = 0; bus < std::ssize(withdrawnMw[t]); ++bus)
            if (const double mw = totalMw * model.network->loadShare(t)[bus] - withdrawnMw[t][bus]; std::abs(mw) > 1e-7)
                moved.injections.push_back({t, bus, mw});
        if (!moved.injections.empty())
            model.problem.sideColumns.push_back(std::move(moved));
    }
}

} // namespace

double awardedMw(const DamModel& model, const BidColumn& column, const Schedule& schedule) {
    const DamBid& bid = model.bids[column.bid];
    const double mw = schedule.sideValues[column.column] * column.mwPerUnit;
    return bid.kind == BidKind::EnergyBid ? bid.mw - mw : mw;
}

Outcome<Done> addDamBids(DamModel& model) {
    Problems problems;
    const std::vector<DamBid>& all = model.inputs.grid.rows<DamBid>();
    for (const DamBid& bid : all) {
        if (!bid.interval().overlaps(model.horizon.interval()))
            continue;
        model.bids.push_back(bid);
        for (const auto& [column, name] : {std::pair("point", bid.point), {"sink", bid.sink}})
            if (!bid.service && !name.isEmpty() && !model.points.front().find(name))
                problems.push_back(Problem::badInput(
                    Text::tr("Bid %1: %2 is no hub, Load Zone, Resource or bus of this case.").arg(bid.id, name),
                    "dam_bids.csv", &bid - all.data() + 2, column));
    }
    if (!problems.empty())
        return problems;
    model.bidsForecast = std::none_of(model.bids.begin(), model.bids.end(),
                                      [](const DamBid& bid) { return bid.kind == BidKind::EnergyBid; });
    if (model.bidsForecast)
        bidTheForecast(model);

    std::vector withdrawnMw(model.horizon.hours, std::vector<double>(model.network->network().buses.size(), 0.0));
    for (int index = 0; index < std::ssize(model.bids); ++index) {
        const DamBid& bid = model.bids[index];
        model.bars.push_back(barOf(model, bid));
        if (model.bars.back() || bid.mw <= 0)
            continue;
        const auto [first, end] = model.horizon.touched(bid.interval());
        const int length = bid.isMultiHour ? end - first : 1;
        for (int t = first; t < end; t += length)
            if (const std::optional<BidBar> bar = addBidColumn(model, index, t, t + length, withdrawnMw))
                model.bars.back() = bar;
    }
    setBidDemand(model, withdrawnMw);
    return Done{};
}

} // namespace nodal
