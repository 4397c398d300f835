#include "core/model/outage_delay.h"
#include "core/model/transition.h"
#include "tests/core/dam/dam_fixture.h"

namespace nodal::test {
namespace {

using DamEnergy = SmallDam;

TEST_F(DamEnergy, SlopedOffersMeetAtOnePrice) {
    // A gives 10(p - 10) MW and B 5(p - 20), so 15p - 200 is the load.
    load({160, 250});
    running("A", {{0, 10}, {300, 40}});
    running("B", {{0, 20}, {150, 50}});
    const DamResult result = clear();
    EXPECT_THAT(result.systemLambda, eachNear({24, 30}, 0.011));
    EXPECT_THAT(awardsOf(result, "A"), eachNear({140, 200}, 0.1));
    EXPECT_THAT(result.clearedMw, eachNear({160, 250}));
    EXPECT_TRUE(result.bidsForecast);
}

TEST_F(DamEnergy, CommitmentPaysItsStartAndCannotSetThePrice) {
    // The second hour needs 50 MW more. PEAK costs 1,000 + 40 * 30 + 10 * 35 = 2,550, against 5,000 from DEAR.
    load({80, 150});
    running("BASE", {{0, 20}, {100, 20}});
    running("DEAR", {{0, 100}, {100, 100}});
    offered("PEAK", {{40, 35}, {100, 35}}, 1000, 30);
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "PEAK"), eachNear({0, 50}));
    EXPECT_THAT(result.systemLambda, eachNear({20, 35}));
    EXPECT_NEAR(result.objective, 180 * 20 + 2550, 0.01);
    EXPECT_THAT(*findBy(result.resources, &DamResourceDay::resource, "PEAK"),
                testing::FieldsAre("PEAK", 1, 50, 1750, 0, 2550));
    EXPECT_THAT(damReport(inputs, result)
                    .tables[static_cast<size_t>(DamTable::Resources)]
                    .rows.front()
                    .explanation.toStdString(),
                HasSubstr("$800.00 below its offer"));
}

TEST_F(DamEnergy, StartThatCostsMoreThanItSavesIsNotMade) {
    // 3,451 + 1,550 is a dollar more than DEAR's 5,000.
    load({150});
    running("BASE", {{0, 20}, {100, 20}});
    running("DEAR", {{0, 100}, {100, 100}});
    offered("PEAK", {{40, 35}, {100, 35}}, 3451, 30);
    EXPECT_THAT(clear().systemLambda, eachNear({100}));
}

TEST_F(DamEnergy, MinimumRunTimeHoldsAndRampsDoNot) {
    load({190, 80, 80});
    running("BASE", {{0, 20}, {100, 20}});
    offered("PEAK", {{40, 35}, {100, 35}}, 0, 30);
    edit("PEAK", [](Resource& unit) {
        unit.minUpH = 2;
        unit.rampMwPerMin = 0.1;
    });
    EXPECT_THAT(awardsOf(clear(), "PEAK"), eachNear({90, 40, 0}));
}

TEST_F(DamEnergy, MinimumDownTimeKeepsAUnitOffOnceStopped) {
    load({100, 100, 0, 100});
    offered("A", {{50, 10}, {100, 10}}, 0, 10);
    edit("A", [](Resource& unit) { unit.minDownH = 3; });
    running("B", {{0, 30}, {200, 30}});
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "A"), eachNear({100, 100, 0, 0}));
    EXPECT_NEAR(result.objective, 5000, 0.01);
}

TEST_F(DamEnergy, OnlyAnOfferMadeToTheDamCanBeCommitted) {
    load({50});
    running("BASE", {{0, 90}, {100, 90}});
    idle("SILENT", {{0, 10}, {100, 10}});
    EXPECT_THAT(report(), HasSubstr("no Three-Part Supply Offers"));
    grid().add(ThreePartOffer{.resource = "SILENT", .isInDam = false});
    offered("DELAYED", {{0, 10}, {100, 10}}, 0, 0);
    grid().add(OutageDelay{"ODI-1", "P1", "DELAYED", hour(0), hour(48), hour(-30)});
    offered("BROKEN", {{0, 10}, {100, 10}}, 0, 0);
    grid().add(CopEntry{"BROKEN", hour(0), hour(24), CopStatus::Out});
    EXPECT_THAT(awardsOf(clear(), "BASE"), eachNear({50}));
}

TEST_F(DamEnergy, CaseWithNoOffersCommitsOnVerifiableCosts) {
    load({50});
    grid().add(
        Resource{.name = "OAK", .qse = "Q1", .hslMw = 100, .lslMw = 50, .startupCost = 700, .minEnergyCost = 25});
    const DamResult result = clear();
    EXPECT_TRUE(result.estimatesOffers);
    EXPECT_NEAR(result.objective, 700 + 50 * 25, 0.01);
}

TEST_F(DamEnergy, BidsAndEnergyOnlyOffersClearWhereTheyCross) {
    // Supply: 100 at $20, 30 at $25, then $60. Bids: 90 at $500, and 70 at $40 of which 40 clear.
    load({999});
    running("BASE", {{0, 20}, {100, 20}});
    running("DEAR", {{0, 60}, {100, 60}});
    grid().set<DamBid>({bid("FIRM", BidKind::EnergyBid, 90, 500), bid("FLEX", BidKind::EnergyBid, 70, 40, "hb_busavg"),
                        bid("VIRTUAL", BidKind::EnergyOffer, 30, 25), bid("WILD", BidKind::EnergyOffer, 30, -251)});
    const DamResult result = clear();
    EXPECT_THAT(result.systemLambda, eachNear({40}));
    EXPECT_THAT(awardsOf(result, "FLEX"), eachNear({40}));
    EXPECT_THAT(awardsOf(result, "VIRTUAL"), eachNear({30}));
    EXPECT_THAT(result.clearedMw, eachNear({130}));
    EXPECT_EQ(result.bids.back().bar, BidBar::OutsideCaps);
    EXPECT_FALSE(result.bidsForecast);
}

TEST_F(DamEnergy, ShortOfSupplyTheForecastClearsInPartAtTheCap) {
    load({150});
    running("BASE", {{0, 20}, {100, 20}});
    for (const auto& [rules, cap] : {std::pair("2012", 3000.0), {"nprr930", 9000}, {"rtc", 5000}}) {
        inputs.rules = rulesNamed(rules);
        const DamResult result = clear();
        EXPECT_THAT(result.systemLambda, eachNear({cap})) << rules;
        EXPECT_THAT(result.clearedMw, eachNear({100})) << rules;
    }
}

TEST_F(DamEnergy, SelfCommittedUnitSellsItsLslAtTheFloor) {
    load({60});
    running("NUKE", {{100, 5}, {120, 5}});
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "NUKE"), eachNear({60}));
    EXPECT_THAT(result.systemLambda, eachNear({-250}));
}

TEST_F(DamEnergy, OverGenerationIsPricedAtItsPenalty) {
    load({60});
    running("BASE", {{0, 20}, {100, 20}});
    grid().add(TieSchedule{"EAST", {}, hour(0), hour(1), 100});
    const DamResult result = clear();
    EXPECT_THAT(result.imbalanceMw, eachNear({-40}));
    EXPECT_THAT(result.systemLambda, eachNear({-5e6}));
}

TEST_F(DamEnergy, QuantityBlockClearsWholeAndMayClearAgainstItsPrice) {
    // Beside 60 MW of firm load, a 50 MW block costs 40 * 20 + 10 * 60 = 1,400: worth it at $30, and not at $27.
    load({0});
    running("BASE", {{0, 20}, {100, 20}});
    running("DEAR", {{0, 60}, {100, 60}});
    for (const auto& [price, mw, lambda] : {std::tuple(30.0, 50.0, 60.0), {27, 0, 20}}) {
        grid().set<DamBid>({bid("FIRM", BidKind::EnergyBid, 60, 500),
                            asBlock(bid("BLOCK", BidKind::EnergyBid, 50, price), true, false)});
        const DamResult result = clear();
        EXPECT_THAT(awardsOf(result, "BLOCK"), eachNear({mw}));
        EXPECT_THAT(result.systemLambda, eachNear({lambda}));
    }
}

TEST_F(DamEnergy, TimeBlockClearsOnTheMeanOfItsHours) {
    // The hours clear at $20 and $60.
    load({50, 150});
    running("BASE", {{0, 20}, {100, 20}});
    running("DEAR", {{0, 60}, {100, 60}});
    grid().set<DamBid>({asBlock(bid("UNDER", BidKind::EnergyOffer, 10, 39), false, true),
                        asBlock(bid("OVER", BidKind::EnergyOffer, 10, 41), false, true),
                        bid("HOURLY", BidKind::EnergyOffer, 10, 41)});
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "UNDER"), eachNear({10, 10}));
    EXPECT_THAT(awardsOf(result, "OVER"), eachNear({0, 0}));
    EXPECT_THAT(awardsOf(result, "HOURLY"), eachNear({0, 10}));
}

TEST_F(DamEnergy, StorageBuysAndSellsAlongOneCurve) {
    inputs.rules = rulesNamed("rtc");
    load({50, 150});
    running("BASE", {{0, 20}, {100, 20}});
    running("DEAR", {{0, 60}, {100, 60}});
    running("ESR", {{-30, 25}, {0, 25}, {0, 45}, {30, 45}}, 1, Category::Storage);
    grid().add(Storage{"ESR", 0, 10, 0});
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "ESR"), eachNear({-30, 30}));
    const DamResourceDay* day = findBy(result.resources, &DamResourceDay::resource, "ESR");
    ASSERT_TRUE(day);
    EXPECT_EQ(day->energyRevenue, 30 * 60 - 30 * 20);
    EXPECT_EQ(day->offeredCost, 30 * 45 - 30 * 25);
}

TEST_F(DamEnergy, ControllableLoadBidsOnlyUnderRtc) {
    // Its bid falls from $70 to $10 over 60 MW.
    load({20, 150});
    running("BASE", {{0, 20}, {100, 20}});
    running("DEAR", {{0, 60}, {100, 60}});
    running("MINE", {{0, 70}, {60, 10}}, 1, Category::ControllableLoad);
    EXPECT_THAT(awardsOf(clear(), "MINE"), eachNear({0, 0}));
    inputs.rules = rulesNamed("rtc");
    EXPECT_THAT(awardsOf(clear(), "MINE"), eachNear({-50, -10}, 0.02));
}

TEST_F(DamEnergy, TrainRunsOneConfigurationAndEndsTheDayInOneThatCanStop) {
    load({80, 180, 180});
    running("DEAR", {{0, 100}, {300, 100}});
    offered("CC_1X1", {{50, 20}, {100, 20}}, 100, 20);
    offered("CC_2X1", {{120, 20}, {200, 20}}, 300, 20);
    for (const char* name : {"CC_1X1", "CC_2X1"})
        edit(name, [](Resource& unit) { unit.train = "CC"; });
    EXPECT_THAT(awardsOf(clear(), "CC_2X1"), eachNear({0, 180, 180}));
    grid().set<Transition>({{"", "CC_1X1"}, {"CC_1X1", "CC_2X1"}, {"CC_2X1", "CC_1X1"}, {"CC_1X1", ""}});
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "CC_1X1"), eachNear({80, 0, 100}));
    EXPECT_THAT(awardsOf(result, "CC_2X1"), eachNear({0, 180, 0}));
    // The start, the move up at the difference of the two starts, and the energy.
    EXPECT_NEAR(result.objective, 100 + 200 + 360 * 20 + 80 * 100, 0.01);
}

TEST_F(DamEnergy, DaysOfChangeHave23And25Hours) {
    grid().add(Resource{.name = "OAK", .qse = "Q1", .hslMw = 100, .minEnergyCost = 25});
    for (const auto& [day, count] : {std::pair(QDate(2027, 3, 14), 23), {QDate(2026, 11, 1), 25}}) {
        for (int t = 0; t < 26; ++t)
            grid().add(ZoneLoad{centralTime(day) + Hours(t), "1", 50});
        EXPECT_EQ(std::ssize(valueOf(runDam(inputs, {day})).systemLambda), count);
    }
}

TEST_F(DamEnergy, BadInputIsNamed) {
    load({50});
    running("BASE", {{0, 20}, {100, 20}});
    EXPECT_THAT(problemsOf(runDam(inputs, {QDate(2026, 6, 9)})), HasSubstr("no load forecast for 2026-06-09"));
    grid().add(bid("LOST", BidKind::EnergyBid, 1, 1, "HB_NOWHERE"));
    EXPECT_THAT(problemsOf(runDam(inputs)),
                testing::AllOf(HasSubstr("dam_bids.csv"), HasSubstr("HB_NOWHERE is no hub")));
    EXPECT_THAT(bid("X", BidKind::Obligation, 1, 1).problem().toStdString(), HasSubstr("names its sink"));
    EXPECT_THAT(bid("X", BidKind::Obligation, 1, 1, "A", "A").problem().toStdString(), HasSubstr("are the same"));
    EXPECT_THAT(bid("X", BidKind::Ancillary, 1, 1).problem().toStdString(), HasSubstr("names its service"));
    EXPECT_THAT(serviceBid("X", Service::Rrs, 1, -1).problem().toStdString(), HasSubstr("negative price"));
}

TEST_F(DamEnergy, CancelGivesNoPrices) {
    load({50});
    running("BASE", {{0, 20}, {100, 20}});
    Progress progress;
    progress.cancel();
    const Outcome<DamResult> result = runDam(inputs, {}, progress);
    ASSERT_FALSE(result);
    EXPECT_EQ(result.problems().front().kind, Problem::Kind::Cancelled);
}

} // namespace
} // namespace nodal::test
