#include "core/model/desk_tables.h"
#include "core/training/debrief.h"
#include "tests/core/training/small_drill.h"

namespace nodal::test {
namespace {

using testing::HasSubstr;
using testing::Not;

// Short by 2,000 MW, so that the ODE selects O1 and O2, and has three more to choose from.
Drill drillOfJudgement(const DrillEvent& event) {
    Drill drill = smallDrill();
    drill.setup.shortfallMw = 2000;
    // A fifth of each running unit is responsive, and so few run that PRC stays under the EEA1 level.
    drill.allowances.hoursShort = 4;
    drill.events = {event};
    return drill;
}

double shareOf(const Simulation& run, const char* code) {
    const ScoreLine line = lineOf(run, code);
    return line.points / line.outOf;
}

void expectOnlyTheReferenceToPass(const Drill& drill, const char* blindFault) {
    const Simulation careful = played(drill, drill.reference);
    EXPECT_EQ(totalPoints(valueOf(scoreOf(careful))), 100) << storyOf(careful);
    const Debrief blind = valueOf(debriefOf(played(drill, blindActions()), {}));
    EXPECT_FALSE(blind.hasPassed);
    EXPECT_THAT(blind.moments.at(0).lapse.done.toStdString(), HasSubstr(blindFault));
    EXPECT_THAT(blind.moments.at(0).lapse.seen.toStdString(), HasSubstr("The clue"));
}

TEST(Judgement, AnUnfoundedExemptionMustBeRefused) {
    expectOnlyTheReferenceToPass(
        drillOfJudgement({.kind = EventKind::Exemption, .text = "The clue", .isFounded = false}), "U1 was granted");
}

TEST(Judgement, AUnitWhoseFoundedExemptionIsRefusedFailsInTheEmergency) {
    const Drill drill = drillOfJudgement({.kind = EventKind::Exemption, .text = "It leaks.", .isFounded = true});
    EXPECT_THAT(storyOf(played(drill, blindActions())), Not(HasSubstr("tripped")));
    const Simulation run = played(drill, {{ActionKind::Refuse}, {ActionKind::Issue, {at("2026-04-15T14:00")}}});
    EXPECT_THAT(storyOf(run), HasSubstr("20:00 CDT Event U1 tripped: 1,000 MW"));
    EXPECT_EQ(shareOf(run, "judgement"), 0);
}

TEST(Judgement, AForecastThatIsKnownToBeLowCallsForMoreThanTheSelection) {
    // 20% of 7,500 MW makes the need 3,500 MW: four units.
    const Drill drill =
        drillOfJudgement({.kind = EventKind::LoadMiss, .percent = 20, .text = "The clue", .isWarned = true});
    EXPECT_EQ(totalsOf(played(drill, drill.reference)).delayedMw, 4000);
    expectOnlyTheReferenceToPass(drill, "began 1,500 MW short");
}

TEST(Judgement, AUnitThatCannotStartInTimeIsPassedOver) {
    expectOnlyTheReferenceToPass(drillOfJudgement({.kind = EventKind::FailedStart,
                                                   .resource = "U2",
                                                   .from = at("2026-04-15T18:30"),
                                                   .text = "The clue",
                                                   .isWarned = true}),
                                 "U2 was instructed");
}

TEST(Judgement, InstructionsAreWithdrawnWhenTheNeedPasses) {
    // 1,500 MW less load leaves a need of 500 MW, which one of the two units meets.
    expectOnlyTheReferenceToPass(drillOfJudgement({.kind = EventKind::LoadMiss,
                                                   .trigger = {at("2026-04-15T16:00")},
                                                   .percent = -20,
                                                   .isForecast = true,
                                                   .text = "The clue",
                                                   .isWarned = true}),
                                 "1,000 MW stayed delayed");
}

TEST(Judgement, NothingMarksAWrongReadBackAndReissuingThemAllCosts) {
    const Drill drill = drillOfJudgement({.kind = EventKind::WrongReadBack, .rank = 2});
    const Simulation blind = played(drill, blindActions());
    for (const InstructionMessage& message : blind.seen().grid.rows<InstructionMessage>())
        EXPECT_TRUE(message.kind != MessageKind::Differs && !message.words.contains("differs"));
    EXPECT_THAT(blind.slips().at(0).words.toStdString(), HasSubstr("U2, proceed with"));
    // Its new dates do not save it.
    EXPECT_THAT(storyOf(blind), HasSubstr("18:00 CDT Event U2 began its outage"));
    EXPECT_EQ(totalsOf(blind).unmetNeedMw, 1000);
    const Trigger then{at("2026-04-15T14:00")};
    const Simulation all = played(drill, {{ActionKind::Issue, then},
                                          {.kind = ActionKind::Reissue, .trigger = then, .names = {"ODI-1", "ODI-2"}},
                                          {ActionKind::Confirm, then}});
    EXPECT_EQ(shareOf(all, "read_backs"), 0.75);
}

TEST(Judgement, OutagesLeftWithNoDatesCost) {
    Drill drill = smallDrill();
    drill.setup.shortfallMw = 500;
    drill.asksForDates = true;
    // Light load after the emergency leaves room for them.
    std::vector<ZoneLoad> load = drill.base.grid.rows<ZoneLoad>();
    for (ZoneLoad& hour : load)
        hour.mw = operatingDay(hour.start) == QDate(2026, 4, 15) ? hour.mw : 4000;
    drill.base.grid.set(load);
    EXPECT_EQ(shareOf(played(drill, drill.reference), "dates"), 1);
    EXPECT_EQ(shareOf(played(drill, {{ActionKind::Issue, {at("2026-04-15T14:00")}}}), "dates"), 0);
}

TEST(Judgement, WhatNoOperatorCouldPreventCostsNothing) {
    const Drill drill = smallDrill();
    std::vector<DrillAction> script = drill.reference;
    script.push_back({.kind = ActionKind::Inject,
                      .trigger = {at("2026-04-15T18:30")},
                      .event = DrillEvent{.kind = EventKind::Trip, .mw = 5000}});
    const Debrief debrief = valueOf(debriefOf(played(drill, script), {}));
    EXPECT_GT(debrief.run.totals.shedMwh, 1000);
    EXPECT_EQ(debrief.run.score, 100);
    EXPECT_TRUE(debrief.moments.empty());
}

TEST(Judgement, LeavingAtOnceEarnsNothing) {
    EXPECT_EQ(valueOf(debriefOf(begun(smallDrill()), {})).run.score, 0);
}

TEST(Judgement, ATrialSaysWhetherADrillCanBeWon) {
    Drill drill = smallDrill();
    const auto verdict = [&drill] {
        return trialVerdict(drill, {valueOf(trialOf(std::make_shared<const Drill>(drill), 1))}).toStdString();
    };
    EXPECT_THAT(verdict(), HasSubstr("following the prompts passes too"));
    drill.events = {{.kind = EventKind::Trip, .trigger = {at("2026-04-15T18:30")}, .mw = 5000}};
    EXPECT_THAT(verdict(), HasSubstr("does not win it"));
}

} // namespace
} // namespace nodal::test
