#pragma once

#include "core/base/central_time.h"

#include <bitset>

namespace nodal {

// How one report labels the hours of one day. It matters only on the two days of a clock change, which ERCOT numbers in
// several ways.
struct DayLabels {
    std::bitset<26> hours;   // By hour ending.
    std::bitset<26> flagged; // Those that also come with the repeated-hour flag.
    int extraHourTwos = 0;   // Rows for hour ending 02, less those for 01.
};

struct HourPlace {
    std::optional<Time> start; // None: the day has no such hour.
    QString remark;            // A warning, or with `isError` the cause of a refusal.
    bool isError = false;
};

bool clocksChangeOn(QDate day);
// `labels` is used only where the clocks change.
HourPlace placeHour(QDate day, int hourEnding, bool isFlagged, const DayLabels& labels);

} // namespace nodal
