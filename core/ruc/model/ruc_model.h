#pragma once

#include "core/market/commitment_model.h"
#include "core/ruc/ruc_plan.h"

namespace nodal {

Outcome<RucModel> rucModel(const Inputs& inputs, const RucOptions& options);

// The parts of rucModel().
void addTrains(const Inputs& inputs, const RucRules& rules, RucModel& model);
Outcome<Done> addReserves(const Inputs& inputs, const RucRules& rules, RucModel& model);
void addStorage(const Inputs& inputs, const RucRules& rules, RucModel& model);

// The last step of rucModel(): says what comes before cost, and which hours are a QSE's own plan.
void statePriorities(const RucPenalties& penalties, RucModel& model);

} // namespace nodal
