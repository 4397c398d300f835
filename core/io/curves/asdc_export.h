#pragma once

#include "core/curves/variants.h"

namespace nodal {

// Writes CSV with the columns of ERCOT's report NP4-212: `variant`'s curves for each hour's plan. With `maxPoints` each
// curve is reduced, and one more column gives its error. Gives the largest such error.
Outcome<double> exportErcotAsdcs(const AsdcVariant& variant, const std::map<Time, AsPlanMw>& plans,
                                 std::optional<int> maxPoints, const QString& path);

} // namespace nodal
