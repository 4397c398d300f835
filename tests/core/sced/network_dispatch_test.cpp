#include "core/model/coordinates.h"
#include "core/model/outage.h"
#include "core/model/security_tables.h"
#include "core/network/settlement_points.h"
#include "core/sced/sced_run.h"
#include "core/sced/sced_tables.h"
#include "tests/core/sced/sced_cases.h"

namespace nodal::test {
namespace {

// All load is at bus 2, which a 100 MW line joins to the cheap unit at bus 1.
ScedCase loadPocket(double loadMw, double kv = 345) {
    ScedCase study(loadMw);
    study.setNetwork({0, 1}, {line(1, 2, 100)}, kv);
    study.add("FAR", {{0, 10}, {1000, 10}});
    return study;
}

// The same over two such lines, either of which may be lost.
ScedCase twinLines(double loadMw, double kv) {
    ScedCase study = loadPocket(loadMw);
    study.setNetwork({0, 1}, {line(1, 2, 100), line(1, 2, 100)}, kv);
    return study;
}

// Half the load is at each bus, so that a unit at bus 2 has a shift factor of -0.5.
ScedCase sharedLoad(const std::vector<double>& localPrices) {
    ScedCase study(400);
    study.setNetwork({1, 1}, {line(1, 2, 100)});
    study.add("FAR", {{0, 10}, {1000, 10}});
    for (size_t i = 0; i < localPrices.size(); ++i) {
        const QString name = QStringLiteral("LOCAL%1").arg(i + 1);
        study.add(name, {{0, localPrices[i]}, {150, localPrices[i]}}, 2);
        study.edit(name, [](Resource& unit) { unit.moc = 40; });
    }
    return study;
}

TEST(NetworkDispatch, PivotalUnitIsMitigatedToItsCap) {
    const ScedRun run = sharedLoad({900}).run();
    EXPECT_FALSE(run.constraints.at(0).isCompetitive);
    EXPECT_TRUE(unitOf(run, "LOCAL1").isMitigated);
    EXPECT_EQ(unitOf(run, "LOCAL1").referenceLmp, 10);
    EXPECT_EQ(run.busLmp, (std::vector<double>{10, 40}));
    EXPECT_EQ(run.systemLambda, 25);
    EXPECT_EQ(run.constraints.at(0).shadowPrice, 30);
    EXPECT_EQ(mwOf(run, "LOCAL1"), 100);
}

TEST(NetworkDispatch, CapIsTheReferencePricePlusAMarginWhereThatIsHigher) {
    ScedCase study = sharedLoad({900});
    study.edit("LOCAL1", [](Resource& unit) { unit.moc = 5; });
    EXPECT_EQ(study.run().busLmp[1], 10.05);
    EXPECT_EQ(study.run("2012").busLmp[1], 10);
}

TEST(NetworkDispatch, FiveEqualOwnersMakeItCompetitiveAndFourDoNot) {
    const ScedRun five = sharedLoad({900, 901, 902, 903, 904}).run(); // The index is 5 * 20 * 20.
    EXPECT_TRUE(five.constraints.at(0).isCompetitive);
    EXPECT_EQ(five.busLmp[1], 900);
    EXPECT_EQ(sharedLoad({900, 901, 902, 903}).run().busLmp[1], 40);
}

TEST(NetworkDispatch, CaseMayDeclareAConstraintCompetitiveAndGiveItsCap) {
    ScedCase study = sharedLoad({900});
    study.grid.add(ConstraintSetting{"1", std::nullopt, true});
    EXPECT_EQ(study.run().busLmp[1], 900);
    study.grid.set(std::vector<ConstraintSetting>{{"1", 400, true}});
    EXPECT_EQ(study.run().busLmp[1], 410);
    EXPECT_EQ(study.run().constraints.at(0).violationMw(), 100);
}

TEST(NetworkDispatch, CurveIsFlooredWhereOnlyANonCompetitiveConstraintWouldTakeItLower) {
    ScedCase study(200);
    study.setNetwork({0, 1}, {line(1, 2, 100)});
    study.add({"WIND", "W", 1, Category::Wind, 150, 0}, {{0, -200}, {150, -200}});
    study.add("CITY", {{0, 30}, {300, 30}}, 2);
    EXPECT_EQ(study.run().busLmp, (std::vector<double>{-100, 30}));
}

TEST(NetworkDispatch, ShadowPriceStopsAtTheCapOfItsVoltage) {
    EXPECT_EQ(loadPocket(130).run("rtc").constraints.at(0).shadowPrice, 5251);
    for (const OfferPoint& level : std::vector<OfferPoint>{{345, 4500}, {200, 3500}, {100, 3500}, {69, 2800}}) {
        ScedCase study = twinLines(130, level.mw);
        study.grid.add(ContingencyElement{"LOSE_2", "2"});

        const ScedRun run = study.run("rtc");
        ASSERT_EQ(run.constraints.size(), 1U);
        EXPECT_EQ(run.constraints[0].contingency, "LOSE_2");
        EXPECT_EQ(run.constraints[0].shadowPrice, level.price);
        EXPECT_EQ(run.constraints[0].violationMw(), 30);
        EXPECT_EQ(run.violatedConstraints, 1);
    }
}

// Attachment P, Appendix 1: up for the balance, or down for the constraint, whichever costs less.
TEST(NetworkDispatch, PowerBalanceGivesWayWhileItsPenaltyIsTheCheaper) {
    const ScedRun run = loadPocket(260).run();
    EXPECT_EQ(run.shortfallMw, 100);
    EXPECT_EQ(run.constraints.at(0).violationMw(), 60);
    EXPECT_EQ(run.systemLambda, 5261);
}

TEST(NetworkDispatch, ContingenciesMayBeLeftOut) {
    ScedCase study = twinLines(150, 345);
    study.add("CITY", {{0, 30}, {300, 30}}, 2);
    EXPECT_EQ(mwOf(study.run(), "CITY"), 50);
    EXPECT_EQ(mwOf(valueOf(Dispatcher(study.inputs(), {false, false}).run(noon())), "CITY"), 0);
}

TEST(NetworkDispatch, ShiftFactorBelowTheCutoffCountsAsZero) {
    ScedCase study(400);
    study.setNetwork({0.00005, 0.99995}, {line(1, 2, 100)});
    study.add("FAR", {{0, 10}, {1000, 10}});
    study.add("CITY", {{0, 30}, {1000, 30}}, 2);
    EXPECT_EQ(study.run().constraints.at(0).byBus[1], 0);
    const Inputs exact{study.grid, valueOf(rulesNamed("nprr930").with("sced", "shift_factor_cutoff", 0))};
    EXPECT_NEAR(valueOf(Dispatcher(exact).run(noon())).constraints.at(0).byBus[1], -0.00005, 1e-12);
}

TEST(NetworkDispatch, GenericConstraintHoldsAndCarriesIntoTheNextHour) {
    ScedCase study = loadPocket(90);
    study.add("CITY", {{0, 30}, {300, 30}}, 2);
    study.grid.add(GenericConstraint{"EXPORT", {}, noon() + Hours(2), 60});
    study.grid.add(GenericTerm{"EXPORT", "1"});
    Dispatcher dispatcher(study.inputs());
    EXPECT_EQ(mwOf(valueOf(dispatcher.run(noon())), "FAR"), 60);
    EXPECT_EQ(mwOf(valueOf(dispatcher.run(noon() + Hours(1))), "FAR"), 60);
    EXPECT_EQ(mwOf(valueOf(dispatcher.run(noon() + Hours(2))), "FAR"), 90);
}

TEST(NetworkDispatch, IslandBalancesByItselfAtItsOwnPrice) {
    ScedCase study = sharedLoad({35, 36});
    study.grid.add(Outage{"L", {}, "1", OutageType::Forced, OutageStatus::Approved, noon(), noon(), study.period.end});
    const ScedRun run = study.run();
    EXPECT_EQ(mwOf(run, "FAR"), 200);
    EXPECT_EQ(run.busLmp, (std::vector<double>{10, 36}));
}

TEST(NetworkDispatch, DeadBusTakesAnAssignedPriceThenItsStationsThenLambda) {
    ScedCase study = sharedLoad({35});
    study.setNetwork({1, 1, 0.1}, {line(1, 2, 100), line(2, 3)});
    study.setLoad(420);
    study.grid.add(Outage{"L", {}, "2", OutageType::Forced, OutageStatus::Approved, noon(), noon(), study.period.end});
    EXPECT_EQ(study.run().unservedMw, 20);
    EXPECT_EQ(study.run().busLmp[2], 22.5);
    study.grid.set(std::vector<BusCoordinates>{{2, 30, -97, "OAK"}, {3, 30, -97, "OAK"}});
    EXPECT_EQ(study.run().busLmp[2], 35);
    study.grid.add(DeadBusAssignment{3, 1});
    EXPECT_EQ(study.run().busLmp[2], 10);
}

TEST(NetworkDispatch, HubsAverageTheirHubBusesAndZonesTheirLoad) {
    ScedCase study = sharedLoad({40});
    study.setNetwork({2, 1, 1}, {line(1, 2, 100), line(2, 3)});
    study.grid.set(std::vector<SettlementPointBus>{{"HB", PointKind::Hub, 1},
                                                   {"HB", PointKind::Hub, 2, "TWIN"},
                                                   {"HB", PointKind::Hub, 3, "TWIN"},
                                                   {"LZ_A", PointKind::LoadZone, 1},
                                                   {"LZ_A", PointKind::LoadZone, 2},
                                                   {"LZ_B", PointKind::LoadZone, 3}});
    const ScedRun run = study.run();
    ASSERT_EQ(run.points.size(), 3U);
    EXPECT_EQ(run.points[0].lmp, 25);
    EXPECT_EQ(run.points[1].lmp, 20);
    EXPECT_NEAR(run.points[1].loadMw, 300, 1e-9);
    EXPECT_EQ(run.points[2].lmp, 40);
}

TEST(NetworkDispatch, LoadBidsForItsZoneUntilRtcPutsItAtItsNode) {
    ScedCase study = sharedLoad({40});
    study.add({"PUMP", "P", 2, Category::ControllableLoad, 20, 0}, {{0, 30}, {20, 30}}, CopStatus::OnLoad);
    EXPECT_EQ(unitOf(study.run(), "PUMP").lmp, 25);
    EXPECT_EQ(mwOf(study.run(), "PUMP"), -20);
    EXPECT_EQ(mwOf(study.run(), "LOCAL1"), 110);
    EXPECT_EQ(mwOf(study.run("rtc"), "PUMP"), 0);
}

} // namespace
} // namespace nodal::test
