#include "widgets/common/time_ticks.h"

#include <algorithm>
#include <array>

namespace nodal {
namespace {

constexpr int minutesADay = 24 * 60;

template <size_t Count>
int firstStepAbove(const std::array<int, Count>& steps, double least) {
    const auto found = std::find_if(steps.begin(), steps.end(), [least](int step) { return step >= least; });
    return found == steps.end() ? steps.back() : *found;
}

} // namespace

std::vector<Time> timeTicks(const Interval& shown, int most) {
    const double leastMinutes = 60 * hoursBetween(shown.start, shown.end) / std::max(1, most);
    const QDate first = operatingDay(shown.start);
    const QDate last = operatingDay(shown.end);
    std::vector<Time> ticks;
    if (leastMinutes <= 12 * 60) {
        const int step = firstStepAbove(std::array{1, 5, 15, 30, 60, 120, 180, 360, 720}, leastMinutes);
        for (QDate day = first; day <= last; day = day.addDays(1))
            for (int minute = 0; minute < minutesADay; minute += step)
                for (const Time tick : instantsAt(day, Minutes(minute)))
                    if (step <= 60 || ticks.empty() || tick - ticks.back() > Hours(1))
                        ticks.push_back(tick);
    } else if (leastMinutes <= 14 * minutesADay) {
        const int step = firstStepAbove(std::array{1, 2, 7, 14}, leastMinutes / minutesADay);
        for (QDate day = first.addDays(-(first.toJulianDay() % step)); day <= last; day = day.addDays(step))
            ticks.push_back(centralTime(day));
    } else {
        const int step = firstStepAbove(std::array{1, 2, 3, 6, 12, 24, 60, 120, 1200}, leastMinutes / minutesADay / 30);
        for (QDate month(first.year(), 1, 1); month.isValid() && month <= last; month = month.addMonths(step))
            ticks.push_back(centralTime(month));
    }
    std::sort(ticks.begin(), ticks.end());
    std::erase_if(ticks, [&shown](Time tick) { return tick < shown.start || tick > shown.end; });
    return ticks;
}

QString timeTickLabel(Time tick, bool isCoarse) {
    const QString text = displayTime(tick); // "2026-11-01 01:30 CDT"
    if (wallClock(tick).sinceMidnight != Seconds(0))
        return text.mid(11, 5);
    return isCoarse ? text.left(10) : text.mid(5, 5);
}

} // namespace nodal
