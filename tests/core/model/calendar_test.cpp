#include "core/model/calendar.h"

#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {

TEST(Calendar, TheStandardHolidaysOf2026) {
    EXPECT_EQ(standardHolidays(2026), (std::vector<QDate>{{2026, 1, 1},
                                                          {2026, 1, 19},
                                                          {2026, 5, 25},
                                                          {2026, 7, 4},
                                                          {2026, 9, 7},
                                                          {2026, 11, 26},
                                                          {2026, 11, 27},
                                                          {2026, 12, 24},
                                                          {2026, 12, 25}}));
    EXPECT_EQ(nthWeekday(2027, 5, Qt::Monday, -1), QDate(2027, 5, 31));
}

TEST(Calendar, BusinessTimeSkipsWeekendsAndHolidays) {
    const BusinessCalendar calendar;
    EXPECT_EQ(calendar.afterBusinessTime(at("2026-10-30T15:00"), Hours(24)), at("2026-11-02T15:00"));
    EXPECT_EQ(calendar.afterBusinessTime(at("2026-11-25T15:00"), Hours(24)), at("2026-11-30T15:00"));
    EXPECT_EQ(calendar.afterBusinessTime(at("2026-10-31T10:00"), Hours(24)), at("2026-11-03T00:00"));
    // Two Business Hours on Friday, and six on Monday.
    EXPECT_EQ(calendar.afterBusinessTime(at("2026-10-30T15:00"), Hours(8), 8, 17), at("2026-11-02T14:00"));
    EXPECT_EQ(calendar.addBusinessDays({2026, 11, 25}, 2), QDate(2026, 12, 1));
}

TEST(Calendar, HolidaysCanBeAddedAndTakenAway) {
    const BusinessCalendar calendar({{{2026, 7, 3}, "Observed"}, {{2026, 12, 24}, {}, true}});
    EXPECT_FALSE(calendar.isBusinessDay({2026, 7, 3}));
    EXPECT_TRUE(calendar.isBusinessDay({2026, 12, 24}));
}

} // namespace nodal::test
