#pragma once

#include "core/dam/dam_result.h"
#include "core/dam/point_factors.h"
#include "core/model/cop.h"

namespace nodal {

// Tests the outstanding CRRs against each hour's grid, N-1. An obligation flows either way; an option counts only where
// it adds to the flow. `points` is by hour.
Outcome<CrrFeasibility> testCrrs(const Case& grid, const Horizon& horizon, const HourlyNetwork& network,
                                 std::span<const PointFactors> points, const Progress& progress = {});

RucLimit namedLimit(const HourlyNetwork& network, int hour, const LimitFlow& flow);

} // namespace nodal
