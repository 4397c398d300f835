#pragma once

#include "core/commitment/search/master.h"

namespace nodal::engine {

struct DiveOptions {
    double tolerance = 0.001; // The share of the objective that may be lost. A smaller one takes longer.
    double cutoff = unbounded;
    unsigned seed = 0;         // Any other than 0 varies the order of the roundings.
    double doublingWork = 1e8; // `tolerance` doubles with each such amount of Master::work().
};

// Rounds the master until it is whole. False if it reached the cutoff first.
//
// Large plants go first, while the small ones are still free to make up for them. Each step rounds one hour of several
// plants; where that proves costly, the rounding most to blame is tried the other way. The tolerance grows as it goes
// on, so that it always ends.
bool dive(Master& master, const DiveOptions& options);

} // namespace nodal::engine
