#pragma once

#include "core/training/simulation.h"

// Reference actions for a new drill.
namespace nodal {

// What a careful operator does in any drill, as actions that wait for their conditions.
std::vector<DrillAction> standardReference();
// Every prompt followed and every default accepted, with no judgement.
std::vector<DrillAction> blindActions();
// A drill with no events yet, from the case's clock to the end of its emergency, or else for a day.
Drill draftDrill(const Inputs& inputs);
// A run's decisions, restated so that they hold under any seed. Alarms and read-backs are answered as they
// come. A warning names each step that has no such form.
Outcome<std::vector<DrillAction>> referenceFrom(const Simulation& run);

} // namespace nodal
