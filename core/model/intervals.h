#pragma once

#include "core/base/central_time.h"

#include <algorithm>

namespace nodal {

// Empty, with its end at or before its start, where they share nothing.
inline Interval overlapOf(const Interval& a, const Interval& b) {
    return {std::max(a.start, b.start), std::min(a.end, b.end)};
}

inline Interval wholeHours(const Interval& interval) {
    return {floorHour(interval.start), ceilHour(interval.end)};
}

// In order, with those that overlap or meet made one.
inline std::vector<Interval> joined(std::vector<Interval> spans) {
    std::ranges::sort(spans, {}, &Interval::start);
    std::vector<Interval> runs;
    for (const Interval& span : spans) {
        if (runs.empty() || runs.back().end < span.start)
            runs.push_back(span);
        runs.back().end = std::max(runs.back().end, span.end);
    }
    return runs;
}

// The parts of `whole` that none of `holes` covers.
inline std::vector<Interval> partsOutside(const Interval& whole, const std::vector<Interval>& holes) {
    std::vector<Interval> parts;
    Time reached = whole.start;
    for (const Interval& hole : joined(holes)) {
        if (reached < std::min(hole.start, whole.end))
            parts.push_back({reached, std::min(hole.start, whole.end)});
        reached = std::max(reached, hole.end);
    }
    if (reached < whole.end)
        parts.push_back({reached, whole.end});
    return parts;
}

} // namespace nodal
