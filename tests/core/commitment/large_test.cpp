#include "core/commitment/checker.h"
#include "core/commitment/plant/store_planner.h"
#include "tests/core/commitment/problems.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

// Large enough for its dispatch to be frozen. Most units are forced on, some only by day, and all offer reserve.
CommitmentProblem largeProblem(int hours) {
    CommitmentProblem problem = fleetProblem(5, 256, hours);
    problem.reserves = {{"Up", {static_cast<std::size_t>(hours), {0, {{900, 300}, {900, 4}}}}}};
    for (int i = 0; i < std::ssize(problem.units); ++i) {
        Unit& unit = problem.units[i];
        unit.initialHours = i % 8 < 5 ? 10 : -10;
        for (int hour = 0; hour < hours; ++hour) {
            const bool isForcedOn = i % 8 < 4 || (i % 8 == 4 && hour % 24 < 12);
            unit.hours[hour].state = isForcedOn ? MustBe::On : (i % 16 == 7 ? MustBe::Free : MustBe::Off);
            unit.hours[hour].reserves = {{0, 1, 15}};
        }
    }
    problem = onRandomGrid(std::move(problem), 5, 4);
    problem.chargesBranchOnce = true;
    for (int bus = 0; bus < 4; ++bus) {
        const Store::Hour hour{.chargeMw = 100, .dischargeMw = 100, .mostMwh = 200, .reserves = {{0, 0, 100}}};
        problem.stores.push_back({"S", {-1, bus}, {static_cast<std::size_t>(hours), hour}, 70, 0.9});
    }
    return problem;
}

TEST(LargeProblem, FrozenDispatchEndsNearTheWholeLinearProgramsOptimum) {
    const CommitmentProblem problem = largeProblem(24);
    std::vector<double> told;
    CommitmentOptions options{.gap = 0, .polishes = false, .pricesExactly = false};
    options.onSchedule = [&told](const CommitmentResult& found) { told.push_back(found.totals.objective); };
    const CommitmentResult result = valueOf(solveCommitment(problem, options));
    EXPECT_TRUE(checkSchedule(problem, result.schedule).faults.empty());
    const double exact = valueOf(dispatchCommitment(problem, result.schedule)).totals.objective;
    EXPECT_GE(result.totals.objective, exact - 1);
    EXPECT_LT(result.totals.objective, 1.002 * exact);
    EXPECT_LE(result.lowerBound, exact + 1);
    EXPECT_GT(result.lowerBound, 0.99 * exact);
    EXPECT_LT(told.at(0), 1.05 * exact);
}

TEST(LargeProblem, WithNoTimeEveryHourIsFilledInMeritOrder) {
    const CommitmentProblem problem = fleetProblem(1, 42, 30);
    const CommitmentResult result =
        valueOf(solveCommitment(problem, {.timeLimitSeconds = 0, .fillsUnsearchedHours = true}));
    EXPECT_TRUE(checkSchedule(problem, result.schedule).faults.empty());
    EXPECT_EQ(result.end, CommitmentEnd::TimeLimit);
    EXPECT_EQ(result.unsearchedHours, 30);
    EXPECT_LT(std::ranges::max(result.totals.shortfallMw), 0.02 * std::ranges::max(problem.demandMw));
}

TEST(LargeProblem, ALongStudyThatIsStoppedKeepsItsFinishedDays) {
    const CommitmentProblem problem = fleetProblem(2, 20, 96);
    const CommitmentResult whole = valueOf(solveCommitment(problem, {.polishes = false}));
    int days = 0;
    std::optional<Progress> progress;
    progress.emplace([&](double, const QString& activity) {
        if (activity == "Pricing each unit" && ++days == 3)
            progress->cancel();
    });
    const CommitmentResult result =
        valueOf(solveCommitment(problem, {.polishes = false, .fillsUnsearchedHours = true}, *progress));
    EXPECT_TRUE(checkSchedule(problem, result.schedule).faults.empty());
    EXPECT_EQ(result.end, CommitmentEnd::Cancelled);
    EXPECT_EQ(result.unsearchedHours, 48);
    for (std::size_t unit = 0; unit < problem.units.size(); ++unit)
        for (int hour = 0; hour < 48; ++hour)
            EXPECT_EQ(result.schedule.units[unit].on[hour], whole.schedule.units[unit].on[hour]);
}

// It fills at $10 and sells 10 MW at $50. In the last hour its other 10 MWh earn more as reserve than as energy.
TEST(StorePlanner, BuysLowSellsHighAndKeepsEnergyBehindItsReserve) {
    CommitmentProblem problem{.demandMw = ByHour(4), .reserves = {{"Up"}}};
    const Store store{"S", {}, {4, {.chargeMw = 10, .dischargeMw = 10, .mostMwh = 20, .reserves = {{0, 0, 10}}}}};
    const engine::ModePrices prices{.energy = {10, 10, 50, 20}, .reserve = {{0, 0, 0, 30}}};
    const StoreSchedule plan = engine::planStore(problem, store, prices).value();
    EXPECT_NEAR(plan.storedMwh[1], 20, 1e-9);
    EXPECT_NEAR(plan.reserveMw[0][3], 10, 1e-9);
    EXPECT_NEAR(engine::netCostOf(store, plan, prices), 200 - 500 - 300, 1e-6);
}

} // namespace
} // namespace nodal::test
