#include "core/curves/curve_studies.h"
#include "core/curves/hourly_asdcs.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using testing::HasSubstr;

const char* const plannedHour = "2026-04-14T17:00";

Inputs plannedInputs(const char* rules) {
    Inputs inputs{{}, rulesNamed(rules)};
    inputs.grid.settings.now = at(plannedHour);
    const AsPlanMw plan{{700, 400, 2800, 1500, 3000}};
    for (const Service service : allServices)
        inputs.grid.add(AsPlanEntry{at(plannedHour), service, plan[service]});
    return inputs;
}

AsdcVariant plannedVariant() {
    return startingAsdc(plannedInputs("nprr930"), at("2026-04-14T17:35"));
}

TEST(CurveVariants, AreSavedReplacedAndRemovedByName) {
    const Inputs inputs = plannedInputs("rtc");
    OrdcVariant variant = startingOrdc(inputs);
    EXPECT_THAT(problemsOf(saveVariant(inputs.grid, variant)), HasSubstr("needs a name"));
    variant.name = " High  cap ";
    Case grid = valueOf(saveVariant(inputs.grid, variant)).after;
    variant.voll = 20000;
    grid = valueOf(saveVariant(grid, variant)).after;
    ASSERT_EQ(grid.rows<OrdcVariant>().size(), 1U);
    EXPECT_EQ(grid.rows<OrdcVariant>()[0].voll, 20000);
    EXPECT_EQ(valueOf(removeOrdcVariant(grid, "High cap")).after, inputs.grid);
    EXPECT_THAT(problemsOf(removeAsdcVariant(grid, "High cap")), HasSubstr("no variant named"));

    AsdcVariant asdc = plannedVariant();
    asdc.name = "Evening";
    EXPECT_EQ(valueOf(saveVariant(grid, asdc)).after.rows<AsdcVariant>().at(0), asdc);
    asdc.plan[Service::NonSpin] = 9000;
    EXPECT_THAT(problemsOf(saveVariant(grid, asdc)), HasSubstr("segments"));
}

TEST(CurveVariants, BecomeTheRuleSetsCurveWhereItHasOne) {
    OrdcVariant ordc = startingOrdc(plannedInputs("rtc"));
    ordc.voll = 7000;
    EXPECT_EQ(ordcFor(valueOf(rulesWithVariant(rulesNamed("2012"), ordc)), {}), ordc.parameters());
    EXPECT_THAT(problemsOf(rulesWithVariant(rulesNamed("rtc"), ordc)), HasSubstr("has no ORDC"));
    AsdcVariant asdc = plannedVariant();
    asdc.parameters.voll = 2000;
    asdc.parameters.method = AsdcMethod::Hierarchical;
    EXPECT_EQ(asdcParameters(valueOf(rulesWithVariant(rulesNamed("rtc"), asdc))), asdc.parameters);
    EXPECT_THAT(problemsOf(rulesWithVariant(rulesNamed("nprr930"), asdc)), HasSubstr("does not co-optimise"));
}

TEST(CurveVariants, AVollChangeMovesEveryTopPriceAndScalesTheSlope) {
    AsdcVariant variant = plannedVariant();
    variant.parameters.voll = 2000;
    const Asdcs asdcs = valueOf(variant.build());
    EXPECT_EQ(asdcs.curves[Service::RegUp][0].price, 6052);
    EXPECT_NEAR(asdcs.curves[Service::RegUp][2].price, 0.4 * 5000 * 0.67109, 0.02); // The normal tail at -675 / 1524.
}

TEST(CurveVariants, NegativeSelfArrangementLengthensOnlyTheDamCurve) {
    AsdcVariant variant = plannedVariant();
    variant.selfArrangedMw[Service::Ecrs] = -100;
    EXPECT_EQ(valueOf(variant.build()).curves[Service::Ecrs].back(), (DemandPoint{1600, 179.70}));
    variant.isForRuc = true;
    EXPECT_THAT(problemsOf(variant.build()), HasSubstr("not RUC's"));
}

TEST(CurveStudies, ReportAddersAndWhySoHigh) {
    OrdcVariant variant = startingOrdc(plannedInputs("rtc"));
    variant.offLineMw = 5000;
    EXPECT_THAT(plainText(ordcReport({}, valueOf(runOrdc({}, {variant, 6500}, {})))).toStdString(),
                HasSubstr("$20 up to 6,500 MW"));
    variant.isInEea1 = true;
    EXPECT_THAT(plainText(ordcReport({}, valueOf(runOrdc({}, {variant, 2000}, {})))).toStdString(),
                HasSubstr("counts as zero"));
    EXPECT_EQ(variant.curve(&OrdcAdders::rtoffpa, 3000, 1500), (DemandCurve{{0, 2500}, {1500, 2500}, {3000, 2500}}));
    EXPECT_THAT(plainText(ordcPresetTable()).toStdString(), HasSubstr("2021-03-04"));
}

TEST(CurveStudies, AReducedCurveStaysWithinItsStatedError) {
    const AsdcResult whole = valueOf(runAsdc({}, {plannedVariant()}, {}));
    const AsdcResult reduced = valueOf(runAsdc({}, {plannedVariant(), 20}, {}));
    for (const Service service : allServices) {
        const DemandCurve& lines = reduced.curves[service];
        ASSERT_LE(lines.size(), 20U);
        size_t end = 1;
        for (const DemandPoint& point : whole.curves[service]) {
            end += lines[end].mw < point.mw ? 1 : 0;
            const double along = (point.mw - lines[end - 1].mw) / (lines[end].mw - lines[end - 1].mw);
            ASSERT_NEAR(std::lerp(lines[end - 1].price, lines[end].price, along), point.price,
                        reduced.maxPriceError[service] + 1e-6);
        }
        EXPECT_LT(reduced.maxPriceError[service], 20);
    }
    EXPECT_THAT(plainText(asdcReport({}, whole)).toStdString(), HasSubstr("179.70"));
    EXPECT_THAT(plainText(asdcReport({}, reduced)).toStdString(), HasSubstr("Largest error"));
}

TEST(HourlyAsdcs, MarkTheHoursThatCannotBeServed) {
    Inputs inputs = plannedInputs("rtc");
    inputs.grid.add(AsPlanEntry{at("2026-04-14T18:00"), Service::NonSpin, 12000});
    const PlanByHour result = valueOf(runPlanByHour(inputs, {plannedVariant()}, {}));
    EXPECT_EQ(result.hours.at(0).priceAtPlan[Service::Ecrs], 179.70);
    EXPECT_THAT(plainText(planByHourReport(inputs, result)).toStdString(), HasSubstr("18:00 CDT: No demand curves"));
    EXPECT_THAT(problemsOf(runPlanByHour({{}, inputs.rules}, {plannedVariant()}, {})), HasSubstr("no AS Plan"));
}

TEST(HourlyAsdcs, InferThePlanOfPostedCurvesAndFindTheOneChangedPoint) {
    std::vector<PostedAsdcPoint> points;
    const Asdcs asdcs = valueOf(plannedVariant().build());
    for (const Service service : allServices)
        for (const DemandPoint& point : asdcs.curves[service])
            points.push_back({at(plannedHour), service, 0, point.mw,
                              point.price + (service == Service::Rrs && point.mw == 2500 ? 0.25 : 0)});
    Inputs inputs{{}, rulesNamed("rtc")};
    const AsdcVariant planless = startingAsdc(inputs, {});
    EXPECT_THAT(problemsOf(runPostedComparison(inputs, {planless}, {})), HasSubstr("no posted ASDCs"));
    inputs.grid.set(points);
    const PostedComparison result = valueOf(runPostedComparison(inputs, {planless}, {}));
    EXPECT_NEAR(result.gaps.at(2).gap.largest, -0.25, 1e-9);
    EXPECT_EQ(result.gaps.at(2).gap.atMw, 2500);
    EXPECT_THAT(plainText(postedComparisonReport(inputs, result)).toStdString(), HasSubstr("1 of 5 posted curves"));
    points.resize(3);
    inputs.grid.set(points);
    EXPECT_THAT(problemsOf(runPostedComparison(inputs, {planless}, {})), HasSubstr("must be given"));
}

} // namespace
} // namespace nodal::test
