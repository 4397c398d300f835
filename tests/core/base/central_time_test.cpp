#include "core/base/central_time.h"

#include "tests/support/values.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace nodal::test {
using testing::HasSubstr;

TEST(CentralTime, DaysOfChangeHave23And25Hours) {
    EXPECT_EQ(hoursOf(QDate(2026, 3, 8)).hours, 23);
    EXPECT_EQ(hoursOf(QDate(2026, 11, 1)).hours, 25);
    EXPECT_EQ(hoursOf(QDate(2026, 7, 1)).hours, 24);
    EXPECT_EQ(hoursOf(QDate(2045, 11, 5)).hours, 25);
}

TEST(CentralTime, ATimeWithNoOffsetIsCentral) {
    EXPECT_EQ(at("2026-07-01T12:00"), at("2026-07-01T17:00Z"));
    EXPECT_EQ(at("2026-01-01 12:00:00"), at("2026-01-01T19:00+01:00"));
    EXPECT_EQ(at("2026-01-01T24:00"), at("2026-01-02"));
    EXPECT_EQ(at("2026-01-01T11:59:59.999"), at("2026-01-01T12:00"));
    EXPECT_EQ(at("1970-01-01T00:00Z").time_since_epoch().count(), 0);
}

TEST(CentralTime, SkippedAndRepeatedReadingsAreRefused) {
    EXPECT_THAT(problemsOf(parseIsoTime("2026-11-01T01:30")), HasSubstr("happens twice"));
    EXPECT_THAT(problemsOf(parseIsoTime("2026-03-08T02:30")), HasSubstr("does not exist"));
    EXPECT_THAT(problemsOf(parseIsoTime("2026-02-30T10:00")), HasSubstr("is not a time"));
    EXPECT_EQ(at("2026-11-01T01:30-06:00") - at("2026-11-01 01:30 CDT"), Hours(1));
    EXPECT_EQ(centralTime(QDate(2026, 3, 8), 2, 30), at("2026-03-08T03:30"));
}

TEST(CentralTime, TheWallClockIgnoresAChange) {
    EXPECT_EQ(at("2026-11-02T00:00") - at("2026-10-31T00:00"), Hours(49));
    EXPECT_EQ(wallClockBetween(at("2026-10-31T00:00"), at("2026-11-02T00:00")), Hours(48));
}

TEST(CentralTime, AHorizonCountsEveryHourTouched) {
    const Horizon day = hoursOf(QDate(2026, 7, 1));
    EXPECT_EQ(day.touched({at("2026-07-01T01:30"), at("2026-07-01T03:01")}), std::pair(1, 4));
    EXPECT_EQ(day.touched({at("2026-06-30T01:30"), at("2026-07-01T00:00")}), std::pair(0, 0));
    EXPECT_EQ(day.touched({at("2026-07-01T23:00"), at("2026-08-01T00:00")}), std::pair(23, 24));
}

TEST(CentralTime, WrittenTimesReadBack) {
    EXPECT_TRUE(rc::check([] {
        const Time time(Minutes(*rc::gen::resize(100, rc::gen::inRange(0, 60'000'000))));
        RC_ASSERT((*parseIsoTime(isoTime(time)) == time));
        RC_ASSERT((*parseIsoTime(displayTime(time)) == time));
    }));
}

} // namespace nodal::test
