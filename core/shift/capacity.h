#pragma once

#include "core/base/report.h"
#include "core/study/inputs.h"

namespace nodal {

// Where the fleet's capacity stands, in MW by hour. The first three add up to the available HSL.
struct CapacityStack {
    Horizon horizon;
    std::vector<double> onLineMw;
    std::vector<double> startableMw; // Off-Line, and an instruction now would have it running.
    std::vector<double> lateMw;      // Off-Line, and it would not.
    std::vector<double> plannedOutMw;
    std::vector<double> otherOutMw; // Forced and maintenance outages.
};

CapacityStack capacityStack(const Inputs& inputs, const Horizon& horizon);

// One step from the registered capacity down to an hour's margin.
struct MarginCause {
    QString name;
    double mw = 0; // Negative where it takes away.
};

// They add up to the margin less what cannot start in time.
std::vector<MarginCause> marginCauses(const Case& grid, const CapacityStack& stack, int hour, double demandMw);

} // namespace nodal
