#pragma once

#include "core/market/commitment_costs.h"
#include "core/market/commitment_plan.h"

namespace nodal {

// For a Resource whose hours on or off are not given.
inline constexpr double longAgoH = 1000;

// How long the Resource, or its train, will have been off at the top of `hour` if RUC commits nothing before then.
// 0 where it is on in the hour before.
double plannedHoursOff(const RucPlan& plan, int resource, int hour);

// For how long the Resource could have been running at the top of `hour`, were RUC to keep it on, or to start it as
// early as it can. 0 where it could not be. `plan` runs over `span`, which begins with the case's own hour.
double hoursItCouldRun(const Resource& resource, const ResourcePlan& plan, const Horizon& span, int hour, Time now,
                       const RucRules& rules);
// Has a plant that is planned to be off come into the study running, where a start in the first hour would be too late,
// too soon after its stop, or too slow. It can still be off from that hour on. `couldRunH` is by Resource.
void runAhead(const Case& grid, const std::vector<int>& plant, const std::vector<double>& couldRunH,
              const RucRules& rules, RucPlan& plan);

// Bars the starts that an instruction given at the case's clock would come too late for. A unit that is running can
// always be kept on, and a running train can always change configuration.
void applyLeadTimes(const Case& grid, const RucRules& rules, RucPlan& plan);

} // namespace nodal
