#include "core/offers/offer_checks.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using testing::HasSubstr;

TEST(OfferCurve, PricesStepsAndAreas) {
    const OfferCurve curve{{{100, 20}, {200, 40}, {200, 60}, {250, 60}}};
    EXPECT_EQ(curve.priceAt(50), 20);
    EXPECT_EQ(curve.priceAt(200), 40);
    EXPECT_EQ(curve.priceAbove(200), 60);
    EXPECT_EQ(curve.mwAt(30), 150);
    EXPECT_EQ(curve.mwAt(50), 200);
    EXPECT_EQ(curve.mwAt(60), 250);
    EXPECT_EQ(curve.costBetween(100, 150), 1250);
    EXPECT_EQ(curve.costBetween(300, 0), -(2000 + 3000 + 6000));
    double cost = 0;
    for (const OfferBlock& block : offerBlocks(curve, 4))
        cost += block.mw * block.price;
    EXPECT_EQ(cost, 6000);
}

TEST(OfferCurve, CapsCutInWhereTheyCross) {
    const OfferCurve curve{{{0, 0}, {100, 100}}};
    EXPECT_EQ(curve.cappedAt(30), (OfferCurve{{{0, 0}, {30, 30}, {100, 30}}}));
    EXPECT_EQ(curve.cappedBy({{{0, 20}, {100, 70}}}), (OfferCurve{{{0, 0}, {40, 40}, {100, 70}}}));
}

struct OfferedUnit {
    Case grid;

    explicit OfferedUnit(const std::vector<OfferPoint>& points, Category category = Category::Coal) {
        grid.settings.fuelIndexPrice = 3;
        grid.add(Resource{"U", "Q", {}, category, 300, 100});
        offer(points);
    }
    void offer(const std::vector<OfferPoint>& points, std::optional<Time> start = {}, std::optional<Time> end = {}) {
        for (const OfferPoint& point : points)
            grid.add(EnergyOfferPoint{"U", start, end, point.mw, point.price});
    }
    void hold(Service service, double mw, bool isOffLine = false) {
        for (const char* start : {"2026-06-10T12:00", "2026-06-10T13:00"})
            grid.add(AsResponsibility{"U", service, at(start), at(start) + Hours(1), mw, isOffLine});
    }
    std::string findings(const char* rules = "2012") const {
        QStringList lines;
        for (const OfferFinding& finding : offerFindings(grid, OfferTerms(rulesNamed(rules))))
            lines << finding.section + u' ' + finding.text;
        return lines.join(u'\n').toStdString();
    }
};

TEST(OfferValidation, EachRuleRejectsItsCurve) {
    EXPECT_EQ(OfferedUnit({{300, 40}, {100, -250}, {200, 40}}).findings(), "");
    EXPECT_THAT(OfferedUnit({{100, 30}, {200, 20}}).findings(), HasSubstr("falls from $30.00 to $20.00"));
    EXPECT_THAT(OfferedUnit({{100, 30}, {200, 30}, {300, 30}}).findings("rtc"), HasSubstr("Three points"));
    EXPECT_THAT(OfferedUnit({{100, 1}, {100, 2}, {100, 3}}).findings("rtc"), HasSubstr("Three points"));
    EXPECT_THAT(OfferedUnit({{0, 1}, {0.5, 2}}).findings(), HasSubstr("less than 1 MW"));
    EXPECT_THAT(OfferedUnit({{-5, 1}, {50, 2}}).findings(), HasSubstr("Only storage"));
    EXPECT_THAT(OfferedUnit({{100, -251}}).findings(), HasSubstr("below the floor"));
    EXPECT_THAT(OfferedUnit({{100, 3000.01}}).findings(), HasSubstr("above the cap of $3,000.00"));
    EXPECT_THAT(OfferedUnit({{100, 1}}, Category::ControllableLoad).findings(), HasSubstr("check its kind"));
    std::vector<OfferPoint> eleven(11);
    for (int i = 0; i < 11; ++i)
        eleven[i] = {100.0 + i, 20.0 + i};
    EXPECT_THAT(OfferedUnit(eleven).findings(), HasSubstr("11 points"));
    OfferedUnit mixed({{100, 20}});
    mixed.grid.add(EnergyOfferPoint{"U", {}, {}, 200, 30, OfferKind::Offer, 80, 30});
    EXPECT_THAT(mixed.findings(), HasSubstr("more than 100%"));
}

TEST(OfferValidation, RejectedUpdateLeavesTheStandingCurveAndTheCapsDifferByMarket) {
    const Time noon = at("2026-06-10T12:00");
    OfferedUnit unit({{100, 20}});
    unit.offer({{100, 25}}, noon, noon + Hours(6));
    unit.offer({{100, 4000}}, noon + Hours(1), noon + Hours(2));
    const OfferTerms terms(rulesNamed("rtc"));
    const OfferBook realTime(unit.grid, terms);
    EXPECT_EQ(realTime.curveOrEstimateAt(0, noon - Hours(1)).priceAt(100), 20);
    EXPECT_EQ(realTime.curveOrEstimateAt(0, noon + Hours(1)).priceAt(100), 25);
    EXPECT_EQ(OfferBook(unit.grid, terms, OfferMarket::DayAhead).curveOrEstimateAt(0, noon + Hours(1)).priceAt(100),
              4000);
}

TEST(OfferValidation, ReservedCapacityMustMeetItsFloors) {
    const auto findings = [](double onLine, double offLine, double top, const char* rules = "2012") {
        OfferedUnit unit({{100, 20},
                          {200, 30},
                          {200, onLine},
                          {250, onLine},
                          {250, offLine},
                          {270, offLine},
                          {270, top},
                          {300, top}});
        unit.hold(Service::NonSpin, 50);
        unit.hold(Service::NonSpin, 20, true);
        unit.hold(Service::RegUp, 10);
        unit.hold(Service::Rrs, 20);
        return unit.findings(rules);
    };
    EXPECT_EQ(findings(120, 180, 3000), "");
    EXPECT_EQ(
        findings(119.99, 180, 3000),
        "6.4.3.1(a)(i) The 50.0 MW held for On-Line Non-Spin is offered from $119.99, and may not be below $120.00.");
    EXPECT_THAT(findings(120, 179, 3000), HasSubstr("6.4.3.1(a)(ii)"));
    EXPECT_THAT(findings(120, 180, 2999), HasSubstr("6.4.3.2(a) The 30.0 MW"));
    EXPECT_EQ(findings(31, 32, 33, "rtc"), "");
    OfferedUnit invalid({{100, -900}});
    invalid.hold(Service::Rrs, 20);
    EXPECT_THAT(invalid.findings(), HasSubstr("neither a valid curve nor an Output Schedule"));
}

TEST(OfferCosts, GenericCapFollowsTheFuelMix) {
    const OfferRules rules = OfferTerms(rulesNamed("2012")).offers;
    CaseSettings settings;
    EXPECT_EQ(offerCostCap(Category::Coal, {}, settings, rules), 18);
    EXPECT_EQ(offerCostCap(Category::Wind, {}, settings, rules), 0);
    EXPECT_FALSE(offerCostCap(Category::CombinedCycleLarge, {}, settings, rules));
    settings.fuelIndexPrice = 3;
    settings.fuelOilPrice = 15;
    EXPECT_EQ(offerCostCap(Category::CombinedCycleLarge, {}, settings, rules), 27);
    EXPECT_EQ(offerCostCap(Category::SimpleCycleSmall, OfferFuelMix{75, 25}, settings, rules), 15 * 6);
}

TEST(OfferCosts, MitigatedCapIsTheGreaterOfGenericAndVerifiable) {
    const OfferTerms terms(rulesNamed("rtc"));
    OfferedUnit unit({});
    const Resource resource = unit.grid.rows<Resource>().front();
    EXPECT_EQ(mitigatedOfferCap(resource, unit.grid, terms).priceAt(200), 14.5 * 3);
    const QDate old(2004, 1, 1);
    unit.grid.set(std::vector<VerifiableCostPoint>{{"U", 100, 7, 2, 0.5, 0, 0, 4.5, old},
                                                   {"U", 300, 12, 2, 0.5, 0, 0, 4.5, old}});
    EXPECT_EQ(mitigatedOfferCap(resource, unit.grid, terms), (OfferCurve{{{100, 10.5 * 3}, {300, 12 * 3.5 + 2}}}));
    unit.grid.set(std::vector<VerifiableCostPoint>{{"U", 300, 12, 2, 0.5, 0, 50, 8, old}});
    EXPECT_EQ(mitigatedOfferCap(resource, unit.grid, terms).priceAt(0), 10.5 * 8);
    EXPECT_EQ(mitigatedOfferCap(resource, unit.grid, terms, OfferFuelMix{100, 0}).priceAt(0), 12 * 8 + 2);
    EXPECT_EQ(mitigatedOfferCap({"E", "Q", {}, Category::Storage}, unit.grid, terms).priceAt(0), 2000);
    EXPECT_EQ(mitigatedOfferFloor(resource, terms.offers), -20);
    EXPECT_EQ(mitigatedOfferFloor({"S", "Q", {}, Category::Solar}, terms.offers), -50);
}

TEST(OfferCosts, UnitOfANetworkFileWithNoMinimumIsNotFree) {
    const Resource unit{.name = "G1", .hslMw = 40, .minEnergyCost = 0, .moc = 14};
    EXPECT_EQ(estimatedOffer(unit, {}, rulesNamed("rtc").get<OfferRules>()).costBetween(0, 40), 40 * 14);
}

TEST(OfferCosts, EstimatesStandInForMissingOffers) {
    const OfferRules rules = OfferTerms(rulesNamed("rtc")).offers;
    EXPECT_EQ(estimatedOffer({"E", "Q", {}, Category::Storage, 50, -40}, {}, rules),
              (OfferCurve{{{-40, 20}, {0, 20}, {0, 60}, {50, 69}}}));
    Resource turbine{"T", "Q", {}, Category::SimpleCycleLarge, 200, 100};
    EXPECT_NEAR(estimatedOffer(turbine, {}, rules).priceAt(200), 14 * 3 * 1.15, 1e-9);
    turbine.moc = 44;
    EXPECT_EQ(estimatedOffer(turbine, {}, rules).priceAt(200), 44);
}

} // namespace
} // namespace nodal::test
