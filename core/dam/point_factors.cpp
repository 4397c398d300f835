#include "core/dam/point_factors.h"

#include "core/fleet/fleet.h"
#include "core/model/resource.h"

namespace nodal {

PointFactors::PointFactors(const Case& grid, const HourlyNetwork& network, int hour) {
    for (SettlementPoint& point : settlementPoints(grid, network, hour))
        add(std::move(point));
    m_hubsAndZones = m_points.size();
    const std::vector<Resource>& resources = grid.rows<Resource>();
    for (int r = 0; r < std::ssize(resources); ++r)
        for (const QString& name : {resources[r].name, Fleet(grid).plantName(r)})
            if (!find(name))
                add({name, PointKind::ResourceNode, {{network.busOf(r), 1.0}}});
    const std::vector<Bus>& buses = network.network().buses;
    for (int bus = 0; bus < std::ssize(buses); ++bus) {
        m_isCutOff.push_back(network.isCutOff(hour, bus));
        if (const QString name = QString::number(buses[bus].number); grid.network && !find(name))
            add({name, PointKind::ResourceNode, {{bus, 1.0}}});
    }
}

void PointFactors::add(SettlementPoint point) {
    m_index.insert(point.name.toUpper(), m_points.size());
    m_points.push_back(std::move(point));
}

const SettlementPoint* PointFactors::find(const QString& name) const {
    const auto found = m_index.constFind(name.toUpper());
    return found == m_index.constEnd() ? nullptr : &m_points[*found];
}

std::vector<std::pair<int, double>> PointFactors::liveFactors(const SettlementPoint& point) const {
    std::vector<std::pair<int, double>> live;
    double sum = 0;
    for (const auto& [bus, factor] : point.factors) {
        if (factor != 0 && !m_isCutOff[bus]) {
            live.emplace_back(bus, factor);
            sum += factor;
        }
    }
    if (sum <= 0)
        return {};
    for (auto& entry : live)
        entry.second /= sum;
    return live;
}

} // namespace nodal
