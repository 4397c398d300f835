#include "core/sced/studies/shadow_cap_study.h"
#include "tests/core/sced/sced_cases.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

ShadowCapRules capRules() {
    return rulesNamed("rtc").get<ScedRules>().caps;
}

TEST(AttachmentP, WorkedFiguresOfTheGenericCaps) {
    // For each cap: the offer gap at shift factor gaps of 1%, 2% and 60%, and the gap in percent that $150 needs.
    const std::vector<std::vector<double>> figures{{5251, 52.51, 105.02, 3150.60, 2.9},
                                                   {4500, 45, 90, 2700, 3.4},
                                                   {3500, 35, 70, 2100, 4.3},
                                                   {2800, 28, 56, 1680, 5.35}};
    const ReportTable table = capReachTable(capRules(), {0.01, 0.02, 0.6}, 150);
    for (size_t row = 0; row < figures.size(); ++row)
        for (size_t column = 0; column < figures[row].size(); ++column)
            EXPECT_NEAR(std::get<double>(table.rows.at(row).cells.at(column)), figures[row][column],
                        column == 4 ? 0.07 : 1e-9);
    EXPECT_EQ(offerGapWithin(250000, 0.02), 5000);
    EXPECT_EQ(offerGapWithin(250000, 0.5), 125000);
    EXPECT_EQ(offerGapWithin(5251, 0.5), 2625.50);
}

// The same sum, made by SCED itself: two units 2% apart on the constraint.
TEST(AttachmentP, ScedDeploysAnOfferJustWithinThatGapAndNotOneBeyond) {
    for (const double gap : {105.01, 105.03}) {
        ScedCase study(1000);
        Branch weak = line(1, 2, 10);
        weak.reactancePu = 4.9;
        study.setNetwork({0, 1}, {weak, line(1, 2)});
        study.grid.add(ConstraintSetting{"1", std::nullopt, true});
        study.add("FAR", {{0, 10}, {2000, 10}});
        study.add("NEAR", {{0, 10 + gap}, {2000, 10 + gap}}, 2);
        EXPECT_EQ(mwOf(valueOf(Dispatcher(study.inputs(), {false, false}).run(noon())), "NEAR"),
                  gap < 105.02 ? 500 : 0);
    }
}

std::vector<Interval> dailyViolations(const std::vector<int>& days, Minutes length, int hour = 14) {
    std::vector<Interval> violations;
    for (const int day : days) {
        const Time start = centralTime(QDate(2026, 7, 1).addDays(day - 1), hour);
        violations.push_back({start, start + length});
    }
    return violations;
}

TEST(AttachmentP, TriggerNeedsMoreThanTwoHoursOnMoreThanFourDays) {
    EXPECT_EQ(irresolvableTrigger(dailyViolations({1, 2, 3, 4, 5}, Minutes(125)), capRules()).value().day,
              QDate(2026, 7, 5));
    EXPECT_FALSE(irresolvableTrigger(dailyViolations({1, 2, 3, 4, 5}, Minutes(120)), capRules()));
    EXPECT_FALSE(irresolvableTrigger(dailyViolations({1, 2, 3, 4, 6}, Minutes(125)), capRules()));
    EXPECT_FALSE(
        irresolvableTrigger(dailyViolations({1, 2, 3, 4, 5}, Minutes(180), 22), capRules())); // Midnight splits each.
}

TEST(AttachmentP, OrMoreThanTwentyHoursInThirtyDays) {
    const IrresolvableTrigger trigger =
        irresolvableTrigger(dailyViolations({1, 10, 20, 30}, Minutes(305)), capRules()).value();
    EXPECT_EQ(trigger.day, QDate(2026, 7, 30));
    EXPECT_FALSE(trigger.isByConsecutiveDays);
    EXPECT_FALSE(irresolvableTrigger(dailyViolations({1, 10, 20, 30}, Minutes(300)), capRules()));
    EXPECT_FALSE(irresolvableTrigger(dailyViolations({1, 10, 20, 31}, Minutes(305)), capRules()));
}

TEST(AttachmentP, ResourcesCAndDAndTheirCaps) {
    const std::vector<ConstraintResource> resources{
        {"TINY", -0.019, 50}, {"C", -0.025, 75}, {"D", -0.4, 50}, {"ESR", -0.9, 50, 0, 0, true}, {"UP", 0.3, 50}};
    EXPECT_EQ(resourceC(resources, capRules()).value().name, "C");
    EXPECT_EQ(resourceD(resources, capRules()).value().name, "D");
    EXPECT_FALSE(resourceC({resources.front(), resources.back()}, capRules()));
    EXPECT_EQ(irresolvableCap(4500, resources[1], capRules()), 3000);
    EXPECT_EQ(irresolvableCap(2800, resources[1], capRules()), 2800);
    EXPECT_EQ(irresolvableCap(4500, resources[2], capRules()), 2000);
    EXPECT_EQ(capAfterNetMargin(resources[1], capRules()), 2000);
    EXPECT_EQ(constraintNetMargin({20, 130, 2030}, 3, capRules()), 25 + 500);
}

TEST(AttachmentP, ResourceHIsWhereTheRangesReachTheBias) {
    const std::vector<ConstraintResource> resources{
        {"LOW", 0.09, 0, -20, 900}, {"B", 0.5, 0, -100, 400}, {"A", 0.8, 0, -20, 500}, {"C", 0.1, 0, -50, 100}};
    EXPECT_EQ(resourceH(resources, 900, capRules()).value().name, "B");
    EXPECT_EQ(resourceH(resources, -500, capRules()).value().name, "A");
    EXPECT_EQ(resourceH(resources, 5000, capRules()).value().name, "C");
    EXPECT_FALSE(resourceH({resources.front()}, 900, capRules()));
    EXPECT_EQ(irolCap(5001, resources[1]), 10202);
}

// Bus 2 needs 50 MW more than the line and its own unit can give, day and night.
ScedCase alwaysViolated() {
    ScedCase study(400);
    study.setNetwork({1, 1}, {line(2, 1, 100)});
    study.grid.settings.fuelIndexPrice = 3;
    study.add("FAR", {{0, 10}, {1000, 10}});
    study.add("NEAR", {{0, 30}, {50, 30}}, 2);
    return study;
}

TEST(AttachmentP, StudyFollowsAConstraintFromTriggerToLoweredCap) {
    const Inputs inputs = alwaysViolated().inputs("rtc");
    const ShadowCaps caps = valueOf(runShadowCaps(inputs, {"1", {}, {}, {}, 900}, {}));
    EXPECT_TRUE(caps.isReversed);
    EXPECT_NEAR(caps.violatedHours, 24, 1e-9);
    EXPECT_EQ(caps.trigger.value().day, QDate(2026, 6, 10));
    EXPECT_EQ(caps.d.value().name, "NEAR");
    EXPECT_NEAR(caps.netMargin.value(), 24 * (5261 - 30), 1e-6);
    EXPECT_EQ(caps.capInForce, 2000);
    EXPECT_NEAR(caps.irolCap.value(), (11052.01 + 20) / 0.5, 1e-6);
    EXPECT_THAT(plainText(shadowCapReport(inputs, caps)).toStdString(),
                testing::HasSubstr("irresolvable on 2026-06-10"));

    const Change change = valueOf(setShadowPriceCap(inputs, "1", caps.capInForce));
    EXPECT_EQ(valueOf(Dispatcher({change.after, inputs.rules}).run(noon())).constraints.at(0).shadowPrice, 2000);
    EXPECT_EQ(valueOf(setShadowPriceCap({change.after, inputs.rules}, "1", {})).after, inputs.grid);
    EXPECT_FALSE(setShadowPriceCap(inputs, "1", 0));
    EXPECT_FALSE(setShadowPriceCap(inputs, "9", 100));
    EXPECT_FALSE(runShadowCaps(inputs, {"9"}, {}));
    EXPECT_FALSE(runShadowCaps(inputs, {"1", "1"}, {}));
}

TEST(ConstraintSummary, RunsThroughTheMonthsLoad) {
    ScedCase study = alwaysViolated();
    study.period = {noon(), noon() + Hours(2)};
    study.setLoad(400);
    study.grid.add(DispatchOverride{"NEAR", noon(), noon() + Hours(1), 50, std::nullopt, "Holding the pocket"});
    const ConstraintSummary summary = valueOf(runConstraintSummary(study.inputs("rtc"), {}, {}));
    ASSERT_EQ(summary.constraints.size(), 1U);
    EXPECT_NEAR(summary.constraints[0].violatedHours, 2, 1e-9);
    EXPECT_NEAR(summary.constraints[0].rent, 2 * 5251 * 100, 1e-3);
    EXPECT_EQ(summary.constraints[0].worstViolationMw, 50);
    EXPECT_THAT(plainText(constraintSummaryReport(study.inputs(), summary)).toStdString(),
                testing::HasSubstr("Holding the pocket"));
    EXPECT_FALSE(runConstraintSummary(study.inputs(), {QDate(2026, 1, 1)}, {}));
}

TEST(ConstraintSummary, HistorySplitsAtTheMonthAndLastsUntilTheNextRun) {
    ScedCase study(1);
    const Time midnight = centralTime(QDate(2026, 7, 1));
    study.grid.set(std::vector<ConstraintRecord>{{midnight - Minutes(6), "X", "C", 10, 3500, 100, 100},
                                                 {midnight, "X", "C", 3500, 3500, 100, 104},
                                                 {midnight + Minutes(3), "X", "C", 0, 3500, 100, 90},
                                                 {midnight + Minutes(3), "Y", "", 0, 5251, 100, 90}});
    const std::vector<ConstraintMonth> months = valueOf(runConstraintSummary(study.inputs(), {}, {})).constraints;
    ASSERT_EQ(months.size(), 2U);
    EXPECT_NEAR(months[0].bindingHours, 0.1, 1e-9);
    EXPECT_EQ(months[0].violatedHours, 0);
    EXPECT_NEAR(months[1].violatedHours, 0.05, 1e-9);
    EXPECT_EQ(valueOf(runConstraintSummary(study.inputs(), {QDate(2026, 7, 9)}, {})).constraints.size(), 1U);
}

} // namespace
} // namespace nodal::test
