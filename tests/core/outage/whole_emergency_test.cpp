#include "core/fleet/outage_moves.h"
#include "core/outage/clocks.h"
#include "core/outage/desk_status.h"
#include "core/outage/evaluation/risk.h"
#include "core/outage/report/documents.h"
#include "core/outage/report/ode_report.h"
#include "core/outage/steps/read_back.h"
#include "core/outage/steps/reschedule.h"
#include "tests/core/outage/small_desk.h"

namespace nodal::test {
namespace {

std::string wordsOf(const QStringList& lines) {
    return lines.join(u' ').toStdString();
}

void raiseEmergencyLoad(SmallDesk& desk, double mw) {
    desk.setLoad(
        [mw](Time hour) { return hour >= at("2026-06-03T15:00") && hour < at("2026-06-03T19:00") ? mw : 800; });
}

TEST(Sparing, ASkippedPickStaysSparedAndEachInstructionHasItsOwnReason) {
    SmallDesk desk;
    desk.evaluate();
    desk.take(desk.issue({"OB", "OC"}, "Crew is on site"));
    EXPECT_THAT(desk.grid().rows<OutageDelay>()[0].reason.toStdString(), HasSubstr("Selected in ranked order"));
    EXPECT_EQ(desk.grid().rows<OutageDelay>()[1].reason, "Crew is on site (rank 3, taken ahead of OA)");
    EXPECT_TRUE(isOdeCurrent(desk.inputs, *desk.ode));
    EXPECT_EQ(deskStatus(desk.inputs, desk.ode).current, DeskStep::Confirm);

    raiseEmergencyLoad(desk, 1450); // 1,500 MW against 1,550.
    const OdeResult again = desk.evaluate();
    EXPECT_THAT(rankedIds(again), ElementsAre("OA"));
    EXPECT_THAT(again.selected, IsEmpty());
    EXPECT_EQ(again.shortfallAfterMw, 50);
    EXPECT_THAT(wordsOf(odeReport(desk.inputs, again).paragraphs), HasSubstr("OA is spared: Crew is on site"));
    EXPECT_THAT(problemsOf(desk.issue({"OA"})), HasSubstr("needs a reason"));
    desk.take(desk.issue({"OA"}, "Nothing else is left"));
    EXPECT_TRUE(sparedOutages(desk.grid()).isEmpty());
}

TEST(Sparing, AWithdrawnPickIsNotOfferedAgain) {
    SmallDesk desk;
    desk.evaluateAndIssue();
    desk.take(withdrawDelays(desk.inputs, {"ODI-1"}, "Milder"));
    EXPECT_THAT(pendingPicks(desk.grid(), *desk.ode), IsEmpty());
    desk.take(withdrawDelays(desk.inputs, {"ODI-2"}, "Milder"));
    const std::string notice = wordsOf(valueOf(qseNoticeDocument(desk.inputs, "Q1")).paragraphs);
    EXPECT_THAT(notice, AllOf(HasSubstr("ODI-1, on outage OA of A, was withdrawn"), Not(HasSubstr("is delayed"))));
}

TEST(Cushion, InMwOrAsAProbability) {
    SmallDesk desk; // OA and OB leave 50 MW to spare.
    EXPECT_THAT(desk.evaluate({.cushionMw = 50}).selected, ElementsAre("OA", "OB"));
    EXPECT_THAT(desk.evaluate({.cushionMw = 51}).selected, ElementsAre("OA", "OB", "OC"));
    EXPECT_EQ(desk.ode->shortfallBeforeMw, 250);
    EXPECT_THAT(desk.evaluate({.verifies = true, .cushionMw = 300}).selected, ElementsAre("OA", "OB", "OC"));
    desk.take(desk.issue());

    SmallDesk other;
    const RiskResult risk = valueOf(runOutageRisk(other.inputs, {QStringList{"OA", "OB", "OC"}}));
    const double between = (risk.steps[2].worstLolp + risk.steps[3].worstLolp) / 2;
    EXPECT_EQ(other.evaluate({.mostLolp = between}).cushionMw, 51);
    EXPECT_EQ(other.evaluate({.mostLolp = 1}).cushionMw, 0);
    EXPECT_THAT(problemsOf(runOde(other.inputs, {.mostLolp = 0})), HasSubstr("is still"));
}

TEST(Preview, NamesWhatTheWaitWillTake) {
    SmallDesk desk;
    desk.grid().settings.emergency->declared = desk.grid().settings.now; // A day's wait outlasts 06-02 06:00.
    const OdeResult ode = desk.evaluate();
    EXPECT_THAT(ode.selected, ElementsAre("OA", "OB"));
    EXPECT_THAT(ode.lostByWait, ElementsAre("OB", "OC"));
    EXPECT_THAT(ode.afterWait, ElementsAre("OA"));
    desk.take(advanceClock(desk.inputs, *ode.earliestStart));
    EXPECT_EQ(desk.evaluate().selected, ode.afterWait);
}

TEST(Declaring, OffersTheHoursAndMwAtRisk) {
    SmallDesk desk;
    desk.grid().settings.emergency.reset();
    EXPECT_THAT(deskStatus(desk.inputs, {}).next.toStdString(), HasSubstr("19:00 CDT is up to 250 MW short"));
    EXPECT_THAT(desk.take(declareEmergency(desk.inputs, {.description = "Heat", .actions = "Delay"})),
                HasSubstr("2026-06-03 15:00 CDT to 2026-06-03 19:00 CDT and seeks 250 MW"));
    EXPECT_EQ(updateAdvice(desk.inputs), "");
    raiseEmergencyLoad(desk, 1300);
    EXPECT_THAT(updateAdvice(desk.inputs).toStdString(), HasSubstr("seeks 250 MW, but the need is 400 MW"));
}

TEST(Ending, CallsOffAnEmergencyAndGivesTheOutagesBack) {
    SmallDesk desk;
    desk.evaluateAndIssue();
    EXPECT_THAT(problemsOf(endEmergency(desk.inputs, " ")), HasSubstr("Say why"));
    EXPECT_THAT(desk.take(endEmergency(desk.inputs, "A front came through")),
                AllOf(HasSubstr("Called off"), HasSubstr("Withdrew ODI-2")));
    EXPECT_FALSE(desk.grid().settings.emergency);
    EXPECT_EQ(desk.outage("OB").status, OutageStatus::Approved);
    EXPECT_THAT(wordsOf(valueOf(declarationDocument(desk.inputs)).paragraphs),
                HasSubstr("is called off. Reason: A front came through"));
    EXPECT_THAT(problemsOf(endEmergency(desk.inputs, "Again")), HasSubstr("to end"));

    desk.take(declareEmergency(desk.inputs, {.description = "It stalled", .actions = "Delay"}));
    EXPECT_EQ(declarationVersions(desk.grid()).size(), 1U);
    EXPECT_THAT(wordsOf(valueOf(declarationText(desk.inputs))), HasSubstr("It stalled"));
}

TEST(Ending, OneThatHasPassedAsksForItsNoticeAndForNoReadBack) {
    SmallDesk desk;
    desk.evaluateAndIssue();
    desk.take(advanceClock(desk.inputs, at("2026-06-04T00:00")));
    EXPECT_THAT(deskStatus(desk.inputs, desk.ode).next.toStdString(), HasSubstr("End it"));
    EXPECT_EQ(desk.take(endEmergency(desk.inputs, "Over")), "Gave notice that the emergency is over.");
    EXPECT_EQ(deskStatus(desk.inputs, desk.ode).current, DeskStep::Reschedule);
}

TEST(VoluntaryMoves, CanBeRetractedOrBroughtForward) {
    SmallDesk desk;
    desk.addBranchOutage("LINE", "OA");
    const Case filed = desk.grid();
    EXPECT_THAT(problemsOf(retractMove(desk.inputs, "OA", "Wrong unit")), HasSubstr("No voluntary move"));
    desk.take(delayVoluntarily(desk.inputs, {}, "OA", {}, {}));
    desk.take(retractMove(desk.inputs, "OA", "Wrong unit"));
    EXPECT_TRUE(desk.grid() == filed);

    // It lasts 24 h, and must be done by 06-03 15:00.
    EXPECT_THAT(problemsOf(delayVoluntarily(desk.inputs, {}, "OA", at("2026-06-02T16:00"), "-")),
                HasSubstr("stay clear"));
    desk.take(delayVoluntarily(desk.inputs, {}, "OA", at("2026-06-02T15:00"), {}));
    EXPECT_EQ(desk.outage("OA").end, at("2026-06-03T15:00"));
}

TEST(VoluntaryMoves, OneThatCameInBeforeTheOdeCanBeLoggedAfterIt) {
    SmallDesk desk;
    desk.evaluate();
    const auto cancel = [&desk](const Inputs& then) { return cancelVoluntarily(then, desk.ode, "OA", {}); };
    EXPECT_THAT(problemsOf(asReceivedAt(desk.inputs, {}, cancel)), HasSubstr("come before the ODE"));
    EXPECT_THAT(problemsOf(asReceivedAt(desk.inputs, at("2026-05-27T09:00"), cancel)),
                HasSubstr("must have been received"));
    EXPECT_THAT(desk.take(asReceivedAt(desk.inputs, at("2026-06-01T09:30"), cancel)), HasSubstr("logged late"));
    EXPECT_EQ(desk.grid().settings.now, at("2026-06-01T10:00"));
    EXPECT_FALSE(isOdeCurrent(desk.inputs, *desk.ode));
}

TEST(Withdrawal, IsReadBack) {
    SmallDesk desk;
    desk.evaluateAndIssue();
    desk.take(withdrawDelays(desk.inputs, {"ODI-2"}, "Milder"));
    EXPECT_THAT(unrepeatedWithdrawals(desk.grid()), ElementsAre("ODI-2"));
    desk.take(recordCorrectReadBacks(desk.inputs, {"ODI-2"}));
    EXPECT_THAT(unrepeatedWithdrawals(desk.grid()), IsEmpty());
    EXPECT_FALSE(desk.grid().rows<OutageDelay>()[1].stands());
}

TEST(Rescheduling, GoesAsNearToTheQsesPreferenceAsFitsAndRecordsItsAgreement) {
    SmallDesk desk;
    desk.evaluateAndIssue();
    const auto nearest = [&desk](const char* start) {
        return valueOf(proposeDates(desk.inputs, {{"OA"}, at(start)})).dates.at(0).start;
    };
    EXPECT_EQ(nearest("2026-06-12T07:00"), at("2026-06-12T07:00"));
    EXPECT_EQ(nearest("2026-06-03T10:00"), at("2026-06-03T19:00")) << "The emergency's end";
    desk.take(rescheduleOutages(desk.inputs, {{"OA", at("2026-06-12T07:00"), "Q1 day desk"}}, {}));
    EXPECT_EQ(lastMove(desk.grid(), "OA")->agreedBy, "Q1 day desk");
}

} // namespace

} // namespace nodal::test
