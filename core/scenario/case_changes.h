#pragma once

#include "core/model/case.h"
#include "core/model/resource.h"

// The changes of load and weather that a Scenario makes.
namespace nodal {

// Each of these changes the hours that `during` touches.
void scaleLoad(Case& grid, const Interval& during, double factor);
// The COP's HSL, which stays within the registered one.
void scaleOutput(Case& grid, Category category, const Interval& during, double factor);
// Adds `mw[hour]` to the system's load, shared among the zones as their load is.
void addLoad(Case& grid, const Horizon& horizon, const std::vector<double>& mw);

} // namespace nodal
