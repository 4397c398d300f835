#include "core/commitment/program/compact_program.h"

#include <cmath>

namespace nodal::engine {

CompactProgram::CompactProgram(const Context& context, const std::vector<Allowed>& allowed, const Cuts& cuts)
    : m_system(context) {
    m_plants.reserve(allowed.size());
    for (std::size_t i = 0; i < allowed.size(); ++i) {
        context.stopIfDue();
        m_plants.emplace_back(m_system, context.model.plants[i], allowed[i]);
    }
    m_system.limits().hold(cuts);
}

void CompactProgram::fixIntegerColumns(const std::vector<double>& sideValues) {
    for (int i = 0; i < std::ssize(sideValues); ++i)
        if (m_system.model().columns[i].isInteger)
            m_system.lp().setBounds(m_system.column(i), std::round(sideValues[i]), std::round(sideValues[i]));
}

void CompactProgram::discourageSpareReserve() {
    constexpr double spareCost = 1e-5;
    const Model& model = m_system.model();
    for (int product = 0; product < model.products(); ++product) {
        for (int hour = 0; hour < model.hours() && !model.problem.reserves[product].sharesRamp; ++hour) {
            const int shared = model.reserveRow(product, hour);
            m_system.lp().setBounds(m_system.row(shared), model.rows[shared].lower, model.rows[shared].lower);
            m_system.lp().addColumn(spareCost, 0, unbounded, {{m_system.row(shared), -1}});
        }
    }
}

LpSolution CompactProgram::relax() {
    LpSolution solution = m_system.solve();
    while (solution.hasValues() && m_system.limits().holdViolated(solution) > 0)
        solution = m_system.solve();
    return solution;
}

LpTerms CompactProgram::startFrom(const Schedule& schedule) const {
    const Model& model = m_system.model();
    const std::vector<Pattern> patterns = model.patternsOf(schedule);
    LpTerms start;
    for (std::size_t i = 0; i < m_plants.size(); ++i)
        m_plants[i].addStart(patterns[i], start);
    for (int i = 0; i < std::ssize(schedule.sideValues); ++i)
        if (model.columns[i].isInteger)
            start.push_back({m_system.column(i), schedule.sideValues[i]});
    return start;
}

Schedule CompactProgram::schedule(const LpSolution& solution) const {
    Schedule schedule = m_system.model().emptySchedule();
    m_system.read(solution, schedule);
    for (const PlantCommitment& plant : m_plants)
        plant.read(solution, schedule);
    return schedule;
}

std::vector<Allowed> everyState(const Model& model) {
    std::vector<Allowed> allowed;
    allowed.reserve(model.plants.size());
    for (const Plant& plant : model.plants)
        allowed.push_back(plant.allowed);
    return allowed;
}

std::vector<Allowed> exactly(const std::vector<Pattern>& patterns) {
    std::vector<Allowed> allowed;
    allowed.reserve(patterns.size());
    for (const Pattern& pattern : patterns)
        allowed.push_back(exactly(pattern));
    return allowed;
}

} // namespace nodal::engine
