#include "tests/core/dam/dam_fixture.h"

namespace nodal::test {
namespace {

class DamServices : public SmallDam {
protected:
    // $20 up to 100 MW, and then $50.
    void twoUnits(double loadMw) {
        load({loadMw});
        running("BASE", {{0, 20}, {100, 20}});
        running("DEAR", {{0, 50}, {200, 50}});
    }
    // The plan whose last ECRS point is 1,150 MW at $1,211.66.
    void coOptimise() {
        inputs.rules = rulesNamed("rtc");
        twoUnits(150);
        const std::array mw{500, 400, 2300, 1150, 2500};
        for (const Service service : allServices)
            plan(service, mw.at(static_cast<size_t>(service)));
    }
};

TEST_F(DamServices, LinkedOfferIsPaidTheEnergyMarginThatItGivesUp) {
    twoUnits(150);
    plan(Service::RegUp, 10);
    offerService("BASE", Service::RegUp, 30, 4);
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "BASE"), eachNear({90}));
    EXPECT_THAT(awardsOf(result, "BASE", Service::RegUp), eachNear({10}));
    EXPECT_THAT(result.mcpc.at(Service::RegUp), eachNear({4 + 50 - 20}));
    EXPECT_THAT(result.mcpc.at(Service::Rrs), eachNear({0}));
}

TEST_F(DamServices, StepsOfOneOfferClearInOrder) {
    twoUnits(50);
    plan(Service::NonSpin, 25);
    for (const double price : {9, 3, 6})
        offerService("DEAR", Service::NonSpin, 10, price);
    const DamResult result = clear();
    EXPECT_THAT(result.mcpc.at(Service::NonSpin), eachNear({9}));
    EXPECT_THAT(*findBy(result.resources, &DamResourceDay::resource, "DEAR"),
                testing::FieldsAre("DEAR", 0, 0, 0, 25 * 9, 30 + 60 + 45));
}

TEST_F(DamServices, RegDownNeedsRoomAboveLsl) {
    load({100});
    running("BASE", {{0, 20}, {100, 20}});
    running("DEAR", {{30, 50}, {200, 50}});
    plan(Service::RegDown, 10);
    offerService("DEAR", Service::RegDown, 50, 2);
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "DEAR"), eachNear({40}));
    EXPECT_THAT(result.mcpc.at(Service::RegDown), eachNear({2 + 50 - 20}));
}

TEST_F(DamServices, ScarceCapacityGoesToRegulationThenRrsThenNonSpin) {
    // 30 MW lie between its LSL and HSL.
    load({100});
    running("DEAR", {{0, 50}, {200, 50}});
    running("ONLY", {{70, 60}, {100, 60}});
    for (const Service service : {Service::NonSpin, Service::Rrs, Service::RegUp}) {
        plan(service, 18);
        offerService("ONLY", service, 30, 5);
    }
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "ONLY", Service::RegUp), eachNear({18}));
    EXPECT_THAT(awardsOf(result, "ONLY", Service::Rrs), eachNear({12}));
    EXPECT_THAT(result.services.at(Service::NonSpin).shortMw, eachNear({18}));
}

TEST_F(DamServices, ShortageIsPricedByTheLastMwAwardedAndNotByThePenalty) {
    twoUnits(50);
    plan(Service::RegUp, 100);
    offerService("DEAR", Service::RegUp, 30, 7);
    offerService("BASE", Service::RegUp, 10, 12);
    const DamResult result = clear();
    EXPECT_THAT(result.services.at(Service::RegUp).shortMw, eachNear({60}));
    EXPECT_THAT(result.mcpc.at(Service::RegUp), eachNear({12}));
}

TEST_F(DamServices, OfferAboveThePenaltyIsNotAwardedAndTheDayBeforesPriceStands) {
    twoUnits(50);
    plan(Service::NonSpin, 10);
    offerService("DEAR", Service::NonSpin, 30, 8999.98);
    grid().add(DamAsPrice{Service::NonSpin, hour(-24), 17.5});
    const DamResult result = clear();
    EXPECT_THAT(result.services.at(Service::NonSpin).awardedMw, eachNear({0}));
    EXPECT_THAT(result.mcpc.at(Service::NonSpin), eachNear({17.5}));
}

TEST_F(DamServices, SelfArrangedQuantitiesComeOffThePlan) {
    twoUnits(50);
    plan(Service::RegUp, 40);
    offerService("DEAR", Service::RegUp, 100, 7);
    grid().add(AsResponsibility{"BASE", Service::RegUp, hour(0), hour(1), 5});
    EXPECT_THAT(awardsOf(clear(), "DEAR", Service::RegUp), eachNear({35}));
    for (const auto& [ownMw, boughtMw] : {std::pair(25.0, 15.0), {-10, 50}, {60, 0}}) {
        grid().set<SelfArrangedAs>({{"Q1", Service::RegUp, hour(0), hour(1), ownMw}});
        EXPECT_THAT(awardsOf(clear(), "DEAR", Service::RegUp), eachNear({boughtMw}));
    }
}

TEST_F(DamServices, AwardsKeepWithinTheRampAndGovernorLimits) {
    twoUnits(50);
    edit("DEAR", [](Resource& unit) { unit.rampMwPerMin = 3; });
    for (const Service service : {Service::Rrs, Service::Ecrs}) {
        plan(service, 100);
        offerService("DEAR", service, 100, 5);
    }
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "DEAR", Service::Rrs), eachNear({0.2 * 200}));
    EXPECT_THAT(awardsOf(result, "DEAR", Service::Ecrs), eachNear({10 * 3}));
}

TEST_F(DamServices, OffLineNonSpinAndEnergyExcludeEachOther) {
    // In the second hour PEAK saves 80 * 25 on energy, far more than the 40 * 8 that it saves on Non-Spin.
    twoUnits(0);
    load({50, 250});
    offered("PEAK", {{20, 25}, {80, 25}}, 0, 25);
    plan(Service::NonSpin, 40);
    offerService("PEAK", Service::NonSpin, 80, 1, true);
    offerService("DEAR", Service::NonSpin, 80, 9);
    for (const bool offersOnLineToo : {false, true}) {
        if (offersOnLineToo)
            offerService("PEAK", Service::NonSpin, 10, 30);
        const DamResult result = clear();
        EXPECT_THAT(awardsOf(result, "PEAK", Service::NonSpin), eachNear({40, 0}));
        EXPECT_THAT(awardsOf(result, "PEAK"), eachNear({0, 80}));
        EXPECT_THAT(result.mcpc.at(Service::NonSpin), eachNear({1, 9}));
    }
}

TEST_F(DamServices, LoadResourceBlockClearsWholeAndMayClearBelowItsOffer) {
    // 40 MW at $6 and 10 at $2 cost 260. Without the block, 30 at $2 and 20 at $20 cost 460.
    twoUnits(50);
    grid().add(Resource{.name = "MILL", .qse = "Q2", .category = Category::ControllableLoad, .hslMw = 45});
    plan(Service::Rrs, 50);
    offerService("DEAR", Service::Rrs, 30, 2);
    offerService("BASE", Service::Rrs, 20, 20);
    DamBid block = asBlock(serviceBid("BLOCK", Service::Rrs, 40, 6), true, false);
    block.resource = "MILL";
    grid().add(block);
    EXPECT_EQ(clear().bids.front().bar, BidBar::NoLoadResource);
    grid().add(CopEntry{"MILL", hour(0), hour(1), CopStatus::OnLoad});
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "BLOCK", Service::Rrs), eachNear({40}));
    EXPECT_THAT(result.mcpc.at(Service::Rrs), eachNear({2}));
    edit("MILL", [](Resource& unit) { unit.hslMw = 39; });
    EXPECT_THAT(clear().mcpc.at(Service::Rrs), eachNear({20}));
}

TEST_F(DamServices, AsOnlyOffersAreNotTakenBeforeRtc) {
    twoUnits(50);
    plan(Service::Rrs, 50);
    grid().add(serviceBid("VIRTUAL", Service::Rrs, 40, 6));
    EXPECT_EQ(clear().bids.front().bar, BidBar::AsOnlyNotTaken);
}

TEST_F(DamServices, DemandCurveSetsThePriceOfAShortService) {
    coOptimise();
    grid().set<DamBid>({serviceBid("ECRS", Service::Ecrs, 1149.5, 3), serviceBid("DOWN", Service::RegDown, 900, 4)});
    const DamResult result = clear();
    EXPECT_THAT(result.mcpc.at(Service::Ecrs), eachNear({1211.66}));
    EXPECT_THAT(awardsOf(result, "DOWN", Service::RegDown), eachNear({400}));
    EXPECT_THAT(result.mcpc.at(Service::RegDown), eachNear({4}));
}

TEST_F(DamServices, OfferClearsOnlyWhileTheCurveIsAboveIt) {
    coOptimise();
    grid().set<DamBid>({serviceBid("ECRS", Service::Ecrs, 2000, 1211.7)});
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "ECRS", Service::Ecrs), eachNear({1149}));
    EXPECT_THAT(result.mcpc.at(Service::Ecrs), eachNear({1211.7}));
}

TEST_F(DamServices, SelfArrangedQuantityMeetsTheCurveFirst) {
    coOptimise();
    grid().add(SelfArrangedAs{"Q1", Service::Ecrs, hour(0), hour(1), 1000});
    grid().set<DamBid>({serviceBid("ECRS", Service::Ecrs, 149.5, 3)});
    EXPECT_THAT(clear().mcpc.at(Service::Ecrs), eachNear({1211.66}));
}

TEST_F(DamServices, McpcStopsAtVoll) {
    // The top of Reg-Up's curve is above $9,000.
    coOptimise();
    offerService("DEAR", Service::RegUp, 20, 3);
    EXPECT_THAT(clear().mcpc.at(Service::RegUp), eachNear({5000}));
}

} // namespace
} // namespace nodal::test
