#include "core/model/dam_tables.h"
#include "core/settlement/book/qse_capacity.h"
#include "tests/core/settlement/settled_case.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using testing::Each;

TEST(CapacityShort, IsCappedAtTwiceThePaymentForEachMw) {
    const Settlement result = fourRucHours().settle();
    EXPECT_THAT(lineAmounts(result, "RUCCSAMT", "A"), testing::AllOf(testing::SizeIs(16), Each(175.00)));
    EXPECT_THAT(lineAmounts(result, "RUCCSAMT", "B"), testing::AllOf(testing::SizeIs(16), Each(116.67)));
    EXPECT_EQ(dollars(result, "RUCCSAMT", "C"), 0);
    EXPECT_EQ(result.rucIntervals.at(0).uplift.dollars(), 583.33);
    EXPECT_EQ(remarkOn(result, "RUCCSAMT"), Remark::CapBinds);
    // 3%, 2% and 95% of 583.33 are 17.4999, 11.6666 and 554.1635.
    EXPECT_EQ(lineAmounts(result, "LARUCAMT", "A").at(0), 17.50);
    EXPECT_EQ(lineAmounts(result, "LARUCAMT", "B").at(0), 11.67);
    EXPECT_EQ(lineAmounts(result, "LARUCAMT", "C").at(0), 554.16);
}

TEST(CapacityShort, TakesTheWholePaymentWhereTheShortfallIsLarge) {
    SettledCase c = fourRucHours();
    c.load(0, 24, 180, "A");
    const Settlement result = c.settle();
    EXPECT_EQ(dollars(result, "RUCCSAMT", "A"), 12'600);
    EXPECT_EQ(dollars(result, "RUCCSAMT", "B"), 1400);
    EXPECT_EQ(dollars(result, "LARUCAMT"), 0);
}

TEST(CapacityShort, LeavesAllToUpliftWhereNobodyIsShort) {
    SettledCase c = fourRucHours();
    c.add(QseTrade{"A", c.hour(0), c.hour(24), 30});
    c.add(QseTrade{"B", c.hour(0), c.hour(24), 25});
    EXPECT_EQ(dollars(c.settle(), "LARUCAMT", "C"), 13'300);
}

TEST(CapacityShort, PassesOverTheRoundingOfAwards) {
    SettledCase c = fourRucHours();
    c.add(QseTrade{"C", c.hour(0), c.hour(24), -0.009});
    EXPECT_EQ(dollars(c.settle(), "RUCCSAMT", "C"), 0);
    c.setRule("least_shortfall_mw", 0);
    EXPECT_EQ(lineAmounts(c.settle(), "RUCCSAMT", "C").at(0), 0.05); // 875 × 2 × 0.009 / 300.
}

TEST(CapacityShort, CreditsWhatAnEarlierProcessCharged) {
    SettledCase c = fourRucHours();
    c.addUnit("LATE", "GEN");
    c.commit(14, 18, "LATE", 10);
    c.run(14, 18, 100, "LATE");
    c.price(14, 18, 30, "LATE");
    const Settlement small = c.settle(); // Credits of 30 and 20 MW leave HRUC nobody to charge.
    EXPECT_EQ(dollars(small, "RUCCSAMT", "A"), 2800);
    EXPECT_EQ(small.rucRuns.at(1).capacityShort, Money());

    c.load(0, 24, 380, "A"); // DRUC's 300 MW credit A with 285 and B with 15, which leaves 95 and 5 for HRUC.
    const std::vector<double> ofA = lineAmounts(c.settle(), "RUCCSAMT", "A");
    EXPECT_EQ(ofA.at(0), 831.25);
    EXPECT_EQ(ofA.at(16), 554.17); // 875 × 2 × 95 / 300.
}

// A's figures at 14:00, where it has 500 MW of load.
SettledCase shortOfFiveHundred(const char* rules = "nprr930") {
    SettledCase c = fourRucHours(rules);
    c.load(0, 24, 500, "A");
    c.addUnit("OWN", "A");
    return c;
}

std::array<double, 3> shortfallsOfA(const SettledCase& c) {
    const Settlement result = c.settle();
    return {worked(result, "RUCSFSNAP").value, worked(result, "RUCSFADJ").value, worked(result, "RUCSF").value};
}

using Shortfalls = std::array<double, 3>;

TEST(Shortfall, IsTheWorseOfTheSnapshotAndTheAdjustmentPeriod) {
    SettledCase late = shortOfFiveHundred();
    late.plan(0, 24, CopStatus::On, -5, "OWN");
    late.add(QseTrade{"A", late.hour(14), late.hour(18), 50, late.hour(3)});
    EXPECT_EQ(shortfallsOfA(late), (Shortfalls{500, 150, 500}));

    SettledCase dropped = shortOfFiveHundred();
    dropped.add(RucSnapshot{RucProcess::Druc, dropped.hour(-9.5), "A", dropped.hour(14), 300});
    EXPECT_EQ(shortfallsOfA(dropped), (Shortfalls{200, 500, 500}));
}

TEST(Shortfall, CountsDayAheadEnergyAndTrades) {
    SettledCase c = shortOfFiveHundred();
    c.add(
        DamAward{.start = c.hour(14), .kind = AwardKind::EnergyBid, .qse = "A", .bid = "1", .point = "LZ", .mw = 200});
    c.add(
        DamAward{.start = c.hour(14), .kind = AwardKind::EnergyOffer, .qse = "A", .bid = "2", .point = "LZ", .mw = 60});
    c.add(DamAward{.start = c.hour(14),
                   .kind = AwardKind::Obligation,
                   .qse = "A",
                   .bid = "3",
                   .point = "LZ",
                   .sink = "HB",
                   .mw = 999});
    c.add(QseTrade{"A", c.hour(14), c.hour(15), -15});
    EXPECT_EQ(shortfallsOfA(c)[2], 500 - 200 + 60 + 15);
}

TEST(Shortfall, LeavesOutServiceCapacityBeforeCoOptimisation) {
    for (const auto& [rules, mw] : {std::pair("nprr930", 240), std::pair("rtc", 200)}) {
        SettledCase c = shortOfFiveHundred(rules);
        c.add(CopEntry{.resource = "OWN", .start = c.hour(0), .end = c.hour(24), .status = CopStatus::On, .asMw = 40});
        EXPECT_EQ(shortfallsOfA(c)[2], mw);
    }
}

TEST(Shortfall, CountsQuickStartsAndNotRucHours) {
    for (const auto& [rules, mw] : {std::pair("nprr930", 200), std::pair("2012", 500)}) {
        SettledCase c = shortOfFiveHundred(rules);
        c.plan(0, 24, CopStatus::OffQuickStart, {}, "OWN");
        EXPECT_EQ(shortfallsOfA(c)[2], mw);
    }
    SettledCase own = shortOfFiveHundred();
    own.edit<Resource>([](Resource& unit) { unit.qse = "A"; });
    EXPECT_EQ(shortfallsOfA(own)[2], 500);
}

TEST(Shortfall, HoldsAnIrrToTheSnapshot) {
    SettledCase c = shortOfFiveHundred();
    c.edit<Resource>([](Resource& unit) { unit.category = unit.name == "OWN" ? Category::Wind : unit.category; });
    c.plan(0, 24, CopStatus::On, -5, "OWN");
    EXPECT_EQ(shortfallsOfA(c), (Shortfalls{500, 500, 500}));
}

TEST(Shortfall, ExcusesCapacityLostInTheLastTwoHours) {
    const auto forcedOut = [](double from, double to, double plannedUntil) {
        SettledCase c = shortOfFiveHundred();
        c.plan(0, plannedUntil, CopStatus::On, {}, "OWN");
        c.forceOut(from, to, "OWN");
        return shortfallsOfA(c);
    };
    EXPECT_EQ(forcedOut(12, 24, 24), (Shortfalls{200, 200, 200}));
    EXPECT_EQ(forcedOut(11.9, 24, 24), (Shortfalls{200, 500, 500}));
    EXPECT_EQ(forcedOut(12, 13, 14), (Shortfalls{500, 500, 500})); // It was back, and planned to be off.
}

TEST(Shortfall, AddsServicePositionsUnderCoOptimisation) {
    SettledCase c = shortOfFiveHundred("rtc");
    c.plan(0, 24, CopStatus::On, {}, "OWN");
    c.addUnit("IDLE", "A");
    c.add(SelfArrangedAs{"A", Service::Rrs, c.hour(0), c.hour(24), 50});
    c.add(SelfArrangedAs{"A", Service::NonSpin, c.hour(0), c.hour(24), 70});
    c.add(AsOffer{.resource = "OWN", .service = Service::Rrs, .mw = 50});
    c.add(AsOffer{.resource = "IDLE", .service = Service::NonSpin, .mw = 60, .isOffLine = true});
    EXPECT_EQ(worked(c.settle(), "ASONPOS").value, 50 + 10);
    EXPECT_EQ(worked(c.settle(), "RUCASF").value, 10);
    EXPECT_EQ(shortfallsOfA(c)[2], 260);
    c.add(SelfArrangedAs{"A", Service::RegDown, c.hour(0), c.hour(24), 400});
    EXPECT_EQ(shortfallsOfA(c)[2], 410);
}

TEST(Shortfall, CountsStorageForItsPlanAndLoadForItsOffers) {
    SettledCase c = shortOfFiveHundred("rtc");
    c.add(Resource{.name = "CELL", .qse = "A", .category = Category::Storage, .hslMw = 100, .lslMw = -100});
    c.add(Resource{.name = "MILL", .qse = "A", .category = Category::ControllableLoad, .hslMw = 80});
    c.add(CopEntry{.resource = "CELL", .start = c.hour(14), .end = c.hour(15), .status = CopStatus::On, .socMwh = 150});
    c.add(CopEntry{.resource = "CELL", .start = c.hour(15), .end = c.hour(16), .status = CopStatus::On, .socMwh = 110});
    c.plan(0, 24, CopStatus::OnLoad, {}, "MILL");
    c.add(AsOffer{.resource = "MILL", .service = Service::Rrs, .mw = 25});
    EXPECT_EQ(shortfallsOfA(c)[2], 500 - 40 - 25);
    c.add(AsOffer{.resource = "CELL", .service = Service::RegUp, .mw = 90});
    c.add(SelfArrangedAs{"A", Service::RegUp, c.hour(0), c.hour(24), 75}); // Its discharge leaves it 60 MW for this.
    EXPECT_EQ(shortfallsOfA(c)[2], 500 + 75 - 40 - 25 - 60);
}

TEST(Shortfall, CoversServicesWithTheBestAssignment) {
    ByService<double> positions;
    positions[Service::RegUp] = 50;
    positions[Service::Rrs] = 50;
    AsCover either{60};
    either.offeredMw[Service::RegUp] = either.offeredMw[Service::Rrs] = 60;
    AsCover regUpOnly{100};
    regUpOnly.offeredMw[Service::RegUp] = 30;
    EXPECT_EQ(coveredMw(positions, {either, regUpOnly}), 90);
    EXPECT_EQ(coveredMw(positions, {regUpOnly, regUpOnly}), 50);
}

} // namespace
} // namespace nodal::test
