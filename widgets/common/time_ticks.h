#pragma once

#include "core/base/central_time.h"

namespace nodal {

// At most about `most` ticks that cover the interval, on round readings of the Central clock. QCustomPlot's own ticker
// would place days by the machine's zone, and 24 hours apart.
std::vector<Time> timeTicks(const Interval& shown, int most);
// "14:00"; a midnight gives its date, with the year where ticks are `isCoarse`.
QString timeTickLabel(Time tick, bool isCoarse);

} // namespace nodal
