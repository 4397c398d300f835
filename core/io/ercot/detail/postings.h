#pragma once

#include "core/io/ercot/ercot_report.h"

namespace nodal {

// The one rule for which row wins. Calls `read` for each report, the oldest first, and its next() gives only the rows
// that no later posting replaces. Gives the problems of them all.
//
// A row was posted when its own column says, or else when ERCOT's name for its file says. A forecast with neither is
// dated by its first hour, since each posting starts later than the last. A price correction follows any price. Between
// equals, the later of `sources` stands.
Problems readLatestPostings(const std::vector<Source>& sources, const std::function<void(ErcotReport&)>& read,
                            const Progress& progress);

} // namespace nodal
