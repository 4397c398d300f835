#pragma once

#include "core/model/case.h"
#include "core/model/cop.h"
#include "core/model/outage.h"

namespace nodal {

// Changes to what QSEs have filed: for a QSE's own steps, and never for an instruction.

void replaceOutage(Case& grid, const Outage& outage);
// Turns the Resource's OUT hours to OFF during `stretch`, except those that another whole-unit outage holds.
void freeCop(Case& grid, const Outage& outage, const Interval& stretch);

struct PlanEdit {
    QString resource;
    Interval during;
    std::function<void(CopEntry&)> change;
};
// Makes many edits for the cost of one pass over the COP. Resources that were edited come last.
void refilePlans(Case& grid, const std::vector<PlanEdit>& edits);

} // namespace nodal
