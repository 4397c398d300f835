#pragma once

#include "core/commitment/search/incumbent.h"
#include "core/commitment/search/opening.h"

namespace nodal::engine {

// Dives again, with a finer tolerance: first through the whole study a day or two at a time, and then in one small
// neighbourhood of the incumbent after another, until the gap is proved or the gains dry up.
//
// Dives go in pairs, whatever the number of threads, and every limit is a count. So the answer is the same on any
// machine, unless time runs out.
void polish(const Context& context, Incumbent& incumbent, const Opening& root, const Progress& progress);

} // namespace nodal::engine
