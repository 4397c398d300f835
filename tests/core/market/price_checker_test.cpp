#include "core/market/price_checker.h"
#include "core/market/price_rule.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using Rule = PriceFault::Rule;

// A offers 100 MW from $10 to $20, and B 100 MW from $30 to $40. A shortfall costs $1,000, and a surplus $250.
ClearedMarket twoOffers(double aMw, double bMw, double price) {
    return {{{"Balance", aMw + bMw, price, false, -250, 1000}},
            {{"A", {{{0, 10}, {100, 20}}}, aMw, {{0, 1}}},
             {"B", {{{0, 30}, {100, 40}}}, bMw, {{0, 1}}},
             {"Short", {{{-500, -250}, {0, -250}, {0, 1000}, {500, 1000}}}, 0, {{0, 1}}, true}}};
}

std::vector<Rule> brokenRules(const ClearedMarket& market) {
    std::vector<Rule> rules;
    for (const PriceFault& fault : priceFaults(market))
        rules.push_back(fault.rule);
    return rules;
}

double settledPrice(ClearedMarket market) {
    valueOf(settlePrices(market, {{0}}));
    EXPECT_THAT(brokenRules(market), testing::IsEmpty());
    return market.equations[0].price;
}

TEST(PriceChecker, PassesEveryPriceBetweenTheLastMwAndTheNext) {
    EXPECT_TRUE(checkPrices(twoOffers(50, 0, 15)));
    for (const double price : {20, 25, 30})
        EXPECT_TRUE(checkPrices(twoOffers(100, 0, price))) << price;
}

TEST(PriceChecker, FindsAPriceThatAnAwardContradicts) {
    for (const double price : {19.99, 30.01})
        EXPECT_THAT(brokenRules(twoOffers(100, 0, price)), testing::ElementsAre(Rule::AwardPrice));
    EXPECT_THAT(describe(checkPrices(twoOffers(50, 0, 16)).problems()).toStdString(),
                testing::HasSubstr("A: 50.000 MW is not what it offers at $16.000"));
}

TEST(PriceChecker, FindsAwardsThatDoNotFit) {
    ClearedMarket market = twoOffers(50, 0, 15);
    market.equations[0].total = 51;
    EXPECT_THAT(brokenRules(market), testing::ElementsAre(Rule::Equation));
    EXPECT_THAT(brokenRules(twoOffers(101, 0, 25)), testing::ElementsAre(Rule::AwardRange));
    EXPECT_THAT(brokenRules(twoOffers(50, 0, NAN)), testing::Contains(Rule::PriceCap));
    EXPECT_THAT(brokenRules(twoOffers(100, 100, 1001)), testing::Contains(Rule::PriceCap));
}

TEST(PriceChecker, FindsAShadowPriceOnALimitWithRoom) {
    ClearedMarket market = twoOffers(50, 0, 20);
    market.equations.push_back({"Line", 80, -5});
    market.awards[0].terms.push_back({1, 1});
    market.awards.push_back({"Room", OfferCurve::level(0, 1000, 0), 30, {{1, 1}}});
    ASSERT_THAT(brokenRules(market), testing::ElementsAre(Rule::AwardPrice));
    EXPECT_EQ(priceFaults(market)[0].index, 3);
}

TEST(PriceChecker, APenaltyIsAPriceOnlyWhileSomethingIsViolated) {
    ClearedMarket market = twoOffers(100, 100, 1000);
    EXPECT_THAT(brokenRules(market), testing::ElementsAre(Rule::IdlePenalty));
    market.awards[2].mw = 1;
    market.equations[0].total = 201;
    EXPECT_TRUE(checkPrices(market));
    EXPECT_NEAR(settledPrice(market), 1000, 1e-6);
}

TEST(PriceRule, TakesTheNextMwOrElseTheLast) {
    EXPECT_NEAR(settledPrice(twoOffers(100, 0, 22)), 30, 1e-6);
    EXPECT_NEAR(settledPrice(twoOffers(0, 0, -250)), 10, 1e-6);
    EXPECT_NEAR(settledPrice(twoOffers(100, 100, 1000)), 40, 1e-6);
}

TEST(PriceRule, WhereNothingCanMoveTheDearestAwardIsThePrice) {
    ClearedMarket market = twoOffers(100, 50, -250);
    market.awards[0].offer = {{{100, 20}}};
    market.awards[1].offer = {{{50, 35}}};
    EXPECT_NEAR(settledPrice(market), 35, 1e-6);
}

} // namespace
} // namespace nodal::test
