#include "core/dam/dam_publishing.h"
#include "core/fleet/availability.h"
#include "core/model/as_shortfall.h"
#include "core/ruc/ruc_study.h"
#include "tests/core/dam/dam_fixture.h"

namespace nodal::test {
namespace {

// The DAM commits PEAK for the second hour, and buys all 10 MW that BASE offers of the 25 MW of Reg-Up wanted.
class DamPublishing : public SmallDam {
protected:
    DamPublishing() {
        load({80, 150, 80});
        running("BASE", {{0, 20}, {100, 20}});
        offered("PEAK", {{40, 35}, {100, 35}}, 1000, 30);
        plan(Service::RegUp, 25);
        offerService("BASE", Service::RegUp, 10, 4);
    }
    void publish() { grid() = valueOf(publishDam(inputs, clear())).after; }
};

TEST_F(DamPublishing, AwardsEnterTheCopAndThePriceTables) {
    publish();
    const Availability cop = availability(grid(), {hour(0), 3});
    EXPECT_EQ(cop[1][0].status, CopStatus::Off);
    EXPECT_EQ(cop[1][1].status, CopStatus::On);
    EXPECT_EQ(cop[0][1].asMw, 10);
    EXPECT_THAT(grid().rows<DayAheadCommitment>(), ElementsAre(testing::FieldsAre("PEAK", hour(1), hour(2))));
    EXPECT_THAT(grid().rows<DamPrice>(), testing::Contains(testing::FieldsAre("PEAK", hour(1), 35)));
    EXPECT_THAT(grid().rows<DamAsPrice>(), testing::Contains(testing::FieldsAre(Service::RegUp, hour(1), 4 + 35 - 20)));
    ASSERT_EQ(grid().rows<AsShortfall>().size(), 3U);
    EXPECT_EQ(grid().rows<AsShortfall>().front().mw, 15);
}

TEST_F(DamPublishing, DrucNeedNotCommitWhatTheDamDid) {
    grid().set<AsPlanEntry>({});
    const RucOptions options{.start = hour(0), .hours = 3, .gap = 0};
    const double before = valueOf(runRuc(inputs, options)).recommendedMw[1];
    publish();
    EXPECT_EQ(before, 100);
    EXPECT_EQ(valueOf(runRuc(inputs, options)).recommendedMw[1], 0);
}

TEST_F(DamPublishing, ClearingAgainSetsTheOldAwardsAside) {
    const Case before = grid();
    const DamResult first = clear();
    publish();
    const Case once = grid();
    EXPECT_EQ(toJson(clear().awards), toJson(first.awards));
    publish();
    EXPECT_TRUE(grid() == once);
    Case withdrawn = withoutDamAwards(grid(), first.horizon());
    withdrawn.set<DamPrice>({});
    withdrawn.set<DamAsPrice>({});
    EXPECT_TRUE(withdrawn == before);
}

TEST_F(DamPublishing, UnderRtcServiceAwardsHoldNothingBack) {
    const DamResult result = clear();
    inputs.rules = rulesNamed("rtc");
    const Case after = valueOf(publishDam(inputs, result)).after;
    EXPECT_EQ(availability(after, {hour(0), 1})[0][0].asMw, 0);
    EXPECT_TRUE(after.rows<AsResponsibility>().empty());
    EXPECT_TRUE(after.rows<AsShortfall>().empty());
}

TEST_F(DamPublishing, DayThatHasBegunIsRefused) {
    const DamResult result = clear();
    grid().settings.now = hour(0) + Minutes(1);
    EXPECT_THAT(problemsOf(publishDam(inputs, result)), HasSubstr("has begun"));
}

} // namespace
} // namespace nodal::test
