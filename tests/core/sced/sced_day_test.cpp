#include "core/sced/studies/rule_comparison.h"
#include "core/session/input_files.h"
#include "tests/core/sced/sced_cases.h"

#include <gmock/gmock.h>

#include <numeric>

namespace nodal::test {
namespace {

ScedRun meteredRun(Seconds after, double lmp, double adder, double loadMw) {
    ScedRun run;
    run.time = noon() + after;
    run.rtorpa = adder;
    run.resources.push_back({"U"});
    run.resources[0].lmp = lmp;
    run.resources[0].basePointMw = loadMw;
    run.points.push_back({"LZ", PointKind::LoadZone, lmp, loadMw});
    return run;
}

TEST(SettlementPrices, RunsCountForTheirSecondsAndZonesAlsoByEnergy) {
    SettlementMeter meter({noon(), noon() + Minutes(30)}, -251);
    meter.add(meteredRun(Seconds(-60), 20, 0, 100), noon() + Minutes(3));
    meter.add(meteredRun(Minutes(3), 50, 10, 200), noon() + Minutes(18));
    meter.add(meteredRun(Minutes(18), -900, 0, 200), noon() + Minutes(30));
    const ScedDay day = meter.finish();
    EXPECT_EQ(day.resources[0].price, (std::vector<double>{0.2 * 20 + 0.8 * 60, -251}));
    EXPECT_NEAR(day.resources[0].meteredMwh[0], 5 + 40, 1e-9);
    EXPECT_EQ(day.points[0].energyWeightedPrice[0], 54.67); // (5 * 20 + 40 * 50) / 45 + 8.
}

TEST(SettlementPrices, DaysOfChangeHave92And100Intervals) {
    for (const auto& [date, intervals] :
         {std::pair(QDate(2026, 3, 8), 92U), {QDate(2026, 6, 10), 96U}, {QDate(2026, 11, 1), 100U}}) {
        ScedCase study(0);
        study.period = hoursOf(date).interval();
        study.setLoad(40);
        study.add("A", {{0, 10}, {100, 10}});
        const ScedDay day = valueOf(runScedDay(study.inputs("2012"), {date}, {}));
        EXPECT_EQ(day.intervals.size(), intervals);
        EXPECT_EQ(day.runs.size(), 3 * intervals);
        EXPECT_NEAR(std::accumulate(day.resources[0].meteredMwh.begin(), day.resources[0].meteredMwh.end(), 0.0),
                    10 * intervals, 1e-6);
        EXPECT_EQ(day.points.back().price.back(), 10);
    }
}

TEST(ScedDay, SmoothLoadRunsBetweenTheMiddlesOfTheHours) {
    ScedCase study(0);
    study.grid.set(std::vector<ZoneLoad>{{noon(), "1", 100}, {noon() + Hours(1), "1", 340}});
    study.add("A", {{0, 10}, {500, 10}});
    const ScedDay day = valueOf(runScedDay(study.inputs(), {}, {}));
    ASSERT_EQ(day.runs.size(), 24U);
    EXPECT_EQ(day.runs[5].demandMw, 100);
    EXPECT_EQ(day.runs[11].demandMw, 210);
    EXPECT_EQ(day.runs[12].demandMw, 230);
    EXPECT_EQ(day.runs[23].demandMw, 340);
    EXPECT_THAT(problemsOf(runScedDay(study.inputs(), {QDate(2026, 1, 1)}, {})),
                testing::HasSubstr("no load for 2026-01-01"));
}

TEST(ScedDay, CancelStopsIt) {
    const Progress progress;
    progress.cancel();
    EXPECT_EQ(runScedDay(valueOf(loadInputs(samplePath())), {}, progress).problems().at(0).kind,
              Problem::Kind::Cancelled);
}

TEST(RuleComparison, SampleHasAScarcityHourThatEachSetPricesItsOwnWay) {
    const Inputs sample = valueOf(loadInputs(samplePath()));
    const RuleComparison comparison = valueOf(compareRuleSets(sample, {}, {}));
    ASSERT_EQ(comparison.sets.size(), 4U);
    const ScedSummary& early = comparison.sets[0].mean;
    const ScedSummary& ordc = comparison.sets[1].mean;
    const ScedSummary& rtc = comparison.sets[3].mean;
    EXPECT_EQ(early.energyAdder(), 0);
    EXPECT_GT(ordc.rtorpa, 5 * ordc.systemLambda);
    EXPECT_EQ(rtc.rtorpa, 0);
    EXPECT_GT(rtc.systemLambda, 5 * early.systemLambda);
    EXPECT_GT(rtc.mcpc[Service::Rrs], 1000);
    EXPECT_NEAR(comparison.sets[1].loadPayment / (ordc.demandMw * ordc.systemPrice()), 1, 0.01);
    EXPECT_THAT(plainText(ruleComparisonReport(sample, comparison)),
                testing::Truly([](const QString& text) { return text.contains("RRS MCPC"); }));
}

} // namespace
} // namespace nodal::test
