#pragma once

#include "core/commitment/program/limit_rows.h"

namespace nodal::engine {

// Hours in which plants keep the output and reserves of a schedule, and stores that keep all of it. They cost a linear
// program nothing.
struct FrozenHours {
    const Schedule* schedule = nullptr;
    std::vector<std::vector<bool>> isFrozen; // By plant. A frozen hour's state, and its neighbours', must be fixed.
    std::vector<bool> isStoreFrozen;         // Empty if none is.
};

// A linear program with a model's shared rows and columns and its network limits. Plants are added to it in one form or
// another.
class SystemProgram {
public:
    // With a finite `hardPenalty`, hard rows may be broken at that price, so that the program is never infeasible.
    explicit SystemProgram(const Context& context, double hardPenalty = unbounded, const FrozenHours& frozen = {});
    SystemProgram(const SystemProgram&) = delete;
    SystemProgram& operator=(const SystemProgram&) = delete;

    const Model& model() const { return m_model; }
    LinearProgram& lp() { return m_lp; }
    LimitRows& limits() { return m_limits; }
    const LimitRows& limits() const { return m_limits; }
    LpRow row(int shared) const { return m_rows[shared].row; }
    LpColumn column(int shared) const { return m_columns[shared]; }
    // They make up for a row that is below its lower bound, or above its upper. Either may be none.
    LpColumn belowSlack(int shared) const { return m_rows[shared].below; }
    LpColumn aboveSlack(int shared) const { return m_rows[shared].above; }

    // A column fixed at 1, which carries constants. It takes new coefficients until the next solve.
    LpColumn constant();
    void addConstantCost(double cost);

    // Each unit of the column stands for this much of a unit's output, reserve, or state.
    void addOutput(int unit, int hour, LpColumn column, double mw);
    void addReserve(int unit, int hour, int product, LpColumn column, double mw);
    void addState(int unit, int hour, SideTerm::Of state, LpColumn column, double share);

    // What a frozen store keeps to; none for any other.
    const StoreSchedule* frozenStore(int store) const { return m_frozenStores[store]; }
    void thawStore(int store);

    // These stop the search if there is no answer.
    LpSolution solve(const LpOptions& options = {});
    LpSolution solveMilp(const MilpOptions& options);

    Duals duals(const LpSolution& solution) const;
    // For imbalance and overloads.
    double penaltyPaid(const LpSolution& solution) const;
    // Fills in storage and the side columns.
    void read(const LpSolution& solution, Schedule& schedule) const;

private:
    struct Row {
        LpRow row;
        LpColumn below;
        LpColumn above;
    };

    void addShared(int firstRow, int endRow, int firstColumn, int endColumn);
    void addStore(int store);
    // With a `sign` of -1, it takes that back.
    void addFrozenStore(int store, double sign);
    void addSideTerms(int unit, const SideTerm& what, LpColumn column);
    void closeConstant();

    const Model& m_model;
    LinearProgram m_lp;
    LimitRows m_limits;
    std::vector<Row> m_rows;
    std::vector<LpColumn> m_columns;
    std::vector<const StoreSchedule*> m_frozenStores;
    double m_hardPenalty;
    LpColumn m_constant;
    double m_constantCost = 0;
};

} // namespace nodal::engine
