#pragma once

#include "core/day/operating_day.h"
#include "core/ruc/ruc_result.h"

namespace nodal {

struct CommittedDay {
    Case grid; // With the awards and instructions, and the clock that it came with.
    bool ranDam = false;
    std::vector<DayStep> steps;
    std::vector<RucResult> rucs; // In the order that they ran.
};

// The DAM, DRUC and HRUC for these hours of one day. Each runs at its own time, on what was known by then, and all
// that it recommends is issued. An HRUC runs only where there is news, as any other would repeat the last.
Outcome<CommittedDay> commitDay(const Inputs& inputs, const Horizon& hours, const Progress& progress);

} // namespace nodal
