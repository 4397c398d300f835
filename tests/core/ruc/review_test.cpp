#include "core/fleet/availability.h"
#include "core/ruc/report/ruc_postings.h"
#include "core/ruc/ruc_catalog.h"
#include "core/ruc/ruc_comparison.h"
#include "core/ruc/steps/opt_out.h"
#include "core/study/catalog.h"
#include "tests/core/ruc/ruc_fixture.h"

namespace nodal::test {
namespace {

// B is recommended for hours 1 and 2. C would do instead, for more.
class RucReviewing : public SmallRuc {
protected:
    RucReviewing() {
        load({100, 130, 130, 100});
        running("A", 100);
        idle("B", 50, 20, 1000, 30);
        idle("C", 60, 20, 3000, 30);
    }
    CopStatus statusOf(int resource, int t) const { return availability(grid, {hour(t), 1})[resource][0].status; }
    std::string postings() const { return plainText(rucPostings(inputs)).toStdString(); }
    Outcome<Change> commit(const char* resource, int first, int last) const {
        return issueRucAddition(inputs, {resource, hour(first), hour(last), RucReason::ColdWeather, "Freeze"});
    }
};

TEST_F(RucReviewing, AnIssuedCommitmentCarriesIntoLaterRuns) {
    const RucResult result = run();
    EXPECT_THAT(report(result), HasSubstr("Without it the system would be 30 MW short at 06-02 01:00 CDT."));
    EXPECT_THAT(report(result), HasSubstr("would cost $5,400 for 60 MW ($90 a MW)"));
    take(issueRuc(inputs, result));
    ASSERT_EQ(instructions().size(), 1U);
    EXPECT_EQ(instructions()[0].process, RucProcess::Druc);
    EXPECT_EQ(instructions()[0].reason, RucReason::Capacity);
    EXPECT_EQ(statusOf(1, 1), CopStatus::OnRuc);
    EXPECT_EQ(grid.rows<RucSnapshot>().at(1).haslMw, 100) << "The snapshot is from before the commitment";

    options.process = RucProcess::Hruc;
    const RucResult later = run();
    EXPECT_EQ(later.resources.at("B").standing, ".RR.");
    EXPECT_NEAR(later.cost, 0, 1e-9);
    EXPECT_THAT(report(later), HasSubstr("It is not needed"));
    EXPECT_THAT(problemsOf(issueRuc(inputs, result)), HasSubstr("Committed by an earlier RUC"));
}

TEST_F(RucReviewing, ADeselectionNeedsAReasonAndIsPostedAndNotified) {
    const RucResult result = run();
    EXPECT_THAT(problemsOf(issueRuc(inputs, result, {{{0, " "}}})), HasSubstr("Say why B is deselected"));
    const Outcome<Change> change = issueRuc(inputs, result, {{{0, "Wind may hold"}}});
    EXPECT_THAT(problemsOf(change), HasSubstr("a later RUC must commit them"));
    EXPECT_EQ(change->why, "B: Wind may hold");
    take(change);
    EXPECT_TRUE(instructions().empty());
    const ReportTable byHour = deselectedByHourTable(grid);
    ASSERT_EQ(byHour.rows.size(), 2U);
    EXPECT_EQ(byHour.rows[0].cells[2], Cell(hour(1)));
    EXPECT_EQ(byHour.rows[0].cells[3], Cell(50.0));
    EXPECT_THAT(postings(), HasSubstr("a later HRUC may commit it until 06-01 23:00 CDT"));

    Catalog catalog;
    addRucParts(catalog);
    EXPECT_TRUE(catalog.notices.at(0)(inputs).empty());
    grid.settings.now = at("2026-06-01T22:00");
    EXPECT_EQ(catalog.notices.at(0)(inputs).size(), 1U);
}

TEST_F(RucReviewing, DeselectingWarnsWhenTheNextHrucWouldBeTooLate) {
    edit("B", [](Resource& b) { b.coldStartH = 10; });
    EXPECT_FALSE(deselectionWarning(inputs, run().commitments.at(0))) << "15:00 is just in time";
    edit("B", [](Resource& b) { b.coldStartH = 10.25; });
    const Outcome<Change> change = issueRuc(inputs, run(), {{{0, "Later"}}});
    EXPECT_TRUE(change);
    EXPECT_THAT(problemsOf(change), HasSubstr("B must be instructed by 06-01 14:45 CDT"));
}

TEST_F(RucReviewing, AnAdditionIsIssuedWithItsReasonIfItCanBe) {
    const RucResult result = run();
    const auto adding = [&](const RucAddition& addition) { return issueRuc(inputs, result, {.added = {addition}}); };
    EXPECT_THAT(problemsOf(adding({"C", hour(0), hour(1)})), HasSubstr("Say why C is added"));
    EXPECT_THAT(problemsOf(adding({"B", hour(0), hour(2), {}, "x"})),
                HasSubstr("B cannot be instructed for 06-02 01:00"));
    EXPECT_THAT(problemsOf(adding({"A", hour(0), hour(2), {}, "x"})), HasSubstr("Self-committed"));
    EXPECT_THAT(problemsOf(adding({"Z", hour(0), hour(2), {}, "x"})), HasSubstr("no Resource Z"));
    EXPECT_THAT(problemsOf(adding({"C", hour(0), hour(9), {}, "x"})), HasSubstr("outside the study"));
    EXPECT_THAT(problemsOf(adding({"C", hour(0), hour(1) + Minutes(1), {}, "x"})), HasSubstr("whole hours"));
    edit("C", [](Resource& c) { c.minUpH = 3; });
    EXPECT_THAT(problemsOf(adding({"C", hour(0), hour(1), {}, "x"})), HasSubstr("minimum up time is 3 h"));
    take(adding({"C", hour(0), hour(4), RucReason::Inertia, "Low inertia"}));
    EXPECT_EQ(instructions().at(1).reason, RucReason::Inertia);
    EXPECT_THAT(postings(), HasSubstr("Low inertia"));
}

TEST_F(RucReviewing, AnInstructionThatComesTooLateIsRefused) {
    const RucResult result = run();
    grid.settings.now = at("2026-06-01T23:01");
    EXPECT_THAT(problemsOf(issueRuc(inputs, result)), HasSubstr("Too late to start"));
    grid.settings.now = hour(2);
    EXPECT_THAT(problemsOf(issueRuc(inputs, result)), HasSubstr("begun to pass"));
}

TEST_F(RucReviewing, WrucHoursThatNobodySelfCommitsBecomeDrucCommitments) {
    load({100, 100, 100, 100});
    grid.settings.now = at("2026-05-30T09:00");
    take(commit("C", 0, 4));
    EXPECT_EQ(instructions().at(0).process, RucProcess::Wruc);
    EXPECT_EQ(statusOf(2, 0), CopStatus::Off);

    plan("C", 0, 2, CopStatus::On);
    grid.settings.now = at("2026-06-01T14:30");
    const RucResult druc = run();
    EXPECT_EQ(druc.resources.at("C").standing, "SSWW");
    EXPECT_THAT(report(druc), HasSubstr("WRUC instructed it"));
    EXPECT_THAT(problemsOf(issueRuc(inputs, druc, {{{0, "No"}}})), HasSubstr("Withdraw that instruction first"));
    take(issueRuc(inputs, druc));
    EXPECT_EQ(instructions().at(1).process, RucProcess::Druc);
    EXPECT_EQ(instructions().at(1).period(), (Interval{hour(2), hour(4)}));
    EXPECT_EQ(instructions().at(1).reason, RucReason::ColdWeather);
}

TEST_F(RucReviewing, WrucMustBeIssuedBefore1330InTheDayAhead) {
    const RucAddition addition{"C", hour(0), hour(4), {}, "Freeze"};
    grid.settings.now = at("2026-06-01T13:29");
    EXPECT_TRUE(issueRucAddition(inputs, addition, RucProcess::Wruc));
    grid.settings.now = at("2026-06-01T13:30");
    EXPECT_THAT(problemsOf(issueRucAddition(inputs, addition, RucProcess::Wruc)), HasSubstr("5.1(14)"));
}

TEST_F(RucReviewing, AWithdrawalLeavesTheHoursThatHaveBegun) {
    take(commit("B", 0, 4));
    grid.settings.now = hour(1) + Minutes(10);
    EXPECT_THAT(problemsOf(withdrawRucInstruction(inputs, "RUC-1", "")), HasSubstr("Say why"));
    EXPECT_THAT(problemsOf(withdrawRucInstruction(inputs, "RUC-9", "x")), HasSubstr("no RUC instruction RUC-9"));
    take(withdrawRucInstruction(inputs, "RUC-1", "Thaw"));
    EXPECT_EQ(instructions()[0].period().end, hour(2));
    EXPECT_EQ(statusOf(1, 1), CopStatus::OnRuc);
    EXPECT_EQ(statusOf(1, 2), CopStatus::Off);
    EXPECT_THAT(problemsOf(withdrawRucInstruction(inputs, "RUC-1", "x")), HasSubstr("no hours left"));
}

TEST_F(RucReviewing, OptingOutTakesTheContiguousBlockWithinItsOperatingDay) {
    take(commit("B", 2, 4));
    take(commit("B", 20, 22));
    take(commit("B", 22, 26));
    ASSERT_EQ(instructions().size(), 4U);
    take(optOutOfRuc(inputs, "RUC-3"));
    std::vector<bool> isOptedOut;
    for (const RucInstruction& each : instructions())
        isOptedOut.push_back(each.isOptedOut);
    EXPECT_THAT(isOptedOut, ElementsAre(false, true, true, false));
    EXPECT_EQ(statusOf(1, 20), CopStatus::OnOptOut);
    EXPECT_EQ(statusOf(1, 24), CopStatus::OnRuc);
    EXPECT_EQ(buyBackTable(grid).rows.size(), 2U);
    EXPECT_THAT(problemsOf(optOutOfRuc(inputs, "RUC-2")), HasSubstr("no RUC-Committed Hours"));
}

TEST_F(RucReviewing, AnImportedInstructionIsSplitAtMidnightToOptOut) {
    grid.add(RucInstruction{.id = "X", .resource = "B", .start = hour(22), .end = hour(26), .issued = hour(-9)});
    take(optOutOfRuc(inputs, "X"));
    EXPECT_EQ(instructions().at(0).end, hour(24));
    EXPECT_FALSE(instructions().at(1).isOptedOut);
}

TEST_F(RucReviewing, RmrAndOdiResourcesMayNotOptOut) {
    take(commit("B", 0, 4));
    take(commit("C", 0, 4));
    edit("B", [](Resource& b) { b.isRmr = true; });
    delay("C");
    EXPECT_THAT(problemsOf(optOutOfRuc(inputs, "RUC-1")), HasSubstr("RMR Unit"));
    EXPECT_THAT(problemsOf(optOutOfRuc(inputs, "RUC-2")), HasSubstr("held by ODI-C"));
    inputs.rules = rulesNamed("2012");
    EXPECT_THAT(problemsOf(optOutOfRuc(inputs, "RUC-1")), HasSubstr("no opting out"));
}

TEST_F(RucReviewing, ALateOptOutNeedsAForcedOutageOfTheSameQse) {
    take(commit("B", 0, 4));
    grid.settings.now = hour(0) + Minutes(59);
    EXPECT_TRUE(optOutOfRuc(inputs, "RUC-1"));
    grid.settings.now = hour(2);
    EXPECT_THAT(problemsOf(optOutOfRuc(inputs, "RUC-1")), HasSubstr("5.5.2(13)"));
    grid.add(Outage{.id = "F0", .resource = "C", .type = OutageType::Forced, .start = hour(1), .end = hour(9)});
    EXPECT_FALSE(optOutOfRuc(inputs, "RUC-1")) << "C was not self-committed";
    grid.add(Outage{.id = "F1", .resource = "A", .type = OutageType::Forced, .start = hour(1), .end = hour(9)});
    EXPECT_EQ(valueOf(optOutOfRuc(inputs, "RUC-1")).why, "After Forced Outage F1 of A (5.5.2(13)).");
    edit("A", [](Resource& a) { a.qse = "Q2"; });
    EXPECT_FALSE(optOutOfRuc(inputs, "RUC-1"));
}

TEST_F(RucReviewing, UnderRtcAnOptOutIsDueAStartUpTimeAhead) {
    inputs.rules = rulesNamed("rtc");
    edit("B", [](Resource& b) { b.coldStartH = 2.5; });
    take(commit("B", 0, 4));
    grid.settings.now = hour(-3);
    EXPECT_TRUE(optOutOfRuc(inputs, "RUC-1"));
    grid.settings.now += Minutes(1);
    EXPECT_THAT(problemsOf(optOutOfRuc(inputs, "RUC-1")), HasSubstr("due by 06-01 21:00"));
}

TEST_F(RucReviewing, TheCostOfDoingWithoutIsThatOfTheNextBest) {
    const RucResult with = run();
    const RucResult without = valueOf(runRuc(inputs, optionsWithout(with, {"B"})));
    const RucComparison comparison = valueOf(compareRuc(with, without));
    EXPECT_NEAR(comparison.cost[1] - comparison.cost[0], 1.5 * 2000, 1e-6);
    ASSERT_EQ(comparison.resources.size(), 2U);
    EXPECT_THAT(comparison.resources[0].hoursDropped, ElementsAre(1, 2));
    EXPECT_THAT(comparison.resources[1].hoursAdded, ElementsAre(1, 2));
    const std::string text = plainText(comparisonReport(grid, comparison)).toStdString();
    EXPECT_THAT(text, HasSubstr("can do without B, but only by other commitments"));
    EXPECT_THAT(text, HasSubstr("Cost changes by $3,000.00"));
}

TEST_F(RucReviewing, ARequestToDecommitIsStudiedAndThenApproved) {
    running("D", 30);
    const RucResult with = run();
    const auto verdict = [&](const ResourcePeriod& request) {
        const RucResult without = valueOf(runRuc(inputs, optionsWithout(with, request)));
        return comparisonReport(grid, valueOf(compareRuc(with, without))).paragraphs.at(0).toStdString();
    };
    EXPECT_THAT(verdict({"D", hour(3), hour(4)}), HasSubstr("with no other commitment"));
    plan("C", 0, 4, CopStatus::Out);
    EXPECT_THAT(verdict({"A", hour(1), hour(2)}), HasSubstr("cannot do without A"));

    take(approveDecommitRequest(inputs, "D", {hour(3), hour(4)}, "Asked"));
    EXPECT_EQ(statusOf(3, 3), CopStatus::Off);
    EXPECT_TRUE(instructions().empty());
    EXPECT_THAT(problemsOf(approveDecommitRequest(inputs, "B", {hour(0), hour(1)}, "")),
                HasSubstr("not self-committed"));
    take(commit("B", 0, 1));
    EXPECT_THAT(problemsOf(approveDecommitRequest(inputs, "B", {hour(0), hour(1)}, "")), HasSubstr("is RUC-committed"));
}

TEST_F(RucReviewing, StudiesOfDifferentPeriodsAreComparedWhereTheyMeet) {
    oneCircuit(120);
    const RucResult whole = run();
    oneCircuit(500);
    const RucComparison comparison = valueOf(
        compareRuc(whole, valueOf(runRuc(inputs, {.start = hour(2), .hours = 2, .warmStart = whole.warmStart()}))));
    EXPECT_FALSE(comparison.hasSamePeriod);
    EXPECT_THAT(comparison.overloadMw[0], nearMw({10, 0}));
    EXPECT_THAT(plainText(comparisonReport(grid, comparison)).toStdString(), HasSubstr("They share 2 h."));
    EXPECT_EQ(comparison.limits.at(0).branch, "1");
    EXPECT_FALSE(
        compareRuc(valueOf(runRuc(inputs, {.hours = 1})), valueOf(runRuc(inputs, {.start = hour(2), .hours = 1}))));
}

TEST_F(RucReviewing, OffLineResourcesAreListedWithTheirStartUpTimes) {
    edit("C", [](Resource& c) { c.coldStartH = 0.5; });
    const ReportTable table = offLineTable(inputs);
    ASSERT_EQ(table.rows.size(), 2U);
    EXPECT_EQ(table.rows[0].cells, (Cells{QString("C"), 60.0, 100.0, QString("Cold"), 0.5, true}));
}

} // namespace
} // namespace nodal::test
