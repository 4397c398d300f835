#include "core/ruc/ruc_comparison.h"
#include "core/ruc/ruc_study.h"
#include "core/workflow/acting.h"
#include "core/workflow/outage_ticks.h"
#include "core/workflow/ruc_runs.h"
#include "core/workflow/ruc_ticks.h"
#include "core/workflow/settings_step.h"
#include "tests/core/outage/small_desk.h"

namespace nodal::test {
namespace {

// The small desk with A back in service, and 1,050 MW of load in two separate hours of tomorrow: BASE is 50 MW short in
// each, and only A can help.
class RucWorkflow : public testing::Test {
protected:
    static Inputs twoPeaks() {
        SmallDesk desk;
        desk.setLoad(
            [](Time hour) { return hour == at("2026-06-02T08:00") || hour == at("2026-06-02T20:00") ? 1050 : 800; });
        editRow(desk.grid(), &Resource::name, "A", [](Resource& unit) {
            unit.lslMw = 50;
            unit.startupCost = 1;
            unit.minEnergyCost = 400;
        });
        return desk.inputs;
    }
    std::shared_ptr<const Stored<RucStudy>> run(const RucOptions& options, const QString& label = {}) {
        FinishedStudy study = valueOf(runStudy(RucStudy::name, session.inputs(), toJson(options).toObject()));
        study.label = label;
        valueOf(session.record(study, session.inputs()));
        return std::make_shared<const Stored<RucStudy>>(
            valueOf(loadStudy<RucStudy>(session, session.records().studies.back())));
    }
    void raiseReserveTarget() {
        const CaseSettings& settings = session.inputs().grid.settings;
        valueOf(session.commit(
            valueOf(editSettings(session.inputs().grid, {"Edited", 101, 3, settings.emergency->interval()}))));
    }

    Session session = valueOf(Session::create({}, twoPeaks(), "test"));
    RucOptions tomorrow{.start = at("2026-06-02T00:00"), .hours = 24};
};

TEST_F(RucWorkflow, OnlyACurrentStudyThatSupposesNothingIsIssued) {
    const auto plain = run({});
    EXPECT_TRUE(issueStudy(session, *plain));
    for (const RucOptions& whatIf : {RucOptions{.delay = {"OB"}}, RucOptions{.keepOff = {{"A"}}},
                                     RucOptions{.keepOn = {{"A"}}}, RucOptions{.undoesDelays = true}}) {
        const auto study = run(whatIf);
        EXPECT_THAT(problemsOf(issueStudy(session, *study)), HasSubstr("what-if"));
        EXPECT_FALSE(issueRuc(session.inputs(), study->result));
    }
    raiseReserveTarget();
    EXPECT_THAT(problemsOf(issueStudy(session, *plain)), HasSubstr("has changed since"));
}

TEST_F(RucWorkflow, AStudyKeepsTheInputsThatItRanOn) {
    const int id = run({})->record.id;
    raiseReserveTarget();
    EXPECT_EQ(valueOf(loadStudy<RucStudy>(session, *session.study(id))).inputs.grid.settings.reserveTargetMw, 100);
    EXPECT_EQ(recordOf<DamStudy>(session, id), nullptr);
}

TEST_F(RucWorkflow, StudiesRunForComparisonAreNotTheMainOne) {
    EXPECT_EQ(mainRucStudy(session), nullptr);
    const auto after = run({.delay = {"OB"}}, afterDelaysLabel);
    const auto before = run({}, beforeDelaysLabel);
    EXPECT_THAT(newestRucPair(session), ElementsAre(before->record.id, after->record.id));
    run({.keepOff = {{"A"}}}, whatIfLabel);
    EXPECT_EQ(mainRucStudy(session)->id, after->record.id);
    EXPECT_EQ(studyBeforeDelays(session, after->record)->id, before->record.id);
    EXPECT_EQ(studyBeforeDelays(session, before->record), nullptr);
}

TEST_F(RucWorkflow, TickedOutagesAreStudiedBeforeAndAfter) {
    const std::vector<PlannedRuc> runs = valueOf(planRucRuns(session, {tomorrow, {"OB"}}, nullptr));
    ASSERT_EQ(runs.size(), 2U);
    EXPECT_EQ(runs[0].label, beforeDelaysLabel);
    EXPECT_TRUE(runs[0].options.delay.isEmpty() && !runs[0].options.undoesDelays);
    EXPECT_THAT(runs[1].options.delay, ElementsAre("OB"));
    EXPECT_THAT(problemsOf(planRucRuns(session, {tomorrow, {}, true}, nullptr)), HasSubstr("No outage is ticked"));
}

TEST_F(RucWorkflow, OnlyAChangedCaseStartsWarm) {
    const auto shown = run(tomorrow);
    const auto startsWarm = [&](const RucOptions& options) {
        return valueOf(planRucRuns(session, {options}, shown.get())).at(0).options.warmStart.has_value();
    };
    EXPECT_FALSE(startsWarm(tomorrow));
    raiseReserveTarget();
    EXPECT_TRUE(startsWarm(tomorrow));
    EXPECT_FALSE(startsWarm({.start = at("2026-06-03T00:00")}));
}

TEST_F(RucWorkflow, ThePeriodFollowsWhatTheOperatorIsDoing) {
    EXPECT_EQ(suggestedRucHours(session.inputs(), {}, false), RucHours::Druc);
    EXPECT_EQ(suggestedRucHours(session.inputs(), {"OA"}, false), RucHours::EmergencyDays);
    EXPECT_EQ(suggestedRucHours(session.inputs(), {"OA"}, true), RucHours::Hruc);
    EXPECT_EQ(valueOf(rucPeriodOf(session.inputs(), RucHours::EmergencyDays)).horizon,
              (Horizon{at("2026-06-03T00:00"), 24}));
}

TEST_F(RucWorkflow, EachBlockOfAResourceIsTickedByItself) {
    const auto study = run(tomorrow);
    RucTicks ticks(study);
    ASSERT_THAT(ticks.ticks(), ElementsAre(true, true));
    ticks.setTickedKeys({ticks.table().rows[1].key});
    ticks.add({"A", at("2026-06-02T13:00"), at("2026-06-02T15:00"), RucReason::Capacity, "Freeze"});
    EXPECT_THAT(ticks.ticks(), ElementsAre(false, true, true));
    EXPECT_EQ(ticks.tickedKeys().size(), 2);
    EXPECT_THAT(plainText(ticks.instructionsTable()).toStdString(), HasSubstr("Deselected"));

    std::vector<Time> starts;
    const Change issued = valueOf(issueStudy(session, *study, ticks.review("Not needed")));
    for (const RucInstruction& instruction : issued.after.rows<RucInstruction>())
        starts.push_back(instruction.start);
    EXPECT_THAT(starts, testing::UnorderedElementsAre(at("2026-06-02T13:00"), at("2026-06-02T20:00")));
}

TEST(OutageTicks, FollowTheEvaluationTheOperatorAndTheCase) {
    SmallDesk desk;
    OutageTicks ticks;
    ticks.setEvaluation(desk.grid(), desk.evaluate({.verifies = true}));
    ticks.update(desk.inputs, RankOrder::BucketLifo);
    // 250 MW short: A gives 100 and B 200.
    EXPECT_THAT(ticks.ticked(), ElementsAre("OA", "OB"));
    EXPECT_THAT(ticks.sum().text.toStdString(), HasSubstr("50 MW to spare"));
    EXPECT_EQ(ticks.verdict().tone, Tone::Normal);
    EXPECT_FALSE(ticks.differsFromSelection());

    ticks.setTicked({"OC", "OA", "UNKNOWN"});
    EXPECT_THAT(ticks.ticked(), ElementsAre("OA", "OC"));
    EXPECT_THAT(ticks.verdict().text.toStdString(), HasSubstr("leave out part"));
    EXPECT_TRUE(ticks.differsFromSelection());

    ticks.tickSelection();
    desk.take(desk.issue({"OA"}));
    ticks.update(desk.inputs, RankOrder::BucketLifo);
    EXPECT_THAT(ticks.ticked(), ElementsAre("OB"));
    EXPECT_EQ(ticks.verdict().tone, Tone::Normal);

    desk.grid().settings.reserveTargetMw = 200;
    ticks.update(desk.inputs, RankOrder::BucketLifo);
    EXPECT_THAT(ticks.verdict().text.toStdString(), HasSubstr("Not verified"));
    EXPECT_EQ(ticks.sum().tone, Tone::Alarm);
}

TEST(SettingsStep, ADeclaredEmergencyCannotBeMovedOrRemoved) {
    SmallDesk desk;
    const Interval later{at("2026-06-04T15:00"), at("2026-06-04T19:00")};
    EXPECT_THAT(problemsOf(editSettings(desk.grid(), {"Name", 100, 3, later})), HasSubstr("declared"));
    EXPECT_THAT(problemsOf(editSettings(desk.grid(), {"Name", 100, 3, {}})), HasSubstr("declared"));
    desk.grid().settings.emergency->declared.reset();
    EXPECT_EQ(valueOf(editSettings(desk.grid(), {"Name", 100, 3, later})).after.settings.emergency->interval(), later);
    EXPECT_FALSE(editSettings(desk.grid(), {"Name", 100, 3, Interval{later.end, later.start}}));
}

} // namespace
} // namespace nodal::test
