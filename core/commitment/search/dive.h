#pragma once

#include "core/commitment/search/master.h"

namespace nodal::engine {

struct DiveOptions {
    double care = 0.001; // The share of the objective that is worth trouble. A smaller one takes longer.
    double cutoff = unbounded;
    unsigned seed = 0;         // Any other than 0 varies the order of the roundings.
    double doublingWork = 1e8; // `care` doubles with each such amount of Master::work().
};

// Rounds the master until it is whole. False if it reached the cutoff first.
//
// Large plants go first, while the small ones are still free to make up for them. Each step rounds one hour of several
// plants; where that proves dear, the rounding most to blame is tried the other way. Care lessens as the dive goes on,
// so that it always ends.
bool dive(Master& master, const DiveOptions& options);

} // namespace nodal::engine
