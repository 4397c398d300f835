#include "core/offers/proxy_offers.h"
#include "tests/support/values.h"

#include <QJsonDocument>

#include <gtest/gtest.h>

// Each expected curve is a table of 6.5.7.3, read from its last row up.
namespace nodal {
namespace {

const OfferCurve shortOffer{{{120, 20}, {160, 40}}};

OfferSituation thermal(const OfferCurve& submitted = {}) {
    return {Category::CombinedCycleLarge, 100, 300, submitted};
}

OfferSituation committedByRuc(const OfferCurve& submitted = {}) {
    OfferSituation unit = thermal(submitted);
    unit.isRucCommitted = true;
    return unit;
}

void expectPoints(const OfferCurve& curve, const std::vector<OfferPoint>& points) {
    ASSERT_EQ(curve.points.size(), points.size()) << QJsonDocument(toJson(curve).toObject()).toJson().toStdString();
    for (size_t i = 0; i < points.size(); ++i) {
        EXPECT_NEAR(curve.points[i].mw, points[i].mw, 1e-9) << "point " << i;
        EXPECT_NEAR(curve.points[i].price, points[i].price, 1e-9) << "point " << i;
    }
}

void expectProxy(const char* rules, const OfferSituation& unit, ProxyKind kind, const std::vector<OfferPoint>& points) {
    SCOPED_TRACE(rules);
    const ProxyOffer offer = proxyOffer(unit, OfferTerms(test::rulesNamed(rules)));
    EXPECT_EQ(offer.kind, kind);
    expectPoints(offer.curve, points);
}

TEST(ProxyOffers, OutputScheduleRunsFromTheFloorToEachSetsCap) {
    OfferSituation unit = thermal();
    unit.scheduleMw = 200;
    const ProxyKind kind = ProxyKind::OutputSchedule;
    expectProxy("2012", unit, kind, {{100, -250}, {200, -249.99}, {201, 2999.99}, {300, 3000}});
    expectProxy("nprr930", unit, kind, {{100, -250}, {200, -249.99}, {201, 8999.99}, {300, 9000}});
    expectProxy("rtc", unit, kind, {{100, -250}, {200, -249.99}, {201, 1999.99}, {300, 2000}});
    unit.scheduleMw = 350;
    expectProxy("rtc", unit, kind, {{100, -250}, {300, -249.99}});
}

TEST(ProxyOffers, DynamicScheduleJoinsItsTwoCurvesUntilRtc) {
    OfferSituation unit = thermal();
    unit.scheduleMw = 200;
    unit.decremental = {{{100, 10}, {300, 20}}};
    unit.incremental = {{{101, 30}, {301, 50}}};
    for (const char* rules : {"2012", "nprr930"})
        expectProxy(rules, unit, ProxyKind::DynamicSchedule, {{100, 10}, {200, 15}, {201, 40}, {300, 49.9}});
    expectProxy("rtc", unit, ProxyKind::OutputSchedule, {{100, -250}, {200, -249.99}, {201, 1999.99}, {300, 2000}});
}

TEST(ProxyOffers, PartialCurveGoesOnAtTheCapIn2012AndLevelLater) {
    for (const Category category : {Category::Coal, Category::Wind}) {
        OfferSituation unit = thermal(shortOffer);
        unit.category = category;
        expectProxy("2012", unit, ProxyKind::Extended,
                    {{100, -250}, {119, -249.99}, {120, 20}, {160, 40}, {161, 2999.99}, {300, 3000}});
        for (const char* rules : {"nprr930", "rtc"})
            expectProxy(rules, unit, ProxyKind::Extended,
                        {{100, -250}, {119, -249.99}, {120, 20}, {160, 40}, {300, 40}});
    }
}

TEST(ProxyOffers, OneMwPointsAreLeftOutWhereTheyDoNotFit) {
    expectProxy("2012", thermal({{{100.5, 20}, {299.5, 40}}}), ProxyKind::Extended,
                {{100, -250}, {100.5, 20}, {299.5, 40}, {300, 3000}});
}

TEST(ProxyOffers, FullCurveIsNotMarkedAndNoOfferGivesNoCurve) {
    expectProxy("nprr930", thermal({{{100, 20}, {300, 40}}}), ProxyKind::None, {{100, 20}, {300, 40}});
    expectProxy("nprr930", thermal(), ProxyKind::None, {});
}

TEST(ProxyOffers, IrrWithNoCurve) {
    const OfferSituation wind{Category::Wind, 0, 80};
    expectProxy("2012", wind, ProxyKind::Intermittent, {{0, -250}, {79, -249.99}, {80, 3000}});
    expectProxy("nprr930", wind, ProxyKind::Intermittent, {{0, -250}, {79, -249.99}, {80, 1500}});
    expectProxy("rtc", {Category::Solar, 0, 80}, ProxyKind::Intermittent, {{0, -250}, {79, -249.99}, {80, 1500}});
    expectProxy("2012", {Category::Solar, 0, 80}, ProxyKind::None, {});
}

TEST(ProxyOffers, RucFloorAppliesFromZero) {
    expectProxy("nprr930", committedByRuc(), ProxyKind::Ruc, {{0, 1500}, {300, 1500}});
    expectProxy("rtc", committedByRuc(), ProxyKind::Ruc, {{0, 250}, {300, 250}});
    const OfferSituation unit = committedByRuc({{{100, 50}, {200, 450}}});
    expectProxy("rtc", unit, ProxyKind::Ruc, {{0, 250}, {100, 250}, {150, 250}, {200, 450}, {300, 450}});
    expectProxy("nprr930", unit, ProxyKind::Ruc, {{0, 1500}, {100, 1500}, {200, 1500}, {300, 1500}});
    expectProxy("2012", unit, ProxyKind::Extended, {{100, 50}, {200, 450}, {201, 2999.99}, {300, 3000}});
}

TEST(ProxyOffers, ADelayPricesItsOwnResourceAndThePendingRuleEveryRucUnit) {
    OfferSituation unit = committedByRuc();
    unit.isAnyOutageDelayed = true;
    expectProxy("nprr930", unit, ProxyKind::Ruc, {{0, 1500}, {300, 1500}});
    expectProxy("rtc", unit, ProxyKind::Ruc, {{0, 250}, {300, 250}});
    const OfferTerms pending(
        test::valueOf(test::rulesNamed("rtc").with("offers", "delay_prices_every_ruc_unit", true)));
    expectPoints(proxyOffer(unit, pending).curve, {{0, 4500}, {300, 4500}});
    unit.hasDelayedOutage = true;
    unit.submitted = shortOffer;
    expectProxy("nprr930", unit, ProxyKind::DelayedOutage, {{0, 9000}, {300, 9000}});
    expectProxy("2025", unit, ProxyKind::DelayedOutage, {{0, 4500}, {300, 4500}});
    expectProxy("rtc", unit, ProxyKind::DelayedOutage, {{0, 2000}, {300, 2000}});
    const OfferTerms lowVoll(test::valueOf(test::rulesNamed("2025").with("market", "voll", 2000)));
    expectPoints(proxyOffer(unit, lowVoll).curve, {{0, 2000}, {300, 2000}});
}

TEST(ProxyOffers, CombinedCycleKeepsItsOwnCurveUpToTheQseConfiguration) {
    OfferSituation unit = committedByRuc();
    unit.qseConfigurationHslMw = 200;
    const ProxyKind kind = ProxyKind::CombinedCycle;
    expectProxy("nprr930", unit, kind, {{0, 1500}, {300, 1500}});
    expectProxy("rtc", unit, kind, {{0, 250}, {300, 250}});
    unit.submitted = shortOffer;
    expectProxy("nprr930", unit, kind, {{100, -250}, {119, -249.99}, {120, 20}, {160, 40}, {200, 1500}, {300, 1500}});
    expectProxy("rtc", unit, kind,
                {{100, -250}, {119, -249.99}, {120, 20}, {160, 40}, {200, 40}, {200, 250}, {300, 250}});
    unit.submitted = {{{100, 20}, {300, 60}}};
    expectProxy("rtc", unit, kind, {{100, 20}, {200, 40}, {200, 250}, {300, 250}});
}

TEST(ProxyOffers, SwitchableResources) {
    OfferSituation unit = committedByRuc();
    unit.isSwitchable = true;
    const ProxyKind kind = ProxyKind::Switchable;
    expectProxy("rtc", unit, kind, {{0, 4500}, {300, 4500}});
    expectProxy("nprr930", unit, ProxyKind::Ruc, {{0, 1500}, {300, 1500}});
    unit.qseConfigurationHslMw = 200;
    expectProxy("rtc", unit, kind, {{0, 4500}, {300, 4500}});
    unit.submitted = shortOffer;
    expectProxy("rtc", unit, kind,
                {{100, -250}, {119, -249.99}, {120, 20}, {160, 40}, {200, 40}, {200, 4500}, {300, 4500}});
    unit.qseConfigurationHslMw.reset();
    expectProxy("rtc", unit, kind, {{0, 4500}, {120, 4500}, {160, 4500}, {300, 4500}});
}

TEST(ProxyOffers, StorageInEachScenario) {
    const auto battery = [](double lslMw, double hslMw, const OfferCurve& curve) {
        return OfferSituation{Category::Storage, lslMw, hslMw, curve};
    };
    const ProxyKind kind = ProxyKind::Storage;
    expectProxy("rtc", battery(-50, 50, {{{-20, 10}, {20, 60}}}), kind,
                {{-50, -250}, {-20, -250}, {-20, 10}, {20, 60}, {20, 2000}, {50, 2000}});
    expectProxy("rtc", battery(-50, 50, {{{-50, 10}, {-20, 15}}}), kind,
                {{-50, 10}, {-20, 15}, {0, 15}, {0, 2000}, {50, 2000}});
    expectProxy("rtc", battery(-50, -10, {{{-50, 10}, {-20, 15}}}), kind, {{-50, 10}, {-20, 15}, {-10, 15}});
    expectProxy("rtc", battery(5, 50, {{{20, 40}, {50, 60}}}), kind, {{5, 40}, {20, 40}, {50, 60}});
    expectProxy("rtc", battery(-50, 50, {{{20, 40}, {50, 60}}}), kind,
                {{-50, -250}, {0, -250}, {0, 40}, {20, 40}, {50, 60}});
    expectProxy("rtc", battery(-50, 50, {{{-50, 10}, {50, 60}}}), ProxyKind::None, {{-50, 10}, {50, 60}});
    OfferSituation silent = battery(-50, 50, {});
    expectProxy("rtc", silent, kind, {{-50, -250}, {0, -250}, {0, 2000}, {50, 2000}});
    silent.scheduleMw = -30;
    expectProxy("rtc", silent, kind, {{-50, -250}, {-30, -250}, {-30, 2000}, {50, 2000}});
}

TEST(ProxyOffers, ControllableLoadBidEndsAtItsMostConsumption) {
    OfferSituation load{Category::ControllableLoad, 10, 100, {{{0, 300}, {40, 80}}}};
    for (const char* rules : {"nprr930", "rtc"})
        expectProxy(rules, load, ProxyKind::Load, {{-100, 80}, {-60, 300}, {-10, 300}});
    load.submitted = {};
    expectProxy("rtc", load, ProxyKind::Load, {{-100, 2000}, {-10, 2000}});
    expectProxy("nprr930", load, ProxyKind::None, {});
}

TEST(ProxyOffers, ReservedCapacityHasItsFloors) {
    const OfferCurve offer = OfferCurve::level(100, 300, 30);
    expectPoints(withReserveFloors(offer, 300, {50, 20, 30}, OfferTerms(test::rulesNamed("2012"))),
                 {{100, 30}, {200, 30}, {200, 120}, {250, 120}, {250, 180}, {270, 180}, {270, 3000}, {300, 3000}});
    EXPECT_EQ(withReserveFloors(offer, 300, {50, 20, 30}, OfferTerms(test::rulesNamed("rtc"))), offer);
}

TEST(ProxyOffers, AncillaryPricesCascadeFromTheSlowerServices) {
    const OfferRules rules = OfferTerms(test::rulesNamed("rtc")).offers;
    const ByService<double> floors{{50, 40, 30, 20, 10}};
    EXPECT_EQ(proxyAsPrices({{5, 45, 90, 8, 70}}, floors, false, rules), (ByService<double>{{70, 45, 90, 70, 70}}));
    EXPECT_EQ(proxyAsPrices({{5, 5, 5, 60, 2}}, floors, false, rules), (ByService<double>{{60, 40, 60, 60, 10}}));
    EXPECT_EQ(proxyAsPrices({{5, std::nullopt, 300, 8, 70}}, floors, true, rules),
              (ByService<double>{{250, 250, 300, 250, 250}}));
}

} // namespace
} // namespace nodal
