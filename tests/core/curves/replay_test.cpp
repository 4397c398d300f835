#include "core/curves/replay.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using testing::HasSubstr;

// Reserve is under the MCL throughout, so each adder is VOLL less lambda.
Inputs scarceQuarterHour() {
    Inputs inputs{{}, rulesNamed("nprr930")};
    inputs.grid.set<ReserveSample>({{at("2021-02-15T02:05"), 900, 0, {}, {}, {}},
                                    {at("2021-02-15T02:00"), 1000, 0, {}, 1000, 8080},
                                    {at("2021-02-15T02:12"), 1000, 0, {}, {}, {}}});
    inputs.grid.set<LambdaSample>({{at("2021-02-15T02:05"), 3000}});
    inputs.grid.set<ImpliedAdder>({{at("2021-02-15T02:00"), 7000, true}, {at("2021-02-15T02:15"), 9000, true}});
    return inputs;
}

TEST(OrdcReplay, WeighsRunsByTimeAndSkipsIntervalsThatRunsDoNotCover) {
    const OrdcReplay replay = valueOf(runOrdcReplay(scarceQuarterHour(), {{}, true}, {}));
    ASSERT_EQ(replay.intervals.size(), 1U);
    EXPECT_NEAR(replay.intervals[0].rtorpa, (5 * 8000 + 7 * 6000 + 3 * 9000) / 15.0, 1e-9);
    EXPECT_NEAR(replay.dollarsPerMw, (5 * 8000 + 7 * 6000 + 5 * 9000) / 60.0, 1e-9);
    EXPECT_DOUBLE_EQ(replay.published.largestDollars, 80);
    EXPECT_EQ(replay.days.at(0).leastOnLineMw, 900);
    const std::string text = plainText(ordcReplayReport({}, replay)).toStdString();
    EXPECT_THAT(text, HasSubstr("median difference is 3.81%"));
    EXPECT_THAT(text, HasSubstr("1 runs have no system lambda"));
}

TEST(OrdcReplay, TakesAnyParameters) {
    const OrdcReplay replay = valueOf(runOrdcReplay(scarceQuarterHour(), {OrdcParameters{5000, 3000, 904, 1333}}, {}));
    EXPECT_EQ(replay.days.at(0).peakRtorpa, 5000);
    EXPECT_TRUE(replay.runs.empty());
}

TEST(OrdcReplay, SaysWhenThereWasNoOrdcOrNoHistory) {
    Inputs inputs{{}, rulesNamed("rtc")};
    EXPECT_THAT(problemsOf(runOrdcReplay(inputs, {}, {})), HasSubstr("no reserve history"));
    inputs.grid.set(syntheticReserveHistory(at("2025-12-04T23:00"), 24));
    EXPECT_THAT(plainText(ordcReplayReport(inputs, valueOf(runOrdcReplay(inputs, {}, {})))).toStdString(),
                HasSubstr("12 runs lie outside"));
}

} // namespace
} // namespace nodal::test
