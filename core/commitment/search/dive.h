#pragma once

#include "core/commitment/search/master.h"

namespace nodal::engine {

struct DiveOptions {
    double tolerance = 1e-4;
    double cutoff = unbounded;
};

// Rounds the master up, a few plants at a time, until it is whole. False if it reached the cutoff first.
bool dive(Master& master, const DiveOptions& options);

} // namespace nodal::engine
