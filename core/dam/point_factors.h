#pragma once

#include "core/model/cop.h"
#include "core/model/resource.h"
#include "core/network/settlement_points.h"

namespace nodal {

// Where a MW at a Settlement Point lands in one hour (4.5.1(5), (6)): hubs, Load Zones, Resource Nodes and bus numbers.
class PointFactors {
public:
    PointFactors(const Case& grid, const HourlyNetwork& network, int hour);

    // Null for a name that the case does not have. Letter case is ignored.
    const SettlementPoint* find(const QString& name) const;
    // Its buses that are energised, with factors that add up to 1. Empty where it has none.
    std::vector<std::pair<int, double>> liveFactors(const SettlementPoint& point) const;
    std::span<const SettlementPoint> hubsAndZones() const { return {m_points.data(), m_hubsAndZones}; }
    void add(SettlementPoint point);

private:
    std::vector<SettlementPoint> m_points;
    size_t m_hubsAndZones;
    QHash<QString, size_t> m_index;
    std::vector<bool> m_isCutOff;
};

} // namespace nodal
