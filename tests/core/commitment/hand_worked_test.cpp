#include "tests/core/commitment/problems.h"
#include "tests/core/network/small_grids.h"

#include <gmock/gmock.h>

#include <future>

// Small studies whose answers are worked by hand. Several are faults that other commitment programs have had.
namespace nodal::test {
namespace {

using testing::DoubleNear;
using testing::HasSubstr;
using testing::Pointwise;

auto isNearMw(const ByHour& mw) {
    return Pointwise(DoubleNear(1e-4), mw);
}

// A is the first unit. B runs from 0 MW, with enough capacity, at `dearPrice`.
CommitmentProblem withFlexibleB(ByHour demandMw, const Unit& a, double dearPrice) {
    const int hours = static_cast<int>(demandMw.size());
    return {.demandMw = std::move(demandMw), .units = {a, plainUnit("B", hours, 0, 1000, dearPrice)}};
}

CommitmentProblem lateMinimumDownTime() {
    Unit a = plainUnit("A", 4, 50, 100, 10);
    a.initialHours = 10;
    a.minDownHours = 3;
    return withFlexibleB({100, 100, 0, 100}, a, 30);
}

CommitmentProblem threeUnitsForOneHour() {
    return {.demandMw = {110},
            .units = {plainUnit("A", 1, 50, 100, 10, 300), plainUnit("B", 1, 20, 60, 20, 100),
                      plainUnit("C", 1, 10, 15, 45)}};
}

class HandWorked : public testing::TestWithParam<CommitmentOptions::Method> {
protected:
    static Outcome<CommitmentResult> attempt(const CommitmentProblem& problem, int threads = 1) {
        return solveCommitment(problem, {.gap = 0, .threads = threads, .method = GetParam()});
    }
    static CommitmentResult solve(const CommitmentProblem& problem, int threads = 1) {
        return valueOf(attempt(problem, threads));
    }
};

INSTANTIATE_TEST_SUITE_P(EachMethod, HandWorked,
                         testing::Values(CommitmentOptions::Method::Whole, CommitmentOptions::Method::Decomposed));

TEST_P(HandWorked, MinimumDownTimeHoldsNearTheEndOfTheStudy) {
    const CommitmentResult result = solve(lateMinimumDownTime());
    EXPECT_THAT(result.schedule.units[0].mw, isNearMw({100, 100, 0, 0}));
    EXPECT_NEAR(result.totals.cost, 5000, 0.01);
    EXPECT_EQ(result.end, CommitmentEnd::GapProved);
}

TEST_P(HandWorked, ARampBelowTheMinimumOutputStillLetsAUnitStart) {
    Unit a = plainUnit("A", 3, 100, 200, 10);
    a.rampUpMw = a.rampDownMw = 40;
    a.startLimitMw = 100;
    a.hours[0].state = MustBe::Off;
    const CommitmentResult result = solve(withFlexibleB({150, 150, 150}, a, 50));
    EXPECT_THAT(result.schedule.units[0].mw, isNearMw({0, 100, 140}));
    EXPECT_NEAR(result.totals.cost, 12900, 0.01);
}

TEST_P(HandWorked, StartAndStopLimitsDoNotOverTightenAShortRun) {
    Unit a = plainUnit("A", 5, 10, 100, 10);
    a.rampUpMw = a.rampDownMw = 20;
    a.startLimitMw = 40;
    a.stopLimitMw = 10;
    a.hours[0].state = a.hours[4].state = MustBe::Off;
    const CommitmentResult result = solve(withFlexibleB(ByHour(5, 100), a, 50));
    EXPECT_THAT(result.schedule.units[0].mw, isNearMw({0, 40, 30, 10, 0}));
    EXPECT_NEAR(result.totals.cost, 21800, 0.01);
}

TEST_P(HandWorked, ACostCurveMayStartAtNoOutputAndNoCost) {
    Unit a = plainUnit("A", 1, 0, 100, 0);
    a.hours[0].steps = {{50, 10}, {50, 20}};
    const CommitmentResult result = solve({.demandMw = {75}, .units = {a}});
    EXPECT_NEAR(result.totals.cost, 1000, 0.01);
    EXPECT_NEAR(result.prices.value().energy[0], 20, 1e-6);
}

TEST_P(HandWorked, TheBestCommitmentBeatsOneThatIsNearlyAsGood) {
    const CommitmentResult result = solve(threeUnitsForOneHour());
    EXPECT_THAT(result.schedule.units[0].mw, isNearMw({90}));
    EXPECT_THAT(result.schedule.units[1].mw, isNearMw({20}));
    EXPECT_NEAR(result.totals.cost, 1700, 0.01);
}

TEST_P(HandWorked, StudiesRunTogetherDoNotDisturbEachOther) {
    for (int run = 0; run < 25; ++run) {
        auto other = std::async(std::launch::async, [] { return solve(lateMinimumDownTime()).totals.cost; });
        EXPECT_NEAR(solve(threeUnitsForOneHour()).totals.cost, 1700, 0.01);
        EXPECT_NEAR(other.get(), 5000, 0.01);
    }
}

TEST_P(HandWorked, AnOverloadThatNothingCanRelieveIsReported) {
    const CommitmentProblem problem =
        onGrid({.demandMw = {100}, .shortfallPenalty = 20000, .units = {plainUnit("A", 1, 0, 200, 10)}},
               gridOf({0, 100}, {line(1, 2, 0.1, 60)}), {0});
    for (const int threads : {1, 2}) {
        const CommitmentResult result = solve(problem, threads);
        ASSERT_EQ(result.totals.overloads.size(), 1U);
        EXPECT_NEAR(result.totals.overloads[0].flow.excessMw(), 40, 1e-4);
        EXPECT_NEAR(result.totals.objective, 1000 + 40 * 4500, 0.01);
    }
}

// Losing either of two 60 MW lines leaves one, so 40 MW of the load must come from the dear unit beside it.
TEST_P(HandWorked, AContingencyCommitsAUnitAndSplitsThePrices) {
    CommitmentProblem problem =
        onGrid({.demandMw = {100}, .units = {plainUnit("A", 1, 0, 200, 10), plainUnit("B", 1, 20, 80, 30, 500)}},
               gridOf({0, 100}, {line(1, 2, 0.1, 60), line(1, 2, 0.1, 60)}), {0, 1});
    const CommitmentResult result = solve(problem);
    EXPECT_NEAR(result.totals.objective, 600 + 1200 + 500, 0.01);
    EXPECT_THAT(busPricesOf(problem, result.prices.value(), 0), isNearMw({10, 30}));

    problem.securesContingencies = false;
    EXPECT_NEAR(solve(problem).totals.objective, 1000, 0.01);
}

// 50 MW charged at $10 stores 40 MWh, which replace B's at $50.
TEST_P(HandWorked, StorageMovesEnergyToTheDearHourLessItsLosses) {
    CommitmentProblem problem = withFlexibleB({50, 160}, plainUnit("A", 2, 0, 100, 10), 50);
    problem.stores = {{.name = "S", .hours = {2, {.chargeMw = 60, .dischargeMw = 60, .mostMwh = 100}}}};
    problem.stores[0].chargeEfficiency = 0.8;
    const CommitmentResult result = solve(problem);
    EXPECT_THAT(result.schedule.stores[0].storedMwh, isNearMw({40, 0}));
    EXPECT_NEAR(result.totals.cost, 2000 + 20 * 50, 0.01);
}

// 30 MWh sustain 15 MW for two hours. The other 5 MW are left unmet at $100, and the 10 MWh below target cost $2 each.
TEST_P(HandWorked, StorageHoldsOnlyTheReserveThatItCanSustain) {
    CommitmentProblem problem{.demandMw = {100}, .units = {plainUnit("A", 1, 0, 100, 10)}};
    problem.reserves = {{.name = "Up", .hours = {{0, {{20, 100}}}}, .sustainHours = 2},
                        {.name = "Down", .hours = {{10}}, .isUp = false}};
    const Store::Hour hour{.chargeMw = 50,
                           .dischargeMw = 50,
                           .mostMwh = 100,
                           .reserves = {{0, 1, 50}, {1, 3, 50}},
                           .targetMwh = 40,
                           .belowTargetCost = 2};
    problem.stores = {{.name = "S", .hours = {hour}, .initialMwh = 30}};
    const CommitmentResult result = solve(problem);
    EXPECT_THAT(result.totals.reserveShortMw[0], isNearMw({5}));
    EXPECT_NEAR(result.totals.objective, 1000 + 15 + 30 + 500 + 20, 0.01);
    EXPECT_NEAR(result.prices.value().reserve[0][0], 100, 1e-3);
}

TEST_P(HandWorked, ForcedHoursOverrideAMinimumTimeAndTheUnitIsNamed) {
    Unit a = plainUnit("A", 3, 50, 100, 10);
    a.minUpHours = 3;
    a.hours[0].state = MustBe::On;
    a.hours[1].state = a.hours[2].state = MustBe::Off;
    const CommitmentResult result = solve(withFlexibleB({80, 80, 80}, a, 30));
    EXPECT_EQ(result.easedUnits, std::vector{0});
    EXPECT_NEAR(result.totals.cost, 800 + 4800, 0.01);
}

TEST_P(HandWorked, ALoadThatCannotBeMetIsRefusedUnlessItHasAPenalty) {
    CommitmentProblem problem{.demandMw = {150}, .units = {plainUnit("A", 1, 0, 100, 10)}};
    const Outcome<CommitmentResult> refused = attempt(problem);
    EXPECT_THAT(problemsOf(refused), HasSubstr("No schedule can meet the load"));
    EXPECT_EQ(refused.problems().at(0).kind, Problem::Kind::BadInput);

    problem.shortfallPenalty = 1000;
    EXPECT_THAT(solve(problem).totals.shortfallMw, isNearMw({50}));
}

TEST(PricingRun, DispatchesTheCommitmentsThatItIsGiven) {
    const CommitmentProblem problem = threeUnitsForOneHour();
    Schedule fixed = idleSchedule(problem);
    fixed.units[0].on = fixed.units[2].on = {true};
    const CommitmentResult result = valueOf(dispatchCommitment(problem, fixed));
    EXPECT_NEAR(result.totals.cost, 1750, 0.01);

    fixed.units[0].on = {false};
    EXPECT_THAT(problemsOf(dispatchCommitment(problem, fixed)), HasSubstr("No schedule can meet the load"));
    EXPECT_THAT(problemsOf(dispatchCommitment(problem, {})), HasSubstr("does not match the study"));
}

TEST(PricingRun, RefusesCommitmentsThatBreakAMinimumTime) {
    const CommitmentProblem problem = lateMinimumDownTime();
    Schedule fixed = idleSchedule(problem);
    fixed.units[0].on = {true, true, false, true};
    EXPECT_THAT(problemsOf(dispatchCommitment(problem, fixed)),
                HasSubstr("A starts before its minimum down time, in hour 4"));
}

} // namespace
} // namespace nodal::test
