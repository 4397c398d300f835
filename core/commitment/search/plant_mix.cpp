#include "core/commitment/search/plant_mix.h"

#include <algorithm>
#include <cmath>

namespace nodal::engine {

namespace {

constexpr double leastWeight = 1e-7;

bool isAlike(const std::vector<double>& a, const std::vector<double>& b) {
    return std::equal(a.begin(), a.end(), b.begin(), [](double x, double y) { return std::abs(x - y) < 1e-7; });
}

// Without decisions, ramps or reserves, a plant's hourly columns need no rows. Wind, which is often marginal, is so.
bool isPlain(const Plant& plant) {
    return isFixed(plant.allowed) && std::none_of(plant.modes.begin(), plant.modes.end(), [](const Mode& mode) {
               return mode.rampsBind || mode.spins || mode.hasBids;
           });
}

} // namespace

PlantMix::PlantMix(SystemProgram& program, const Plant& plant, const Allowed& allowed, const FrozenHours& frozen,
                   const Plan& first)
    : m_program(&program), m_plant(&plant), m_allowed(allowed) {
    if (program.model().hasNetwork() || isPlain(plant))
        m_dispatch.emplace(program, plant, allowed, frozen);
    if (m_dispatch && !isFixed(allowed)) {
        m_weights = program.lp().addRow(1, 1);
        add(first);
    } else if (m_dispatch) {
        program.addConstantCost(plant.changeCost(first.pattern));
        m_dispatch->attachPattern(first.pattern, program.constant());
        m_choices.push_back({first});
    } else {
        program.addConstantCost(first.cost);
        addPlanEntries(first, nullptr, program.constant());
        m_choices.push_back({first});
    }
    m_choices.front().weight = 1;
}

const PlantMix::Choice& PlantMix::heaviest() const {
    return *std::max_element(m_choices.begin(), m_choices.end(),
                             [](const Choice& a, const Choice& b) { return a.weight < b.weight; });
}

bool PlantMix::isWhole() const {
    const Pattern& pattern = heaviest().plan.pattern;
    return std::all_of(m_choices.begin(), m_choices.end(), [&pattern](const Choice& choice) {
        return choice.weight == 0 || choice.plan.pattern == pattern;
    });
}

bool PlantMix::isSettled(int hour) const {
    const int state = heaviest().plan.pattern[hour];
    return std::all_of(m_choices.begin(), m_choices.end(),
                       [&](const Choice& choice) { return choice.weight == 0 || choice.plan.pattern[hour] == state; });
}

double PlantMix::share(int hour, int state) const {
    double sum = 0;
    for (const Choice& choice : m_choices)
        sum += choice.plan.pattern[hour] == state ? choice.weight : 0;
    return sum;
}

void PlantMix::addPlanEntries(const Plan& plan, const Plan* less, LpColumn column) {
    const int hours = m_plant->hours();
    for (int mode = 0; mode < m_plant->modeCount(); ++mode) {
        const int unit = m_plant->modes[mode].index;
        for (int hour = 0; hour < hours; ++hour) {
            const auto difference = [&](const auto& of) {
                const double value = of(plan) - (less ? of(*less) : 0);
                return std::abs(value) > 1e-9 ? value : 0;
            };
            const auto isOn = [&](const Plan& p) { return p.pattern[hour] == mode; };
            if (const double mw = difference([&](const Plan& p) { return isOn(p) ? p.mw[hour] : 0; }); mw != 0)
                m_program->addOutput(unit, hour, column, mw);
            for (int k = 0; k < m_program->model().products(); ++k) {
                const auto reserveOf = [&](const Plan& p) {
                    return std::max<int>(p.pattern[hour], 0) == mode ? p.reserveMw[k * hours + hour] : 0;
                };
                if (const double mw = difference(reserveOf); mw != 0)
                    m_program->addReserve(unit, hour, k, column, mw);
            }
            if (m_program->model().termsOfUnit[unit].empty())
                continue;
            const auto starts = [&](const Plan& p) { return isOn(p) && m_plant->stateBefore(p.pattern, hour) != mode; };
            m_program->addState(unit, hour, SideTerm::Of::On, column, difference(isOn));
            m_program->addState(unit, hour, SideTerm::Of::Start, column, difference(starts));
        }
    }
}

bool PlantMix::add(const Plan& plan) {
    for (const Choice& known : m_choices)
        if (known.plan.pattern == plan.pattern &&
            (m_dispatch || (isAlike(known.plan.mw, plan.mw) && isAlike(known.plan.reserveMw, plan.reserveMw))))
            return false;
    LinearProgram& lp = m_program->lp();
    if (!m_weights)
        m_weights = lp.addRow(m_choices.front().isAllowed ? -unbounded : 1, 1);
    const double cost = m_dispatch ? m_plant->changeCost(plan.pattern) : plan.cost - m_choices.front().plan.cost;
    const LpColumn column = lp.addColumn(cost, 0, 1, {{m_weights, 1}});
    if (m_dispatch)
        m_dispatch->attachPattern(plan.pattern, column);
    else
        addPlanEntries(plan, &m_choices.front().plan, column);
    m_choices.push_back({plan, column});
    return true;
}

bool PlantMix::restrict(Allowed allowed) {
    m_allowed = std::move(allowed);
    bool hasChoice = false;
    for (Choice& choice : m_choices) {
        const bool isAllowed = permits(m_allowed, choice.plan.pattern);
        hasChoice = hasChoice || isAllowed;
        if (std::exchange(choice.isAllowed, isAllowed) == isAllowed)
            continue;
        if (choice.column)
            m_program->lp().setBounds(choice.column, 0, isAllowed ? 1 : 0);
        else if (m_weights)
            m_program->lp().setBounds(m_weights, isAllowed ? -unbounded : 1, 1);
    }
    return hasChoice;
}

void PlantMix::takeWeights(const LpSolution& solution) {
    for (Choice& choice : m_choices) {
        const double weight = choice.column ? solution.value(choice.column) : 1 - solution.activity(m_weights);
        choice.weight = weight > leastWeight && choice.isAllowed ? weight : 0;
        // A column with no reduced cost may be in the basis, which should not be disturbed.
        const bool isIdle = choice.weight == 0 && std::abs(solution.reducedCost(choice.column)) > 1e-9;
        choice.idleRounds = isIdle ? choice.idleRounds + 1 : 0;
    }
}

void PlantMix::dropIdle(int rounds) {
    std::erase_if(m_choices, [&](const Choice& choice) {
        if (choice.idleRounds >= rounds)
            m_program->lp().remove(choice.column);
        return choice.idleRounds >= rounds;
    });
}

double PlantMix::netCost(Planner& planner, const PlantPrices& prices) const {
    const Plan& plan = heaviest().plan;
    return m_dispatch ? planner.dispatch(plan.pattern).value().netCost : plan.cost - paymentFor(*m_plant, plan, prices);
}

void PlantMix::read(const LpSolution& solution, Schedule& schedule) const {
    const Pattern& pattern = heaviest().plan.pattern;
    if (m_dispatch)
        return m_dispatch->read(solution, pattern, schedule);
    double total = 0;
    for (const Choice& choice : m_choices)
        total += choice.weight;
    for (const Choice& choice : m_choices) {
        for (int hour = 0; choice.weight > 0 && hour < m_plant->hours(); ++hour) {
            UnitSchedule& unit = schedule.units[m_plant->modes[std::max<int>(pattern[hour], 0)].index];
            unit.on[hour] = pattern[hour] != off;
            unit.mw[hour] += choice.weight / total * choice.plan.mw[hour];
            for (std::size_t k = 0; k < unit.reserveMw.size(); ++k)
                unit.reserveMw[k][hour] += choice.weight / total * choice.plan.reserveMw[k * m_plant->hours() + hour];
        }
    }
}

} // namespace nodal::engine
