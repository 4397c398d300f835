#include "core/commitment/program/system_program.h"

#include "core/commitment/plant/store_planner.h"

#include <algorithm>
#include <cmath>

namespace nodal::engine {

SystemProgram::SystemProgram(const Context& context, double hardPenalty, const FrozenHours& frozen)
    : m_model(context.model), m_lp(context.deadline), m_limits(context, m_lp), m_rows(m_model.rows.size()),
      m_columns(m_model.columns.size()), m_frozenStores(m_model.storeColumns.size()), m_hardPenalty(hardPenalty) {
    const bool hasStores = !m_model.storeColumns.empty();
    addShared(0, hasStores ? m_model.storeColumns[0][0].firstRow : static_cast<int>(m_rows.size()), 0,
              hasStores ? m_model.storeColumns[0][0].charge : static_cast<int>(m_columns.size()));
    for (int hour = 0; hour < m_model.hours(); ++hour) {
        m_limits.addImbalance(hour, belowSlack(Model::balanceRow(hour)), 1);
        m_limits.addImbalance(hour, aboveSlack(Model::balanceRow(hour)), -1);
    }
    for (int store = 0; store < std::ssize(m_frozenStores); ++store) {
        if (!frozen.isStoreFrozen.empty() && frozen.isStoreFrozen[store])
            m_frozenStores[store] = &frozen.schedule->stores[store];
        m_frozenStores[store] ? addFrozenStore(store, 1) : addStore(store);
    }
}

void SystemProgram::addShared(int firstRow, int endRow, int firstColumn, int endColumn) {
    for (int index = firstRow; index < endRow; ++index) {
        const SharedRow& shared = m_model.rows[index];
        const LpRow row = m_lp.addRow(shared.lower, shared.upper);
        const auto addSlack = [&](double bound, double penalty, double sign) {
            const double cost = std::isfinite(penalty) ? penalty : m_hardPenalty;
            return std::isfinite(bound) && std::isfinite(cost) ? m_lp.addColumn(cost, 0, unbounded, {{row, sign}})
                                                               : LpColumn{};
        };
        m_rows[index] = {row, addSlack(shared.lower, shared.belowPenalty, 1),
                         addSlack(shared.upper, shared.abovePenalty, -1)};
    }
    for (int index = firstColumn; index < endColumn; ++index) {
        const SharedColumn& shared = m_model.columns[index];
        const LpColumn column = shared.isInteger ? m_lp.addInteger(shared.cost, shared.lower, shared.upper)
                                                 : m_lp.addColumn(shared.cost, shared.lower, shared.upper);
        for (const SharedColumn::Entry& entry : shared.entries)
            m_lp.addEntry(row(entry.row), column, entry.value);
        for (const SharedColumn::Injection& injection : shared.injections) {
            m_lp.addEntry(row(Model::balanceRow(injection.hour)), column, injection.mw);
            m_limits.addInjection(injection.hour, injection.site, column, injection.mw);
        }
        m_columns[index] = column;
    }
}

void SystemProgram::addStore(int store) {
    const std::vector<StoreColumns>& hours = m_model.storeColumns[store];
    addShared(hours.front().firstRow, hours.back().endRow, hours.front().charge, hours.back().endColumn);
}

void SystemProgram::addFrozenStore(int store, double sign) {
    const StoreSchedule& kept = *m_frozenStores[store];
    addConstantCost(sign * costOf(m_model.problem.stores[store], kept));
    for (int hour = 0; hour < m_model.hours(); ++hour) {
        const double mw = sign * (kept.dischargeMw[hour] - kept.chargeMw[hour]);
        m_lp.addEntry(row(Model::balanceRow(hour)), constant(), mw);
        m_limits.addInjection(hour, m_model.siteOfStore(store), constant(), mw);
        for (int product = 0; product < m_model.products(); ++product)
            m_lp.addEntry(row(m_model.reserveRow(product, hour)), constant(), sign * kept.reserveMw[product][hour]);
    }
}

void SystemProgram::thawStore(int store) {
    addFrozenStore(store, -1);
    m_frozenStores[store] = nullptr;
    addStore(store);
}

LpColumn SystemProgram::constant() {
    if (!m_constant)
        m_constant = m_lp.addColumn(0, 1, 1);
    return m_constant;
}

void SystemProgram::addConstantCost(double cost) {
    constant();
    m_constantCost += cost;
}

void SystemProgram::closeConstant() {
    if (m_constant)
        m_lp.setCost(std::exchange(m_constant, {}), std::exchange(m_constantCost, 0));
}

void SystemProgram::addSideTerms(int unit, const SideTerm& what, LpColumn column) {
    for (const auto& [shared, term] : m_model.termsOfUnit[unit])
        if (term.hour == what.hour && term.of == what.of &&
            (term.of != SideTerm::Of::Reserve || term.product == what.product))
            m_lp.addEntry(row(shared), column, term.value * what.value);
}

void SystemProgram::addOutput(int unit, int hour, LpColumn column, double mw) {
    m_lp.addEntry(row(Model::balanceRow(hour)), column, mw);
    m_limits.addInjection(hour, m_model.siteOfUnit[unit], column, mw);
    addSideTerms(unit, {SideTerm::Of::Output, unit, hour, mw}, column);
}

void SystemProgram::addReserve(int unit, int hour, int product, LpColumn column, double mw) {
    m_lp.addEntry(row(m_model.reserveRow(product, hour)), column, mw);
    addSideTerms(unit, {SideTerm::Of::Reserve, unit, hour, mw, product}, column);
}

void SystemProgram::addState(int unit, int hour, SideTerm::Of state, LpColumn column, double share) {
    addSideTerms(unit, {state, unit, hour, share}, column);
}

LpSolution SystemProgram::solve(const LpOptions& options) {
    closeConstant();
    return orStop(m_lp.solve(options));
}

LpSolution SystemProgram::solveMilp(const MilpOptions& options) {
    closeConstant();
    LpSolution solution = orStop(m_lp.solveMilp(options));
    if (solution.hasCrashed)
        throw SearchStopped{{solverStopped()}};
    return solution;
}

Duals SystemProgram::duals(const LpSolution& solution) const {
    Duals duals{{}, m_limits.duals(solution)};
    for (const Row& each : m_rows)
        duals.rows.push_back(solution.dual(each.row));
    // The program's rows leave each cut's common factor to the balance; the duals are of the cuts as stated.
    for (const auto& [cut, price] : duals.cuts)
        duals.rows[Model::balanceRow(cut->hour())] += price * cut->commonFactor;
    return duals;
}

double SystemProgram::penaltyPaid(const LpSolution& solution) const {
    const CommitmentProblem& problem = m_model.problem;
    double paid = m_limits.penaltyPaid(solution);
    for (int hour = 0; hour < m_model.hours(); ++hour) {
        const int row = Model::balanceRow(hour);
        paid +=
            std::isfinite(problem.shortfallPenalty) ? problem.shortfallPenalty * solution.value(belowSlack(row)) : 0;
        paid += std::isfinite(problem.surplusPenalty) ? problem.surplusPenalty * solution.value(aboveSlack(row)) : 0;
    }
    for (int i = 0; i < std::ssize(problem.sideColumns); ++i)
        if (problem.sideColumns[i].shedsLoad)
            paid += problem.sideColumns[i].cost * solution.value(column(i));
    return paid;
}

void SystemProgram::read(const LpSolution& solution, Schedule& schedule) const {
    const auto valueOf = [&](int shared) {
        if (shared < 0)
            return 0.0;
        const SharedColumn& stated = m_model.columns[shared];
        return std::clamp(solution.value(column(shared)), stated.lower, stated.upper);
    };
    for (int i = 0; i < std::ssize(schedule.sideValues); ++i) {
        const double value = valueOf(i);
        const bool isWhole = m_model.columns[i].isInteger && std::abs(value - std::round(value)) < 1e-6;
        schedule.sideValues[i] = isWhole ? std::round(value) : value;
    }
    for (std::size_t i = 0; i < schedule.stores.size(); ++i) {
        StoreSchedule& store = schedule.stores[i];
        if (m_frozenStores[i])
            store = *m_frozenStores[i];
        for (int hour = 0; !m_frozenStores[i] && hour < m_model.hours(); ++hour) {
            const StoreColumns& is = m_model.storeColumns[i][hour];
            store.chargeMw[hour] = valueOf(is.charge);
            store.dischargeMw[hour] = valueOf(is.discharge);
            store.storedMwh[hour] = valueOf(is.stored);
            for (int product = 0; product < m_model.products(); ++product)
                store.reserveMw[product][hour] = valueOf(is.reserves[product]);
        }
    }
}

} // namespace nodal::engine
