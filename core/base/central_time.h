#pragma once

#include "core/base/outcome.h"

#include <QDate>
#include <QString>

#include <chrono>
#include <vector>

// Central Prevailing Time, whatever the machine's own zone. An Operating Day has 23, 24 or 25 hours.
namespace nodal {

using Time = std::chrono::sys_seconds;
using Seconds = std::chrono::seconds;
using Minutes = std::chrono::minutes;
using Hours = std::chrono::hours;

// Includes its start and excludes its end.
struct Interval {
    Time start;
    Time end;

    bool contains(Time time) const { return start <= time && time < end; }
    bool overlaps(const Interval& other) const { return start < other.end && other.start < end; }
    bool operator==(const Interval&) const = default;
};

// Consecutive whole hours, numbered from 0.
struct Horizon {
    Time start;
    int hours = 0;

    // Every hour that the interval touches.
    static Horizon covering(const Interval& interval);
    Time at(int hour) const { return start + Hours(hour); }
    Time end() const { return at(hours); }
    Interval interval() const { return {start, end()}; }
    // The hour that holds `time`; negative or past the last one where the horizon does not.
    int indexOf(Time time) const;
    // First hour and one past the last hour that the interval touches, clipped to the horizon.
    std::pair<int, int> touched(const Interval& interval) const;
    bool operator==(const Horizon&) const = default;
};

struct WallClock {
    QDate date;
    Seconds sinceMidnight{0}; // As the clock reads, so not elapsed time on a day of change.
};

WallClock wallClock(Time time);
// The instants at which Central clocks read this: none in the spring gap, two in the repeated autumn hour.
std::vector<Time> instantsAt(QDate date, Seconds sinceMidnight);
// The first such instant; in the spring gap, the instant an hour later by the clock.
Time centralTime(QDate date, int hour = 0, int minute = 0);
Seconds utcOffset(Time time);
// The difference between two clock readings, which a clock change does not affect.
Seconds wallClockBetween(Time from, Time to);

QDate operatingDay(Time time);
Horizon hoursOf(QDate day);
Time floorHour(Time time);
Time ceilHour(Time time);
double hoursBetween(Time from, Time to);
// Rounded to the second.
Seconds fromHours(double hours);
Time currentTime();

// "2026-11-01T01:30:00-05:00".
QString isoTime(Time time);
// "2026-11-01 01:30 CDT".
QString displayTime(Time time);
// ISO 8601, with "T" or a space. Without an offset it is Central, and refused if the clocks skip or repeat it.
Outcome<Time> parseIsoTime(const QString& text);

} // namespace nodal
