#pragma once

#include "core/base/report.h"

#include <optional>

namespace nodal {

class Case;
class HourlyNetwork;
struct Network;

// From this share of its limit a branch stands out, and above the second it is overloaded.
inline constexpr double heavyLoading = 0.8;
inline constexpr double overLoading = 1.0005;

struct MapBranch {
    std::optional<double> loading; // A share of its limit, in the worst case. None: it has no limit, or no known flow.
    bool isOut = false;
    bool isBinding = false;
    QString readOut; // Shown after its name, under the pointer.
};

// What a NetworkMap shows of one hour. Each list is by index in the Network, or empty.
struct MapContent {
    QString title;
    std::vector<MapBranch> branches;
    std::vector<bool> darkBuses;     // Cut off, with load unserved.
    std::vector<double> busValues;   // Colours the buses: prices, say. NaN is none.
    QString busValueTitle;           // With its unit: "LMP ($/MWh)".
    std::vector<int> committedBuses; // Those with a unit that RUC commits.
    std::vector<int> outageBuses;    // Those with a unit on outage.
};

// The hour's outages and islands; and with `resourceMw`, by row of the resources table, each branch's loading on the
// intact grid or after its worst contingency. Mark the binding ones afterwards. It may take some milliseconds, and
// the first call for a topology a tenth of a second, so on a large grid call it from a Job.
MapContent loadingMap(const HourlyNetwork& network, int hour, const std::vector<double>& resourceMw,
                      bool withContingencies = true);

// Marks the branches of a generic constraint that binds.
void markGenericConstraint(const Case& grid, const QString& name, MapContent& content);

// The map for the keyboard: the twenty most loaded branches, and any other that is out, binding or loaded to 80%.
ReportTable notableBranches(const Network& network, const MapContent& content);

} // namespace nodal
