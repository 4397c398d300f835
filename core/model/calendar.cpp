#include "core/model/calendar.h"

#include <algorithm>
#include <stdexcept>

namespace nodal {

QDate nthWeekday(int year, int month, Qt::DayOfWeek weekday, int nth) {
    const QDate first = QDate(year, month, 1).addMonths(nth < 0 ? 1 : 0);
    return first.addDays((weekday - first.dayOfWeek() + 7) % 7 + 7 * (nth < 0 ? nth : nth - 1));
}

std::vector<QDate> standardHolidays(int year) {
    const QDate thanksgiving = nthWeekday(year, 11, Qt::Thursday, 4);
    return {QDate(year, 1, 1),
            nthWeekday(year, 1, Qt::Monday, 3),  // Martin Luther King Jr. Day
            nthWeekday(year, 5, Qt::Monday, -1), // Memorial Day
            QDate(year, 7, 4),
            nthWeekday(year, 9, Qt::Monday, 1), // Labor Day
            thanksgiving,
            thanksgiving.addDays(1),
            QDate(year, 12, 24),
            QDate(year, 12, 25)};
}

BusinessCalendar::BusinessCalendar(const std::vector<Holiday>& changes) {
    for (const Holiday& change : changes)
        m_isBusinessDay[change.date] = change.isBusinessDay;
}

bool BusinessCalendar::isBusinessDay(QDate date) const {
    if (const auto changed = m_isBusinessDay.find(date); changed != m_isBusinessDay.end())
        return changed->second;
    const std::vector<QDate> holidays = standardHolidays(date.year());
    return date.dayOfWeek() <= Qt::Friday && std::find(holidays.begin(), holidays.end(), date) == holidays.end();
}

QDate BusinessCalendar::addBusinessDays(QDate date, int count) const {
    while (count > 0) {
        date = date.addDays(1);
        count -= isBusinessDay(date) ? 1 : 0;
    }
    return date;
}

Time BusinessCalendar::afterBusinessTime(Time from, Seconds duration, int opensAtHour, int closesAtHour) const {
    if (duration <= Seconds(0))
        return from;
    if (closesAtHour <= opensAtHour)
        throw std::invalid_argument("A Business Day must close after it opens.");
    for (QDate day = operatingDay(from);; day = day.addDays(1)) {
        const Time opens = std::max(from, centralTime(day, opensAtHour));
        const Time closes = centralTime(day, closesAtHour);
        if (!isBusinessDay(day) || closes <= opens)
            continue;
        if (duration <= closes - opens)
            return opens + duration;
        duration -= closes - opens;
    }
}

} // namespace nodal
