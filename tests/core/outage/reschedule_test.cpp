#include "core/outage/report/desk_reports.h"
#include "core/outage/steps/reschedule.h"
#include "core/outage/steps/responses.h"
#include "tests/core/outage/small_desk.h"

namespace nodal::test {

TEST(Rescheduling, TakesTheEarliestDatesThatKeepEveryMargin) {
    SmallDesk desk;
    // From 4 to 9 June the load is 1,250 MW. That leaves 250 MW with all units in, and is 50 MW short while C is out,
    // until 7 June at 06:00. B (200 MW) then fits, but not with A (100 MW) as well.
    desk.setLoad([](Time hour) {
        return hour < at("2026-06-04T00:00") ? 1150 : hour < at("2026-06-10T00:00") ? 1250 : 800;
    });
    desk.evaluateAndIssue();
    const Proposal proposal = valueOf(proposeDates(desk.inputs, {}));
    ASSERT_EQ(proposal.dates.size(), 2U);
    EXPECT_EQ(proposal.dates[0].outage, "OB");
    EXPECT_EQ(proposal.dates[0].start, at("2026-06-07T06:00"));
    EXPECT_EQ(proposal.dates[0].lowestMarginMw, 50);
    EXPECT_EQ(proposal.dates[1].start, at("2026-06-10T06:00"));
    EXPECT_THAT(plainText(proposalReport(desk.inputs, proposal)).toStdString(), HasSubstr("2026-06-11 06:00"));

    EXPECT_THAT(problemsOf(rescheduleOutages(desk.inputs,
                                             {{"OB", at("2026-06-07T06:00")}, {"OA", at("2026-06-08T06:00")}}, {})),
                HasSubstr("50.0 MW short"));
    EXPECT_TRUE(rescheduleOutages(desk.inputs, {{"OA", at("2026-06-05T06:00")}}, "The QSE has no other crew"));
    desk.take(rescheduleOutages(desk.inputs, proposal.starts(), {}));
    EXPECT_EQ(desk.outage("OB").end, at("2026-06-10T06:00"));
    EXPECT_EQ(desk.statusAt("B", "2026-06-08T00:00"), CopStatus::Out);
    EXPECT_THAT(awaitingDates(desk.grid()), IsEmpty());
    EXPECT_EQ(odeBasis(desk.inputs), desk.ode->basis);

    desk.take(rescheduleOutages(desk.inputs, {{"OB", at("2026-06-12T06:00")}}, {}));
    EXPECT_EQ(desk.statusAt("B", "2026-06-08T00:00"), CopStatus::Off);
    desk.take(withdrawDelays(desk.inputs, {"OB"}, "Milder"));
    EXPECT_EQ(desk.outage("OB").start, at("2026-06-12T06:00"));
    EXPECT_EQ(desk.statusAt("B", "2026-06-03T16:00"), CopStatus::Off);
}

TEST(Rescheduling, KeepsLinksAndKeepsThemOutOfTheEmergency) {
    SmallDesk desk;
    desk.addBranchOutage("T1", "OA");
    desk.evaluateAndIssue();
    EXPECT_EQ(rescheduleLimits(desk.inputs, desk.outage("OA")).earliestStart, at("2026-06-03T21:00"));
    EXPECT_THAT(valueOf(proposeDates(desk.inputs, {{"OA"}})).dates.at(0).linked, ElementsAre("T1"));
    desk.take(rescheduleOutages(desk.inputs, {{"OA", at("2026-06-10T06:00")}}, {}));
    desk.take(rescheduleOutages(desk.inputs, {{"OA", at("2026-06-12T06:00")}}, {}));
    EXPECT_EQ(desk.outage("T1").start, at("2026-06-12T04:00"));
    EXPECT_TRUE(desk.outage("T1").isInForce());
    EXPECT_THAT(plainText(outageMovesTable(desk.inputs)).toStdString(),
                AllOf(HasSubstr("Link to OA"), HasSubstr("Needs new dates")));
}

TEST(Rescheduling, HoldsTheAdoptedDeadlineOfOneHundredAndTwentyDays) {
    SmallDesk desk("rtc");
    desk.evaluateAndIssue();
    EXPECT_THAT(problemsOf(rescheduleOutages(desk.inputs, {{"OA", at("2026-06-03T18:00")}}, "Any")),
                HasSubstr("may not start before 2026-06-03 19:00"));
    EXPECT_TRUE(rescheduleOutages(desk.inputs, {{"OA", at("2026-09-30T19:00")}}, {}));
    EXPECT_THAT(problemsOf(rescheduleOutages(desk.inputs, {{"OA", at("2026-09-30T20:00")}}, "Any")),
                HasSubstr("finished by 2026-10-01 19:00"));

    SmallDesk draft;
    draft.evaluateAndIssue();
    EXPECT_TRUE(rescheduleOutages(draft.inputs, {{"OA", at("2027-01-30T20:00")}}, {}));
}

TEST(Rescheduling, SaysWhenNoDatesFitAndRefusesOtherOutages) {
    SmallDesk desk;
    desk.addOutage("LATER", "A", "2026-06-12T00:00", 24);
    desk.evaluateAndIssue();
    EXPECT_THAT(problemsOf(rescheduleOutages(desk.inputs, {{"OC", at("2026-06-12T06:00")}}, {})),
                HasSubstr("was not delayed"));
    EXPECT_THAT(problemsOf(rescheduleOutages(desk.inputs, {{"OA", at("2026-06-12T06:00")}}, {})),
                HasSubstr("overlap outage LATER"));
    desk.setLoad([](Time) { return 1450; });
    const Proposal proposal = valueOf(proposeDates(desk.inputs, {}));
    EXPECT_THAT(proposal.starts(), IsEmpty());
    EXPECT_THAT(plainText(proposalReport(desk.inputs, proposal)).toStdString(), HasSubstr("No dates fit"));
}

TEST(Rescheduling, AssumesOrdinaryLoadAndTheLeastWindPastTheForecast) {
    SmallDesk desk;
    desk.grid().add(Resource{"WIND", "Q2", std::nullopt, Category::Wind, 500});
    desk.grid().add(CopEntry{"WIND", at("2026-06-01T00:00"), at("2026-06-10T00:00"), CopStatus::On, 200});
    desk.grid().add(CopEntry{"WIND", at("2026-06-10T00:00"), at("2026-06-20T00:00"), CopStatus::On, 40});
    const Margins outlook = valueOf(Margins::outlook(desk.grid(), {at("2026-06-19T23:00"), 18}));
    EXPECT_FALSE(outlook.isAssumed(0));
    EXPECT_TRUE(outlook.isAssumed(17));
    EXPECT_EQ(outlook.marginMw()[17], 1600 + 40 - 800 - 100);
}

} // namespace nodal::test
