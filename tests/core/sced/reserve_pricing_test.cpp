#include "core/curves/curve_rules.h"
#include "core/sced/sced_tables.h"
#include "tests/core/sced/sced_cases.h"

#include <cmath>

namespace nodal::test {
namespace {

const AsPlanMw plan{{500, 400, 2300, 1150, 2500}};

double upperTail(double x, double mean, double sigma) {
    return std::erfc((x - mean) / sigma / std::sqrt(2.0)) / 2;
}

TEST(ReservePricing, OrdcAddersFollowTheRunsReserves) {
    ScedCase study(17000);
    study.add("A", {{0, 30}, {20000, 30}});
    study.add("QUICK", {{0, 90}, {600, 90}}, 1, CopStatus::Off);
    study.add("SLOW", {{0, 90}, {900, 90}}, 1, CopStatus::Off);
    study.edit("QUICK", [](Resource& unit) { unit.coldStartH = 0.5; });
    const ScedRun run = study.run();
    EXPECT_EQ(run.onLineReserveMw, 3000);
    EXPECT_EQ(run.offLineReserveMw, 600);
    const double offLine = 0.5 * 8970 * upperTail(1600, 628.9, 1213.8);
    EXPECT_NEAR(run.rtoffpa, offLine, 0.01);
    EXPECT_NEAR(run.rtorpa, offLine + 0.5 * 8970 * upperTail(1000, 628.9 / 2, 0.707 * 1213.8), 0.01);
    EXPECT_EQ(study.run("2012").rtorpa, 0);
    study.setLoad(17700);
    EXPECT_EQ(study.run().offLineReserveMw, 0);
}

// A RUC unit at its LSL of 800 MW takes $20 off the price.
ScedCase withRucMinimum() {
    ScedCase study(1000);
    study.add("SLOPE", {{0, 0}, {40000, 1000}});
    study.add("RUC", {{800, 30}, {900, 30}}, 1, CopStatus::OnRuc);
    return study;
}

TEST(ReservePricing, DeploymentAdderRestoresThePriceThatRucSuppressed) {
    for (const char* rules : {"nprr930", "rtc"}) {
        const ScedRun run = withRucMinimum().run(rules);
        EXPECT_EQ(run.systemLambda, 5);
        EXPECT_EQ(run.rtrdpa, 20);
    }
    EXPECT_EQ(withRucMinimum().run("2012").rtrdpa, 0);
    ScedCase awarded = withRucMinimum();
    awarded.grid.add(DayAheadCommitment{"RUC", noon(), noon() + Hours(1)});
    EXPECT_EQ(awarded.run().rtrdpa, 0);
}

TEST(ReservePricing, PricingRunAllowsAnHourOfRamp) {
    ScedCase study = withRucMinimum();
    study.edit("SLOPE", [](Resource& unit) { unit.rampMwPerMin = 20; });
    study.grid.add(Telemetry{"SLOPE", noon(), 200});
    EXPECT_EQ(study.run().rtrdpa, 20);
}

TEST(ReservePricing, DeployedLoadComesOffTheRunAndBackIntoThePricingRun) {
    const auto runWith = [](DeploymentKind kind, double mw, Minutes ago, Minutes left = Minutes(60)) {
        ScedCase study(16000);
        study.add("SLOPE", {{0, 0}, {40000, 1000}});
        study.grid.add(Deployment{kind, noon() - ago, noon() + left, mw});
        return study.run();
    };
    EXPECT_EQ(runWith(DeploymentKind::Ers, 400, Minutes(30)).rtrdpa, 10);
    EXPECT_EQ(runWith(DeploymentKind::Ers, 400, Minutes(200), Minutes(-135)).demandMw, 15800);
    EXPECT_EQ(runWith(DeploymentKind::TieImport, 2000, Minutes(0)).rtrdpa, 31.25);
    EXPECT_EQ(runWith(DeploymentKind::LoadResource, 400, Minutes(0)).demandMw, 15800);
    // The penalty curve gives 10 MW below these prices, so 399.75 - 0.025 x = 300 + x, where x MW would rather stay
    // off.
    EXPECT_NEAR(runWith(DeploymentKind::LoadResource, 400, Minutes(30)).rtrdpa, 300 + 99.75 / 1.025 - 389.75, 1e-3);
    const ScedRun shedding = runWith(DeploymentKind::LoadShed, 400, Minutes(0));
    EXPECT_EQ(shedding.loadShedMw, 400);
    EXPECT_NEAR(shedding.systemPrice(), 9000, 1e-6);
}

ScedCase coOptimised(double loadMw) {
    ScedCase study(loadMw);
    study.setPlan(plan);
    study.add("CHEAP", {{0, 20}, {1000, 20}});
    study.add("DEAR", {{0, 50}, {5000, 50}});
    return study;
}

TEST(CoOptimisation, McpcIsTheOfferPlusTheEnergyMarginGivenUp) {
    ScedCase study = coOptimised(2000);
    study.grid.add(AsOffer{"CHEAP", Service::RegUp, {}, {}, 800, 4});
    study.grid.add(AsOffer{"DEAR", Service::RegDown, {}, {}, 800, 3});
    const ScedRun run = study.run("rtc");
    EXPECT_EQ(run.systemLambda, 50);
    EXPECT_EQ(mwOf(run, "CHEAP"), 500);
    EXPECT_EQ(run.awardedMw, (ByService<double>{{500, 400, 0, 0, 0}}));
    EXPECT_EQ(run.mcpc, (ByService<double>{{34, 3, 5000, 5000, 5000}})); // Those with no offer are at the cap.
}

TEST(CoOptimisation, ShortServiceIsPricedOnItsDemandCurveAndRaisesEnergy) {
    const Asdcs curves = valueOf(AsdcBuilder(asdcParameters(rulesNamed("rtc"))).build(plan));
    for (const double spareMw : {700.5, 1500.5, 2400.5, 3999.5}) {
        ScedCase study(6000 - spareMw);
        study.setPlan(plan);
        study.add("A", {{0, 20}, {6000, 20}});
        study.grid.add(AsOffer{"A", Service::NonSpin, {}, {}, 6000, 0});
        const ScedRun run = study.run("rtc");
        EXPECT_NEAR(run.mcpc[Service::NonSpin], demandPriceAt(curves.curves[Service::NonSpin], spareMw), 0.005)
            << spareMw;
        EXPECT_NEAR(run.systemLambda, 20 + run.mcpc[Service::NonSpin], 1e-3);
    }
}

TEST(CoOptimisation, CapabilityBeyondTheOfferHasTheProxyPrice) {
    ScedCase study = coOptimised(2000);
    study.grid.add(AsOffer{"DEAR", Service::RegDown, {}, {}, 100, 3});
    const ScedRun run = study.run("rtc");
    EXPECT_EQ(run.awardedMw[Service::RegDown], 400);
    EXPECT_EQ(run.mcpc[Service::RegDown], 1999.99);
}

TEST(CoOptimisation, AwardsKeepWithinRampGovernorAndOffLineLimits) {
    ScedCase study = coOptimised(2000);
    study.edit("DEAR", [](Resource& unit) { unit.rampMwPerMin = 14; });
    study.grid.add(Telemetry{"DEAR", noon(), 965});
    study.add("DEAREST", {{0, 70}, {500, 70}});
    study.add("IDLE", {{0, 90}, {80, 90}}, 1, CopStatus::Off);
    for (const Service service : {Service::RegUp, Service::Rrs, Service::Ecrs, Service::NonSpin}) {
        study.grid.add(AsOffer{"DEAR", service, {}, {}, 3000, 1});
        study.grid.add(AsOffer{"IDLE", service, {}, {}, 3000, 1, service == Service::NonSpin});
    }
    const ScedRun run = study.run("rtc");
    EXPECT_EQ(unitOf(run, "DEAR").awardsMw, (ByService<double>{{70, 0, 1000, 140, 420}}));
    EXPECT_EQ(mwOf(run, "DEAR"), 965 + 70 - 50); // Five sevenths of its Reg-Up must fit under its HDL.
    EXPECT_EQ(unitOf(run, "IDLE").awardsMw, (ByService<double>{{0, 0, 0, 0, 80}}));
}

ScedCase withBattery(double loadMw, double socMwh) {
    ScedCase study = coOptimised(loadMw);
    study.add({"ESR", "E", 1, Category::Storage, 100, -100}, {{-100, 25}, {0, 25}, {0, 45}, {100, 45}});
    study.grid.add(Storage{"ESR", 0, 100, socMwh, 0.8});
    return study;
}

TEST(CoOptimisation, StorageRunsDownAndStops) {
    Dispatcher dispatcher(withBattery(2000, 10).inputs("rtc"));
    const ScedRun first = valueOf(dispatcher.run(noon()));
    EXPECT_EQ(mwOf(first, "ESR"), 100);
    EXPECT_NEAR(*unitOf(first, "ESR").socMwh, 10 - 100.0 / 12, 1e-3);
    EXPECT_EQ(mwOf(valueOf(dispatcher.run(noon() + Minutes(5))), "ESR"), 20);
    EXPECT_NEAR(mwOf(valueOf(dispatcher.run(noon() + Minutes(10))), "ESR"), 0, 1e-3);
}

TEST(CoOptimisation, StorageChargesOnlyToItsTop) {
    const ScedRun run = withBattery(500, 96).run("rtc");
    EXPECT_EQ(mwOf(run, "ESR"), -60);
    EXPECT_EQ(unitOf(run, "ESR").socMwh, 100);
}

TEST(CoOptimisation, StorageKeepsTheEnergyToSustainItsAward) {
    ScedCase study = withBattery(2000, 40);
    study.grid.add(AsOffer{"ESR", Service::NonSpin, {}, {}, 200, 0});
    const ScedRun run = study.run("rtc");
    // Non-Spin is so short that it pays to charge: (40 + 100 * 0.8 / 12) MWh over four hours.
    EXPECT_EQ(mwOf(run, "ESR"), -100);
    EXPECT_NEAR(run.awardedMw[Service::NonSpin], (40 + 80.0 / 12) / 4, 1e-3);
}

TEST(CoOptimisation, HourWithNoPlanClearsEnergyAloneAndSaysSo) {
    ScedCase study = coOptimised(2000);
    study.grid.set(std::vector<AsPlanEntry>());
    const Outcome<ScedRun> run = Dispatcher(study.inputs("rtc")).run(noon());
    ASSERT_TRUE(run);
    EXPECT_EQ(run->systemLambda, 50);
    EXPECT_NE(problemsOf(run).find("no Ancillary Service Plan"), std::string::npos);
}

} // namespace
} // namespace nodal::test
