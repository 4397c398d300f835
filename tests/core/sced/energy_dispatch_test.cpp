#include "core/market/commitment_costs.h"
#include "core/model/outage.h"
#include "core/model/outage_delay.h"
#include "core/model/ruc_instruction.h"
#include "core/sced/sced_tables.h"
#include "tests/core/sced/sced_cases.h"

namespace nodal::test {
namespace {

ScedCase cheapAndDear(double loadMw) {
    ScedCase study(loadMw);
    study.add("CHEAP", {{0, 10}, {100, 10}});
    study.add("DEAR", {{0, 50}, {100, 50}});
    return study;
}

TEST(EnergyDispatch, CurveThatStartsAboveZeroKeepsItsOffset) {
    ScedCase study(150);
    study.add("A", {{100, 20}, {200, 40}});
    const ScedRun run = study.run();
    EXPECT_EQ(mwOf(run, "A"), 150);
    EXPECT_EQ(run.systemLambda, 30);
    EXPECT_NEAR(run.cost, 1250, 1e-3);
}

TEST(EnergyDispatch, SlopedOffersMeetAtOnePriceAndShareTheNextMw) {
    ScedCase study(200);
    study.add("A", {{0, 10}, {200, 30}});
    study.add("B", {{0, 10}, {200, 70}});
    const ScedRun run = study.run();
    EXPECT_EQ(run.systemLambda, 25);
    EXPECT_EQ(mwOf(run, "A"), 150);
    EXPECT_EQ(unitOf(run, "A").nextMwShare, 0.75);
    EXPECT_EQ(unitOf(run, "B").nextMwShare, 0.25);
}

TEST(EnergyDispatch, AtACornerThePriceIsThatOfTheNextMw) {
    const ScedRun run = cheapAndDear(100).run();
    EXPECT_EQ(run.systemLambda, 50);
    EXPECT_EQ(mwOf(run, "CHEAP"), 100);
    EXPECT_EQ(mwOf(run, "DEAR"), 0);
}

TEST(EnergyDispatch, ShortfallClimbsThePenaltyCurve) {
    const std::vector<OfferPoint> steps{{3, 250},   {7, 300},   {15, 400},  {25, 500},
                                        {35, 1000}, {45, 2250}, {75, 4500}, {150, 9001}};
    for (const OfferPoint& step : steps) {
        const ScedRun run = cheapAndDear(200 + step.mw).run();
        EXPECT_EQ(run.systemLambda, step.price);
        EXPECT_EQ(run.shortfallMw, step.mw);
        EXPECT_EQ(run.unservedMw, step.mw);
    }
    EXPECT_EQ(cheapAndDear(275).run("2012").systemLambda, 3001);
    const ScedRun rtc = cheapAndDear(203).run("rtc");
    EXPECT_EQ(rtc.uncappedLambda, 11052.01);
    EXPECT_EQ(rtc.systemLambda, 5000);
    EXPECT_EQ(rtc.busLmp.front(), 5000);
}

TEST(EnergyDispatch, OverGenerationIsPricedAtTheFloor) {
    ScedCase study(80);
    study.add("A", {{100, 20}, {200, 40}});
    const ScedRun run = study.run();
    EXPECT_EQ(run.systemLambda, -250);
    EXPECT_EQ(run.shortfallMw, -20);
    EXPECT_EQ(run.unservedMw, 0);
}

TEST(EnergyDispatch, OfferAtAPenaltyPriceIsTakenFirst) {
    ScedCase study(50);
    study.add("A", {{0, 250}, {100, 250}});
    EXPECT_EQ(study.run().shortfallMw, 0);
}

TEST(EnergyDispatch, RampsLimitEachRunAndRegulationTakesItsShare) {
    ScedCase study = cheapAndDear(90);
    study.edit("CHEAP", [](Resource& unit) { unit.rampMwPerMin = 4; });
    study.grid.add(Telemetry{"CHEAP", noon(), 30});
    Dispatcher dispatcher(study.inputs());
    EXPECT_EQ(mwOf(valueOf(dispatcher.run(noon())), "CHEAP"), 50);
    Dispatcher rewound = dispatcher;
    EXPECT_EQ(mwOf(valueOf(dispatcher.run(noon() + Minutes(5))), "CHEAP"), 70);
    EXPECT_EQ(mwOf(valueOf(rewound.run(noon() + Minutes(10))), "CHEAP"), 90);

    study.grid.add(AsResponsibility{"CHEAP", Service::RegUp, study.period.start, study.period.end, 7});
    EXPECT_EQ(unitOf(study.run("2012"), "CHEAP").hdlMw, 43);
    EXPECT_NEAR(unitOf(study.run(), "CHEAP").hdlMw, 45, 1e-3);
}

TEST(EnergyDispatch, HeldReserveIsOutOfReachUntilReleasedAndThenAtTheCap) {
    ScedCase study(250);
    study.add("A", {{0, 10}, {300, 10}});
    study.grid.add(AsResponsibility{"A", Service::Rrs, study.period.start, study.period.end, 200});
    const ScedRun held = study.run();
    EXPECT_EQ(mwOf(held, "A"), 100);
    EXPECT_EQ(held.shortfallMw, 150);
    EXPECT_EQ(held.unservedMw, 0);
    EXPECT_EQ(held.prcMw, 50);
    ScedCase local = study;
    RucInstruction release{"RUC-1", "A", RucAction::ReleaseAs, noon(), noon() + Hours(1)};
    release.mw = 30;
    local.grid.add(release);
    EXPECT_EQ(unitOf(local.run(), "A").hdlMw, 130);
    study.grid.add(Deployment{DeploymentKind::Reserve, noon(), noon() + Hours(1)});
    const ScedRun released = study.run();
    EXPECT_EQ(released.systemLambda, 9000);
    EXPECT_EQ(mwOf(released, "A"), 150); // The first 100 MW of the penalty curve are cheaper.
}

TEST(EnergyDispatch, OnLineNonSpinIsAlwaysDeployedAtItsFloor) {
    ScedCase study(90);
    study.add("A", {{0, 10}, {100, 10}});
    study.grid.add(AsResponsibility{"A", Service::NonSpin, study.period.start, study.period.end, 30});
    EXPECT_EQ(study.run("2012").systemLambda, 120);
}

TEST(EnergyDispatch, OffLineNonSpinComesOnLineTwentyFiveMinutesAfterTheMarginFails) {
    ScedCase study(1000);
    study.add("BASE", {{0, 10}, {3000, 10}});
    study.add("PEAKER", {{20, 60}, {200, 60}}, 1, CopStatus::OffNonSpin);
    Dispatcher dispatcher(study.inputs());
    EXPECT_EQ(valueOf(dispatcher.run(noon())).offLineReserveMw, 0); // PRC is below the EEA1 level.
    for (int minutes = 5; minutes < 30; minutes += 5)
        EXPECT_EQ(valueOf(dispatcher.run(noon() + Minutes(minutes), 2100)).nonSpinDeployedMw, 0);
    const ScedRun deployed = valueOf(dispatcher.run(noon() + Minutes(30), 2100));
    EXPECT_EQ(deployed.nonSpinDeployedMw, 200);
    EXPECT_EQ(mwOf(deployed, "PEAKER"), 100);
    EXPECT_EQ(deployed.systemLambda, 180);
    EXPECT_EQ(mwOf(valueOf(dispatcher.run(noon() + Minutes(35))), "PEAKER"), 0);
}

TEST(EnergyDispatch, RucUnitIsFlooredUnlessItClearedDayAheadOrOptedOut) {
    ScedCase study(150);
    study.add("CHEAP", {{0, 10}, {100, 10}});
    study.add("RUC", {{0, 50}, {1000, 50}}, 1, CopStatus::OnRuc);
    study.setLoad(300);
    EXPECT_EQ(study.run().systemLambda, 1500);
    EXPECT_EQ(study.run("rtc").systemLambda, 250);
    EXPECT_EQ(study.run("2012").systemLambda, 50);

    ScedCase delayed = study;
    delayed.grid.add(OutageDelay{"ODI-1", "X", "RUC", study.period.start, study.period.end});
    EXPECT_EQ(delayed.run().systemLambda, 9000);
    EXPECT_EQ(delayed.run("rtc").systemLambda, 2000);

    ScedCase awarded = study;
    awarded.grid.add(DayAheadCommitment{"RUC", noon(), noon() + Hours(1)});
    EXPECT_EQ(awarded.run().systemLambda, 50);
    EXPECT_EQ(unitOf(awarded.run(), "RUC").status, CopStatus::OnOptOut);

    RucInstruction instruction{"RUC-1", "RUC", RucAction::Commit, noon(), noon() + Hours(1)};
    instruction.isOptedOut = true;
    study.grid.add(instruction);
    EXPECT_EQ(study.run().systemLambda, 50);
}

TEST(EnergyDispatch, TrainRunsOneConfigurationAndKeepsItsOwnOfferUpToTheSmaller) {
    ScedCase study(320);
    study.add("ONE", {{50, 20}, {200, 20}});
    study.add("TWO", {{100, 25}, {400, 25}}, 1, CopStatus::OnRuc);
    for (const char* name : {"ONE", "TWO"})
        study.edit(name, [](Resource& unit) { unit.train = "T"; });
    RucInstruction instruction{"RUC-1", "TWO", RucAction::Commit, noon(), noon() + Hours(1)};
    instruction.fromConfiguration = "ONE";
    study.grid.add(instruction);
    EXPECT_EQ(mwOf(study.run("rtc"), "ONE"), 0);
    EXPECT_EQ(study.run("rtc").systemLambda, 250);
    study.setLoad(180);
    EXPECT_EQ(study.run("rtc").systemLambda, 25);
}

TEST(EnergyDispatch, SwitchableUnitRunsOnARucInstruction) {
    ScedCase study(50);
    study.add("SWGR", {{0, 30}, {100, 30}}, 1, CopStatus::EmergencySwitchable);
    EXPECT_EQ(study.run("rtc").shortfallMw, 50);
    study.grid.add(RucInstruction{"RUC-1", "SWGR", RucAction::Commit, noon(), noon() + Hours(1)});
    EXPECT_EQ(study.run("rtc").systemLambda, 4500);
}

TEST(EnergyDispatch, StatusesThatScedMayNotMove) {
    ScedCase study = cheapAndDear(190);
    for (const auto& [name, status] :
         {std::pair("TEST", CopStatus::OnTest), {"UP", CopStatus::StartUp}, {"DOWN", CopStatus::ShutDown}}) {
        study.add(name, {{40, 1}, {100, 1}}, 1, status);
        study.edit(name, [](Resource& unit) { unit.rampMwPerMin = 2; });
        study.grid.add(Telemetry{name, noon(), 20});
    }
    study.add("QUICK", {{30, 70}, {60, 70}}, 1, CopStatus::OffQuickStart);
    study.grid.add(DispatchOverride{"CHEAP", noon(), noon() + Hours(1), std::nullopt, 20});
    const ScedRun run = study.run();
    EXPECT_EQ(mwOf(run, "TEST"), 20);
    EXPECT_EQ(mwOf(run, "UP"), 30);
    EXPECT_EQ(mwOf(run, "DOWN"), 10);
    EXPECT_EQ(mwOf(run, "CHEAP"), 20);
    EXPECT_NEAR(mwOf(run, "QUICK"), 29 + 300 / 320.0, 1e-3); // Where its proxy curve reaches $50.
}

TEST(EnergyDispatch, OutageTakesEffectAtItsOwnMinuteAndStateSurvivesTheNewCase) {
    ScedCase study = cheapAndDear(80);
    study.edit("DEAR", [](Resource& unit) { unit.rampMwPerMin = 10; });
    Dispatcher dispatcher(study.inputs());
    valueOf(dispatcher.run(noon() + Minutes(10)));
    study.grid.add(Outage{
        "T", "CHEAP", {}, OutageType::Forced, OutageStatus::Approved, noon(), noon() + Minutes(20), study.period.end});
    dispatcher.setCase(study.grid);
    EXPECT_EQ(mwOf(valueOf(dispatcher.run(noon() + Minutes(15))), "CHEAP"), 80);
    const ScedRun tripped = valueOf(dispatcher.run(noon() + Minutes(20)));
    EXPECT_EQ(mwOf(tripped, "DEAR"), 50);
    EXPECT_EQ(tripped.shortfallMw, 30);
}

TEST(EnergyDispatch, CaseWithNoOffersIsDispatchedOnItsCosts) {
    ScedCase study(250);
    Resource coal{"COAL", "Q", {}, Category::Coal, 300, 100};
    coal.minEnergyCost = 20;
    study.add(coal, {});
    study.add({"WIND", "Q", {}, Category::Wind, 50, 0}, {});
    const ScedRun run = study.run();
    EXPECT_EQ(mwOf(run, "WIND"), 50);
    EXPECT_EQ(run.systemLambda, 21.5);
    EXPECT_EQ(unitOf(run, "COAL").proxy, ProxyKind::Estimate);
}

TEST(EnergyDispatch, ControllableLoadBacksOffAlongItsBid) {
    ScedCase study(70);
    study.add("A", {{0, 10}, {100, 10}});
    study.add({"PUMP", "Q", {}, Category::ControllableLoad, 50, 0}, {{0, 200}, {50, 100}}, CopStatus::OnLoad);
    for (const char* rules : {"nprr930", "rtc"}) {
        EXPECT_EQ(mwOf(study.run(rules), "PUMP"), -30);
        EXPECT_EQ(study.run(rules).systemLambda, 140);
    }
}

TEST(EnergyDispatch, HourWithNoLoadIsRefused) {
    EXPECT_NE(problemsOf(Dispatcher(cheapAndDear(1).inputs()).run(noon() + Hours(30))).find("no load"),
              std::string::npos);
}

} // namespace
} // namespace nodal::test
