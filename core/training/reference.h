#pragma once

#include "core/training/simulation.h"

// Reference actions for a new drill.
namespace nodal {

// What a careful operator does in any drill, as actions that wait for their conditions.
std::vector<DrillAction> standardReference();
// A run's decisions, restated so that they hold under any seed. Alarms and read-backs are answered as they
// come. A warning names each step that has no such form.
Outcome<std::vector<DrillAction>> referenceFrom(const Simulation& run);

} // namespace nodal
