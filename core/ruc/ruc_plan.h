#pragma once

#include "core/ruc/ruc_options.h"

namespace nodal {

PlanTerms rucPlanTerms(const Inputs& inputs, const RucPeriod& period, const RucOptions& options);
// With no `network`, nothing is cut off.
Outcome<RucPlan> rucPlan(const Inputs& inputs, const RucPeriod& period, const RucOptions& options = {},
                         const HourlyNetwork* network = nullptr);

} // namespace nodal
