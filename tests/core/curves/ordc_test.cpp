#include "core/curves/curve_rules.h"
#include "core/curves/ordc_presets.h"
#include "tests/support/values.h"

#include <gtest/gtest.h>

namespace nodal::test {
namespace {

const OrdcParameters summer2025{5000, 3000, 904, 1333, 2500, {}};

TEST(Ordc, GivesTheWorkedAdders) {
    const OrdcAdders adders = ordcAdders(summer2025, 120, {4500, 900});
    EXPECT_NEAR(adders.rtorpa, 644.01, 0.005);
    EXPECT_NEAR(adders.rtoffpa, 319.33, 0.005);
}

TEST(Ordc, LiftsThePriceToVollAtTheMclAndNoFurther) {
    EXPECT_DOUBLE_EQ(ordcAdders(summer2025, 120, {3000, 0}).rtorpa, 4880);
    EXPECT_DOUBLE_EQ(ordcAdders(summer2025, 5200, {3000, 0}).rtorpa, 0);
}

TEST(Ordc, ZeroesOffLineReserveAtEea1) {
    EXPECT_DOUBLE_EQ(ordcAdders(summer2025, 0, {2900, 4000, 2500}).rtorpa, 5000);
    EXPECT_LT(ordcAdders(summer2025, 0, {2900, 4000, 2501}).rtorpa, 2600);
}

TEST(Ordc, FloorsApplyFromNovember2023) {
    const OrdcParameters floored = historicalOrdc(at("2023-11-01T00:00")).value();
    EXPECT_DOUBLE_EQ(ordcAdders(floored, 30, {6500, 5000}).rtorpa, 20);
    EXPECT_DOUBLE_EQ(ordcAdders(floored, 30, {7000, 5000}).rtorpa, 10);
    EXPECT_LT(ordcAdders(floored, 30, {7001, 5000}).rtorpa, 1);
    EXPECT_DOUBLE_EQ(ordcAdders(floored, 4995, {6500, 5000}).rtorpa, 5);
    EXPECT_TRUE(historicalOrdc(at("2023-10-31T23:59")).value().floors.empty());
}

TEST(OrdcPresets, ChangeOnTheirDates) {
    EXPECT_FALSE(historicalOrdc(at("2014-05-31T23:59")));
    EXPECT_FALSE(historicalOrdc(at("2025-12-05T00:00")));
    EXPECT_EQ(historicalOrdc(at("2021-03-03T23:55")).value().voll, 9000);
    EXPECT_EQ(historicalOrdc(at("2021-03-04T00:00")).value().voll, 2000);
    EXPECT_EQ(historicalOrdc(at("2021-12-31T23:00")).value().mclMw, 2000);
    EXPECT_EQ(historicalOrdc(at("2022-01-01T00:00")).value().mclMw, 3000);
    EXPECT_EQ(nearestHistoricalOrdc(at("2027-01-01T00:00")).muMw, 917);
}

// ERCOT's report NP6-323 for the first SCED run that had an ORDC.
TEST(OrdcPresets, ReproduceTheFirstPublishedAdders) {
    const OrdcAdders adders = ordcAdders(historicalOrdc(at("2014-06-01T00:01")).value(), 31.3914, {7345.24, 2810.61});
    EXPECT_NEAR(adders.rtorpa, 0.0033, 0.00005);
    EXPECT_NEAR(adders.rtoffpa, 0.0005, 0.00005);
}

TEST(OrdcRules, OnlyTheMiddleRuleSetHasAnOrdc) {
    const Time time = at("2022-07-13T15:00");
    EXPECT_FALSE(ordcFor(rulesNamed("2012"), time));
    EXPECT_FALSE(ordcFor(rulesNamed("rtc"), time));
    EXPECT_EQ(ordcFor(rulesNamed("nprr930"), time).value().voll, 9000);
    EXPECT_EQ(ordcFor(valueOf(rulesNamed("nprr930").with("curves", "ordc_follows_calendar", true)), time).value().voll,
              5000);
}

} // namespace
} // namespace nodal::test
