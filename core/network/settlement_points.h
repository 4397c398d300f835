#pragma once

#include "core/model/settlement_point_tables.h"
#include "core/network/hourly_network.h"
#include "core/rules/sced_rules.h"

// Hubs, Load Zones and the prices of dead buses, for SCED and the Day-Ahead Market alike.
namespace nodal {

struct SettlementPoint {
    QString name;
    PointKind kind = PointKind::Hub;
    std::vector<std::pair<int, double>> factors; // Bus index and distribution factor. They sum to 1.
    double loadShare = 0;                        // A zone's part of the system's load.

    // The weighted mean of prices, or of shift factors.
    double meanOf(std::span<const double> byBus) const;
};

// The hubs, then the Load Zones, in the same order for every hour. A zone's factors follow its load, and a hub's are
// equal over its energised Hub Buses. A case that lists no zones has LZ_<zone> for each zone of its load, and one that
// lists no hubs has HB_BUSAVG, of the buses at the highest voltage. A Resource Node is the Resource's bus, and has the
// Resource's name.
std::vector<SettlementPoint> settlementPoints(const Case& grid, const HourlyNetwork& network, int hour);

// Gives each dead bus the LMP assigned to it; else the mean at its station and voltage; else at its station; else
// System Lambda (6.6.1). Stations are those of the coordinates table.
void priceDeadBuses(const Case& grid, const HourlyNetwork& network, int hour, double systemLambda,
                    std::vector<double>& busLmp);

// The lower voltage of a branch's two ends; 0 where the network gives none. A transformer's star point has none.
double branchVoltageKv(const Network& network, int branch);
// SCED's generic cap (Attachment P, 3.5), in $/MW. An unknown voltage counts as high.
double genericShadowPriceCap(const ShadowCapRules& caps, bool isBaseCase, double kv);

} // namespace nodal
