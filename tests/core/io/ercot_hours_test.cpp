#include "core/io/ercot/ercot_report.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

struct Placed {
    std::vector<Time> starts;
    std::string problems;
    bool isRefused = false;
};

Placed placed(const QByteArray& csv) {
    ErcotReport report = valueOf(ErcotReport::open(memorySource("report.csv", csv)));
    Placed found;
    while (report.next())
        found.starts.push_back(report.start());
    found.problems = describe(report.problems()).toStdString();
    found.isRefused = hasErrors(report.problems());
    return found;
}

// Each row is "hour" or "hour,flag".
Placed placedDay(const char* day, const QByteArrayList& rows) {
    QByteArray csv = "SystemTotal,DeliveryDate,HourEnding" + QByteArray(rows[0].contains(',') ? ",DSTFlag\n" : "\n");
    for (const QByteArray& row : rows)
        csv += "10," + QByteArray(day) + ',' + row + '\n';
    return placed(csv);
}

QByteArrayList hoursUpTo(int last) {
    QByteArrayList hours;
    for (int hour = 1; hour <= last; ++hour)
        hours << QByteArray::number(hour);
    return hours;
}

} // namespace

TEST(ErcotHours, AutumnDayMayCountTo25) {
    const Placed day = placedDay("11/03/2024", hoursUpTo(25));
    ASSERT_EQ(day.problems, "");
    ASSERT_EQ(std::set(day.starts.begin(), day.starts.end()).size(), 25U);
    EXPECT_EQ(day.starts[2], at("2024-11-03T07:00Z"));
    EXPECT_EQ(day.starts[24], at("2024-11-04T05:00Z"));
}

TEST(ErcotHours, Hour25IsRefusedOnAnOrdinaryDay) {
    const Placed day = placedDay("11/04/2024", hoursUpTo(25));
    EXPECT_TRUE(day.isRefused);
    EXPECT_THAT(day.problems, HasSubstr("line 26, column HourEnding: 2024-11-04 has no hour 25"));
}

TEST(ErcotHours, FlagMarksTheSecondHourHoweverSpelt) {
    for (const QByteArrayList& rows :
         {QByteArrayList{"02:00,N", "02:00,Y", "24:00,N"}, QByteArrayList{"2,false", "2,true", "24,false"},
          QByteArrayList{"2:00 AM,n", "02,y", "00:00,n"}, QByteArrayList{"0200", "0200*", "2400"}}) {
        const Placed day = placedDay("11/02/2025", rows);
        EXPECT_EQ(day.problems, "");
        EXPECT_THAT(day.starts, ElementsAre(at("2025-11-02T06:00Z"), at("2025-11-02T07:00Z"), at("2025-11-03T05:00Z")));
    }
}

TEST(ErcotHours, RepeatOnHourThreeIsNamedAndSharesNoInterval) {
    const Placed day = placedDay("11/02/2025", {"01,N", "02,N", "03,N", "03,Y"});
    EXPECT_FALSE(day.isRefused);
    EXPECT_THAT(day.problems, testing::StartsWith("report.csv line 5"));
    EXPECT_THAT(day.starts, ElementsAre(at("2025-11-02T05:00Z"), at("2025-11-02T06:00Z"), at("2025-11-02T07:00Z"),
                                        at("2025-11-02T08:00Z")));
}

TEST(ErcotHours, UnflaggedSecondHourTwoIsTheRepeatWithAWarning) {
    const Placed day = placedDay("11/02/2025", {"2", "2", "3"});
    EXPECT_THAT(day.problems, HasSubstr("line 3"));
    EXPECT_THAT(day.starts, ElementsAre(at("2025-11-02T06:00Z"), at("2025-11-02T07:00Z"), at("2025-11-02T08:00Z")));
}

TEST(ErcotHours, DoubledRowIsLeftOutWithAWarning) {
    const Placed day = placedDay("05/03/2025", {"1,N", "2,N", "2,N"});
    EXPECT_EQ(day.starts.size(), 2U);
    EXPECT_THAT(day.problems, HasSubstr("line 4: An earlier row is also for 2025-05-03 01:00 CDT"));
}

TEST(ErcotHours, SpringDayInEachNumbering) {
    const auto firstThree = ElementsAre(at("2025-03-09T06:00Z"), at("2025-03-09T07:00Z"), at("2025-03-09T08:00Z"));
    EXPECT_THAT(placedDay("03/09/2025", {"1", "2", "4"}).starts, firstThree);
    EXPECT_THAT(placedDay("03/09/2025", {"1", "3", "4"}).starts, firstThree);
    EXPECT_EQ(placedDay("03/09/2025", hoursUpTo(23)).starts.back(), at("2025-03-09T23:00"));
    const Placed padded = placedDay("03/09/2025", hoursUpTo(24));
    EXPECT_EQ(padded.starts.size(), 23U);
    EXPECT_THAT(padded.problems, HasSubstr("line 4"));
}

TEST(ErcotHours, HourMayFollowItsDate) {
    const Placed day = placed("Hour Ending,SystemTotal\n11/03/2024 02:00,1\n11/03/2024 02:00 DST,1\n"
                              "11/03/2024 24:00,1\n11/05/2024 00:00,1\n");
    EXPECT_THAT(day.starts, ElementsAre(at("2024-11-03T06:00Z"), at("2024-11-03T07:00Z"), at("2024-11-03T23:00"),
                                        at("2024-11-04T23:00")));
    EXPECT_THAT(placed("Hour Ending,SystemTotal\n7,1\n").problems, HasSubstr("\"7\" is not an hour ending"));
}

TEST(ErcotHours, ScedRunsUseTheFlagAndNeedIt) {
    EXPECT_THAT(
        placed("SCEDTimeStamp,RepeatedHourFlag,SystemLambda\n11/03/2024 01:30:12,N,1\n11/03/2024 01:30:12,Y,1\n")
            .starts,
        ElementsAre(at("2024-11-03T06:30:12Z"), at("2024-11-03T07:30:12Z")));
    EXPECT_THAT(placed("SCEDTimeStamp,SystemLambda\n11/03/2024 01:30:12,1\n").problems,
                HasSubstr("11/03/2024 01:30:12 happens twice"));
}

TEST(ErcotHours, LoadZonePricesOfBothTypesAreKept) {
    const Placed prices = placed("DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointType,"
                                 "SettlementPointPrice,DSTFlag\n09/29/2026,12,3,LZ_WEST,LZEW,31,N\n"
                                 "09/29/2026,12,3,LZ_WEST,LZ,30,N\n");
    EXPECT_EQ(prices.problems, "");
    EXPECT_THAT(prices.starts, ElementsAre(at("2026-09-29T11:30"), at("2026-09-29T11:30")));
}

} // namespace nodal::test
