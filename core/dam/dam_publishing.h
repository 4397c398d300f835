#pragma once

#include "core/dam/dam_result.h"

namespace nodal {

// Puts the awards into the case, in place of any for the same hours: the award and price tables, and before
// co-optimisation what is left for RUC to buy. The Fleet then shows each commitment as ON, and holds the capacity
// awarded for Ancillary Services. Refused once the hours have begun.
Outcome<Change> publishDam(const Inputs& inputs, const DamResult& result);
// The case as it stood before the awards for these hours were published.
Case withoutDamAwards(const Case& grid, const Horizon& hours);
bool hasDamAwards(const Case& grid, const Interval& during);

} // namespace nodal
