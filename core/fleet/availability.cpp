#include "core/fleet/availability.h"

#include "core/fleet/fleet.h"

namespace nodal {

Availability availability(const Case& grid, const Horizon& horizon, const QSet<QString>& delayed) {
    const Fleet fleet(grid);
    const FleetQuery query{.delayed = delayed};
    Availability plan;
    for (int r = 0; r < fleet.size(); ++r) {
        const std::vector<UnitState> states = fleet.hoursOf(r, horizon, query);
        plan.emplace_back(states.begin(), states.end());
    }
    return plan;
}

std::vector<double> availableMw(const Case& grid, const Availability& hours, int hourCount) {
    std::vector<double> total(hourCount, 0.0);
    for (const std::vector<int>& plant : Fleet(grid).plants()) {
        for (int t = 0; t < hourCount; ++t) {
            double largestMw = 0;
            for (const int r : plant)
                largestMw = std::max(largestMw, generationMw(hours[r][t]));
            total[t] += largestMw;
        }
    }
    return total;
}

} // namespace nodal
