#pragma once

#include "core/model/case.h"

#include <set>

namespace nodal {

// The case without the COP rows and outages submitted, and the instructions issued or withdrawn, after that time.
Case knownAt(const Case& grid, Time time);
// When each of those that bears on `during` became known.
std::set<Time> newsTimes(const Case& grid, const Interval& during);
// The case as real time meets it: no COP row holds before it was submitted.
Case asItUnfolds(const Case& grid);

} // namespace nodal
