#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/network/hourly_network.h"
#include "core/ruc/ruc_result.h"

namespace nodal {

// Reliability Unit Commitment (5.5.2). A time limit or Cancel gives the best checked schedule so far. Network factors
// are kept between calls; for a run of what-ifs, also pass the last result's warmStart().
Outcome<RucResult> runRuc(const Inputs& given, const RucOptions& options, const Progress& progress = {});
Report rucReport(const Inputs& inputs, const RucResult& result);

// The network that the result was studied on.
Outcome<HourlyNetwork> networkOf(const Case& grid, const RucResult& result);
// By row of the resources table: the MW by which each MW from it presses harder on the limit. Negative relieves it.
// Empty where the network has no such limit.
std::vector<double> pressureFactors(const HourlyNetwork& network, const RucLimit& limit);

} // namespace nodal
