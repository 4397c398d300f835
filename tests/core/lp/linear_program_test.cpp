#include "core/lp/linear_program.h"

#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <csignal>
#include <future>
#include <random>
#include <thread>

namespace nodal::test {
namespace {

using testing::HasSubstr;

// 150 MW from a $10 unit of 100 MW and a $30 unit of 200 MW.
struct TwoUnitProgram : testing::Test {
    LinearProgram lp;
    LpColumn cheap = lp.addColumn(10, 0, 100);
    LpColumn dear = lp.addColumn(30, 0, 200);
    LpRow balance = lp.addRow(150, 150, {{cheap, 1}, {dear, 1}});
};

// Equality knapsacks with random weights, which branching cannot finish in any useful time.
void addMarketSplit(LinearProgram& lp) {
    std::mt19937 random(1);
    std::vector<LpColumn> columns(60);
    for (LpColumn& column : columns)
        column = lp.addInteger(0, 0, 1);
    for (int row = 0; row < 7; ++row) {
        LpTerms terms{{lp.addColumn(1, 0, unbounded), 1}, {lp.addColumn(1, 0, unbounded), -1}};
        for (const LpColumn column : columns)
            terms.push_back({column, static_cast<double>(random() % 100)});
        lp.addRow(1500, 1500, terms);
    }
}

TEST_F(TwoUnitProgram, GivesValuesDualsAndReducedCosts) {
    const LpSolution solution = valueOf(lp.solve());
    EXPECT_EQ(solution.status, LpStatus::Optimal);
    EXPECT_NEAR(solution.objective, 2500, 1e-6);
    EXPECT_NEAR(solution.value(dear), 50, 1e-6);
    EXPECT_NEAR(solution.dual(balance), 30, 1e-6);
    EXPECT_NEAR(solution.reducedCost(cheap), -20, 1e-6);
    EXPECT_NEAR(solution.activity(balance), 150, 1e-6);
}

TEST_F(TwoUnitProgram, KeepsHandlesThroughEditsAndRemovals) {
    valueOf(lp.solve());
    const LpColumn middle = lp.addColumn(20, 0, 80, {{balance, 0.5}, {balance, 0.5}});
    const LpRow line = lp.addRow(-unbounded, 120, {{cheap, 1}, {middle, 1}});
    LpSolution solution = valueOf(lp.solve());
    EXPECT_NEAR(solution.objective, 1000 + 400 + 900, 1e-6);
    EXPECT_NEAR(solution.dual(line), -10, 1e-6);

    lp.remove(cheap);
    lp.remove(line);
    lp.setCost(dear, 40);
    lp.setBounds(balance, 100, 100);
    lp.setBounds(middle, 0, 70);
    solution = valueOf(lp.solve());
    EXPECT_NEAR(solution.objective, 70 * 20 + 30 * 40, 1e-6);
    EXPECT_NEAR(solution.value(middle), 70, 1e-6);
    EXPECT_EQ(solution.value(cheap), 0);
    EXPECT_THROW(lp.addEntry(balance, dear, 1), std::logic_error);
}

TEST_F(TwoUnitProgram, NamesTheRowThatCannotBeMetAndRecovers) {
    valueOf(lp.solve());
    lp.setName(balance, "the power balance");
    lp.setBounds(balance, 400, 400);
    EXPECT_EQ(valueOf(lp.solve()).status, LpStatus::Infeasible);
    EXPECT_THAT(problemsOf(lp.solveToOptimum()), HasSubstr("the power balance"));
    lp.setBounds(balance, 300, 300);
    EXPECT_NEAR(valueOf(lp.solveToOptimum()).objective, 7000, 1e-6);
}

TEST_F(TwoUnitProgram, ReportsAnUnboundedCost) {
    lp.addColumn(-5, 0, unbounded, {{balance, -1}});
    lp.addColumn(1, 0, unbounded, {{balance, 1}});
    EXPECT_THAT(problemsOf(lp.solveToOptimum()), HasSubstr("without limit"));
}

TEST_F(TwoUnitProgram, SearchesAndThenPricesWithTheIntegersFixed) {
    const LpColumn on = lp.addInteger(500, 0, 1);
    lp.addRow(-unbounded, 0, {{dear, 1}, {on, -200}});
    EXPECT_NEAR(valueOf(lp.solve()).objective, 2625, 1e-6);
    const LpSolution whole = valueOf(lp.solveMilp());
    EXPECT_EQ(whole.status, LpStatus::Optimal);
    EXPECT_NEAR(whole.objective, 3000, 1e-6);
    EXPECT_NEAR(whole.bound, 3000, 1e-3);
    EXPECT_EQ(valueOf(lp.solveMilp({.cutoff = 2900})).status, LpStatus::Infeasible);
    lp.setBounds(on, 1, 1);
    lp.setInteger(on, false);
    EXPECT_NEAR(valueOf(lp.solve()).dual(balance), 30, 1e-6);
}

TEST_F(TwoUnitProgram, ReportsADeadSolverAndTheNextProgramGetsANewOne) {
    valueOf(lp.solve());
    ::kill(lp.processId(), SIGKILL);
    const Outcome<LpSolution> lost = lp.solve();
    ASSERT_FALSE(lost);
    EXPECT_EQ(lost.problems()[0].kind, Problem::Kind::Failure);
    EXPECT_THAT(problemsOf(lp.solve()), HasSubstr("stopped unexpectedly"));
    LinearProgram next;
    next.addColumn(2, 3, 4);
    EXPECT_NEAR(valueOf(next.solve()).objective, 6, 1e-9);
}

TEST_F(TwoUnitProgram, NamesAMissingSolver) {
    const QTemporaryDir folder;
    qputenv("NODALDESK_SOLVER", folder.filePath("absent").toUtf8());
    const std::string problems = problemsOf(lp.solve());
    qunsetenv("NODALDESK_SOLVER");
    EXPECT_THAT(problems, HasSubstr("absent, could not be started"));
}

TEST_F(TwoUnitProgram, WritesMps) {
    const QTemporaryDir folder;
    valueOf(lp.writeMps(folder.filePath("two.mps")));
    EXPECT_TRUE(readFile(folder.filePath("two.mps")).contains("ENDATA"));
    EXPECT_FALSE(lp.writeMps(folder.filePath("absent/two.mps")));
}

TEST(LinearProgram, SolvesAnEmptyProgram) {
    EXPECT_EQ(valueOf(LinearProgram().solve()).status, LpStatus::Optimal);
    EXPECT_EQ(valueOf(LinearProgram().solveMilp()).status, LpStatus::Optimal);
}

TEST(LinearProgram, AcceptsAStartThatItWouldNotFind) {
    std::mt19937 random(2);
    LinearProgram lp;
    MilpOptions options{.nodeLimit = 0, .isThorough = false};
    for (int i = 0; i < 40; ++i)
        options.start.push_back({lp.addInteger(1, 0, 1), static_cast<double>(i % 2)});
    for (int row = 0; row < 6; ++row) {
        LpTerms terms;
        double sum = 0;
        for (const LpTerm& known : options.start) {
            terms.push_back({known.column, static_cast<double>(random() % 1000)});
            sum += terms.back().value * known.value;
        }
        lp.addRow(sum, sum, terms);
    }
    const LpSolution solution = valueOf(lp.solveMilp(options));
    ASSERT_TRUE(solution.hasValues());
    EXPECT_NEAR(solution.objective, 20, 1e-6);
}

TEST(LinearProgram, ANodeLimitIsNotCalledOptimal) {
    LinearProgram lp;
    addMarketSplit(lp);
    const LpSolution solution = valueOf(lp.solveMilp({.nodeLimit = 200, .isThorough = false}));
    EXPECT_EQ(solution.status, LpStatus::Feasible);
    EXPECT_LT(solution.bound, solution.objective - 1);
}

TEST(LinearProgram, CancelEndsASearchThatWouldNotEnd) {
    const Progress progress;
    LinearProgram lp(progress);
    addMarketSplit(lp);
    auto search = std::async(std::launch::async, [&lp] { return lp.solveMilp(); });
    std::this_thread::sleep_for(std::chrono::milliseconds(500));
    progress.cancel();
    const Outcome<LpSolution> stopped = search.get();
    if (stopped)
        EXPECT_EQ(stopped->status, LpStatus::Feasible);
    else
        EXPECT_EQ(stopped.problems()[0].kind, Problem::Kind::Cancelled);
    EXPECT_EQ(lp.solve().problems().at(0).kind, Problem::Kind::Cancelled);
}

} // namespace
} // namespace nodal::test
