#pragma once

#include "core/commitment/search/incumbent.h"

namespace nodal::engine {

// Gives the whole problem to Cbc, again whenever its answer passes a new limit. False if it proves to have no solution.
// A negative `nodeLimit` is none. An exact search closes the gap, however wide the one asked for.
bool searchWhole(const Context& context, Incumbent& incumbent, int nodeLimit, bool isExact);

// Offers the best dispatch of these patterns, choosing the integer side columns too.
bool offerPatterns(const Context& context, Incumbent& incumbent, const std::vector<Pattern>& patterns);

// The pricing run. False if those commitments allow no dispatch.
bool priceSchedule(const Context& context, Incumbent& incumbent, const Schedule& fixed);

} // namespace nodal::engine
