#pragma once

#include "core/model/outage_delay.h"
#include "core/scenario/scenario.h"
#include "core/training/drill.h"

namespace nodal {

GridChange weatherOf(const DrillEvent& event);
// A drill's events are checked before they fire, so one that changes nothing is one of no length.
Case caseAfter(const Inputs& inputs, const GridChange& change);
// The forecast is watched over the emergency, or where none is foreseen over the rest of the drill.
double shortfallAheadMw(const Case& grid, Time drillEnd);
// The case with the instruction withdrawn, and its outage beginning as its QSE first meant, whatever new dates it has.
Outcome<Case> withoutInstruction(const Inputs& inputs, const OutageDelay& delay, const QString& reason);

} // namespace nodal
