#include "core/dam/dam_rules.h"
#include "core/model/coordinates.h"
#include "core/model/crr.h"
#include "core/model/security_tables.h"
#include "core/network/settlement_points.h"
#include "core/sced/sced_run.h"
#include "tests/core/dam/dam_fixture.h"

namespace nodal::test {
namespace {

using DamNetwork = SmallDam;

TEST_F(DamNetwork, BindingLineSeparatesThePrices) {
    load({80, 150});
    loadPocket(100);
    const DamResult result = clear();
    EXPECT_THAT(result.prices.at("CHEAP"), eachNear({20, 20}));
    EXPECT_THAT(result.prices.at("LZ_1"), eachNear({20, 50}));
    EXPECT_THAT(result.prices.at("HB_BUSAVG"), eachNear({20, 35}));
    ASSERT_EQ(result.binding.size(), 1U);
    EXPECT_EQ(result.binding[0].hour, 1);
    EXPECT_EQ(result.binding[0].shadowPrice, 30);
}

TEST_F(DamNetwork, EitherCircuitMustCarryEverything) {
    load({150});
    loadPocket(100);
    network({0, 1}, {line(1, 2, 0.1, 100), line(1, 2, 0.1, 120)});
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "CHEAP"), eachNear({100}));
    ASSERT_EQ(result.binding.size(), 1U);
    EXPECT_EQ(result.binding[0].contingency, "2");
}

TEST_F(DamNetwork, GenericConstraintHolds) {
    load({150});
    loadPocket(0);
    grid().add(GenericConstraint{"WEST", {}, {}, 70});
    grid().add(GenericTerm{"WEST", "1"});
    EXPECT_THAT(awardsOf(clear(), "CHEAP"), eachNear({70}));
}

TEST_F(DamNetwork, PenaltiesRiseWithVoltage) {
    const auto rules = inputs.rules.get<DamRules>();
    for (const auto& [kv, base] : {std::pair(10.0, 350e3),
                                   {13.8, 450e3},
                                   {25, 550e3},
                                   {34.5, 650e3},
                                   {69, 750e3},
                                   {115, 850e3},
                                   {138, 950e3},
                                   {345, 1050e3},
                                   {0, 1050e3}}) {
        EXPECT_EQ(rules.branchPenalty(kv, true), base) << kv;
        EXPECT_EQ(rules.branchPenalty(kv, false), base - 50e3) << kv;
    }
}

TEST_F(DamNetwork, LimitThatCannotBeKeptIsPricedAtItsPenalty) {
    load({150});
    loadPocket(100);
    network({0, 1}, {line(1, 2, 0.1, 100)}, 138);
    grid().add(TieSchedule{"EAST", 1, hour(0), hour(1), 130});
    const DamResult result = clear();
    ASSERT_EQ(result.overloads.size(), 1U);
    EXPECT_NEAR(result.overloads[0].excessMw, 30, 1e-3);
    EXPECT_EQ(result.binding.at(0).shadowPrice, 950000);
    EXPECT_THAT(report(), HasSubstr("some prices are penalties"));
}

TEST_F(DamNetwork, BidAtAZoneOrHubSpreadsByItsFactors) {
    // The zone puts three quarters at bus 2, and the hub half. Each MW over 60 there must come from DEAR.
    load({1});
    loadPocket(60);
    network({1, 3}, {line(1, 2, 0.1, 60)});
    for (const auto& [point, dearMw, price] :
         {std::tuple("LZ_1", 90.0, 42.5), {"HB_BUSAVG", 40, 35}, {"2", 140, 50}, {"CHEAP", 0, 20}}) {
        grid().set<DamBid>({bid("BUY", BidKind::EnergyBid, 200, 100, point)});
        const DamResult result = clear();
        EXPECT_THAT(awardsOf(result, "DEAR"), eachNear({dearMw})) << point;
        EXPECT_EQ(result.bids.front().meanPrice, price) << point;
    }
}

TEST_F(DamNetwork, ObligationTakesRoomOnTheLineWhereItOutbidsEnergy) {
    // The line is worth $30 to energy.
    load({150});
    loadPocket(100);
    grid().set<DamBid>({bid("HIGH", BidKind::Obligation, 25, 31, "1", "2"),
                        bid("LOW", BidKind::Obligation, 25, 29, "1", "2"),
                        bid("COUNTER", BidKind::Obligation, 10, -29, "2", "1")});
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "HIGH"), eachNear({25}));
    EXPECT_THAT(awardsOf(result, "LOW"), eachNear({0}));
    EXPECT_THAT(awardsOf(result, "COUNTER"), eachNear({10}));
    EXPECT_THAT(awardsOf(result, "CHEAP"), eachNear({100 - 25 + 10}));
    EXPECT_EQ(result.bids.back().meanPrice, -30);
}

TEST_F(DamNetwork, ObligationIsNeverAwardedMoreThanACentAboveItsBid) {
    // A 50 MW block is worth making room for, at 10 * 30, and then clears at $30.
    load({60});
    loadPocket(100);
    grid().set<DamBid>({asBlock(bid("BLOCK", BidKind::Obligation, 50, 29.99, "1", "2"), true, false)});
    EXPECT_THAT(awardsOf(clear(), "BLOCK"), eachNear({50}));
    grid().set<DamBid>({asBlock(bid("BLOCK", BidKind::Obligation, 50, 29.98, "1", "2"), true, false)});
    const DamResult result = clear();
    EXPECT_THAT(awardsOf(result, "BLOCK"), eachNear({0}));
    EXPECT_EQ(result.bids.front().bar, BidBar::ObligationRule);
    EXPECT_THAT(result.prices.at("DEAR"), eachNear({20}));
}

TEST_F(DamNetwork, DeadBusTakesAnAssignedPriceThenItsStationsThenLambda) {
    load({150});
    loadPocket(100);
    Network made = gridOf({0, 1, 0}, {line(1, 2, 0.1, 100), line(2, 3)});
    made.buses[0].baseKv = made.buses[2].baseKv = 138;
    grid().network = std::make_shared<const Network>(made);
    grid().add(Outage{.id = "T1", .branch = "2", .start = hour(0), .end = hour(1)});
    grid().add(bid("STRANDED", BidKind::EnergyOffer, 10, 1, "3"));
    const auto priceWith = [this](const QStringList& stations) {
        std::vector<BusCoordinates> rows;
        for (const QString& station : stations)
            rows.push_back({static_cast<int>(rows.size()) + 1, 30, -97, station});
        grid().set(rows);
        return clear().busLmp[0][2];
    };
    EXPECT_EQ(priceWith({"A", "A", "A"}), 20);
    made.buses[2].baseKv = 69;
    grid().network = std::make_shared<const Network>(made);
    EXPECT_EQ(priceWith({"A", "A", "A"}), 35);
    EXPECT_EQ(priceWith({"A", "A", "B"}), 50);
    grid().add(DeadBusAssignment{3, 1});
    EXPECT_EQ(priceWith({"A", "A", "B"}), 20);
    EXPECT_EQ(clear().bids.front().bar, BidBar::DeadPoint);
}

class CrrFeasibilityTest : public SmallDam {
protected:
    CrrFeasibilityTest() {
        load({50});
        loadPocket(100);
    }
    void hold(const QString& id, CrrKind kind, const QString& source, const QString& sink, double mw,
              CrrSide side = CrrSide::Buy, TimeOfUse block = TimeOfUse::OffPeak) {
        const bool isFlowgate = kind == CrrKind::Flowgate;
        grid().add(Crr{id, "JUN", "H1", kind, side, isFlowgate ? "" : source, sink, isFlowgate ? source : "",
                       QDate(2026, 6, 1), QDate(2026, 6, 30), block, mw});
    }
    double oversoldMw() const {
        const CrrFeasibility test = clear().feasibility;
        return test.oversold.empty() ? 0 : test.oversold.front().excessMw;
    }
};

TEST_F(CrrFeasibilityTest, OversoldQuantityIsSharedByImpact) {
    hold("A", CrrKind::Obligation, "1", "2", 100);
    EXPECT_EQ(oversoldMw(), 0);
    hold("B", CrrKind::Option, "CHEAP", "HB_BUSAVG", 50); // Half of it flows.
    const CrrFeasibility test = clear().feasibility;
    EXPECT_EQ(test.oversold.at(0).excessMw, 25);
    EXPECT_THAT(test.crrs, ElementsAre(testing::FieldsAre(0, "A", 100, 20), testing::FieldsAre(0, "B", 50, 10)));
}

TEST_F(CrrFeasibilityTest, ObligationsAndSalesRelieveALimitAndOptionsDoNot) {
    hold("A", CrrKind::Obligation, "1", "2", 150);
    hold("OPTION", CrrKind::Option, "2", "1", 30);
    hold("PEAK", CrrKind::Obligation, "1", "2", 500, CrrSide::Buy, TimeOfUse::PeakWeekday);
    EXPECT_EQ(oversoldMw(), 50);
    hold("COUNTER", CrrKind::Obligation, "2", "1", 30);
    EXPECT_EQ(oversoldMw(), 20);
    hold("SOLD", CrrKind::Obligation, "1", "2", 15, CrrSide::Sell);
    EXPECT_EQ(oversoldMw(), 5);
    hold("GATE", CrrKind::Flowgate, "1", {}, 7);
    hold("BACK", CrrKind::Flowgate, "-1", {}, 3);
    EXPECT_EQ(oversoldMw(), 12);
}

TEST_F(CrrFeasibilityTest, ContingenciesCountAndUnknownPointsAreNamed) {
    network({0, 1}, {line(1, 2, 0.1, 100), line(1, 2, 0.1, 200)});
    hold("A", CrrKind::Obligation, "1", "2", 130);
    hold("FAR", CrrKind::Obligation, "HB_PANHANDLE", "2", 130);
    const CrrFeasibility test = clear().feasibility;
    ASSERT_EQ(test.oversold.size(), 1U);
    EXPECT_EQ(test.oversold[0].contingency, "2");
    EXPECT_EQ(test.oversold[0].excessMw, 30);
    EXPECT_EQ(test.untested, QStringList{"FAR"});
}

} // namespace
} // namespace nodal::test
