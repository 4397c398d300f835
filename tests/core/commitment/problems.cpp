#include "tests/core/commitment/problems.h"

#include "core/model/load.h"
#include "core/model/resource.h"
#include "tests/core/network/small_grids.h"

#include <cmath>
#include <random>

namespace nodal::test {

namespace {

// The standard distributions differ between libraries; this does not.
class Dice {
public:
    explicit Dice(unsigned seed) : m_random(seed) {}
    int between(int low, int high) { return low + static_cast<int>(m_random() % (high - low + 1)); }
    double amount(int low, int high) { return between(low, high); }
    bool oneIn(int count) { return between(1, count) == 1; }

private:
    std::mt19937 m_random;
};

UnitHour randomHour(Dice& dice, UnitHour hour, int products) {
    if (dice.oneIn(5))
        hour.highMw = std::max(hour.lowMw, hour.highMw - dice.amount(0, 40));
    if (dice.oneIn(8))
        hour.lowMw /= 2;
    if (dice.oneIn(10))
        hour.state = dice.oneIn(2) ? MustBe::On : MustBe::Off;
    hour.onCost += dice.amount(0, 50);
    for (int product = 0; product < products; ++product)
        if (!dice.oneIn(3))
            hour.reserves.push_back({product, dice.amount(0, 8), dice.amount(0, 40), dice.oneIn(3) ? 25.0 : 0});
    return hour;
}

Unit randomUnit(Dice& dice, const RandomShape& shape, int products) {
    Unit unit{.minUpHours = dice.between(1, 3), .minDownHours = dice.between(1, 3), .givesSpin = !dice.oneIn(5)};
    unit.initialHours = dice.between(1, 4) * (dice.oneIn(2) ? 1 : -1);
    unit.startAfterHours = {1, dice.between(2, 3), dice.between(4, 5)};
    UnitHour usual{MustBe::Free, dice.oneIn(6) ? 0 : dice.amount(10, 50)};
    usual.highMw = usual.lowMw + (dice.oneIn(10) ? 0 : dice.amount(10, 90));
    usual.onCost = dice.amount(0, 900);
    for (double price = dice.amount(5, 30); std::ssize(usual.steps) < dice.between(1, 3); price += dice.amount(0, 15))
        usual.steps.push_back({dice.amount(5, 40), price});
    for (double cost = dice.amount(0, 300); usual.startCosts.size() < 3; cost += dice.amount(0, 300))
        usual.startCosts.push_back(cost);
    for (int hour = 0; hour < shape.hours; ++hour)
        unit.hours.push_back(randomHour(dice, usual, products));
    if (!shape.hasRamps)
        return unit;
    unit.rampUpMw = dice.amount(5, 70);
    unit.rampDownMw = dice.amount(5, 70);
    unit.limitsReplaceRamps = dice.oneIn(2);
    if (dice.oneIn(2))
        unit.initialMw = usual.lowMw + (usual.highMw - usual.lowMw) * dice.amount(0, 4) / 4;
    if (dice.oneIn(2))
        unit.startLimitMw = usual.lowMw + dice.amount(0, 2) * 20;
    if (dice.oneIn(2))
        unit.stopLimitMw = usual.lowMw + dice.amount(0, 2) * 20;
    return unit;
}

void addRandomReserves(Dice& dice, CommitmentProblem& problem) {
    const bool spins = dice.oneIn(2);
    for (int product = 0; product < (spins ? 1 : 3); ++product) {
        problem.reserves.push_back({.isUp = product < 2, .sharesRamp = spins});
        for (int hour = 0; hour < problem.hours(); ++hour)
            problem.reserves.back().hours.push_back({0, {{dice.amount(0, 25), 90}, {dice.amount(0, 25), 12}}});
    }
}

// The first two units become its configurations.
void addRandomTrain(Dice& dice, CommitmentProblem& problem) {
    Unit& second = problem.units[1];
    if (problem.units[0].initialHours > 0)
        second.initialHours = -std::abs(second.initialHours);
    for (UnitHour& hour : second.hours)
        hour.state = hour.state == MustBe::On ? MustBe::Free : hour.state;
    Train train{{0, 1}};
    for (const int from : {Train::off, 0, 1})
        for (const int to : {Train::off, 0, 1})
            if (from != to && !dice.oneIn(5))
                train.moves.push_back({from, to, dice.amount(0, 100)});
    problem.trains.push_back(train);
}

// A block bid for energy, and a penalised row over it and over things that units do.
void addRandomSides(Dice& dice, CommitmentProblem& problem) {
    using Of = SideTerm::Of;
    const auto anyHour = [&] { return dice.between(0, problem.hours() - 1); };
    const auto anyUnit = [&] { return dice.between(0, static_cast<int>(problem.units.size()) - 1); };
    problem.sideColumns.push_back({-dice.amount(200, 1500), 0, 1, true, {{anyHour(), 0, -20}, {anyHour(), 0, -15}}});
    SideRow row{"row", -unbounded, dice.amount(20, 80), {{Of::Column, 0, 0, 10}}, dice.amount(5, 60)};
    for (const Of of : {Of::On, Of::Start, Of::Output})
        row.terms.push_back({of, anyUnit(), anyHour(), of == Of::Output ? 1.0 : 30.0});
    if (!problem.reserves.empty())
        row.terms.push_back({Of::Reserve, anyUnit(), anyHour(), 1, 0});
    problem.sideRows.push_back(row);
}

} // namespace

Unit plainUnit(const char* name, int hours, double lowMw, double highMw, double price, double noLoadCost) {
    Unit unit{name};
    unit.hours.assign(hours, {MustBe::Free, lowMw, highMw, noLoadCost + lowMw * price, {{highMw - lowMw, price}}});
    return unit;
}

CommitmentProblem randomProblem(unsigned seed, const RandomShape& shape) {
    Dice dice(seed);
    CommitmentProblem problem{.shortfallPenalty = 200, .surplusPenalty = 150};
    for (int hour = 0; hour < shape.hours; ++hour)
        problem.demandMw.push_back(dice.amount(10 * shape.units, 65 * shape.units));
    if (shape.hasReserves)
        addRandomReserves(dice, problem);
    for (int unit = 0; unit < shape.units; ++unit) {
        problem.units.push_back(randomUnit(dice, shape, static_cast<int>(problem.reserves.size())));
        problem.units.back().name = QStringLiteral("U%1").arg(unit);
    }
    if (shape.hasTrain)
        addRandomTrain(dice, problem);
    if (shape.hasSideRows)
        addRandomSides(dice, problem);
    return problem;
}

Schedule idleSchedule(const CommitmentProblem& problem) {
    const ByHour zeros(problem.hours());
    const std::vector<ByHour> reserves(problem.reserves.size(), zeros);
    return {{problem.units.size(), {OnByHour(problem.hours()), zeros, reserves}},
            {problem.stores.size(), {zeros, zeros, zeros, reserves}},
            std::vector<double>(problem.sideColumns.size())};
}

CommitmentProblem fleetProblem(unsigned seed, int units, int hours) {
    Dice dice(seed);
    CommitmentProblem problem{.shortfallPenalty = 2000, .surplusPenalty = 2000};
    double fleetMw = 0;
    for (int i = 0; i < units; ++i) {
        const double highMw = dice.amount(40, 300);
        // One throw a statement, since compilers evaluate arguments in different orders.
        const double lowMw = highMw * dice.amount(25, 50) / 100;
        const double dollarsPerMwh = dice.amount(150, 450) / 10;
        Unit unit = plainUnit("", hours, lowMw, highMw, dollarsPerMwh, dice.amount(100, 900));
        unit.name = QStringLiteral("U%1").arg(i);
        unit.minUpHours = dice.between(1, 4);
        unit.minDownHours = dice.between(1, 4);
        unit.initialHours = dice.oneIn(2) ? 10 : -10;
        unit.rampUpMw = unit.rampDownMw = dice.oneIn(3) ? highMw / 3 : unbounded;
        const double startCost = dice.amount(100, 3000);
        for (UnitHour& hour : unit.hours)
            hour.startCosts = {startCost};
        problem.units.push_back(unit);
        fleetMw += highMw;
    }
    for (int hour = 0; hour < hours; ++hour)
        problem.demandMw.push_back(std::round(fleetMw * (0.5 + 0.25 * std::sin(hour / 3.82)) + dice.amount(0, 20)));
    return problem;
}

CommitmentProblem onRandomGrid(CommitmentProblem problem, unsigned seed, int buses) {
    Dice dice(seed);
    const double typicalMw = *std::max_element(problem.demandMw.begin(), problem.demandMw.end()) / buses;
    std::vector<double> loadsMw;
    std::vector<Branch> branches;
    for (int bus = 0; bus < buses; ++bus) {
        loadsMw.push_back(dice.amount(50, 150));
        for (const int step : {1, 2}) {
            const double reactancePu = dice.amount(5, 20) / 100;
            branches.push_back(
                line(1 + bus, 1 + (bus + step) % buses, reactancePu, typicalMw * dice.amount(35, 90) / 100));
        }
    }
    std::vector<int> busOfUnit;
    busOfUnit.reserve(problem.units.size());
    for (int unit = 0; unit < std::ssize(problem.units); ++unit)
        busOfUnit.push_back(unit % buses);
    problem.overloadPenalty = 60;
    return onGrid(std::move(problem), gridOf(loadsMw, branches), busOfUnit);
}

CommitmentProblem onGrid(CommitmentProblem problem, const Network& network, const std::vector<int>& busOfUnit) {
    const Horizon horizon{at("2026-07-01T00:00"), problem.hours()};
    std::vector<Resource> resources;
    for (int unit = 0; unit < std::ssize(problem.units); ++unit) {
        problem.units[unit].site = {unit, busOfUnit[unit]};
        resources.push_back({.name = problem.units[unit].name, .bus = busOfUnit[unit] + 1, .hslMw = 300});
    }
    std::vector<ZoneLoad> loads;
    loads.reserve(problem.demandMw.size());
    for (int hour = 0; hour < problem.hours(); ++hour)
        loads.push_back({horizon.at(hour), "1", problem.demandMw[hour]});
    Case grid = inputsOf(network).grid;
    grid.set(std::move(resources));
    grid.set(std::move(loads));
    problem.network = std::make_shared<const HourlyNetwork>(valueOf(HourlyNetwork::of(grid, horizon)));
    return problem;
}

} // namespace nodal::test
