#include "core/model/availability.h"
#include "core/outage/instructions.h"
#include "core/outage/responses.h"
#include "core/training/case_patch.h"
#include "core/training/debrief.h"
#include "core/training/drill_history.h"
#include "core/training/drill_text.h"
#include "tests/core/training/small_drill.h"

namespace nodal::test {
namespace {

using testing::HasSubstr;
using testing::Not;

const DrillSample& sampleAt(const Simulation& run, const char* time) {
    return *std::find_if(run.samples().begin(), run.samples().end(),
                         [time](const DrillSample& sample) { return sample.time == at(time); });
}

Drill drillWith(const std::vector<DrillEvent>& events) {
    Drill drill = smallDrill();
    drill.events = events;
    return drill;
}

TEST(Simulation, DoingNothingEndsInLoadShedThatHoldsPrc) {
    const Simulation run = played(smallDrill());
    EXPECT_EQ(sampleAt(run, "2026-04-15T17:00").eeaLevel, 0);
    const DrillSample& worst = sampleAt(run, "2026-04-15T20:00");
    EXPECT_EQ(worst.eeaLevel, 3);
    EXPECT_GE(worst.prcMw, 1375);
    // 10,000 MW of load and 1,375 of PRC, less 8,500 of capacity and 1,000 of ERS and Load Resources, is 1,875 at
    // least.
    EXPECT_GE(worst.shedMw, 1875);
    EXPECT_EQ(std::fmod(worst.shedMw, 100), 0);
    EXPECT_NEAR(totalsOf(run).hoursShort, 4, 1e-9);
    EXPECT_EQ(totalPoints(valueOf(scoreOf(run))), 0);
}

TEST(Simulation, TheStandardReferenceDelaysTheSelectionAndEarnsEveryPoint) {
    const Simulation run = played(smallDrill(), standardReference());
    EXPECT_THAT(storyOf(run), HasSubstr("14:15 CDT Action Issued ODI-1 (O1 on U1"));
    EXPECT_EQ(totalsOf(run).delayedMw, 5000);
    EXPECT_EQ(totalPoints(valueOf(scoreOf(run))), 100) << storyOf(run);
    // PEAKER's start and at least two of its hours, at 100 MW and $30.
    EXPECT_GT(totalsOf(run).rucCost, 1000 + 2 * 3000);
}

TEST(Simulation, LoadIsRestoredAndTheEeaEndsOnceCapacityReturns) {
    Drill drill = drillWith({{.kind = EventKind::Trip, .trigger = {at("2026-04-15T14:00")}, .mw = 5000, .hours = 1}});
    drill.end = at("2026-04-15T17:00");
    const Simulation run = played(drill);
    EXPECT_GT(sampleAt(run, "2026-04-15T14:30").shedMw, 0);
    EXPECT_THAT(storyOf(run), HasSubstr("All firm load is restored"));
    EXPECT_LT(run.samples().back().eeaLevel, 2);
}

TEST(Simulation, AUnitStartsOnlyAfterItsLeadTime) {
    Drill drill = drillWith({{.kind = EventKind::Trip, .trigger = {at("2026-04-15T13:30")}, .resource = "U12"}});
    drill.base.grid.settings.reserveTargetMw = 2000;
    std::vector<CopEntry> cop = drill.base.grid.rows<CopEntry>();
    for (CopEntry& entry : cop)
        entry.asMw = 0;
    drill.base.grid.set(cop);
    const Availability hours = availability(played(drill).seen().grid, {drill.start, 4});
    EXPECT_EQ(hours.back()[2].status, CopStatus::Off);
    EXPECT_EQ(hours.back()[3].status, CopStatus::OnRuc);
}

TEST(Simulation, QsesCommitTheirOwnUnitsAndLeaveTheDelayedOnesToRuc) {
    Drill drill = smallDrill();
    drill.hasSelfCommitment = true;
    const Availability hour = availability(played(drill, drill.reference).seen().grid, {at("2026-04-15T20:00"), 1});
    EXPECT_EQ(hour.back()[0].status, CopStatus::On);
    for (int unit = 0; unit < 5; ++unit)
        EXPECT_EQ(hour[unit][0].status, CopStatus::OnRuc);
}

TEST(Simulation, TheTraineeSeesAForecastAndTheInstructorTheTruth) {
    Simulation run = begun(smallDrill());
    valueOf(run.act(
        {.kind = ActionKind::Inject,
         .event = DrillEvent{.kind = EventKind::LoadMiss, .percent = 5, .from = at("2026-04-15T15:00"), .hours = 3}}));
    valueOf(run.runUntil(at("2026-04-15T16:30")));
    const Horizon hour{at("2026-04-15T16:00"), 1};
    EXPECT_EQ(systemLoadMw(run.seen().grid, hour)[0], 10000);
    EXPECT_EQ(systemLoadMw(run.truth(), hour)[0], 10500);
    EXPECT_THAT(storyOf(run), HasSubstr("differs from its forecast by +5%"));
    EXPECT_THAT(storyOf(run, false), Not(HasSubstr("differs from its forecast")));
    EXPECT_TRUE(run.alarms().isActive("load_high"));
    valueOf(run.act({.kind = ActionKind::Inject,
                     .event = DrillEvent{.kind = EventKind::LoadMiss, .percent = 2, .isForecast = true}}));
    EXPECT_EQ(run.forecastShortfallMw(), 4700);
}

TEST(Simulation, QsesRespondAndUnitsFailOnTheirConditions) {
    const Drill drill =
        drillWith({{.kind = EventKind::Exemption, .trigger = {{}, Condition::Declared, 0, 10}, .rank = 2},
                   {.kind = EventKind::VoluntaryDelay, .resource = "U3"},
                   {.kind = EventKind::ForcedOutage, .trigger = {{}, Condition::Instructed, 0, 30}},
                   {.kind = EventKind::VoluntaryDelay, .trigger = {{}, Condition::Instructed}, .outage = "O6"},
                   {.kind = EventKind::Derate, .trigger = {{}, Condition::Eea, 1}, .mw = 400},
                   {.kind = EventKind::Message, .trigger = {{}, Condition::PrcBelow, 1}, .text = "Never"},
                   {.kind = EventKind::Message, .trigger = {{}, Condition::PriceAbove, -1000}, .text = "At once"}});
    const Simulation run = played(drill, standardReference());
    for (const char* told : {"13:10 CDT Event The QSE requested exemption EX-1 for U2", "Granted exemption EX-1",
                             "delayed outage O3 on U3 of its own accord", "converted O1 on U1 to a Forced Outage",
                             "Did not happen: The QSE of O6", "derated: 400 MW lost", "At once"})
        EXPECT_THAT(storyOf(run), HasSubstr(told));
    ASSERT_EQ(run.pendingEvents().size(), 1U);
    EXPECT_EQ(triggerText(run.pendingEvents()[0].first.trigger), "PRC is below (MW) 1");
}

TEST(Simulation, AFailedStartFallsOnTheNextUnitToStart) {
    Drill drill = drillWith({{.kind = EventKind::FailedStart, .hours = 2}});
    drill.base.grid.settings.now = drill.start;
    EXPECT_THAT(storyOf(played(drill)), HasSubstr("PEAKER failed to start: 1,500 MW lost"));
}

TEST(Simulation, AWrongReadBackThatIsNotCorrectedCostsTheUnit) {
    const Drill drill = drillWith({{.kind = EventKind::WrongReadBack, .rank = 2}});
    const Simulation careful = played(drill, standardReference());
    EXPECT_EQ(lineOf(careful, "read_backs").points, 10);
    EXPECT_THAT(storyOf(careful), Not(HasSubstr("never corrected")));
    std::vector<DrillAction> careless = standardReference();
    std::erase_if(careless, [](const DrillAction& action) { return action.kind == ActionKind::Reissue; });
    const Simulation run = played(drill, careless);
    EXPECT_THAT(storyOf(run), HasSubstr("18:00 CDT Event U2 began its outage"));
    EXPECT_EQ(lineOf(run, "read_backs").points, 4); // None caught, and four of five confirmed.
}

TEST(DrillScore, MarksDownAnEarlyAttemptASkippedOutageAndSlowAcknowledgement) {
    const Simulation run = played(smallDrill(), {{ActionKind::Issue, {at("2026-04-15T13:30")}},
                                                 {.kind = ActionKind::Acknowledge, .trigger = {at("2026-04-15T14:00")}},
                                                 {.kind = ActionKind::Issue,
                                                  .trigger = {at("2026-04-15T14:30")},
                                                  .names = {"O2", "O3", "O4", "O5"},
                                                  .text = "By choice"},
                                                 {ActionKind::Leave, {at("2026-04-15T14:35")}}});
    EXPECT_EQ(lineOf(run, "waits").points, 5);
    EXPECT_EQ(lineOf(run, "order").points, 5);
    EXPECT_THAT(lineOf(run, "order").reason.toStdString(), HasSubstr("O1"));
    EXPECT_EQ(lineOf(run, "need").points, 6.7); // 500 MW short, of a 3,000 MW target.
    EXPECT_THAT(lineOf(run, "acknowledgement").reason.toStdString(), HasSubstr("longest wait was 1 h"));
}

TEST(DrillScore, CountsMwThatNeitherTheOdeNorRucHadAUseFor) {
    Drill drill = smallDrill();
    drill.setup.shortfallMw = 3000;
    const Simulation run = played(drill, {{.kind = ActionKind::Issue,
                                           .trigger = {at("2026-04-15T14:00")},
                                           .names = {"O1", "O2", "O3", "O4"},
                                           .text = "To be safe"}});
    EXPECT_EQ(lineOf(run, "excess").reason, "4,000 MW was delayed, of which 1,000 MW was not needed.");
    EXPECT_EQ(lineOf(run, "excess").points, 5);
}

TEST(DrillReplay, TheSeedAloneDecidesChanceAndTiming) {
    Drill drill = drillWith({{.kind = EventKind::Message, .text = "Perhaps", .chance = 0.5, .jitterMinutes = 120}});
    drill.hasAutomaticRuc = false;
    std::set<std::optional<Time>> outcomes;
    for (quint32 seed = 0; seed < 12; ++seed) {
        const auto pending = begun(drill, {}, seed).pendingEvents();
        outcomes.insert(pending.empty() ? std::nullopt : pending[0].second);
    }
    EXPECT_TRUE(outcomes.contains(std::nullopt));
    EXPECT_GT(outcomes.size(), 3U);
    expectSameState(played(drill, {}, 5), played(drill, {}, 5));
}

TEST(DrillReplay, RewindingToAnyMomentAndPlayingOnGivesIdenticalState) {
    const Drill drill =
        drillWith({{.kind = EventKind::Trip, .trigger = {at("2026-04-15T18:20")}, .mw = 2000, .hours = 1},
                   {.kind = EventKind::WrongReadBack}});
    DrillHistory history(begun(drill, standardReference()));
    valueOf(history.runUntil(drill.end));
    for (const char* time : {"2026-04-15T13:00", "2026-04-15T14:20", "2026-04-15T18:35", "2026-04-15T21:00"}) {
        DrillHistory earlier = valueOf(history.rewoundTo(at(time)));
        Simulation straight = begun(drill, standardReference());
        valueOf(straight.runUntil(at(time)));
        expectSameState(earlier.present(), straight);
        valueOf(earlier.runUntil(drill.end));
        expectSameState(earlier.present(), history.present());
    }
    EXPECT_THAT(problemsOf(history.rewoundTo(drill.start - Hours(1))), HasSubstr("can go back to any time"));
}

TEST(DrillReplay, ABranchLeavesOutWhatWasDoneAtAndAfterItsMoment) {
    DrillHistory history(begun(smallDrill()));
    valueOf(history.runUntil(at("2026-04-15T14:10")));
    valueOf(history.act({ActionKind::Issue}));
    valueOf(history.runUntil(at("2026-04-15T15:30")));
    EXPECT_TRUE(valueOf(history.rewoundTo(at("2026-04-15T14:10"))).present().issues().empty());
    EXPECT_EQ(valueOf(history.rewoundTo(at("2026-04-15T14:15"))).present().issues().size(), 1U);
}

TEST(DrillReplay, AStepFromAWorkspaceIsRecordedAndPlaysAgain) {
    Simulation run = begun(smallDrill());
    valueOf(run.runUntil(at("2026-04-15T14:00")));
    const Case before = run.seen().grid;
    const Change change = valueOf(issueDelays(run.seen(), valueOf(runOde(run.seen(), {})), {}));
    const QJsonObject patch = valueOf(patchOf(before, change));
    EXPECT_TRUE(valueOf(patched(before, patch)).after == change.after);
    EXPECT_THAT(problemsOf(patched(change.after, patch)), HasSubstr("does not fit"));
    valueOf(run.act({.kind = ActionKind::Change, .patch = patch}));
    valueOf(run.act({.kind = ActionKind::Shelve, .names = {"read_back"}, .text = "Later"}));
    valueOf(run.runUntil(run.drill().end));
    expectSameState(played(smallDrill(), run.actions()), run);
    EXPECT_EQ(totalPoints(valueOf(scoreOf(played(smallDrill(), valueOf(referenceFrom(run)), 9)))), 100);
}

TEST(DrillReplay, TheTraineeCanNeitherEditTheCaseNorPlayTheQses) {
    const Simulation run = begun(smallDrill());
    Change edit{run.seen().grid, "edit"};
    edit.after.set(std::vector<ZoneLoad>());
    EXPECT_THAT(problemsOf(patchOf(run.seen().grid, edit)), HasSubstr("cannot be edited"));
    EXPECT_THAT(problemsOf(patchOf(run.seen().grid, valueOf(delayVoluntarily(run.seen(), {}, "O1", {}, "")))),
                HasSubstr("plays the QSEs"));
}

TEST(Debrief, SetsAnUnfinishedRunBesideDoingNothingAndTheReference) {
    Simulation run = begun(smallDrill());
    valueOf(
        run.act({.kind = ActionKind::Inject,
                 .event = DrillEvent{.kind = EventKind::LoadMiss, .trigger = {at("2026-04-15T15:00")}, .percent = 1}}));
    Debrief debrief = valueOf(debriefOf(run, valueOf(yardsticksFor(run))));
    debrief.trainee = "Trainee 7";
    ASSERT_EQ(debrief.others.size(), 2U);
    EXPECT_EQ(debrief.others[0].totals.shedMwh, debrief.run.totals.shedMwh);
    EXPECT_EQ(debrief.others[1].totals.shedMwh, 0);
    EXPECT_NEAR(debrief.run.totals.shedCost, 9000 * debrief.run.totals.shedMwh, 50);
    for (const char* told : {"Not passed", "Trainee: Trainee 7", "Doing nothing", "left the desk"})
        EXPECT_THAT(plainText(debriefReport(debrief)).toStdString(), HasSubstr(told));
}

} // namespace
} // namespace nodal::test
