#include "core/commitment/checker.h"
#include "tests/core/commitment/problems.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

// A sound schedule, which each test then spoils in one way.
class Checker : public testing::Test {
protected:
    using Rule = ScheduleFault::Rule;

    Checker() {
        Unit& oak = problem.units.emplace_back(plainUnit("Oak", 4, 50, 200, 10, 100));
        oak.minUpHours = oak.minDownHours = 2;
        oak.rampUpMw = oak.rampDownMw = 60;
        oak.startLimitMw = oak.stopLimitMw = 100;
        oak.startAfterHours = {0, 5};
        for (UnitHour& hour : oak.hours) {
            hour.startCosts = {300, 700};
            hour.reserves = {{0, 2, 30}};
        }
        problem.units.push_back(plainUnit("Elm", 4, 0, 300, 30));
        problem.reserves = {{"Reg-Up", {{}, {20}, {}, {}}}};
        problem.stores = {{"Ash", {}, {4, {.chargeMw = 20, .dischargeMw = 20, .mostMwh = 30}}, 10}};
        problem.sideColumns = {{.cost = -50, .isInteger = true}};
        problem.sideRows = {{"Fuel", -unbounded, 150, {{SideTerm::Of::Output, 0, 1}}}};
        schedule = idleSchedule(problem);
        schedule.units[0] = {{true, true, true, false}, {100, 150, 100, 0}, {{0, 20, 0, 0}}};
        schedule.units[1] = {OnByHour(4, true), {0, 0, 0, 90}, {ByHour(4)}};
        schedule.stores[0].dischargeMw = {0, 0, 0, 10};
        schedule.stores[0].storedMwh = {10, 10, 10, 0};
        schedule.sideValues = {1};
    }

    void expectFault(const ScheduleFault& fault, const char* words) const {
        EXPECT_THAT(checkSchedule(problem, schedule).faults, testing::Contains(fault));
        EXPECT_THAT(describeFault(problem, fault).toStdString(), testing::HasSubstr(words));
    }

    CommitmentProblem problem{{100, 150, 100, 100}};
    Schedule schedule;
};

TEST_F(Checker, AcceptsASoundScheduleAndAddsUpItsCost) {
    const ScheduleVerdict verdict = checkSchedule(problem, schedule);
    EXPECT_TRUE(verdict.faults.empty());
    // A cold start, three hours of no-load cost, energy and reserve; then Elm's energy; then the bid.
    EXPECT_DOUBLE_EQ(verdict.totals.unitCosts[0], 700 + 300 + 3500 + 40);
    EXPECT_DOUBLE_EQ(verdict.totals.objective, 4540 + 2700 - 50);

    problem.units[0].initialHours = -4;
    EXPECT_DOUBLE_EQ(checkSchedule(problem, schedule).totals.unitCosts[0], 300 + 300 + 3500 + 40);
}

TEST_F(Checker, RejectsAMissingHourAndANumberThatIsNotOne) {
    schedule.units[1].mw[0] = std::nan("");
    expectFault({Rule::Shape}, "does not match");
    schedule.units[1].mw = {0, 0, 0};
    expectFault({Rule::Shape}, "does not match");
}

TEST_F(Checker, RejectsRunningWhileForcedOff) {
    problem.units[0].hours[2].state = MustBe::Off;
    expectFault({Rule::ForcedState, 0, 2}, "Oak is not in the state");
}

TEST_F(Checker, RejectsAShortRun) {
    schedule.units[0].on[1] = false;
    expectFault({Rule::MinUpTime, 0, 1}, "Oak stops before its minimum up time, in hour 2");
}

TEST_F(Checker, RejectsAShortRestCountedFromBeforeTheStudy) {
    problem.units[0].initialHours = -1;
    expectFault({Rule::MinDownTime, 0, 0}, "minimum down time");
}

TEST_F(Checker, RejectsOutputWhileOff) {
    schedule.units[0].mw[3] = 1;
    expectFault({Rule::OutputLimit, 0, 3}, "output limits");
}

TEST_F(Checker, RejectsASteepRampEitherWay) {
    schedule.units[0].mw[1] = 161;
    expectFault({Rule::Ramp, 0, 1}, "too fast");
    expectFault({Rule::Ramp, 0, 2}, "too fast");
}

TEST_F(Checker, RejectsTooMuchInTheFirstOrLastHour) {
    schedule.units[0].mw[0] = schedule.units[0].mw[2] = 101;
    expectFault({Rule::StartLimit, 0, 0}, "too fast");
    expectFault({Rule::StopLimit, 0, 3}, "too fast");
}

TEST_F(Checker, RejectsReserveBeyondTheOfferOrTheRoom) {
    schedule.units[0].reserveMw[0][0] = 31;
    problem.units[0].hours[1].highMw = 169;
    expectFault({Rule::ReserveAward, 0, 0}, "cannot give");
    expectFault({Rule::ReserveAward, 0, 1}, "cannot give");
}

TEST_F(Checker, RejectsTooLittleReserve) {
    schedule.units[0].reserveMw[0][1] = 19;
    expectFault({Rule::ReserveRequirement, 0, 1}, "too little Reg-Up");
}

TEST_F(Checker, RejectsTwoConfigurationsOnTogether) {
    problem.trains = {{{0, 1}, {{Train::off, 0}, {Train::off, 1}}}};
    expectFault({Rule::TrainMove, 1, 0}, "transition");
}

TEST_F(Checker, RejectsStorageBeyondItsPowerOrItsEnergy) {
    schedule.stores[0].dischargeMw[3] = 21;
    expectFault({Rule::StoreLimit, 0, 3}, "Ash is outside");
    expectFault({Rule::StoreEnergy, 0, 3}, "Ash is outside");
}

TEST_F(Checker, RejectsHalfABlock) {
    schedule.sideValues[0] = 0.5;
    expectFault({Rule::SideColumn, 0, 0}, "bid or offer");
}

TEST_F(Checker, RejectsABrokenRowOrChargesItsPenalty) {
    problem.sideRows[0].upper = 140;
    expectFault({Rule::SideRow, 0, 0}, "Fuel");
    problem.sideRows[0].penalty = 7;
    const ScheduleTotals totals = checkSchedule(problem, schedule).totals;
    EXPECT_DOUBLE_EQ(totals.objective - totals.cost, 70);
}

TEST_F(Checker, RejectsAnImbalance) {
    schedule.units[1].mw[2] = 1;
    expectFault({Rule::Balance, 0, 2}, "differ in hour 3");
}

TEST_F(Checker, TheEngineRefusesAProblemThatMakesNoSense) {
    using Spoil = std::function<void(CommitmentProblem&)>;
    const std::vector<std::pair<const char*, Spoil>> ways{
        {"no hours", [](auto& p) { p.demandMw.clear(); }},
        {"The load or a penalty", [](auto& p) { p.shortfallPenalty = -1; }},
        {"Reg-Up", [](auto& p) { p.reserves[0].hours.pop_back(); }},
        {"Oak has a missing", [](auto& p) { p.units[0].rampUpMw = std::nan(""); }},
        {"Oak has a minimum output above", [](auto& p) { p.units[0].hours[1].lowMw = 201; }},
        {"Elm has an energy price that falls",
         [](auto& p) {
             p.units[1].hours[0].steps.push_back({10, 5});
         }},
        {"A combined-cycle train",
         [](auto& p) {
             p.trains.push_back({{0, 2}});
         }},
        {"cannot be on together",
         [](auto& p) {
             p.trains.push_back({{0, 1}});
             p.units[0].initialHours = p.units[1].initialHours = 1;
         }},
        {"Ash", [](auto& p) { p.stores[0].chargeEfficiency = 0; }},
        {"A bid or offer",
         [](auto& p) {
             p.sideColumns[0].awards.push_back({0, 1, 5});
         }},
        {"Fuel", [](auto& p) { p.sideRows[0].terms[0].hour = 4; }}};
    for (const auto& [words, spoil] : ways) {
        CommitmentProblem spoiled = problem;
        spoil(spoiled);
        EXPECT_THAT(problemsOf(solveCommitment(spoiled)), testing::HasSubstr(words));
    }
}

} // namespace
} // namespace nodal::test
