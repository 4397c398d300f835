#pragma once

#include "core/market/commitment_costs.h"
#include "core/market/commitment_plan.h"

namespace nodal {

// How long the Resource, or its train, will have been off at the top of `hour` if RUC commits nothing before then.
// 0 where it is on in the hour before.
double plannedHoursOff(const RucPlan& plan, int resource, int hour);

// Bars the starts that an instruction given at the case's clock would come too late for. A unit that is running can
// always be kept on, and a running train can always change configuration.
void applyLeadTimes(const Case& grid, const RucRules& rules, RucPlan& plan);

} // namespace nodal
