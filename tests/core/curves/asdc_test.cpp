#include "core/curves/curve_rules.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

#include <random>

namespace nodal::test {
namespace {

using testing::HasSubstr;

const AsPlanMw usualPlan{{500, 400, 2300, 1150, 2500}};

AsdcBuilder builderFor(AsdcMethod method = AsdcMethod::Blended, double floorPrice = 15) {
    AsdcParameters parameters = asdcParameters(rulesNamed("rtc"));
    parameters.method = method;
    parameters.floorPrice = floorPrice;
    return AsdcBuilder(parameters);
}

TEST(Asdc, TakesEachBranchOfTheMcl) {
    struct Worked {
        AsPlanMw plan;
        AsPlanMw shares;
        double lastEcrsPrice;
        double lastNonSpinMw;
    };
    for (const Worked& worked : {Worked{usualPlan, {{450, 0, 2070, 345, 135}}, 1211.66, 6753},
                                 Worked{{{700, 400, 2800, 1500, 3000}}, {{630, 0, 2320, 40, 10}}, 179.70, 5703},
                                 Worked{{{450, 400, 2600, 1800, 2000}}, {{405, 0, 2193, 393, 10}}, 244.55, 5854}}) {
        const Asdcs asdcs = valueOf(builderFor().build(worked.plan));
        EXPECT_EQ(asdcs.mclShareMw, worked.shares);
        EXPECT_EQ(asdcs.curves[Service::Ecrs].back(), (DemandPoint{worked.plan[Service::Ecrs], worked.lastEcrsPrice}));
        EXPECT_EQ(asdcs.curves[Service::NonSpin].back(), (DemandPoint{worked.lastNonSpinMw, 0.01}));
    }
}

TEST(Asdc, AgreesWithWhatErcotPublished) {
    const Asdcs asdcs = valueOf(builderFor().build(usualPlan));
    const DemandCurve& ecrs = asdcs.curves[Service::Ecrs];
    EXPECT_EQ(DemandCurve(ecrs.begin(), ecrs.begin() + 3), (DemandCurve{{0, 5050}, {345, 5050}, {346, 3353.06}}));
    EXPECT_EQ(asdcs.curves[Service::RegDown], (DemandCurve{{0, 5000}, {400, 5000}}));
    size_t points = 0;
    for (const DemandCurve& curve : asdcs.curves.values)
        points += curve.size();
    EXPECT_EQ(points, 7713U);
}

TEST(Asdc, FloorsUpToThePlanAndStopsThereForRuc) {
    const AsPlanMw plan{{700, 400, 2800, 1500, 3000}};
    const DemandCurve market = valueOf(builderFor().build(plan)).curves[Service::NonSpin];
    EXPECT_EQ(demandPriceAt(market, 3000), 15);
    EXPECT_LT(demandPriceAt(market, 3001), 15);
    EXPECT_EQ(valueOf(builderFor().build(plan, AsdcUse::Ruc)).curves[Service::NonSpin].back(), (DemandPoint{3000, 15}));
}

TEST(Asdc, StacksTheServicesUnderTheEarlierMethod) {
    const AsdcBuilder builder = builderFor(AsdcMethod::Hierarchical);
    const Asdcs asdcs = valueOf(builder.build(usualPlan));
    EXPECT_EQ(asdcs.curves[Service::Rrs], (DemandCurve{{0, 5000}, {2300, 5000}}));
    EXPECT_EQ(demandPriceAt(asdcs.curves[Service::Ecrs], 200), 5000);
    EXPECT_EQ(demandPriceAt(asdcs.curves[Service::Ecrs], 876), 2500); // 675 MW past the first sloped MW: the median.
    EXPECT_EQ(asdcs.curves[Service::NonSpin].front().price, demandPriceAt(builder.aordc(), 3951));
}

TEST(Asdc, RefusesPlansThatItCannotServe) {
    const AsdcBuilder builder = builderFor();
    EXPECT_THAT(problemsOf(builder.build({{3400, 400, 2300, 1150, 0}})), HasSubstr("no room under the MCL"));
    EXPECT_THAT(problemsOf(builder.build({{500, 400, 7000, 1150, 0}})), HasSubstr("RRS needs 4,500 MW"));
    EXPECT_THAT(problemsOf(builder.build({{500, 400, 2300, 1150, 6754}})), HasSubstr("only 7,703 segments"));
    EXPECT_THAT(problemsOf(builder.build({{500, -1, 2300, 1150, 0}})), HasSubstr("Reg-Down must be"));
    EXPECT_THAT(problemsOf(builderFor(AsdcMethod::Blended, 6000).build(usualPlan)), HasSubstr("above VOLL"));
    EXPECT_TRUE(builder.build({{500, 400, 2300, 1150, 6753}}));
}

TEST(Asdc, AnyServedPlanGivesFallingCurvesThatCoverItAndShareOutEverySegment) {
    std::mt19937 random(1268);
    const auto upTo = [&random](unsigned most) {
        return random() % 6 == 0 ? random() % 12 : random() % (most * 10) / 10.0;
    };
    int served = 0;
    for (const AsdcMethod method : {AsdcMethod::Blended, AsdcMethod::Hierarchical}) {
        const AsdcBuilder builder = builderFor(method);
        for (int trial = 0; trial < 100; ++trial) {
            const AsPlanMw plan{{upTo(1200), upTo(900), upTo(4000), upTo(5000), upTo(4000)}};
            const Outcome<Asdcs> asdcs = builder.build(plan);
            if (!asdcs)
                continue;
            ++served;
            double totalMw = -plan[Service::RegDown];
            for (const Service service : allServices) {
                const DemandCurve& curve = asdcs->curves[service];
                ASSERT_TRUE(std::is_sorted(curve.begin(), curve.end(), [](const DemandPoint& a, const DemandPoint& b) {
                    return a.mw < b.mw || a.price > b.price;
                }));
                ASSERT_GE(demandPriceAt(curve, plan[service]), 15);
                ASSERT_TRUE(service == Service::NonSpin || curve.back().mw == plan[service]);
                totalMw += curve.back().mw;
            }
            ASSERT_NEAR(totalMw, 10703, 4);
        }
    }
    EXPECT_GT(served, 150);
}

TEST(DemandCurve, StepsKeepLengthAndAreaWithinTheStatedError) {
    const DemandCurve curve = valueOf(builderFor().build(usualPlan)).curves[Service::NonSpin];
    const SteppedDemand reduced = valueOf(builderFor().steps(usualPlan, AsdcUse::Market, 12))[Service::NonSpin];
    ASSERT_LE(reduced.steps.size(), 12U);
    DemandCurve stepped{{0, reduced.steps[0].price}};
    for (const DemandStep& step : reduced.steps)
        stepped.push_back({stepped.back().mw + step.mw, step.price});
    EXPECT_EQ(stepped[1], (DemandPoint{135, 5000}));
    EXPECT_EQ(stepped.back().mw, 6753);
    EXPECT_NEAR(demandValueOf(stepped, 1e4), demandValueOf(curve, 1e4), 1e-3);
    EXPECT_NEAR(std::abs(gapBetween(stepped, curve, 1e4).largest), reduced.maxPriceError, 1e-9);
    EXPECT_LT(reduced.maxPriceError, 400);
}

TEST(DemandCurve, PointsStayWithinTheStatedError) {
    const DemandCurve bent{{0, 100}, {10, 100}, {20, 80}, {30, 60}, {40, 55}};
    EXPECT_EQ(reduceToPoints(bent, 100).points, (DemandCurve{{0, 100}, {10, 100}, {30, 60}, {40, 55}}));
    EXPECT_DOUBLE_EQ(reduceToPoints(bent, 2).maxPriceError, 11.25);
    EXPECT_DOUBLE_EQ(reduceToPoints(bent, 3).maxPriceError, 10);
}

TEST(DemandCurve, SelfArrangedQuantitiesMoveTheCurve) {
    const DemandCurve curve{{0, 100}, {10, 100}, {20, 80}};
    EXPECT_EQ(lessSelfArranged(curve, -5), (DemandCurve{{0, 100}, {15, 100}, {25, 80}}));
    EXPECT_EQ(lessSelfArranged(curve, 12), (DemandCurve{{0, 80}, {8, 80}}));
    EXPECT_TRUE(lessSelfArranged(curve, 20).empty());
    EXPECT_DOUBLE_EQ(demandValueOf(curve, 15), 1400);
}

} // namespace
} // namespace nodal::test
