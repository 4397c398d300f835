#include "tests/core/training/small_drill.h"

namespace nodal::test {
namespace {

// Under nprr930 the levels are 3,000, 2,300, 1,750 and 1,375 MW, and ERS and Load Resources give 500 MW each.
struct EmergencyOrders : testing::Test {
    using M = EmergencyMeasure;
    Time now = at("2026-04-15T18:00");
    EmergencyDesk desk{trainingRules(smallDrill().base), Minutes(15)};

    QStringList pass(int minutes, double prcMw) {
        QStringList happened;
        for (int gone = 0; gone < minutes; gone += 5)
            happened << desk.observe(prcMw, 10000, now += drillTick);
        return happened;
    }
    std::string dueAt(double prcMw) {
        pass(5, prcMw);
        QStringList given;
        while (const auto due = desk.dueOrder())
            given << valueOf(desk.order(due->first, due->second, now));
        return given.join(u' ').toStdString();
    }
};

TEST_F(EmergencyOrders, FollowPrcDownAndBackUp) {
    EXPECT_EQ(dueAt(3100), "");
    EXPECT_EQ(dueAt(2900), "Issue a Watch.");
    EXPECT_EQ(dueAt(2200), "Declare EEA1. Release reserve to SCED. Deploy ERS.");
    EXPECT_EQ(dueAt(1300), "Declare EEA2. Deploy Load Resources.");
    EXPECT_EQ(dueAt(1000), "Declare EEA3. Shed 700 MW of firm load.");
    EXPECT_EQ(dueAt(2200), "Restore 300 MW of firm load.");
    EXPECT_EQ(dueAt(6000),
              "Restore 400 MW of firm load. Declare EEA2. Recall Load Resources. Declare EEA1. End the EEA. "
              "Recall the reserve. Recall ERS. End the Watch.");
    EXPECT_TRUE(desk.lapses().empty());
}

TEST_F(EmergencyOrders, TheLevelsAreTheRuleSets) {
    desk = {trainingRules({smallDrill().base.grid, rulesNamed("rtc")}), Minutes(15)};
    EXPECT_THAT(dueAt(2450), testing::HasSubstr("Declare EEA1."));
    EXPECT_THAT(dueAt(1950), testing::HasSubstr("Declare EEA2."));
    EXPECT_THAT(dueAt(1450), testing::HasSubstr("Declare EEA3."));
}

TEST_F(EmergencyOrders, AnEarlyOrderIsCarriedOutAndNotedAndUsesUpErs) {
    pass(5, 3200);
    EXPECT_THAT(problemsOf(desk.order(M::Shed, 100, now)), testing::HasSubstr("Declare it first"));
    EXPECT_THAT(problemsOf(desk.order(M::Eea, 4, now)), testing::HasSubstr("up to 3"));
    valueOf(desk.order(M::Ers, 1, now));
    EXPECT_EQ(desk.lapses().size(), 1U);
    EXPECT_TRUE(pass(235, 3700).isEmpty());
    EXPECT_EQ(pass(5, 3700).size(), 1);
    EXPECT_THAT(problemsOf(desk.order(M::Ers, 1, now)), testing::HasSubstr("all the hours"));
}

TEST_F(EmergencyOrders, ALateOrderIsNotedAndRelaysShedWhatTheTraineeDoesNot) {
    pass(20, 2900);
    EXPECT_TRUE(desk.lapses().empty());
    pass(5, 2900);
    EXPECT_EQ(desk.lapses().at(0).better, "Issue a Watch.");
    EXPECT_THAT(pass(15, 600).join(u' ').toStdString(), testing::HasSubstr("relays cut off 500 MW"));
}

TEST(EmergencyInADrill, OrdersReachTheGridAndNoOneElseGivesThem) {
    Drill drill = smallDrill();
    drill.runsEmergency = true;
    drill.end = at("2026-04-15T17:00");
    drill.events = {{.kind = EventKind::Trip, .trigger = {at("2026-04-15T14:00")}, .mw = 3000, .hours = 1}};
    const Simulation idle = played(drill);
    const Simulation run = played(drill, {{ActionKind::Order, {{}, Condition::OrderDue}, true}});
    EXPECT_THAT(storyOf(idle), testing::HasSubstr("relays cut off"));
    EXPECT_EQ(idle.samples().back().eeaLevel, 0);
    EXPECT_GT(totalsOf(idle).hoursShort, totalsOf(run).hoursShort);
    EXPECT_GT(totalsOf(idle).shedMwh, totalsOf(run).shedMwh);
    EXPECT_EQ(run.samples().back().shedMw, 0) << storyOf(run);
    EXPECT_EQ(lineOf(idle, "emergency").points, 0);
    EXPECT_EQ(lineOf(run, "emergency").points, lineOf(run, "emergency").outOf) << storyOf(run);
}

} // namespace
} // namespace nodal::test
