#include "core/model/as_shortfall.h"
#include "tests/core/ruc/ruc_fixture.h"

namespace nodal::test {
namespace {

using RucReserves = SmallRuc;

TEST_F(RucReserves, CapacityHeldForAsIsUnavailable) {
    load({90});
    running("A", 100);
    idle("B", 50, 20, 1000, 30);
    EXPECT_TRUE(run().commitments.empty());
    editCop("A", [](CopEntry& entry) { entry.asMw = 25; });
    EXPECT_NEAR(run().commitments.at(0).needMw, 15, 1e-6);
}

TEST_F(RucReserves, RucCommitsForWhatTheDamLeftShortAndForNothingElse) {
    load({60, 60});
    running("A", 100);
    idle("B", 50, 20, 1000, 30);
    grid.add(AsPlanEntry{hour(0), Service::Rrs, 500});
    EXPECT_TRUE(run().commitments.empty());

    grid.add(AsShortfall{hour(1), Service::Rrs, 25});
    const RucResult result = run();
    ASSERT_EQ(result.commitments.size(), 1U);
    EXPECT_EQ(result.commitments[0].start, hour(1));
    EXPECT_EQ(result.commitments[0].reason, RucReason::AsShortage);
    EXPECT_THAT(report(result), HasSubstr("it gives 25 MW of RRS"));

    take(issueRuc(inputs, result));
    EXPECT_EQ(instructions().at(0).service, Service::Rrs);
    const RucResult later = run();
    EXPECT_TRUE(later.reserveShortMw.empty());
    EXPECT_THAT(later.plannedMw, nearMw({100, 125}));
}

TEST_F(RucReserves, AnAwardIsWhatTheUnitCanRampInTime) {
    load({60});
    running("A", 100);
    idle("B", 50, 20, 1000, 30);
    edit("B", [](Resource& b) { b.rampMwPerMin = 2; });
    grid.add(AsShortfall{hour(0), Service::RegUp, 25});
    EXPECT_THAT(run().reserveShortMw.at(Service::RegUp), nearMw({15}));
}

class RucUnderRtc : public SmallRuc {
protected:
    RucUnderRtc() { inputs.rules = rulesNamed("rtc"); }

    void planReserves() {
        for (const auto& [service, mw] : std::map<Service, double>{{Service::RegUp, 500},
                                                                   {Service::RegDown, 400},
                                                                   {Service::Rrs, 2300},
                                                                   {Service::Ecrs, 1150},
                                                                   {Service::NonSpin, 2500}})
            grid.add(AsPlanEntry{hour(0), service, mw});
    }
    void battery(double initialMwh, double efficiency = 1) {
        grid.add(Resource{.name = "ESR", .category = Category::Storage, .hslMw = 50, .lslMw = -50});
        grid.add(Storage{"ESR", 0, 100, initialMwh, efficiency});
    }
    void planSoc(int t, double mwh) {
        grid.add(
            CopEntry{.resource = "ESR", .start = hour(t), .end = hour(t + 1), .status = CopStatus::On, .socMwh = mwh});
    }
};

TEST_F(RucUnderRtc, AUnitIsCommittedForReserveWorthMoreThanItsCost) {
    load({900});
    planReserves();
    running("A", 1000);
    editCop("A", [](CopEntry& entry) { entry.asMw = 500; });
    idle("B", 300, 100, 10000, 30);
    grid.set<AsOffer>(
        {{"A", Service::Rrs, {}, {}, 100, 5}, {"B", Service::Rrs, {}, {}, 150, 4}, {"B", Service::Rrs, {}, {}, 50, 8}});
    const RucResult result = run();
    EXPECT_THAT(result.shortfallMw, nearMw({0})) << "The COP holds nothing back";
    EXPECT_EQ(result.commitments.at(0).reason, RucReason::AsShortage);
    EXPECT_THAT(result.resources.at("B").reserveMw.at(Service::Rrs), nearMw({60})) << "A fifth of its HSL";
    EXPECT_NEAR(result.cost, 10000 + 100 * 30 + 0.001 * (100 * 5 + 60 * 5), 1e-6) << "B's two steps average $5";
    EXPECT_THAT(result.reserveShortMw.at(Service::NonSpin), nearMw({2500})) << "RUC's Non-Spin curve stops at the plan";
}

TEST_F(RucUnderRtc, WhatAResourceMayGiveFollowsItsStatus) {
    load({100});
    planReserves();
    running("A", 100);
    idle("OFF", 80, 20, 1e8, 30);
    idle("QUICK", 60, 20, 1000, 30);
    plan("QUICK", 0, 1, CopStatus::OffQuickStart);
    grid.add(Resource{.name = "LOAD", .category = Category::ControllableLoad, .hslMw = 40});
    plan("LOAD", 0, 1, CopStatus::OnLoad);
    grid.set<AsOffer>({{"OFF", Service::NonSpin, {}, {}, 80, 1, true},
                       {"OFF", Service::Rrs, {}, {}, 80, 1, true},
                       {"QUICK", Service::RegUp, {}, {}, 60, 1},
                       {"QUICK", Service::Ecrs, {}, {}, 30, 1},
                       {"LOAD", Service::Rrs, {}, {}, 55, 1}});
    const RucResult result = run();
    EXPECT_TRUE(result.commitments.empty());
    EXPECT_EQ(result.resources.at("OFF").reserveMw.size(), 1U);
    EXPECT_THAT(result.resources.at("OFF").reserveMw.at(Service::NonSpin), nearMw({80}));
    EXPECT_EQ(result.resources.at("QUICK").reserveMw.size(), 1U);
    EXPECT_THAT(result.resources.at("QUICK").reserveMw.at(Service::Ecrs), nearMw({30}));
    EXPECT_THAT(result.resources.at("LOAD").reserveMw.at(Service::Rrs), nearMw({40}));
    EXPECT_THAT(result.resources.at("LOAD").mw, nearMw({0}));
}

TEST_F(RucUnderRtc, WithNoAsPlanTheCopHoldsCapacityBackAndTheUserIsTold) {
    load({90});
    running("A", 100);
    editCop("A", [](CopEntry& entry) { entry.asMw = 25; });
    const Outcome<RucResult> result = runRuc(inputs, options);
    EXPECT_THAT(problemsOf(result), HasSubstr("no AS Plan"));
    EXPECT_THAT(result->shortfallMw, nearMw({15}));
}

TEST_F(RucUnderRtc, StorageGivesOnlyWhatItHolds) {
    load({75, 150, 100});
    running("A", 100);
    battery(10, 0.8);
    const RucResult result = run();
    EXPECT_THAT(result.resources.at("ESR").mw, nearMw({-25, 30, 0}));
    EXPECT_THAT(result.resources.at("ESR").socMwh, nearMw({30, 0, 0}));
    EXPECT_THAT(result.shortfallMw, nearMw({0, 20, 0}));
    inputs.rules = rulesNamed("nprr930");
    EXPECT_TRUE(run().isSecure()) << "Before co-optimisation RUC sees only its HSL";
}

TEST_F(RucUnderRtc, APlannedStateOfChargeIsMovedWithinReachAndKept) {
    load({40, 40});
    running("A", 100);
    battery(99);
    planSoc(0, 10);
    planSoc(1, 100); // An hour's charge reaches only 60.
    planSoc(2, 45);
    const RucResult result = run();
    EXPECT_THAT(result.resources.at("ESR").socMwh, nearMw({60, 45}));
    EXPECT_NEAR(result.objective, 0, 1e-6);
}

TEST_F(RucUnderRtc, AMissedStateOfChargeIsAPenaltyAndNoCost) {
    load({120});
    running("A", 100);
    battery(50);
    planSoc(1, 50);
    const RucResult result = run();
    EXPECT_NEAR(result.objective, 20 * 1000, 1e-3);
    EXPECT_NEAR(result.cost, 0, 1e-6);
}

TEST_F(RucUnderRtc, StorageMustHoldAnHourOfItsReserve) {
    load({100});
    planReserves();
    running("A", 100);
    battery(30);
    grid.add(AsOffer{"ESR", Service::Rrs, {}, {}, 50, 1});
    EXPECT_THAT(run().resources.at("ESR").reserveMw.at(Service::Rrs), nearMw({30}));
}

} // namespace
} // namespace nodal::test
