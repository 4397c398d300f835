#include "core/outage/clocks.h"
#include "core/outage/report/documents.h"
#include "core/outage/steps/read_back.h"
#include "core/outage/steps/responses.h"
#include "tests/core/outage/small_desk.h"

namespace nodal::test {
namespace {

std::string noticesOf(const Inputs& inputs) {
    QString text;
    for (const auto& source : catalog().notices)
        for (const Notice& notice : source(inputs))
            text += notice.workspace == "outages" ? notice.text : QString();
    return text.toStdString();
}

} // namespace

TEST(Issuing, DelaysTheOutageFreesTheCopAndMakesTheResourceRucOnly) {
    SmallDesk desk;
    EXPECT_THAT(noticesOf(desk.inputs), HasSubstr("250 MW short"));
    desk.evaluate();
    EXPECT_FALSE(valueOf(desk.issue()).isUndoable);
    EXPECT_THAT(desk.take(desk.issue()), HasSubstr("ODI-1 (OA on A, 100 MW), ODI-2 (OB on B, 200 MW)"));
    EXPECT_EQ(desk.outage("OB").status, OutageStatus::Delayed);
    EXPECT_EQ(desk.statusAt("B", "2026-06-04T12:00"), CopStatus::Off);
    EXPECT_EQ(desk.statusAt("C", "2026-06-04T12:00"), CopStatus::Out);
    const std::vector<OutageDelay> delays = desk.grid().rows<OutageDelay>();
    EXPECT_EQ(delays[1].period(), (Interval{at("2026-06-02T06:00"), at("2026-06-03T19:00")}));
    EXPECT_TRUE(isUnderDelay(delays, "B", at("2026-06-03T18:59")));
    EXPECT_FALSE(isUnderDelay(delays, "B", at("2026-06-03T19:00")));
    EXPECT_THAT(noticesOf(desk.inputs), AllOf(Not(HasSubstr("short")), HasSubstr("not yet confirmed: ODI-1, ODI-2"),
                                              HasSubstr("new dates: OA, OB")));
    EXPECT_THAT(problemsOf(desk.issue({"OA"})), HasSubstr("already delayed by ODI-1"));
    EXPECT_THAT(problemsOf(desk.issue()), HasSubstr("selects no outage"));
    EXPECT_EQ(desk.evaluate().shortfallBeforeMw, 0);
}

TEST(Issuing, BarsSelfCommitmentAndOptingOut) {
    SmallDesk desk;
    desk.evaluateAndIssue();
    const auto problemsWith = [&desk](CopStatus status, const char* start) {
        Case edited = desk.grid();
        edited.set(withStatus(edited.rows<CopEntry>(), "A", {at(start), at(start) + Hours(1)}, status));
        return describe(asProblems(catalog().checkCase(edited))).toStdString();
    };
    EXPECT_THAT(problemsWith(CopStatus::On, "2026-06-03T16:00"), HasSubstr("3.1.6.9(7)"));
    EXPECT_THAT(problemsWith(CopStatus::OnOptOut, "2026-06-03T16:00"), HasSubstr("3.1.6.9(7)"));
    EXPECT_EQ(problemsWith(CopStatus::OnRuc, "2026-06-03T16:00"), "");
    EXPECT_EQ(problemsWith(CopStatus::On, "2026-06-03T19:00"), "");
}

TEST(Issuing, KeepsAnInstructedOutageOnItsResource) {
    SmallDesk desk;
    desk.evaluateAndIssue();
    editRow(desk.grid(), &Outage::id, "OA", [](Outage& row) { row.resource = "C"; });
    EXPECT_THAT(describe(asProblems(catalog().checkCase(desk.grid()))).toStdString(),
                HasSubstr("ODI-1 instructs A, but the outage is OA on C"));
}

TEST(Issuing, PutsARunningDeratedUnitUnderRucAndWithdrawalGivesItBack) {
    SmallDesk desk;
    desk.addOutage("DERATE", "BASE", "2026-06-03T12:00", 12, "2026-05-20T09:00", 50);
    EXPECT_THAT(desk.evaluate().selected, ElementsAre("DERATE", "OA", "OB"));
    desk.take(desk.issue());
    EXPECT_EQ(desk.statusAt("BASE", "2026-06-03T11:00"), CopStatus::On);
    EXPECT_EQ(desk.statusAt("BASE", "2026-06-03T12:00"), CopStatus::OnRuc);
    desk.take(withdrawDelays(desk.inputs, {"DERATE"}, "Milder"));
    EXPECT_EQ(desk.statusAt("BASE", "2026-06-03T12:00"), CopStatus::On);
}

TEST(Issuing, IsRefusedWithNoEvaluationAPreviewOrAStaleOne) {
    SmallDesk desk;
    EXPECT_THAT(problemsOf(desk.issue({"OA"})), AllOf(HasSubstr("must follow an ODE"), HasSubstr("3.1.6.9(1)")));
    desk.grid().settings.emergency->declared.reset();
    EXPECT_TRUE(desk.evaluate().isPreview);
    EXPECT_THAT(problemsOf(desk.issue()), HasSubstr("3.1.6.9(2)"));
    desk.grid().settings.emergency->declared = at("2026-05-29T10:01");
    EXPECT_TRUE(desk.evaluate().isPreview);
    EXPECT_THAT(problemsOf(desk.issue()), AllOf(HasSubstr("preview"), HasSubstr("3.1.4.6(1)(b)")));
    desk.take(advanceClock(desk.inputs, at("2026-06-01T10:01")));
    EXPECT_THAT(problemsOf(desk.issue()), HasSubstr("preview"));
    EXPECT_FALSE(desk.evaluate().isPreview);
    desk.take(advanceClock(desk.inputs, at("2026-06-01T12:00")));
    EXPECT_TRUE(desk.issue());
    desk.setLoad([](Time) { return 1151; });
    EXPECT_THAT(problemsOf(desk.issue()), HasSubstr("has changed since the ODE"));
}

TEST(Issuing, RefusesAnExcludedOutageWithItsSection) {
    SmallDesk desk;
    editRow(desk.grid(), &Resource::name, "C", [](Resource& row) { row.category = Category::Nuclear; });
    desk.addBranchOutage("T1", {});
    desk.evaluate();
    EXPECT_THAT(problemsOf(desk.issue({"OC"}, "Needed")), HasSubstr("3.1.6.9(5)"));
    EXPECT_THAT(problemsOf(desk.issue({"NONE", "T1"}, "Needed")),
                AllOf(HasSubstr("no outage named NONE"), HasSubstr("T1 is a transmission outage")));
    EXPECT_THAT(problemsOf(issueDelays(desk.inputs, desk.ode, {{"OA"}, {}, at("2026-06-03T15:00")})),
                HasSubstr("must end after"));
}

TEST(Issuing, NeedsAReasonToLeaveTheRankedOrder) {
    SmallDesk desk;
    desk.evaluate();
    EXPECT_THAT(problemsOf(desk.issue({"OB"})), AllOf(HasSubstr("skipped: OA"), HasSubstr("3.1.6.9(4)")));
    EXPECT_THAT(problemsOf(desk.issue({"OA", "OC"}, " ")), HasSubstr("Not selected by the evaluation: OC"));
    EXPECT_TRUE(desk.issue({"OB", "OA"}));
    desk.take(desk.issue({"OC"}, "One unit is enough"));
    EXPECT_EQ(desk.grid().rows<OutageDelay>().front().reason, "One unit is enough (rank 3, taken ahead of OA, OB)");

    SmallDesk other;
    other.evaluate({RankOrder::Lifo});
    EXPECT_THAT(problemsOf(other.issue()), HasSubstr("order that the rules set"));
    other.inputs.rules = valueOf(other.inputs.rules.with("outage", "order", "lifo"));
    EXPECT_THAT(other.evaluate().selected, ElementsAre("OC"));
    EXPECT_TRUE(other.issue());
}

TEST(LocalPath, TheDraftTakesOneOutageThatResolvesTheProblemWithNoWait) {
    SmallDesk desk;
    desk.grid().settings.emergency->declared.reset();
    EXPECT_THAT(problemsOf(issueLocalDelays(desk.inputs, {{"OC"}, "Pocket"})), HasSubstr("standing declaration"));
    desk.grid().settings.emergency->declared = desk.grid().settings.now;
    EXPECT_THAT(problemsOf(issueLocalDelays(desk.inputs, {{"OC"}})), HasSubstr("3.1.4.6(1)(e)"));
    EXPECT_THAT(problemsOf(issueLocalDelays(desk.inputs, {{"OA", "OB"}, "Pocket"})), HasSubstr("single Resource"));
    EXPECT_THAT(problemsOf(issueLocalDelays(desk.inputs, {{"OA"}, "Pocket"})), HasSubstr("150.0 MW short"));
    EXPECT_THAT(desk.take(issueLocalDelays(desk.inputs, {{"OC"}, "Pocket"})), HasSubstr("no ODE was run"));
}

TEST(LocalPath, TheAdoptedRulesTakeOneQsesOutagesAtOneSiteWithNoAan) {
    SmallDesk desk("rtc");
    desk.grid().settings.emergency.reset();
    for (const char* name : {"A", "B", "C"})
        editRow(desk.grid(), &Resource::name, name, [](Resource& row) { row.site = "Oak"; });
    const Time until = at("2026-06-03T22:00");
    EXPECT_THAT(problemsOf(issueLocalDelays(desk.inputs, {{"OA"}, "Overload"})), HasSubstr("say when"));
    EXPECT_THAT(problemsOf(issueLocalDelays(desk.inputs, {{"OA", "OC"}, "Overload", until})),
                HasSubstr("one QSE's outages at one site"));
    EXPECT_THAT(desk.take(issueLocalDelays(desk.inputs, {{"OA", "OB"}, "Overload", until})), HasSubstr("OSA-2"));
}

TEST(ReadBack, AWrongRepeatIsLoggedReissuedRepeatedAndConfirmed) {
    SmallDesk desk;
    desk.evaluateAndIssue();
    EXPECT_THAT(problemsOf(confirmDelays(desk.inputs, {"ODI-1"})), HasSubstr("after a correct read-back"));
    EXPECT_THAT(problemsOf(reissueDelays(desk.inputs, {})), HasSubstr("No instruction is waiting"));
    const Time until = at("2026-06-03T19:00");
    EXPECT_THAT(valueOf(recordReadBack(desk.inputs, "ODI-1", {"B", HeardAction::Proceed, 100, until + Hours(1)}))
                    .what.toStdString(),
                HasSubstr("Resource, action, time"));
    EXPECT_THAT(desk.take(recordReadBack(desk.inputs, "ODI-1", {"A", HeardAction::Delay, 130, until}, "night desk")),
                HasSubstr("differs in: MW"));
    EXPECT_FALSE(confirmDelays(desk.inputs, {"ODI-1"}));
    EXPECT_FALSE(recordCorrectReadBacks(desk.inputs, {"ODI-1"}));
    desk.take(reissueDelays(desk.inputs, {}));
    desk.take(recordReadBack(desk.inputs, "ODI-1", {" a", HeardAction::Delay, 100, until}));
    desk.take(confirmDelays(desk.inputs, {}));
    QStringList turns;
    for (const InstructionMessage& message : desk.grid().rows<InstructionMessage>())
        if (message.instruction == "ODI-1")
            turns << message.speaker + ": " + codeOf(message.kind);
    EXPECT_THAT(turns, ElementsAre("ERCOT: issued", "Q1 night desk: differs", "ERCOT: reissued", "Q1: repeated",
                                   "ERCOT: confirmed"));
    EXPECT_EQ(desk.grid().rows<OutageDelay>()[1].state, DelayState::Issued);
}

TEST(Withdrawal, PutsBackWhatLiesAheadAndErasesNothing) {
    SmallDesk desk;
    desk.evaluateAndIssue();
    desk.take(advanceClock(desk.inputs, at("2026-06-02T12:00")));
    EXPECT_THAT(problemsOf(withdrawDelays(desk.inputs, {"ODI-2"}, "")), HasSubstr("reason"));
    EXPECT_THAT(problemsOf(withdrawDelays(desk.inputs, {"ODI-9"}, "Milder")), HasSubstr("no instruction named"));
    desk.take(withdrawDelays(desk.inputs, {"ODI-1", "ODI-2"}, "Milder"));
    EXPECT_EQ(desk.outage("OA").start, at("2026-06-03T06:00"));
    EXPECT_EQ(desk.outage("OB").status, OutageStatus::Delayed) << "Its start has passed, so it waits for new dates";
    EXPECT_EQ(desk.outage("OB").end - desk.outage("OB").start, Hours(72));
    EXPECT_EQ(desk.statusAt("B", "2026-06-02T11:00"), CopStatus::Off);
    EXPECT_EQ(desk.statusAt("B", "2026-06-02T12:00"), CopStatus::Off);
    EXPECT_TRUE(isUnderDelay(desk.grid().rows<OutageDelay>(), "B", at("2026-06-02T11:00")));
    EXPECT_FALSE(isUnderDelay(desk.grid().rows<OutageDelay>(), "B", at("2026-06-02T12:00")));
    EXPECT_THAT(problemsOf(withdrawDelays(desk.inputs, {"ODI-1"}, "Again")), HasSubstr("already been withdrawn"));
    desk.evaluate();
    EXPECT_THAT(desk.take(desk.issue()), HasSubstr("ODI-3 (OA"));
}

TEST(QseResponses, VoluntaryMovesLeaveTheRankingAndCloseWithTheOde) {
    SmallDesk desk;
    EXPECT_THAT(problemsOf(delayVoluntarily(desk.inputs, {}, "OA", at("2026-06-03T12:00"), {})),
                HasSubstr("may not start before"));
    desk.take(delayVoluntarily(desk.inputs, {}, "OA", at("2026-06-10T06:00"), {}));
    EXPECT_EQ(desk.statusAt("A", "2026-06-03T16:00"), CopStatus::Off);
    EXPECT_EQ(desk.statusAt("A", "2026-06-10T16:00"), CopStatus::Out);
    desk.take(cancelVoluntarily(desk.inputs, {}, "OB", {}));
    EXPECT_THAT(problemsOf(cancelVoluntarily(desk.inputs, {}, "OB", {})), HasSubstr("nothing to move"));
    EXPECT_EQ(desk.evaluate().shortfallBeforeMw, 0);
    EXPECT_THAT(rankedIds(*desk.ode), ElementsAre("OC"));
    EXPECT_THAT(desk.grid().rows<OutageDelay>(), IsEmpty());
    EXPECT_THAT(problemsOf(delayVoluntarily(desk.inputs, desk.ode, "OC", {}, {})), HasSubstr("3.1.4.6(3)"));
    desk.take(updateDeclaration(desk.inputs, {"Hotter", {}, {}, "Delay"}));
    EXPECT_TRUE(delayVoluntarily(desk.inputs, desk.ode, "OC", {}, {}));
}

TEST(QseResponses, TheDraftHasErcotDecideAnExemption) {
    SmallDesk desk;
    EXPECT_THAT(problemsOf(requestExemption(desk.inputs, {}, "A", "")), HasSubstr("3.1.6.9(6)"));
    EXPECT_THAT(problemsOf(requestExemption(desk.inputs, {}, "Z", "Leak")), HasSubstr("no Resource named Z"));
    EXPECT_THAT(problemsOf(requestExemption(desk.inputs, {}, "A", "Leak", at("2026-06-05T00:00"))),
                HasSubstr("must cover"));
    desk.take(requestExemption(desk.inputs, {}, "A", "Tube leak"));
    EXPECT_THAT(problemsOf(requestExemption(desk.inputs, {}, "A", "Tube leak")), HasSubstr("already covers"));
    desk.take(requestExemption(desk.inputs, {}, "B", "Crew booked"));
    desk.evaluate();
    EXPECT_THAT(problemsOf(desk.issue()), HasSubstr("Decide exemption EX-1"));
    EXPECT_THAT(problemsOf(requestExemption(desk.inputs, desk.ode, "C", "Late")), HasSubstr("before the ODE"));
    EXPECT_THAT(problemsOf(decideExemption(desk.inputs, "EX-1", true, "")), HasSubstr("reason"));
    desk.take(decideExemption(desk.inputs, "EX-1", true, "A safety matter"));
    desk.take(decideExemption(desk.inputs, "EX-2", false, "Within the QSE's control"));
    EXPECT_THAT(problemsOf(decideExemption(desk.inputs, "EX-2", true, "Again")), HasSubstr("already been decided"));
    EXPECT_THAT(problemsOf(desk.issue()), HasSubstr("Run it again"));
    EXPECT_THAT(desk.evaluate().selected, ElementsAre("OB", "OC"));
    EXPECT_EQ(exclusionCode(*desk.ode, "OA"), "exempt");
}

TEST(QseResponses, UnderTheAdoptedRulesATimelyNoticeIsEnoughAndOsasFreezeTheScheduler) {
    SmallDesk desk("rtc");
    EXPECT_THAT(problemsOf(requestExemption(desk.inputs, {}, "A", "Warranty")),
                HasSubstr("before the earliest OSA time"));
    desk.grid().settings.now = at("2026-05-28T12:00");
    desk.take(requestExemption(desk.inputs, {}, "A", "Warranty", at("2026-06-03T17:00")));
    EXPECT_THAT(problemsOf(decideExemption(desk.inputs, "EX-1", false, "No")), HasSubstr("cannot refuse"));
    desk.take(advanceClock(desk.inputs, at("2026-06-01T10:00")));
    EXPECT_EQ(exclusionCode(desk.evaluate(), "OA"), "exempt");
    EXPECT_THAT(desk.take(desk.issue({"OB"})), HasSubstr("Announced that OSAs are needed"));
    EXPECT_THAT(problemsOf(cancelVoluntarily(desk.inputs, desk.ode, "OC", {})), HasSubstr("may no longer change"));
}

TEST(QseResponses, ConvertingToForcedExcludesTheOutageAndWithdrawsItsInstruction) {
    SmallDesk desk;
    desk.evaluateAndIssue();
    EXPECT_THAT(problemsOf(convertToForced(desk.inputs, "OB", "")), HasSubstr("Say why"));
    EXPECT_THAT(desk.take(convertToForced(desk.inputs, "OB", "Cracked rotor")), HasSubstr("Withdrew ODI-2"));
    EXPECT_EQ(desk.statusAt("B", "2026-06-03T16:00"), CopStatus::Out);
    EXPECT_EQ(exclusionCode(desk.evaluate(), "OB"), "not_planned");
    EXPECT_THAT(desk.ode->selected, ElementsAre("OC"));
    EXPECT_THAT(problemsOf(convertToForced(desk.inputs, "OB", "Again")), HasSubstr("already forced"));
}

TEST(QseResponses, OnlyTheAdoptedRulesRecallAUnitAndOnlyLastAndWithConsent) {
    EXPECT_THAT(problemsOf(consentToRecall(SmallDesk().inputs, "OB", {})), HasSubstr("3.1.6.9(2)(c)"));
    SmallDesk desk("rtc");
    desk.addUnit("D", "Q2", 500);
    desk.addOutage("OD", "D", "2026-06-01T06:00", 60);
    EXPECT_EQ(exclusionCode(desk.evaluate(), "OD"), "already_out");
    EXPECT_THAT(problemsOf(consentToRecall(desk.inputs, "OA", {})), HasSubstr("having begun"));
    desk.take(consentToRecall(desk.inputs, "OD", "Not yet opened up"));
    EXPECT_THAT(rankedIds(desk.evaluate()), ElementsAre("OA", "OB", "OC", "OD"));
    desk.take(desk.issue({"OD"}, "Largest"));
    EXPECT_EQ(desk.statusAt("D", "2026-06-01T09:00"), CopStatus::Out);
    EXPECT_EQ(desk.statusAt("D", "2026-06-01T10:00"), CopStatus::Off);
}

TEST(DeskDocuments, EachQseSeesOnlyItsOwnResourcesAndTheDeclarationNamesNone) {
    SmallDesk desk;
    desk.take(updateDeclaration(desk.inputs, {"Heat <b>wave</b>", {}, {}, "Delay outages"}));
    desk.take(requestExemption(desk.inputs, {}, "C", "Secret crew matter"));
    desk.take(decideExemption(desk.inputs, "EX-1", false, "No"));
    desk.evaluate();
    const NamedDocument evaluation = evaluationDocument(desk.inputs, *desk.ode);
    desk.take(desk.issue({"OA", "OC"}, "OC replaces OB"));
    const std::vector<NamedDocument> documents = noticeDocuments(desk.inputs);
    ASSERT_EQ(documents.size(), 3U);
    EXPECT_THAT(plainText(documents[0].report).toStdString(),
                AllOf(HasSubstr("Heat <b>wave</b>"), HasSubstr("250 MW"), Not(HasSubstr("OA ")), Not(HasSubstr("Q1"))));
    EXPECT_EQ(documents[1].fileName, "notice-Q1");
    EXPECT_THAT(plainText(documents[1].report).toStdString(),
                AllOf(HasSubstr("ODI-1"), HasSubstr("$9,000"), Not(HasSubstr("OC")), Not(HasSubstr("Q2")),
                      Not(HasSubstr("Secret"))));
    EXPECT_THAT(plainText(documents[2].report).toStdString(),
                AllOf(HasSubstr("ODI-2"), HasSubstr("Secret"), Not(HasSubstr("Q1"))));
    EXPECT_FALSE(qseNoticeDocument(desk.inputs, "Q0"));
    EXPECT_THAT(plainText(evaluation.report).toStdString(),
                AllOf(HasSubstr("Inputs by hour"), HasSubstr("Ranked outages"), HasSubstr("no RUC evidence")));
}

TEST(DeskDocuments, UseTheAdoptedWordsUnderRtc) {
    SmallDesk desk("rtc");
    QString text = plainText(evaluationDocument(desk.inputs, desk.evaluate()).report);
    desk.take(desk.issue());
    for (const NamedDocument& document : noticeDocuments(desk.inputs))
        text += plainText(document.report);
    EXPECT_THAT(text.toStdString(),
                AllOf(HasSubstr("Advance Action Notice"), HasSubstr("OAE"), HasSubstr("RTSWCAP, $2,000"),
                      HasSubstr("120 days"), Not(HasSubstr("ODI")), Not(HasSubstr("ODE"))));
}

} // namespace nodal::test
