#include "core/catalog/product_catalog.h"
#include "core/io/drills/drill_file.h"
#include "tests/core/training/small_drill.h"

namespace nodal::test {
namespace {

struct BundledDrill : testing::TestWithParam<const char*> {};

// One seed of each. `drill check NAME --seeds 5` tries more, and doing nothing too.
TEST_P(BundledDrill, TheReferencePassesAndFollowingThePromptsPassesOnlyTheFirst) {
    const Drill drill = valueOf(readDrill(GetParam()));
    const Simulation reference = played(drill, drill.reference);
    EXPECT_GE(totalPoints(valueOf(scoreOf(reference))), 90) << storyOf(reference);
    EXPECT_FALSE(std::ranges::any_of(reference.timeline(), [](const TimelineEntry& entry) {
        return entry.kind == EntryKind::Refused;
    })) << storyOf(reference);
    // The desk would refuse every step on a case that is not valid.
    EXPECT_FALSE(hasErrors(asProblems(catalog().checkCase(reference.seen().grid))));
    const double blind = totalPoints(valueOf(scoreAgainst(played(drill, blindActions()), totalsOf(reference))));
    EXPECT_EQ(blind >= drill.allowances.passMark, drill.name == u"heat-wave") << blind;
}

INSTANTIATE_TEST_SUITE_P(All, BundledDrill,
                         testing::Values("heat-wave", "winter-storm", "local-constraint", "holiday-weekend",
                                         "evening-ramp", "second-round", "firm-load"));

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
