#pragma once

#include "core/base/outcome.h"
#include "core/lp/deadline.h"

#include <limits>
#include <memory>
#include <vector>

namespace nodal {

inline constexpr double unbounded = std::numeric_limits<double>::infinity();

// Handles stay valid when other rows and columns are removed. A default one stands for none.
struct LpRow {
    int number = -1;
    explicit operator bool() const { return number >= 0; }
    bool operator==(const LpRow&) const = default;
};
struct LpColumn {
    int number = -1;
    explicit operator bool() const { return number >= 0; }
    bool operator==(const LpColumn&) const = default;
};

// A coefficient of a row, and one of a column. Repeats add up; zeros, and handles that stand for none, are left out.
struct LpTerm {
    LpColumn column;
    double value = 0;
};
struct LpEntry {
    LpRow row;
    double value = 0;
};
using LpTerms = std::vector<LpTerm>;
using LpEntries = std::vector<LpEntry>;

enum class LpStatus {
    Optimal,  // For a MILP, to within the gap asked for.
    Feasible, // A MILP search stopped at a limit, with a solution.
    Infeasible,
    Unbounded,
    NoneFound // A MILP search stopped at a limit, with none.
};

struct LpSolution {
    LpStatus status = LpStatus::NoneFound;
    double objective = 0;
    double bound = -unbounded; // Proved: no solution costs less.
    int iterations = 0;
    std::vector<double> values;
    std::vector<double> reducedCosts; // This and `duals` are empty for a MILP.
    std::vector<double> activities;
    std::vector<double> duals;
    std::vector<LpRow> brokenRows; // Of an infeasible LP: rows that were still unmet when that was proved.
    bool hasCrashed = false;       // Of a MILP: the search died after it had found this solution.

    bool hasValues() const { return status == LpStatus::Optimal || status == LpStatus::Feasible; }
    // Each gives 0 for none, and for a row or column that was removed, or added since.
    double value(LpColumn column) const { return at(values, column.number); }
    double reducedCost(LpColumn column) const { return at(reducedCosts, column.number); }
    double activity(LpRow row) const { return at(activities, row.number); }
    // The rise in cost for each unit that the row's bound rises: never positive on an upper bound.
    double dual(LpRow row) const { return at(duals, row.number); }

private:
    static double at(const std::vector<double>& list, int number) {
        return static_cast<std::size_t>(number) < list.size() ? list[static_cast<std::size_t>(number)] : 0;
    }
};

struct LpOptions {
    // Automatic is the primal method where the last solution is still feasible, and else the dual.
    enum class Method { Automatic, Primal, Dual };
    Method method = Method::Automatic;
    bool scales = true; // Scaling costs a pass over the matrix at every solve.
};

struct MilpOptions {
    double relativeGap = 0;
    double seconds = unbounded; // Ends the search gracefully, as a deadline does not.
    int nodeLimit = -1;         // Unlike a time limit, gives the same answer on every machine.
    double cutoff = unbounded;  // Only cheaper solutions are sought: Infeasible then means that there is none.
    LpTerms start;              // Values of the integer columns in a known solution.
    bool isThorough = true;     // False skips the costly cuts and heuristics.
};

// The failure that a solver's death gives.
Problem solverStopped();

// A program to minimise, held by a nodaldesk-solver process so that each solve starts from the last. Edits are sent
// with the next solve. Any thread may use one, but only one thread at a time.
//
// When the deadline passes, the process is killed: that solve and every later one give a Cancelled problem, except that
// solveMilp() gives the best solution that it had been sent. A process that dies gives a Failure in the same way.
class LinearProgram {
public:
    explicit LinearProgram(Deadline deadline = {});
    explicit LinearProgram(const Progress& progress) : LinearProgram(Deadline(progress)) {}
    LinearProgram(LinearProgram&&) noexcept;
    LinearProgram& operator=(LinearProgram&&) noexcept;
    ~LinearProgram();

    LpColumn addColumn(double cost, double lower, double upper, const LpEntries& entries = {});
    LpColumn addInteger(double cost, double lower, double upper, const LpEntries& entries = {});
    LpRow addRow(double lower, double upper, const LpTerms& terms = {});
    // The row or the column must have been added since the last solve.
    void addEntry(LpRow row, LpColumn column, double value);

    void setBounds(LpColumn column, double lower, double upper);
    void setBounds(LpRow row, double lower, double upper);
    void setCost(LpColumn column, double cost);
    void setInteger(LpColumn column, bool isInteger);
    void remove(LpColumn column);
    void remove(LpRow row);

    // A name lets a message speak of the row. It is empty unless set.
    void setName(LpRow row, const QString& name);
    QString name(LpRow row) const;

    // Treats integer columns as continuous.
    Outcome<LpSolution> solve(const LpOptions& options = {});
    // As solve(), but anything short of an optimum is a Failure that lists the named rows left unmet.
    Outcome<LpSolution> solveToOptimum(const LpOptions& options = {});
    Outcome<LpSolution> solveMilp(const MilpOptions& options = {});
    Outcome<Done> writeMps(const QString& path);

    // Of the solver process; 0 before the first solve.
    int processId() const;

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace nodal
