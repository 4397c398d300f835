#include "core/model/offer_tables.h"
#include "tests/core/settlement/settled_case.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using testing::ElementsAre;

TEST(RucMakeWhole, PaysTheGuaranteeLessRevenueEvenlyByHour) {
    for (const char* rules : {"2012", "nprr930", "rtc"}) {
        const Settlement result = fourRucHours(rules).settle();
        EXPECT_EQ(worked(result, "RUCG").value, 26'000);
        EXPECT_EQ(worked(result, "RUCMEREV").value, 12'000);
        EXPECT_THAT(lineAmounts(result, "RUCMWAMT", "GEN"), ElementsAre(-3500, -3500, -3500, -3500));
        EXPECT_TRUE(result.missing.empty());
    }
}

TEST(RucMakeWhole, OddCentsGoToTheFirstHours) {
    SettledCase c;
    c.commit(14, 17);
    c.run(14, 17, 100); // 10,000 + 300 × (40 − 30).
    EXPECT_THAT(lineAmounts(c.settle(), "RUCMWAMT"), ElementsAre(-4333.34, -4333.33, -4333.33));
}

TEST(RucMakeWhole, CountsOnlyTheEnergyMadeUpToTheCopLsl) {
    SettledCase c = fourRucHours();
    c.run(14, 15, 60);
    EXPECT_EQ(dollars(c.settle(), "RUCMWAMT"), -(10'000 + 360 * 10));
    c.add(
        CopEntry{.resource = "UNIT", .start = c.hour(14), .end = c.hour(18), .status = CopStatus::OnRuc, .lslMw = 80});
    EXPECT_EQ(dollars(c.settle(), "RUCMWAMT"), -(10'000 + 300 * 10)); // The 60 MWh above LSL lose money, and count 0.
}

TEST(RucMakeWhole, MarginAboveLslIsFlooredForTheDayAndNotTheInterval) {
    SettledCase c = fourRucHours();
    c.run(14, 16, 200);
    c.price(14, 15, 62);
    const Settlement result = c.settle();
    EXPECT_EQ(worked(result, "RUCEXRR").value, 100 * (62 - 42) + 100 * (30 - 42));
    EXPECT_EQ(dollars(result, "RUCMWAMT"), -(26'000 - 15'200 - 800));
}

TEST(RucMakeWhole, NegativePricesAddToThePayment) {
    SettledCase c = fourRucHours();
    c.price(14, 18, -12.34);
    EXPECT_EQ(dollars(c.settle(), "RUCMWAMT"), -(26'000 + 4936));
}

TEST(RucMakeWhole, OtherRevenueCountsAndServicesOnlyUnderCoOptimisation) {
    for (const auto& [rules, expected] : {std::pair("nprr930", -13'700), std::pair("rtc", -13'200)}) {
        SettledCase c = fourRucHours(rules);
        c.add(ResourceAmounts{
            .resource = "UNIT", .start = c.hour(15), .asRevenue = 500, .vssEnergy = -200, .vssVar = -100});
        EXPECT_EQ(dollars(c.settle(), "RUCMWAMT"), expected);
    }
}

TEST(RucMakeWhole, EmergencyEnergyCountsAsRevenue) {
    SettledCase c = fourRucHours();
    c.run(15, 15.25, 200);
    c.add(EmergencyBasePoint{"UNIT", c.hour(15), c.hour(15.25), 200, EmergencyCause::Emergency, 100});
    const Settlement result = c.settle();
    EXPECT_EQ(dollars(result, "EMREAMT"), -25 * (60 - 30));
    EXPECT_EQ(worked(result, "RUCEXRR").value, 25 * (30 - 42) + 750);
}

TEST(RucMakeWhole, OffersAreHeldToTheCaps) {
    SettledCase c = fourRucHours();
    c.add(ThreePartOffer{.resource = "UNIT", .coldStartup = 8000, .minEnergy = 55});
    EXPECT_EQ(worked(c.settle(), "RUCG").value, 8000 + 400 * 40);
    c.inputs.grid.set<ThreePartOffer>({{.resource = "UNIT", .coldStartup = 50'000, .minEnergy = 35}});
    EXPECT_EQ(worked(c.settle(), "RUCG").value, 10'000 + 400 * 35);
}

SettledCase withGenericCosts(Category category) {
    SettledCase c = fourRucHours();
    c.price(14, 18, -1);
    c.edit<Resource>([category](Resource& unit) {
        unit = {.name = "UNIT", .qse = "GEN", .category = category, .hslMw = 300, .lslMw = 100};
    });
    return c;
}

TEST(GenericCaps, ServeWhereThereIsNoVerifiableCost) {
    using C = Category;
    // The start, the cost at LSL, and the cost above it.
    const std::map<C, std::array<double, 3>> caps{{C::Nuclear, {7200, 0, 15}},
                                                  {C::Coal, {7200, 18, 18}},
                                                  {C::Hydro, {7200, 10, 10}},
                                                  {C::CombinedCycleLarge, {6810, 24, 27}},
                                                  {C::CombinedCycleSmall, {6810, 27, 30}},
                                                  {C::GasSteamSupercritical, {4800, 42, 31.5}},
                                                  {C::GasSteamReheat, {3000, 43.5, 34.5}},
                                                  {C::GasSteamNonReheat, {2310, 48, 43.5}},
                                                  {C::SimpleCycleLarge, {5000, 45, 42}},
                                                  {C::SimpleCycleSmall, {2300, 42, 45}},
                                                  {C::Reciprocating, {487, 48, 48}},
                                                  {C::Wind, {0, 0, 0}},
                                                  {C::Other, {0, 0, 0}}};
    for (const auto& [category, cap] : caps) {
        SettledCase c = withGenericCosts(category);
        c.run(14, 15, 200);
        const Settlement result = c.settle();
        EXPECT_EQ(worked(result, "RUCG").value, cap[0] + 400 * cap[1]) << codeOf(category).toStdString();
        EXPECT_EQ(worked(result, "RTEOCOST").value, cap[2]) << codeOf(category).toStdString();
    }
}

TEST(GenericCaps, FollowTheTurbinesAndTheFuelMix) {
    SettledCase c = withGenericCosts(Category::CombinedCycleLarge);
    c.add(SettlementUnit{.resource = "UNIT", .turbines = 2});
    c.inputs.grid.settings.fuelOilPrice = 2;
    EXPECT_EQ(worked(c.settle(), "RUCG").value, 2 * 6810 + 400 * 8 * 2); // The cheaper fuel.
    c.add(ThreePartOffer{.resource = "UNIT", .coldStartup = 1e6, .minEnergy = 1000, .gasPercent = 75});
    EXPECT_EQ(worked(c.settle(), "MEPR").value, 8 * 2.75);
}

TEST(GenericCaps, TakeTheDaysFuelPriceOrTheLatestBeforeIt) {
    SettledCase c = withGenericCosts(Category::SimpleCycleLarge);
    c.run(14, 15, 200);
    c.add(FuelPrice{c.day.addDays(1), 9});
    EXPECT_EQ(worked(c.settle(), "MEPR").value, 15 * 3);
    c.add(FuelPrice{c.day.addDays(-3), 4});
    EXPECT_EQ(worked(c.settle(), "MEPR").value, 15 * 4);
    c.add(FuelPrice{c.day, 6, 5});
    EXPECT_EQ(worked(c.settle(), "MEPR").value, 15 * 5);
    EXPECT_EQ(worked(c.settle(), "RTEOCOST").value, 14 * 5);
}

TEST(GenericCaps, RmrUnitHasNoStartCapAndItsOwnCurve) {
    SettledCase c = withGenericCosts(Category::SimpleCycleLarge);
    c.edit<Resource>([](Resource& unit) { unit.isRmr = true; });
    c.inputs.grid.set<EnergyOfferPoint>({{"UNIT", {}, {}, 100, 50}, {"UNIT", {}, {}, 300, 90}});
    c.run(14, 15, 200);
    EXPECT_EQ(worked(c.settle(), "SUPR").value, 0);
    EXPECT_EQ(worked(c.settle(), "RTEOCOST").value, 60);
}

TEST(RucMakeWhole, ForcedOutHoursEarnNothingAndStillDivideTheDay) {
    SettledCase c = fourRucHours();
    c.forceOut(16.5, 24);
    c.run(16.5, 18, 0); // 10,000 + 250 × 10.
    EXPECT_THAT(lineAmounts(c.settle(), "RUCMWAMT"), ElementsAre(-3125, -3125, -3125, -3125));
}

TEST(RucMakeWhole, LeavesOutStorageWrucWithdrawnAndDamHours) {
    SettledCase storage = fourRucHours("rtc");
    storage.edit<Resource>([](Resource& unit) { unit.category = Category::Storage; });
    EXPECT_TRUE(storage.settle().charges.empty());
    SettledCase weekly = fourRucHours();
    weekly.edit<RucInstruction>([](RucInstruction& row) { row.process = RucProcess::Wruc; });
    EXPECT_TRUE(weekly.settle().charges.empty());
    SettledCase withdrawn = fourRucHours();
    withdrawn.edit<RucInstruction>([&](RucInstruction& row) { row.withdrawn = withdrawn.hour(15.2); });
    EXPECT_THAT(lineAmounts(withdrawn.settle(), "RUCMWAMT"), ElementsAre(-6000, -6000));
    SettledCase cleared = fourRucHours();
    cleared.add(DayAheadCommitment{"UNIT", cleared.hour(14), cleared.hour(16)});
    EXPECT_THAT(lineAmounts(cleared.settle(), "RUCMWAMT"), ElementsAre(-1000, -1000));
}

// At $100 the RUC hours earn 14,000 over the guarantee. The QSE then keeps the unit on for an hour that earns 6,000.
SettledCase richDay(const char* rules, bool isOffered, bool hasEea) {
    SettledCase c = fourRucHours(rules);
    c.plan(18, 19, CopStatus::On, 12);
    c.run(18, 19, 100);
    c.price(14, 19, 100);
    c.add(ThreePartOffer{.resource = "UNIT", .coldStartup = 10'000, .minEnergy = 40, .isInDam = isOffered});
    if (hasEea)
        c.add(SystemEvent{SystemEventKind::Eea, c.hour(3), c.hour(4)});
    return c;
}

TEST(RucClawback, TakesTheExcessEvenlyAndHandsItToLoad) {
    SettledCase c = fourRucHours("rtc");
    c.price(14, 18, 100);
    const Settlement result = c.settle();
    EXPECT_THAT(lineAmounts(result, "RUCCBAMT"), ElementsAre(3500, 3500, 3500, 3500));
    EXPECT_EQ(dollars(result, "LARUCCBAMT", "A"), -420);
    EXPECT_EQ(dollars(result, "LARUCCBAMT", "C"), -13'300);
    EXPECT_EQ(dollars(result, "RUCCSAMT"), 0);
}

TEST(RucClawback, FactorsFollowTheDamOfferAndTheEea) {
    for (const char* rules : {"2012", "nprr930"}) {
        EXPECT_EQ(dollars(richDay(rules, true, false).settle(), "RUCCBAMT"), 7000);
        EXPECT_EQ(dollars(richDay(rules, false, false).settle(), "RUCCBAMT"), 14'000 + 3000);
        EXPECT_EQ(dollars(richDay(rules, true, true).settle(), "RUCCBAMT"), 0);
        EXPECT_EQ(dollars(richDay(rules, false, true).settle(), "RUCCBAMT"), 7000 + 3000);
    }
    for (const bool isOffered : {false, true})
        for (const bool hasEea : {false, true})
            EXPECT_EQ(dollars(richDay("rtc", isOffered, hasEea).settle(), "RUCCBAMT"), 20'000);
}

TEST(RucClawback, QseIntervalsFirstCoverTheShortfall) {
    SettledCase c = richDay("nprr930", false, false);
    c.price(14, 18, 30);
    EXPECT_EQ(dollars(c.settle(), "RUCMWAMT"), -(14'000 - 6000));
    c.run(18, 19, 300); // 30,000 − 4,000 − 200 × 42.
    EXPECT_EQ(worked(c.settle(), "RUCEXRQC").value, 17'600);
    EXPECT_EQ(dollars(c.settle(), "RUCCBAMT"), 0.5 * (17'600 - 14'000));
    c.price(18, 19, 10);
    EXPECT_EQ(dollars(c.settle(), "RUCMWAMT"), -14'000);
}

TEST(RucClawback, SparesARunThatTheSnapshotHadOrThatWasBoughtBack) {
    SettledCase known = richDay("rtc", false, false);
    known.plan(19, 20, CopStatus::On, -10);
    EXPECT_EQ(worked(known.settle(), "RUCEXRQC").value, 0);
    SettledCase bought = richDay("rtc", false, false);
    bought.plan(19, 20, CopStatus::OnOptOut);
    EXPECT_EQ(worked(bought.settle(), "RUCEXRQC").value, 0);
}

TEST(BuyBack, ForfeitsTheWholeBlockWithinItsDay) {
    SettledCase c = fourRucHours();
    c.plan(15, 16, CopStatus::OnOptOut);
    const Settlement result = c.settle();
    EXPECT_TRUE(result.charges.empty());
    ASSERT_EQ(result.rucBlocks.size(), 1);
    EXPECT_TRUE(result.rucBlocks[0].isBoughtBack);
    EXPECT_EQ(result.rucBlocks[0].hours, 4);

    SettledCase overnight;
    overnight.commit(-2, 2);
    overnight.plan(-2, -1, CopStatus::OnOptOut);
    overnight.run(-2, 2, 100);
    EXPECT_THAT(lineAmounts(overnight.settle(), "RUCMWAMT"), ElementsAre(-1000, -1000));
}

TEST(BuyBack, IsBarredToAnRmrUnit) {
    SettledCase c = fourRucHours();
    c.edit<RucInstruction>([](RucInstruction& row) { row.isOptedOut = true; });
    EXPECT_EQ(dollars(c.settle(), "RUCMWAMT"), 0);
    c.edit<Resource>([](Resource& unit) { unit.isRmr = true; });
    EXPECT_EQ(dollars(c.settle(), "RUCMWAMT"), -14'000);
}

// The QSE runs UNIT as the small configuration from 12:00 to 18:00, and RUC moves the train to BIG from 14:00 to 16:00.
SettledCase additionalCapacity(const char* rules) {
    SettledCase c(rules);
    c.add(Resource{.name = "BIG",
                   .qse = "GEN",
                   .category = Category::CombinedCycleLarge,
                   .hslMw = 500,
                   .lslMw = 200,
                   .startupCost = 16'000,
                   .minEnergyCost = 35});
    c.edit<Resource>([](Resource& unit) { unit.train = "TRAIN"; });
    c.plan(12, 18, CopStatus::On);
    c.commit(14, 16, "BIG");
    c.run(12, 18, 100);
    c.run(14, 16, 200);
    return c;
}

TEST(CombinedCycle, AdditionalCapacityIsPaidItsTransitionsAndExtraCost) {
    const Settlement result = additionalCapacity("nprr930").settle();
    EXPECT_EQ(worked(result, "Σ SUPR").value, 6000 + 6000);
    EXPECT_EQ(worked(result, "Σ RUCGME").value, 2 * (200 * 35 - 100 * 40));
    EXPECT_EQ(worked(result, "RUCMEREV").value, 2 * 100 * 30);
    EXPECT_EQ(dollars(result, "RUCMWAMT"), -12'000);
    EXPECT_EQ(worked(result, "RUCCAPTOT").value, 500 - 300);
    EXPECT_EQ(result.rucBlocks.at(0).resource, "TRAIN");
}

TEST(CombinedCycle, AdditionalCapacityRevenueIsNotClawedBack) {
    for (const auto& [rules, clawback] : {std::pair("nprr930", 0), std::pair("rtc", 0), std::pair("2012", 56'600)}) {
        SettledCase c = additionalCapacity(rules);
        c.run(14, 16, 300);
        c.price(14, 16, 200); // 40,000 up to LSL and 200 × (200 − 27) above it, against a guarantee of 18,000.
        const Settlement result = c.settle();
        EXPECT_EQ(dollars(result, "RUCCBAMT"), clawback) << rules;
        EXPECT_EQ(worked(result, "RUCACREV").value, clawback == 0 ? 74'600 : 0);
    }
}

TEST(CombinedCycle, OneOfferedConfigurationCountsForTheTrain) {
    SettledCase c = additionalCapacity("nprr930");
    c.inputs.grid.set<CopEntry>({});
    c.run(12, 14, 0);
    c.price(14, 16, 100); // 40,000 against 16,000 + 400 × 35.
    c.add(ThreePartOffer{.resource = "UNIT", .coldStartup = 1, .minEnergy = 1});
    EXPECT_EQ(dollars(c.settle(), "RUCCBAMT"), 5000);
}

SettledCase decommitted(double from, double to) {
    SettledCase c;
    c.plan(0, from, CopStatus::On);
    c.plan(to, 48, CopStatus::On);
    c.run(0, 24, 0);
    c.commit(from, to);
    c.edit<RucInstruction>([](RucInstruction& row) { row.action = RucAction::Decommit; });
    return c;
}

TEST(Decommitment, PaysTheRestartLessTheLossAvoided) {
    SettledCase c = decommitted(2, 6);
    c.price(5, 6, 90); // An hour that would have paid saves nothing: 10,000 − 300 × 10.
    const Settlement result = c.settle();
    EXPECT_THAT(lineAmounts(result, "RUCDCAMT"), ElementsAre(-1750, -1750, -1750, -1750));
    EXPECT_EQ(dollars(result, "LARUCDCAMT", "B"), 140);
    c.price(2, 6, 0);
    EXPECT_EQ(dollars(c.settle(), "RUCDCAMT"), 0);
}

TEST(Decommitment, OwesNothingToAUnitThatStopsThatDayAnyway) {
    SettledCase c = decommitted(2, 6);
    c.edit<CopEntry>([&c](CopEntry& row) { row.end = std::min(row.end, c.hour(20)); });
    EXPECT_EQ(dollars(c.settle(), "RUCDCAMT"), 0);
    EXPECT_EQ(remarkOn(c.settle(), "RUCDCAMT"), Remark::ShutsDownAnyway);
}

TEST(Decommitment, OverMidnightIsPaidOnceInItsFirstDay) {
    SettledCase c = decommitted(22, 24);
    c.add(RucInstruction{"RUC-2", "UNIT", RucAction::Decommit, c.hour(24), c.hour(28), RucProcess::Hruc, c.hour(20)});
    EXPECT_THAT(lineAmounts(c.settle(2), "RUCDCAMT"), ElementsAre(-4000, -4000));
}

TEST(RmrAdjustment, RecoversRealTimeAndRucRevenue) {
    SettledCase c = fourRucHours();
    c.edit<Resource>([](Resource& unit) { unit.isRmr = true; });
    EXPECT_THAT(lineAmounts(c.settle(), "RMRAAMT"), ElementsAre(6500, 6500, 6500, 6500)); // 3,000 + 3,500.
    c.price(14, 18, 100);
    EXPECT_THAT(lineAmounts(c.settle(), "RMRAAMT"), ElementsAre(6500, 6500, 6500, 6500)); // 10,000 − 3,500.
}

TEST(RmrAdjustment, RecoversDecommitmentEmergencyAndVoltagePayments) {
    SettledCase c = decommitted(2, 4);
    c.edit<Resource>([](Resource& unit) { unit.isRmr = true; });
    c.run(10, 10.25, 200);
    c.add(EmergencyBasePoint{"UNIT", c.hour(10), c.hour(10.25), 200, EmergencyCause::Emergency, 100});
    c.add(ResourceAmounts{.resource = "UNIT", .start = c.hour(10.5), .vssEnergy = -20, .vssVar = -3});
    EXPECT_THAT(lineAmounts(c.settle(), "RMRAAMT"), ElementsAre(4000, 4000, 1500 + 750 + 23));
}

} // namespace
} // namespace nodal::test
