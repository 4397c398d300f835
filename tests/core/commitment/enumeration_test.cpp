#include "tests/core/commitment/problems.h"

#include "core/commitment/search/pricing.h"
#include "tests/support/values.h"

#include <gtest/gtest.h>

#include <random>

namespace nodal::test {
namespace {

using Method = CommitmentOptions::Method;

void expectEnumeratedOptima(unsigned firstSeed, unsigned count, const RandomShape& shape) {
    unsigned compared = 0;
    for (unsigned seed = firstSeed; seed < firstSeed + count; ++seed) {
        SCOPED_TRACE(seed);
        const CommitmentProblem problem = randomProblem(seed, shape);
        const std::optional<double> optimum = enumeratedOptimum(problem);
        for (const Method method : {Method::Whole, Method::Decomposed}) {
            SCOPED_TRACE(method == Method::Whole ? "whole" : "decomposed");
            const CommitmentResult result =
                valueOf(solveCommitment(problem, {.gap = 0, .threads = 1, .method = method}));
            // Rules give way exactly where no commitment could keep them.
            ASSERT_EQ(result.easedUnits.empty(), optimum.has_value());
            if (!optimum)
                continue;
            EXPECT_NEAR(result.totals.objective, *optimum, 0.01);
            EXPECT_NEAR(result.lowerBound, *optimum, 0.01);
        }
        compared += optimum.has_value();
    }
    EXPECT_GT(compared, count / 2);
}

TEST(Enumeration, MinimumTimesAndStartCosts) {
    expectEnumeratedOptima(0, 80, {.units = 3, .hours = 3, .hasRamps = false, .hasReserves = false});
}

TEST(Enumeration, RampsAndReserves) {
    expectEnumeratedOptima(1000, 100, {.units = 2, .hours = 4});
}

TEST(Enumeration, Trains) {
    expectEnumeratedOptima(2000, 60, {.units = 3, .hours = 3, .hasTrain = true});
    expectEnumeratedOptima(2500, 30, {.units = 2, .hours = 5, .hasTrain = true});
}

TEST(Enumeration, SideColumnsAndRows) {
    expectEnumeratedOptima(3000, 60, {.units = 2, .hours = 3, .hasSideRows = true});
}

// The plant sells energy and reserves to side columns at fixed prices, so Cbc's optimum is its least net cost.
double netCostByCbc(CommitmentProblem problem, const engine::Model& model, const engine::Duals& duals) {
    for (int hour = 0; hour < problem.hours(); ++hour) {
        problem.demandMw[hour] = 0;
        problem.sideColumns.push_back({-duals.rows[hour], 0, 1000, false, {{hour, 0, -1}}});
        for (int k = 0; k < model.products(); ++k) {
            problem.reserves[k].hours[hour] = {};
            problem.sideColumns.push_back(
                {-duals.rows[model.reserveRow(k, hour)], 0, 1000, false, {}, {{hour, k, -1}}});
        }
    }
    problem.shortfallPenalty = problem.surplusPenalty = unbounded;
    return valueOf(solveCommitment(problem, {.gap = 0, .threads = 1, .method = Method::Whole, .pricesSchedule = false}))
        .totals.objective;
}

TEST(Enumeration, TheDynamicProgramEqualsCbcOverLongerStudies) {
    for (unsigned seed = 0; seed < 120; ++seed) {
        SCOPED_TRACE(seed);
        const bool hasTrain = seed % 4 == 0;
        const CommitmentProblem problem = randomProblem(seed, {hasTrain ? 2 : 1, 16, true, true, hasTrain});
        const engine::Model model(problem);
        std::mt19937 random(seed);
        engine::Duals duals;
        for (int row = 0; row < std::ssize(model.rows); ++row)
            duals.rows.push_back(row < problem.hours() ? static_cast<double>(random() % 80) - 10
                                                       : static_cast<double>(random() % 3 * (random() % 10)));
        engine::PlantPrices prices;
        engine::PriceBook(model, duals).fill(model.plants[0], prices);
        engine::Planner planner(problem);
        planner.load(model.plants[0], prices);
        EXPECT_NEAR(planner.best(model.plants[0].allowed).value().netCost, netCostByCbc(problem, model, duals), 0.01);
    }
}

} // namespace
} // namespace nodal::test
