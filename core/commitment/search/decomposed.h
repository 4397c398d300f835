#pragma once

#include "core/commitment/search/incumbent.h"

namespace nodal::engine {

// Column generation for the bound, a dive for a schedule, and then local search until the gap is proved or it stalls.
void searchDecomposed(const Context& context, Incumbent& incumbent, const WarmStart& warmStart, bool polishes,
                      const Progress& progress);

} // namespace nodal::engine
