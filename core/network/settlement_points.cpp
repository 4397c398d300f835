#include "core/network/settlement_points.h"

#include "core/base/text.h"
#include "core/model/coordinates.h"

#include <algorithm>

namespace nodal {
namespace {

// A hub's buses by Hub Bus, or a zone's.
using BusGroups = std::map<QString, std::vector<int>>;
using PointMembers = std::map<std::pair<PointKind, QString>, BusGroups>;

PointMembers pointMembers(const Case& grid, const Network& network) {
    PointMembers members;
    const std::vector<SettlementPointBus>& rows = grid.rows<SettlementPointBus>();
    const QHash<int, int> index = rows.empty() ? QHash<int, int>() : network.busIndexByNumber();
    for (const SettlementPointBus& row : rows)
        if (const int bus = grid.network ? index.value(row.bus, -1) : 0; bus >= 0)
            members[{row.kind, row.point}][row.hubBus].push_back(bus);
    const auto lists = [&rows](PointKind kind) {
        return std::any_of(rows.begin(), rows.end(),
                           [kind](const SettlementPointBus& row) { return row.kind == kind; });
    };
    double highestKv = 0;
    std::map<int, std::vector<int>> areas;
    for (int bus = 0; bus < std::ssize(network.buses); ++bus) {
        highestKv = std::max(highestKv, network.buses[bus].baseKv);
        areas[network.buses[bus].area].push_back(bus);
    }
    if (!lists(PointKind::LoadZone))
        for (const auto& [area, buses] : areas)
            members[{PointKind::LoadZone,
                     grid.network ? QStringLiteral("LZ_%1").arg(area) : QStringLiteral("LZ_SYSTEM")}][{}] = buses;
    if (!lists(PointKind::Hub)) {
        std::vector<int>& buses = members[{PointKind::Hub, QStringLiteral("HB_BUSAVG")}][{}];
        for (int bus = 0; bus < std::ssize(network.buses); ++bus)
            if (network.buses[bus].baseKv == highestKv)
                buses.push_back(bus);
    }
    return members;
}

void weighHub(SettlementPoint& hub, const BusGroups& groups, const HourlyNetwork& network, int hour) {
    for (auto [name, buses] : groups) {
        std::erase_if(buses, [&](int bus) { return network.isCutOff(hour, bus); });
        for (const int bus : buses)
            hub.factors.emplace_back(bus, name.isEmpty() ? 1.0 : 1.0 / static_cast<double>(buses.size()));
    }
}

void weighZone(SettlementPoint& zone, const BusGroups& groups, const std::vector<double>& loadShare) {
    for (const auto& [name, buses] : groups) {
        for (const int bus : buses) {
            zone.factors.emplace_back(bus, loadShare[bus]);
            zone.loadShare += loadShare[bus];
        }
    }
}

} // namespace

QString SettlementPointBus::problem() const {
    if (kind == PointKind::ResourceNode)
        return Text::tr("A Resource Node is its Resource's bus, and is not listed here.");
    return {};
}

double SettlementPoint::meanOf(std::span<const double> byBus) const {
    double sum = 0;
    for (const auto& [bus, factor] : factors)
        sum += factor * byBus[bus];
    return sum;
}

std::vector<SettlementPoint> settlementPoints(const Case& grid, const HourlyNetwork& network, int hour) {
    std::vector<SettlementPoint> points;
    for (const auto& [key, groups] : pointMembers(grid, network.network())) {
        SettlementPoint point{key.second, key.first};
        if (point.kind == PointKind::Hub)
            weighHub(point, groups, network, hour);
        else
            weighZone(point, groups, network.loadShare(hour));
        const std::vector<double> ones(network.network().buses.size(), 1.0);
        // With no load, or no live bus, a point is the plain mean of its buses.
        if (point.meanOf(ones) <= 0) {
            point.factors.clear();
            weighZone(point, groups, ones);
            point.loadShare = 0;
        }
        const double total = point.meanOf(ones);
        for (auto& [bus, factor] : point.factors)
            factor /= total;
        points.push_back(std::move(point));
    }
    return points;
}

void priceDeadBuses(const Case& grid, const HourlyNetwork& network, int hour, double systemLambda,
                    std::vector<double>& busLmp) {
    const std::vector<Bus>& buses = network.network().buses;
    const QHash<int, int> index = network.network().busIndexByNumber();
    std::vector<QString> stationOf(buses.size());
    for (const BusCoordinates& row : grid.rows<BusCoordinates>())
        if (index.contains(row.bus))
            stationOf[index.value(row.bus)] = row.substation;
    const auto stationMean = [&](int dead, bool atItsVoltage) -> std::optional<double> {
        double sum = 0;
        int count = 0;
        for (int bus = 0; bus < std::ssize(buses) && !stationOf[dead].isEmpty(); ++bus) {
            if (stationOf[bus] != stationOf[dead] || network.isCutOff(hour, bus) ||
                (atItsVoltage && buses[bus].baseKv != buses[dead].baseKv))
                continue;
            sum += busLmp[bus];
            ++count;
        }
        return count > 0 ? std::optional(sum / count) : std::nullopt;
    };
    for (int bus = 0; bus < std::ssize(buses); ++bus)
        if (network.isCutOff(hour, bus))
            busLmp[bus] = stationMean(bus, true).value_or(stationMean(bus, false).value_or(systemLambda));
    for (const DeadBusAssignment& row : grid.rows<DeadBusAssignment>()) {
        const int dead = index.value(row.bus, -1);
        const int live = index.value(row.pricedAs, -1);
        if (dead >= 0 && live >= 0 && network.isCutOff(hour, dead) && !network.isCutOff(hour, live))
            busLmp[dead] = busLmp[live];
    }
}

double branchVoltageKv(const Network& network, int branch) {
    const Branch& ends = network.branches[branch];
    const auto [lower, higher] = std::minmax(network.buses[ends.from].baseKv, network.buses[ends.to].baseKv);
    return lower > 0 ? lower : higher;
}

double genericShadowPriceCap(const ShadowCapRules& caps, bool isBaseCase, double kv) {
    if (isBaseCase)
        return caps.baseCase;
    if (kv <= 0 || kv > caps.highAboveKv)
        return caps.highVoltage;
    return kv < caps.lowBelowKv ? caps.lowVoltage : caps.middleVoltage;
}

} // namespace nodal
