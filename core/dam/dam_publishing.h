#pragma once

#include "core/dam/dam_result.h"

namespace nodal {

// Puts the awards into the case, in place of any for the same hours: the award and price tables, ON in the COP for each
// commitment, and before co-optimisation the capacity held for Ancillary Services and what is left for RUC to buy.
// Refused once the hours have begun.
Outcome<Change> publishDam(const Inputs& inputs, const DamResult& result);
// The case as it stood before the awards for these hours were published.
Case withoutDamAwards(const Case& grid, const Horizon& hours);
bool hasDamAwards(const Case& grid, const Interval& during);

} // namespace nodal
