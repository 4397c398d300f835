#pragma once

#include "core/base/central_time.h"

#include <string_view>

namespace nodal {

// A date, perhaps with a time, as written. At least one reading of the date is valid; they differ only in forms such as
// 03/04/2025.
struct Stamp {
    QDate monthFirst;
    QDate dayFirst;
    std::optional<Seconds> clock;  // Up to 24:00.
    std::optional<Seconds> offset; // From UTC.
    bool roundsUp = false;         // Half a second or more follows `clock`.
};

// ISO 8601, 11/3/2024 1:00 PM, 03.11.2024, 3-Nov-24, Nov 3, 2024, and a spreadsheet's day count.
std::optional<Stamp> readStamp(std::string_view text);
// "1", "01", "1:00", "01:00:00", "0100", "1 AM" or "HE 1". Midnight is 24.
std::optional<int> readHourEnding(std::string_view text);

// Which of the two readings of the clock is meant in the hour that autumn repeats.
enum class Repeat { Unknown, First, Second };
// The problem has no place; `text` is quoted in it.
Outcome<Time> instantOf(const Stamp& stamp, QDate date, Repeat repeat, std::string_view text);

} // namespace nodal
