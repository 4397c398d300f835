#include "core/catalog/product_catalog.h"
#include "core/io/drills/drill_file.h"
#include "tests/core/training/small_drill.h"

namespace nodal::test {
namespace {

// Doing nothing for days is slow to simulate, and changes nothing. drills_bench plays those hours too.
Drill fromTheMorningOf(Drill drill) {
    drill.start = drill.setup.emergency.value().start - Hours(4);
    drill.reference.clear();
    for (DrillEvent& event : drill.events)
        event.trigger.at = std::max(event.trigger.at.value_or(drill.start), drill.start);
    return drill;
}

struct BundledDrill : testing::TestWithParam<const char*> {};

TEST_P(BundledDrill, TheReferenceScoresWellAndDoingNothingBadly) {
    const Drill drill = valueOf(readDrill(GetParam()));
    const Simulation reference = played(drill, drill.reference);
    const Simulation idle = played(fromTheMorningOf(drill));
    EXPECT_GE(totalPoints(valueOf(scoreOf(reference))), 90) << storyOf(reference);
    EXPECT_LE(totalPoints(valueOf(scoreOf(idle))), 35);
    // The difference is in what the grid did, and not only in the marks for procedure.
    EXPECT_EQ(totalsOf(reference).shedMwh, 0);
    EXPECT_GT(totalsOf(idle).hoursShort, totalsOf(reference).hoursShort + 1.5);
    EXPECT_THAT(storyOf(reference), testing::Not(testing::HasSubstr("Refused")));
    // The desk would refuse every step on a case that is not valid.
    EXPECT_FALSE(hasErrors(asProblems(catalog().checkCase(reference.seen().grid))));
}

INSTANTIATE_TEST_SUITE_P(All, BundledDrill,
                         testing::Values("heat-wave", "winter-storm", "local-constraint", "holiday-weekend",
                                         "evening-ramp", "second-round"));

TEST(BundledDrills, ADeclarationOnTheFridayBeforeAHolidayComesTooLate) {
    Drill drill = valueOf(readDrill("holiday-weekend"));
    drill.start = at("2026-05-22T09:00");
    drill.events.clear();
    drill.reference.clear();
    Simulation friday = begun(drill);
    valueOf(friday.act({ActionKind::Declare}));
    EXPECT_THAT(storyOf(friday), testing::HasSubstr("The earliest ODE is at 2026-05-26 09:00"));
}

TEST(BundledDrills, ALineTripTakesItsBranchOutOfTheCase) {
    Simulation run = begun(valueOf(readDrill("second-round")));
    valueOf(run.act(
        {.kind = ActionKind::Inject, .event = DrillEvent{.kind = EventKind::LineTrip, .branch = "7", .hours = 2}}));
    valueOf(run.runUntil(run.now() + Minutes(10)));
    EXPECT_EQ(run.seen().grid.rows<Outage>().back().branch, "7");
    EXPECT_THAT(storyOf(run, false), testing::HasSubstr("Branch 7, "));
}

} // namespace
} // namespace nodal::test
