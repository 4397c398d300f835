#include "core/commitment/checker.h"
#include "tests/core/commitment/problems.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

#include <numeric>

namespace nodal::test {
namespace {

using Method = CommitmentOptions::Method;

struct Unmet {
    double imbalanceMwh = 0;
    double overloadMwh = 0;
    double cost = 0;

    explicit Unmet(const ScheduleTotals& totals) : cost(totals.cost) {
        for (const ByHour* list : {&totals.shortfallMw, &totals.surplusMw})
            imbalanceMwh = std::accumulate(list->begin(), list->end(), imbalanceMwh);
        for (const HourFlow& overload : totals.overloads)
            overloadMwh += overload.flow.excessMw();
    }
    bool isBetterThan(const Unmet& other) const {
        if (std::abs(imbalanceMwh - other.imbalanceMwh) > 0.01)
            return imbalanceMwh < other.imbalanceMwh;
        return std::abs(overloadMwh - other.overloadMwh) > 0.01 ? overloadMwh < other.overloadMwh : cost < other.cost;
    }
};

// Every commitment, each dispatched at penalties that outrank energy, which is all that a dispatch can spend.
Unmet bestByEnumeration(CommitmentProblem problem) {
    problem.ranksSecurityFirst = false;
    problem.overloadPenalty = 1e5;
    problem.shortfallPenalty = problem.surplusPenalty = 1e8;
    Schedule schedule = idleSchedule(problem);
    std::optional<Unmet> best;
    for (unsigned bits = 0; bits < 1U << (problem.units.size() * problem.hours()); ++bits) {
        unsigned left = bits;
        for (UnitSchedule& unit : schedule.units)
            for (int hour = 0; hour < problem.hours(); ++hour)
                unit.on[hour] = std::exchange(left, left / 2) % 2 == 1;
        if (!checkCommitments(problem, schedule).empty())
            continue;
        const Unmet found(valueOf(dispatchCommitment(problem, schedule)).totals);
        if (!best || found.isBetterThan(*best))
            best = found;
    }
    return best.value();
}

TEST(SecurityFirst, LoadThenLimitsThenCostWhateverAStartCosts) {
    int insecure = 0;
    for (unsigned seed = 0; seed < 24; ++seed) {
        SCOPED_TRACE(seed);
        CommitmentProblem problem = fleetProblem(seed, 3, 2);
        problem.demandMw[1] *= 1 + 0.3 * (seed % 4);
        problem = onRandomGrid(problem, seed, 5);
        problem.chargesBranchOnce = problem.ranksSecurityFirst = true;
        for (UnitHour& hour : problem.units[seed % 3].hours)
            hour.startCosts = {seed % 2 == 0 ? 1e5 : 1e7};
        const Unmet best = bestByEnumeration(problem);
        insecure += best.overloadMwh > 0;
        for (const Method method : {Method::Whole, Method::Decomposed}) {
            const CommitmentResult result = valueOf(solveCommitment(problem, {.gap = 0, .method = method}));
            const Unmet found(result.totals);
            EXPECT_NEAR(found.imbalanceMwh, best.imbalanceMwh, 0.01);
            EXPECT_NEAR(found.overloadMwh, best.overloadMwh, 0.01);
            EXPECT_NEAR(found.cost, best.cost, 1);
            EXPECT_NEAR(result.totals.objective, found.cost + 2000 * found.imbalanceMwh + 60 * found.overloadMwh, 0.01);
            EXPECT_LE(result.lowerBound, result.totals.objective);
        }
    }
    EXPECT_GT(insecure, 5);
}

TEST(SecurityFirst, ABranchThatPaysOnceHasABoundBelowCbcsOptimum) {
    for (unsigned seed = 0; seed < 8; ++seed) {
        SCOPED_TRACE(seed);
        CommitmentProblem problem = onRandomGrid(fleetProblem(seed, 4, 5), seed, 7);
        problem.chargesBranchOnce = true;
        const CommitmentResult best = valueOf(solveCommitment(problem, {.gap = 0, .method = Method::Whole}));
        const CommitmentResult quick =
            valueOf(solveCommitment(problem, {.method = Method::Decomposed, .polishes = false}));
        ASSERT_FALSE(best.totals.overloads.empty());
        EXPECT_NEAR(best.lowerBound, best.totals.objective, 0.5);
        EXPECT_LE(quick.lowerBound, best.totals.objective + 0.01);
        EXPECT_GT(quick.lowerBound, 0.8 * best.totals.objective);
    }
}

// B's owner plans hours 1 and 3 of a unit that needs three hours on and three off.
TEST(OwnPlan, NeitherAShortRunNorAShortRestIsLengthened) {
    CommitmentProblem problem{.demandMw = ByHour(8, 80)};
    problem.units = {plainUnit("A", 8, 0, 100, 10), plainUnit("B", 8, 20, 50, 30)};
    problem.units[1].minUpHours = problem.units[1].minDownHours = 3;
    for (const int hour : {1, 3}) {
        problem.units[1].hours[hour].state = MustBe::On;
        problem.units[1].hours[hour].isPlanned = true;
    }
    for (const Method method : {Method::Whole, Method::Decomposed}) {
        const CommitmentResult result = valueOf(solveCommitment(problem, {.method = method}));
        EXPECT_THAT(result.schedule.units[1].on, testing::ElementsAre(0, 1, 0, 1, 0, 0, 0, 0));
        EXPECT_THAT(result.easedUnits, testing::ElementsAre(1));
    }
}

} // namespace
} // namespace nodal::test
