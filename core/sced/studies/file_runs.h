#pragma once

#include "core/base/progress.h"
#include "core/sced/sced_run.h"
#include "core/study/inputs.h"

// Runs that take a file just as it stands: no ramps, proxies, mitigation or adders.
namespace nodal {

// The network file's own generators between their least and most output, on their own costs, within the intact grid's
// limits. `cost` is the whole of those costs.
Outcome<ScedRun> dispatchNetworkFile(const Inputs& inputs, const Progress& progress);

// A run that ERCOT published, on one bus, for the sum of its Base Points. Each curve clears as it is, clipped to LDL
// and then to HDL. The run is the last one begun by `at`, or with none given the first.
Outcome<ScedRun> dispatchPublishedRun(const Inputs& inputs, std::optional<Time> at);

} // namespace nodal
