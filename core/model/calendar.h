#pragma once

#include "core/base/central_time.h"
#include "core/base/fields.h"

#include <map>

namespace nodal {

// Changes the standard holidays: adds a date, or with `business_day` set takes one away.
struct Holiday {
    QDate date;
    QString name;
    bool isBusinessDay = false;

    static constexpr const char* tableName = "holidays";
    static void fields(auto& s, auto& v) {
        v("date", s.date, Field::key());
        v("name", s.name);
        v("business_day", s.isBusinessDay);
    }
};

// The `nth` such weekday of a month, from 1; -1 is the last.
QDate nthWeekday(int year, int month, Qt::DayOfWeek weekday, int nth);

// ERCOT's holidays in a year. The Protocols do not say what happens when one falls on a weekend, nor which two days are
// Christmas: here none moves, and Christmas is December 24 and 25.
std::vector<QDate> standardHolidays(int year);

// Business Days: Monday to Friday, less holidays.
class BusinessCalendar {
public:
    explicit BusinessCalendar(const std::vector<Holiday>& changes = {});

    bool isBusinessDay(QDate date) const;
    QDate addBusinessDays(QDate date, int count) const;
    // When `duration` has passed since `from`, counting only time on Business Days between the two clock hours.
    Time afterBusinessTime(Time from, Seconds duration, int opensAtHour = 0, int closesAtHour = 24) const;

private:
    std::map<QDate, bool> m_isBusinessDay;
};

} // namespace nodal
