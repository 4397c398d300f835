#include "core/model/dam_tables.h"
#include "core/model/offer_tables.h"
#include "tests/core/settlement/settled_case.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

// From 10:00 to 10:15, after a Base Point of 120 MW. The offer is $40 at 100 MW, and rises $1 for each 5 MW.
SettledCase raisedTo(double mw, double meteredMw, EmergencyCause cause = EmergencyCause::Emergency,
                     const char* rules = "rtc") {
    SettledCase c(rules);
    c.inputs.grid.set<EnergyOfferPoint>({{"UNIT", {}, {}, 100, 40}, {"UNIT", {}, {}, 300, 80}});
    c.add(EmergencyBasePoint{"UNIT", c.hour(10), c.hour(10.25), mw, cause, 120});
    c.run(10, 10.25, meteredMw);
    return c;
}

double emergencyPayment(const SettledCase& c) {
    return dollars(c.settle(), "EMREAMT");
}

TEST(EmergencyEnergy, PaysTheOfferOverThePriceForTheEnergyAdded) {
    for (const EmergencyCause cause : {EmergencyCause::Emergency, EmergencyCause::Test, EmergencyCause::FailedSced})
        for (const auto& [rules, price] : {std::pair("2012", (44 + 52) / 2), {"rtc", 52}})
            EXPECT_EQ(emergencyPayment(raisedTo(160, 180, cause, rules)), -(price - 30) * 10);
    EXPECT_EQ(emergencyPayment(raisedTo(160, 140)), -(52 - 30) * 5);
    EXPECT_EQ(emergencyPayment(raisedTo(160, 100)), 0);
    EXPECT_EQ(dollars(raisedTo(160, 160).settle(), "LAEMREAMT", "A"), 6.6);
    SettledCase dear = raisedTo(160, 160);
    dear.price(10, 11, 53);
    EXPECT_EQ(emergencyPayment(dear), 0);
    EXPECT_EQ(emergencyPayment(raisedTo(160, 160, EmergencyCause::Retest)), 0);
}

TEST(EmergencyEnergy, IsHeldToTheMitigatedCapWhichAlsoServesForNoOffer) {
    EXPECT_EQ(emergencyPayment(raisedTo(280, 280)), -(60 - 30) * 40);
    SettledCase c = raisedTo(160, 160);
    c.inputs.grid.set<EnergyOfferPoint>({});
    EXPECT_EQ(emergencyPayment(c), -(60 - 30) * 10);
}

TEST(EmergencyEnergy, WeightsPricesByEnergyWithinTheInterval) {
    SettledCase c = raisedTo(150, 300);
    c.edit<EmergencyBasePoint>([](EmergencyBasePoint& row) { row.end = row.start + Minutes(10); });
    EXPECT_EQ(emergencyPayment(c), -(50 - 30) * 5); // 30 MW more for ten minutes.
    c.add(EmergencyBasePoint{"UNIT", c.hour(10) + Minutes(10), c.hour(10.25), 200, EmergencyCause::Emergency, 120});
    // (50 × 1,500 + 60 × 1,000) / 2,500 = $54, for 2,500/60 − 30 MWh.
    EXPECT_EQ(emergencyPayment(c), -280);
}

TEST(EmergencyEnergy, QuickStartsAndOverridesArePaidFromZero) {
    for (const EmergencyCause cause : {EmergencyCause::QuickStart, EmergencyCause::Override}) {
        // The curve's mean from 0 to 160 MW is $42.25.
        for (const auto& [rules, expected] : {std::pair("2012", -490), std::pair("rtc", -680)}) {
            SettledCase c = raisedTo(160, 160, cause, rules);
            c.add(ResourceAmounts{.resource = "UNIT", .start = c.hour(10), .asRevenue = 250, .asOfferCost = 50});
            EXPECT_EQ(emergencyPayment(c), expected);
            c.price(10, 11, 90);
            EXPECT_EQ(emergencyPayment(c), 0);
        }
    }
}

TEST(EmergencyEnergy, AnOverriddenQuickStartLosesItsVariableOm) {
    for (const auto& [cause, cap] :
         {std::pair(EmergencyCause::Override, 51), std::pair(EmergencyCause::QuickStartOverride, 45)}) {
        SettledCase c = raisedTo(160, 160, cause);
        c.edit<Resource>([](Resource& unit) { unit.moc.reset(); });
        c.add(VerifiableCostPoint{.resource = "UNIT", .mw = 100, .incrementalHeatRate = 15, .variableOm = 6});
        EXPECT_EQ(emergencyPayment(c), -(cap - 30) * 40);
    }
}

TEST(EmergencyEnergy, StorageIsPaidForChargingAndCappedByTheDaysHighestPrice) {
    const auto storage = [](double mw, const char* rules) {
        SettledCase c(rules);
        c.inputs.grid.set<Resource>(
            {{.name = "UNIT", .qse = "GEN", .category = Category::Storage, .hslMw = 100, .lslMw = -100}});
        c.inputs.grid.set<EnergyOfferPoint>(
            {{"UNIT", {}, {}, -100, 10}, {"UNIT", {}, {}, 0, 10}, {"UNIT", {}, {}, 100, 510}});
        c.add(EmergencyBasePoint{"UNIT", c.hour(10), c.hour(10.25), mw, EmergencyCause::Emergency, -20});
        c.run(10, 10.25, mw);
        c.price(19, 20, 130);
        return emergencyPayment(c);
    };
    EXPECT_EQ(storage(-80, "rtc"), -(30 - 10) * 15);
    EXPECT_EQ(storage(-80, "2012"), 0);
    EXPECT_EQ(storage(80, "rtc"), -(130 - 30) * 20);
}

void clearInDam(SettledCase& c, double hour, double mw, const QString& name = "UNIT") {
    c.add(DamAward{.start = c.hour(hour), .qse = "GEN", .resource = name, .mw = mw, .price = 35});
    c.add(DamAward{
        .start = c.hour(hour), .kind = AwardKind::EnergyBid, .qse = "A", .bid = "1", .point = "LZ", .mw = 300});
    c.add(DamAward{.start = c.hour(hour),
                   .kind = AwardKind::Obligation,
                   .qse = "B",
                   .bid = "2",
                   .point = "LZ",
                   .sink = "HB",
                   .mw = 100});
    c.run(hour, hour + 1, mw);
}

// 100 and 300 MW at $35. The offer runs from $38 to $46, so under the $42 cap it averages $41 above LSL.
// DAMGCOST is 9,000 + 200 × 39 + 200 × 41 = 25,000, against 14,000 of revenue.
SettledCase twoDamHours() {
    SettledCase c;
    c.add(ThreePartOffer{.resource = "UNIT", .coldStartup = 9000, .minEnergy = 39});
    c.inputs.grid.set<EnergyOfferPoint>({{"UNIT", {}, {}, 100, 38}, {"UNIT", {}, {}, 300, 46}});
    clearInDam(c, 8, 100);
    clearInDam(c, 9, 300);
    return c;
}

TEST(DamMakeWhole, IsSpreadByClearedEnergyAndChargedToBuyers) {
    const Settlement result = twoDamHours().settle();
    EXPECT_EQ(worked(result, "DAMGCOST").value, 25'000);
    EXPECT_THAT(lineAmounts(result, "DAMWAMT"), testing::ElementsAre(-2750, -8250));
    EXPECT_EQ(dollars(result, "LADAMWAMT", "A"), 8250);
    EXPECT_EQ(dollars(result, "LADAMWAMT", "B"), 2750);
}

TEST(DamMakeWhole, CountsServiceRevenueAndPrefersThePriceTables) {
    SettledCase c = twoDamHours();
    c.add(DamAward{.start = c.hour(8),
                   .kind = AwardKind::Ancillary,
                   .qse = "GEN",
                   .resource = "UNIT",
                   .service = Service::Rrs,
                   .mw = 50,
                   .price = 1});
    c.add(DamAsPrice{Service::Rrs, c.hour(8), 12});
    EXPECT_EQ(dollars(c.settle(), "DAMWAMT"), -(11'000 - 600));
    c.add(DamPrice{"UNIT", c.hour(9), 100});
    EXPECT_THAT(lineAmounts(c.settle(), "DAMWAMT"), testing::ElementsAre(0));
}

TEST(DamMakeWhole, PaysNoStartThatWasNotMade) {
    const auto expectBarred = [](const SettledCase& c, Remark why) {
        EXPECT_EQ(dollars(c.settle(), "DAMWAMT"), -2000);
        EXPECT_EQ(remarkOn(c.settle(), "DASUPR"), why);
    };
    SettledCase adjoining = twoDamHours();
    adjoining.plan(10, 12, CopStatus::On);
    expectBarred(adjoining, Remark::AdjoinsSelfCommitment);
    adjoining.edit<CopEntry>([&](CopEntry& row) { row.submitted = adjoining.hour(2); });
    EXPECT_EQ(dollars(adjoining.settle(), "DAMWAMT"), -11'000);
    SettledCase running = twoDamHours();
    running.run(-6, 7, 100);
    expectBarred(running, Remark::NeverOffLine);
}

TEST(DamMakeWhole, PaysAStartOnlyOnce) {
    SettledCase c = twoDamHours();
    clearInDam(c, 14, 100);
    EXPECT_EQ(lineAmounts(c.settle(), "DAMWAMT").back(), -(9000 + 400));
    c.run(10, 14, 100);
    EXPECT_EQ(lineAmounts(c.settle(), "DAMWAMT").back(), -400);
    SettledCase overnight;
    clearInDam(overnight, -1, 100);
    clearInDam(overnight, 0, 100);
    EXPECT_EQ(dollars(overnight.settle(), "DAMWAMT"), -500);
}

TEST(DamMakeWhole, AnHourOffLineHasRevenueAndNoCost) {
    SettledCase c = twoDamHours();
    c.run(8, 9, 0);
    EXPECT_EQ(dollars(c.settle(), "DAMWAMT"), -(11'000 - 3900));
    c.run(9, 10, 0);
    EXPECT_EQ(worked(c.settle(), "DAMGCOST").value, 0);
}

TEST(DamMakeWhole, AnHourInWhichItTripsKeepsItsLsl) {
    SettledCase c = twoDamHours();
    c.forceOut(9.9, 24);
    EXPECT_EQ(worked(c.settle(), "DAMGCOST").value, 25'000);
}

TEST(DamMakeWhole, PaysATrainsMoveUpAndNothingToStorage) {
    SettledCase c;
    c.add(Resource{.name = "BIG",
                   .qse = "GEN",
                   .category = Category::CombinedCycleLarge,
                   .hslMw = 500,
                   .lslMw = 200,
                   .startupCost = 16'000,
                   .minEnergyCost = 35});
    c.edit<Resource>([](Resource& unit) { unit.train = "TRAIN"; });
    clearInDam(c, 8, 100);
    clearInDam(c, 9, 200, "BIG");
    EXPECT_EQ(dollars(c.settle(), "DAMWAMT"), -(10'000 + 6000 + 100 * 5));
    c.edit<Resource>([](Resource& unit) { unit.category = Category::Storage; });
    EXPECT_TRUE(c.settle().charges.empty());
}

TEST(DamMakeWhole, ReportsAMissingPriceOrBuyer) {
    SettledCase c = twoDamHours();
    c.remove<DamAward>([&c](const DamAward& row) { return row.resource.isEmpty() && row.start == c.hour(8); });
    EXPECT_EQ(c.settle().unallocated.dollars(), 2750);
    EXPECT_EQ(c.settle().missing.at(0).kind, GapKind::DamBuyer);
    c.edit<DamAward>([](DamAward& row) { row.price.reset(); });
    EXPECT_TRUE(c.settle().charges.empty());
    EXPECT_EQ(c.settle().missing.at(0).kind, GapKind::DayAheadPrice);
}

} // namespace
} // namespace nodal::test
