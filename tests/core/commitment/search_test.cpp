#include "core/commitment/checker.h"
#include "tests/core/commitment/problems.h"
#include "tests/support/files.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

#include <QCoreApplication>
#include <QFile>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <csignal>

namespace nodal::test {
namespace {

using Method = CommitmentOptions::Method;
using testing::HasSubstr;

// Too large for Cbc to be asked, so that the decomposition alone answers.
CommitmentProblem oneBusFleet() {
    return fleetProblem(1, 42, 10);
}

CommitmentProblem gridFleet() {
    return onRandomGrid(oneBusFleet(), 1, 6);
}

void expectChecked(const CommitmentProblem& problem, const CommitmentResult& result) {
    const ScheduleVerdict verdict = checkSchedule(problem, result.schedule);
    EXPECT_TRUE(verdict.faults.empty());
    EXPECT_DOUBLE_EQ(verdict.totals.objective, result.totals.objective);
    EXPECT_LE(result.lowerBound, result.totals.objective);
}

TEST(Search, TheAnswerIsTheSameForAnyNumberOfThreads) {
    for (const CommitmentProblem& problem : {oneBusFleet(), gridFleet()}) {
        const CommitmentResult alone = valueOf(solveCommitment(problem, {.gap = 1e-4, .threads = 1}));
        const CommitmentResult shared = valueOf(solveCommitment(problem, {.gap = 1e-4, .threads = 3}));
        expectChecked(problem, alone);
        EXPECT_LT(alone.gap(), 0.03);
        EXPECT_EQ(alone.lowerBound, shared.lowerBound);
        for (std::size_t unit = 0; unit < problem.units.size(); ++unit)
            EXPECT_EQ(alone.schedule.units[unit].mw, shared.schedule.units[unit].mw);
    }
}

// Without polish the decomposition gets no help from Cbc, so each is a check on the other.
TEST(Search, TheBoundAndTheFirstScheduleLieEitherSideOfCbcsOptimum) {
    for (unsigned seed = 0; seed < 16; ++seed) {
        SCOPED_TRACE(seed);
        CommitmentProblem problem =
            seed % 2 == 0 ? fleetProblem(seed, 6, 5) : randomProblem(seed, {5, 5, true, true, true, true});
        if (seed % 8 < 6)
            problem = onRandomGrid(problem, seed, 5);
        const CommitmentResult best = valueOf(solveCommitment(problem, {.gap = 0, .method = Method::Whole}));
        const CommitmentResult quick =
            valueOf(solveCommitment(problem, {.method = Method::Decomposed, .polishes = false}));
        EXPECT_NEAR(best.lowerBound, best.totals.objective, 0.5);
        EXPECT_LE(quick.lowerBound, best.totals.objective + 0.01);
        EXPECT_GE(quick.totals.objective, best.lowerBound - 0.01);
        EXPECT_GT(quick.lowerBound, 0.8 * best.totals.objective);
    }
}

TEST(Search, AWeekRollsForwardToAProvedGap) {
    const CommitmentProblem problem = fleetProblem(2, 20, 168);
    const CommitmentResult result = valueOf(solveCommitment(problem, {.gap = 0.05}));
    expectChecked(problem, result);
    EXPECT_EQ(result.end, CommitmentEnd::GapProved);
    EXPECT_THAT(result.totals.shortfallMw, testing::Each(0));
}

// Storage, a fuel limit that spans windows, an hourly bid, and a unit that may not stop since it is due back in
// hour 45.
TEST(Search, ARolledBoundHoldsWithEverythingThatCrossesMidnight) {
    CommitmentProblem problem = onRandomGrid(fleetProblem(4, 6, 54), 4, 5);
    problem.stores = {{"S", {}, {54, {.chargeMw = 40, .dischargeMw = 40, .mostMwh = 120}}, 60, 0.9}};
    problem.sideRows = {{"Fuel", -unbounded, 2000, {}, 3}};
    for (int hour = 0; hour < problem.hours(); ++hour) {
        problem.sideRows[0].terms.push_back({SideTerm::Of::Output, 0, hour});
        problem.sideRows.push_back({"Bid", -unbounded, 10, {{SideTerm::Of::Column, hour}}});
        problem.sideColumns.push_back({-35, 0, 20, false, {{hour, 1, -1}}});
        problem.units[1].hours[hour].onCost += 5000;
    }
    problem.units[1].initialHours = 10;
    problem.units[1].minDownHours = 50;
    problem.units[1].hours[45].state = MustBe::On;
    const CommitmentResult rolled = valueOf(solveCommitment(problem, {.polishes = false}));
    const CommitmentResult whole = valueOf(solveCommitment(problem, {.gap = 0.2, .method = Method::Whole}));
    expectChecked(problem, rolled);
    EXPECT_TRUE(rolled.schedule.units[1].on[20]);
    EXPECT_LE(rolled.lowerBound, whole.totals.objective);
    EXPECT_GE(rolled.totals.objective, whole.lowerBound);
    EXPECT_LT(rolled.totals.objective, 1.25 * whole.totals.objective);
}

TEST(Search, AWarmStartSurvivesTheLossOfItsLargestUnitAndLimitsThatDoNotExist) {
    CommitmentProblem problem = gridFleet();
    const CommitmentResult before = valueOf(solveCommitment(problem, {.polishes = false}));
    ASSERT_FALSE(before.watched.empty());
    const auto lost = std::ranges::max_element(before.totals.unitCosts) - before.totals.unitCosts.begin();
    for (UnitHour& hour : problem.units[lost].hours)
        hour.state = MustBe::Off;
    WarmStart warm = before.warmStart();
    warm.on.back().clear();
    warm.limits.insert(warm.limits.end(), {{99, {}}, {0, {LimitKind::Branch, 99}}, {0, {LimitKind::Branch, 0, 99}}});
    const CommitmentResult after = valueOf(solveCommitment(problem, {.polishes = false, .warmStart = warm}));
    expectChecked(problem, after);
    EXPECT_GE(after.totals.objective, before.lowerBound);
    EXPECT_LT(after.gap(), 0.05);
}

TEST(Search, AWarmStartOfTheSameProblemIsNoWorse) {
    for (const CommitmentProblem& problem : {oneBusFleet(), gridFleet()}) {
        const CommitmentResult before = valueOf(solveCommitment(problem, {.gap = 0.004}));
        const CommitmentResult after =
            valueOf(solveCommitment(problem, {.polishes = false, .warmStart = before.warmStart()}));
        EXPECT_LE(after.totals.objective, before.totals.objective + 0.01);
    }
}

TEST(Search, CancelKeepsTheScheduleFoundSoFar) {
    const CommitmentProblem problem = gridFleet();
    const Progress progress;
    std::vector<double> told;
    CommitmentOptions options{.gap = 0};
    options.onSchedule = [&](const CommitmentResult& found) {
        told.push_back(found.totals.objective);
        progress.cancel();
    };
    const CommitmentResult result = valueOf(solveCommitment(problem, options, progress));
    expectChecked(problem, result);
    EXPECT_EQ(result.end, CommitmentEnd::Cancelled);
    EXPECT_EQ(told, std::vector{result.totals.objective});
}

TEST(Search, StoppingBeforeAnyScheduleSaysSo) {
    const Progress progress;
    progress.cancel();
    EXPECT_EQ(solveCommitment(oneBusFleet(), {}, progress).problems().at(0).kind, Problem::Kind::Cancelled);
    EXPECT_THAT(problemsOf(solveCommitment(oneBusFleet(), {.timeLimitSeconds = 0})),
                HasSubstr("No schedule was found within the time limit"));
}

// How far it gets depends on the machine; what it may claim does not.
TEST(Search, ATimeLimitNeverClaimsAGapThatIsNotProved) {
    const CommitmentProblem problem = onRandomGrid(fleetProblem(3, 150, 72), 3, 12);
    const Outcome<CommitmentResult> result = solveCommitment(problem, {.gap = 0, .timeLimitSeconds = 1});
    if (!result) {
        EXPECT_THAT(problemsOf(result), HasSubstr("time limit"));
        return;
    }
    expectChecked(problem, *result);
    EXPECT_EQ(result->end, CommitmentEnd::TimeLimit);
    EXPECT_GT(result->gap(), 0);
}

// The real solver, behind a script that notes each process, so that the test can kill its own and no other.
Outcome<CommitmentResult> solveWithKills(int kills, const QString& during, const CommitmentOptions& options) {
    const QTemporaryDir folder;
    const QString ids = folder.filePath("ids");
    const QString script =
        writeFile(folder.filePath("solver"),
                  QStringLiteral("#!/bin/bash\necho $$ >> '%1'\ntrap '' CHLD\nexec '%2/nodaldesk-solver'\n")
                      .arg(ids, QCoreApplication::applicationDirPath())
                      .toUtf8());
    QFile::setPermissions(script, QFile::ReadOwner | QFile::ExeOwner);
    qputenv("NODALDESK_SOLVER", script.toUtf8());
    const auto restore = qScopeGuard([] { qunsetenv("NODALDESK_SOLVER"); });
    const Progress killer([&](double, const QString& activity) {
        if (activity != during || kills-- <= 0)
            return;
        for (const QByteArray& id : readFile(ids).simplified().split(' '))
            if (id.toInt() > 0)
                ::kill(id.toInt(), SIGKILL);
        writeFile(ids, "");
    });
    return solveCommitment(oneBusFleet(), options, killer);
}

TEST(Search, ASolverThatDiesOnceChangesNothing) {
    const CommitmentResult usual = valueOf(solveCommitment(oneBusFleet(), {.polishes = false}));
    const Outcome<CommitmentResult> result = solveWithKills(1, "Choosing commitments", {.polishes = false});
    EXPECT_EQ(problemsOf(result), "");
    EXPECT_EQ(valueOf(result).totals.objective, usual.totals.objective);
}

TEST(Search, ASolverThatKeepsDyingIsReportedAndTheNextStudyRuns) {
    const Outcome<CommitmentResult> result = solveWithKills(2, "Choosing commitments", {.polishes = false});
    EXPECT_THAT(problemsOf(result), HasSubstr("The solver process stopped unexpectedly"));
    EXPECT_EQ(result.problems().at(0).kind, Problem::Kind::Failure);
    EXPECT_TRUE(solveCommitment(oneBusFleet(), {.polishes = false}));
}

TEST(Search, CbcRunsInASolverThatInheritsAnIgnoredChildSignal) {
    const Outcome<CommitmentResult> result = solveWithKills(0, {}, {.gap = 0.05, .method = Method::Whole});
    EXPECT_EQ(problemsOf(result), "");
}

} // namespace
} // namespace nodal::test
