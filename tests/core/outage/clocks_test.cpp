#include "core/model/calendar.h"
#include "core/outage/clocks.h"
#include "core/outage/desk_status.h"
#include "core/outage/steps/read_back.h"
#include "core/outage/steps/reschedule.h"
#include "tests/core/outage/small_desk.h"

namespace nodal::test {
namespace {

QString earliestAfter(const char* rules, const char* declared, const std::vector<Holiday>& holidays = {}) {
    SmallDesk desk(rules);
    desk.grid().settings.emergency->declared = at(declared);
    desk.grid().set(holidays);
    return displayTime(waitClocks(desk.inputs)->earliest());
}

SmallDesk undeclaredDesk(const char* rules) {
    SmallDesk desk(rules);
    desk.grid().settings.emergency->declared.reset();
    return desk;
}

DeclarationContent heatWave() {
    return {"Heat", {}, {}, "Delay outages"};
}

} // namespace

TEST(WaitClocks, TheDraftCountsTwentyFourHoursOnBusinessDays) {
    EXPECT_EQ(earliestAfter("nprr930", "2026-06-02T09:00"), "2026-06-03 09:00 CDT");
    // Over a weekend, and from within one.
    EXPECT_EQ(earliestAfter("nprr930", "2026-06-05T15:00"), "2026-06-08 15:00 CDT");
    EXPECT_EQ(earliestAfter("nprr930", "2026-06-06T12:00"), "2026-06-09 00:00 CDT");
    // Memorial Day; Thanksgiving and its Friday; a holiday of the user's own.
    EXPECT_EQ(earliestAfter("nprr930", "2026-05-22T15:00"), "2026-05-26 15:00 CDT");
    EXPECT_EQ(earliestAfter("nprr930", "2026-11-25T10:00"), "2026-11-30 10:00 CST");
    EXPECT_EQ(earliestAfter("nprr930", "2026-06-02T09:00", {{QDate(2026, 6, 3)}}), "2026-06-04 09:00 CDT");
    // Both clock changes fall on Sundays.
    EXPECT_EQ(earliestAfter("nprr930", "2026-03-06T15:00"), "2026-03-09 15:00 CDT");
    EXPECT_EQ(earliestAfter("nprr930", "2026-10-30T15:00"), "2026-11-02 15:00 CST");
}

TEST(WaitClocks, TheAdoptedRulesCountTwentyFourHoursAndEightBusinessHours) {
    EXPECT_EQ(earliestAfter("rtc", "2026-06-02T09:00"), "2026-06-03 09:00 CDT");
    // Two Business Hours on Friday and six on Monday, or on Tuesday after Memorial Day.
    EXPECT_EQ(earliestAfter("rtc", "2026-06-05T15:00"), "2026-06-08 14:00 CDT");
    EXPECT_EQ(earliestAfter("rtc", "2026-05-22T15:00"), "2026-05-26 14:00 CDT");
    EXPECT_EQ(earliestAfter("rtc", "2026-03-06T15:00"), "2026-03-09 14:00 CDT");
    EXPECT_EQ(earliestAfter("rtc", "2026-10-30T15:00"), "2026-11-02 14:00 CST");
    // With the Saturday worked, 24 elapsed hours bind, and span the change.
    EXPECT_EQ(earliestAfter("rtc", "2026-03-07T08:00", {{QDate(2026, 3, 7), {}, true}}), "2026-03-08 09:00 CDT");
    EXPECT_EQ(earliestAfter("rtc", "2026-10-31T08:00", {{QDate(2026, 10, 31), {}, true}}), "2026-11-01 07:00 CST");
}

TEST(WaitClocks, AnOutageThatStartsBeforeTheBusinessHoursEndMayBeInstructedEarly) {
    SmallDesk desk("rtc");
    desk.grid().settings.emergency->declared = at("2026-05-30T09:00");
    desk.grid().set<Holiday>({{QDate(2026, 6, 1)}});
    EXPECT_TRUE(desk.evaluate().isPreview);
    EXPECT_EQ(desk.ode->earliestStart, at("2026-06-02T16:00"));
    EXPECT_THAT(problemsOf(desk.issue({"OA"})), HasSubstr("preview"));
    EXPECT_THAT(desk.take(desk.issue({"OB"}, "It starts at 06:00")), HasSubstr("OSA-1"));
}

TEST(Declaration, NeedsItsContentAndCitesTheSection) {
    SmallDesk desk = undeclaredDesk("nprr930");
    EXPECT_THAT(
        problemsOf(declareEmergency(desk.inputs, {})),
        AllOf(HasSubstr("describe the reliability problem"), HasSubstr("what actions"), HasSubstr("3.1.4.6(1)(a)")));
    EXPECT_THAT(problemsOf(declareEmergency(desk.inputs, {"Heat", at("2026-06-04T00:00"), {}, "Delay"})),
                HasSubstr("end after it starts"));
    EXPECT_THAT(
        problemsOf(declareEmergency(desk.inputs, {"Heat", at("2026-06-01T01:00"), at("2026-06-01T02:00"), "Delay"})),
        HasSubstr("would be over"));
    EXPECT_THAT(problemsOf(updateDeclaration(desk.inputs, heatWave())), HasSubstr("no declaration to update"));
    EXPECT_THAT(desk.take(declareEmergency(desk.inputs, heatWave())),
                AllOf(HasSubstr("seeks 250 MW"), HasSubstr("ODE is at 2026-06-02 10:00")));
    EXPECT_THAT(problemsOf(declareEmergency(desk.inputs, heatWave())), HasSubstr("Update it instead"));
    EXPECT_THAT(problemsOf(postInputs(desk.inputs)), HasSubstr("No posting"));
    desk.grid().settings.emergency.reset();
    desk.setLoad([](Time) { return 800; });
    EXPECT_THAT(problemsOf(declareEmergency(desk.inputs, heatWave())), HasSubstr("start and end"));
    EXPECT_THAT(
        problemsOf(declareEmergency(desk.inputs, {"Heat", at("2026-06-01T15:00"), at("2026-06-01T19:00"), "Delay"})),
        HasSubstr("after the emergency begins"));
}

TEST(Declaration, AnUpdateKeepsTheDraftsClockButNeedsANewEvaluation) {
    SmallDesk desk;
    desk.evaluate();
    desk.take(updateDeclaration(desk.inputs, {"Hotter", {}, at("2026-06-03T20:00"), "Delay"}));
    EXPECT_EQ(waitClocks(desk.inputs)->earliest(), at("2026-05-29T09:00"));
    EXPECT_EQ(declarationVersions(desk.grid()).size(), 2U);
    EXPECT_THAT(problemsOf(desk.issue()), HasSubstr("Run it again"));
}

TEST(Declaration, AnAanThatSeeksMoreGivesTwoHoursNoticeAndIsPostedAgain) {
    SmallDesk desk = undeclaredDesk("rtc");
    EXPECT_THAT(desk.take(declareEmergency(desk.inputs, heatWave())),
                AllOf(HasSubstr("Advance Action Notice"), HasSubstr("earliest OSA")));
    EXPECT_EQ(waitClocks(desk.inputs)->postingDue, at("2026-06-01T11:00"));
    desk.take(advanceClock(desk.inputs, at("2026-06-02T12:30")));
    EXPECT_THAT(deskStatus(desk.inputs, {}).clocks.front().text(desk.grid().settings.now).toStdString(),
                HasSubstr("1 d 1 h 30 min overdue"));
    EXPECT_THAT(desk.take(postInputs(desk.inputs)), HasSubstr("late"));
    desk.take(updateDeclaration(desk.inputs, {"Reworded"}));
    EXPECT_FALSE(desk.evaluate().isPreview);
    desk.take(updateDeclaration(desk.inputs, {{}, {}, {}, {}, 400}));
    EXPECT_EQ(desk.evaluate().earliestStart, at("2026-06-02T14:30"));
    EXPECT_EQ(waitClocks(desk.inputs)->postingDue, at("2026-06-02T13:30"));
    EXPECT_EQ(declarationVersions(desk.grid()).back().description, "Reworded");
}

TEST(CaseClock, MovesOnlyForwardAndCarriesHoursOnAndOff) {
    SmallDesk desk;
    editRow(desk.grid(), &Resource::name, "BASE", [](Resource& row) { row.initialH = 5; });
    editRow(desk.grid(), &Resource::name, "A", [](Resource& row) { row.initialH = 7; });
    EXPECT_THAT(problemsOf(advanceClock(desk.inputs, at("2026-06-01T10:00"))), HasSubstr("only moves forward"));
    EXPECT_THAT(problemsOf(advanceClock(desk.inputs, at("2030-06-01T10:00"))), HasSubstr("a year at most"));
    desk.take(advanceClock(desk.inputs, at("2026-06-01T13:40")));
    EXPECT_EQ(desk.grid().rows<Resource>()[0].initialH, 8);
    EXPECT_EQ(desk.grid().rows<Resource>()[1].initialH, -3);
    EXPECT_EQ(desk.grid().rows<Resource>()[2].initialH, std::nullopt);
}

TEST(DeskStatus, WalksEveryStepInTurn) {
    for (const char* rules : {"nprr930", "rtc"}) {
        SmallDesk desk = undeclaredDesk(rules);
        const auto current = [&desk] { return deskStatus(desk.inputs, desk.ode).current; };
        EXPECT_EQ(current(), DeskStep::Declare);
        desk.take(declareEmergency(desk.inputs, heatWave()));
        desk.evaluate();
        EXPECT_EQ(current(), DeskStep::Wait);
        EXPECT_THAT(plainText(deskStatusReport(deskStatus(desk.inputs, desk.ode))).toStdString(),
                    HasSubstr("24-hour wait: 1 d left"));
        desk.take(advanceClock(desk.inputs, at("2026-06-02T10:00")));
        editRow(desk.grid(), &Outage::id, "OB", [](Outage& row) { row.start = at("2026-06-02T12:00"); });
        desk.grid().set(withStatus(desk.grid().rows<CopEntry>(), "B", {at("2026-06-02T00:00"), at("2026-06-02T12:00")},
                                   CopStatus::Off));
        EXPECT_EQ(current(), DeskStep::Evaluate);
        desk.evaluate();
        desk.take(desk.issue({"OA"}));
        EXPECT_EQ(current(), DeskStep::Issue);
        desk.take(desk.issue());
        EXPECT_EQ(current(), DeskStep::Confirm);
        desk.take(recordCorrectReadBacks(desk.inputs, {}));
        desk.take(confirmDelays(desk.inputs, {}));
        EXPECT_EQ(current(), DeskStep::Reschedule);
        desk.take(rescheduleOutages(desk.inputs, valueOf(proposeDates(desk.inputs, {})).starts(), {}));
        EXPECT_EQ(current(), DeskStep::Finished);
    }
}

TEST(DeskStatus, AsksForANewEvaluationOnceTheCaseChanges) {
    SmallDesk desk;
    desk.evaluate();
    desk.grid().settings.reserveTargetMw = 200;
    const DeskStatus status = deskStatus(desk.inputs, desk.ode);
    EXPECT_EQ(status.current, DeskStep::Evaluate);
    EXPECT_THAT(status.next.toStdString(), AllOf(HasSubstr("350 MW short"), HasSubstr("run the ODE again")));
}

} // namespace nodal::test
