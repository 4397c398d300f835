#include "core/lp/linear_program.h"

#include "core/base/text.h"
#include "core/lp/solver_process.h"

#include <QFile>
#include <QHash>

#include <algorithm>
#include <stdexcept>

namespace nodal {

namespace {

LpStatus statusOfReply(wire::Status status) {
    switch (status) {
    case wire::Status::Optimal:
        return LpStatus::Optimal;
    case wire::Status::Feasible:
    case wire::Status::Incumbent:
    case wire::Status::Crashed:
        return LpStatus::Feasible;
    case wire::Status::Infeasible:
        return LpStatus::Infeasible;
    case wire::Status::Unbounded:
        return LpStatus::Unbounded;
    default:
        return LpStatus::NoneFound;
    }
}

Outcome<LpSolution> solutionOfReply(Outcome<wire::Reply> reply) {
    if (!reply)
        return reply.problems();
    if (reply->summary.status == wire::Status::Failed)
        return Problem::failure(Text::tr("The solver could not finish: the problem is numerically too difficult."));
    LpSolution solution;
    solution.hasCrashed = reply->summary.status == wire::Status::Crashed;
    if (solution.hasCrashed && reply->values.empty())
        return solverStopped();
    solution.status = statusOfReply(reply->summary.status);
    solution.objective = reply->summary.objective;
    solution.bound = reply->summary.bound > -1e40 ? reply->summary.bound : -unbounded;
    solution.iterations = reply->summary.iterations;
    solution.values = std::move(reply->values);
    solution.reducedCosts = std::move(reply->reducedCosts);
    solution.activities = std::move(reply->activities);
    solution.duals = std::move(reply->duals);
    for (const int row : reply->brokenRows)
        solution.brokenRows.push_back({row});
    return solution;
}

} // namespace

Problem solverStopped() {
    return Problem::failure(
        Text::tr("The solver process stopped unexpectedly. Nothing was changed: run the study again."));
}

struct LinearProgram::State {
    Deadline deadline;
    std::unique_ptr<SolverProcess> process;
    Problems fault; // Why the process, and the program with it, was lost.
    wire::Request pending;
    int columnCount = 0;
    int rowCount = 0;
    int sentColumns = 0;
    int sentRows = 0;
    QHash<int, QString> rowNames;

    Outcome<wire::Reply> exchange();
};

Outcome<wire::Reply> LinearProgram::State::exchange() {
    wire::Request request = std::exchange(pending, {});
    sentColumns = columnCount;
    sentRows = rowCount;
    if (fault.empty() && deadline.passed())
        fault = {Problem::cancelled()};
    if (fault.empty() && !process) {
        Outcome<std::unique_ptr<SolverProcess>> started = SolverProcess::acquire();
        fault = started.problems();
        if (started)
            process = *std::move(started);
        request.settings.isFresh = 1;
    }
    if (!fault.empty())
        return fault;
    Outcome<wire::Reply> reply = process->exchange(request, deadline);
    fault = process->fault();
    return reply;
}

LinearProgram::LinearProgram(Deadline deadline) : m_state(std::make_unique<State>()) {
    m_state->deadline = std::move(deadline);
}

LinearProgram::LinearProgram(LinearProgram&&) noexcept = default;
LinearProgram& LinearProgram::operator=(LinearProgram&&) noexcept = default;

LinearProgram::~LinearProgram() {
    if (m_state && m_state->process)
        SolverProcess::release(std::move(m_state->process));
}

LpColumn LinearProgram::addColumn(double cost, double lower, double upper, const LpEntries& entries) {
    const LpColumn column{m_state->columnCount++};
    m_state->pending.columns.push_back({cost, lower, upper, 0});
    for (const LpEntry& entry : entries)
        addEntry(entry.row, column, entry.value);
    return column;
}

LpColumn LinearProgram::addInteger(double cost, double lower, double upper, const LpEntries& entries) {
    const LpColumn column = addColumn(cost, lower, upper, entries);
    m_state->pending.columns.back().isInteger = 1;
    return column;
}

LpRow LinearProgram::addRow(double lower, double upper, const LpTerms& terms) {
    const LpRow row{m_state->rowCount++};
    m_state->pending.rows.push_back({lower, upper});
    for (const LpTerm& term : terms)
        addEntry(row, term.column, term.value);
    return row;
}

void LinearProgram::addEntry(LpRow row, LpColumn column, double value) {
    if (!row || !column || value == 0)
        return;
    if (row.number < m_state->sentRows && column.number < m_state->sentColumns)
        throw std::logic_error("A coefficient needs a new row or a new column");
    m_state->pending.entries.push_back({row.number, column.number, value});
}

void LinearProgram::setBounds(LpColumn column, double lower, double upper) {
    m_state->pending.columnBounds.push_back({column.number, lower, upper});
}

void LinearProgram::setBounds(LpRow row, double lower, double upper) {
    m_state->pending.rowBounds.push_back({row.number, lower, upper});
}

void LinearProgram::setCost(LpColumn column, double cost) {
    m_state->pending.costs.push_back({column.number, cost});
}

void LinearProgram::setInteger(LpColumn column, bool isInteger) {
    m_state->pending.integers.push_back({column.number, isInteger ? 1.0 : 0.0});
}

void LinearProgram::remove(LpColumn column) {
    m_state->pending.removedColumns.push_back(column.number);
}

void LinearProgram::remove(LpRow row) {
    m_state->pending.removedRows.push_back(row.number);
}

void LinearProgram::setName(LpRow row, const QString& name) {
    m_state->rowNames.insert(row.number, name);
}

QString LinearProgram::name(LpRow row) const {
    return m_state->rowNames.value(row.number);
}

Outcome<LpSolution> LinearProgram::solve(const LpOptions& options) {
    wire::Request& request = m_state->pending;
    const bool staysFeasible = request.rows.empty() && request.columnBounds.empty() && request.rowBounds.empty();
    const bool isPrimal =
        options.method == LpOptions::Method::Automatic ? staysFeasible : options.method == LpOptions::Method::Primal;
    request.settings.task = isPrimal ? wire::Task::Primal : wire::Task::Dual;
    request.settings.scales = options.scales;
    return solutionOfReply(m_state->exchange());
}

Outcome<LpSolution> LinearProgram::solveToOptimum(const LpOptions& options) {
    Outcome<LpSolution> solution = solve(options);
    if (!solution || solution->status == LpStatus::Optimal)
        return solution;
    if (solution->status == LpStatus::Unbounded)
        return Problem::failure(Text::tr("The cost can fall without limit: a price or a limit is missing."));
    QStringList names;
    for (const LpRow row : solution->brokenRows)
        if (!name(row).isEmpty())
            names << name(row);
    return Problem::failure(names.isEmpty() ? Text::tr("The limits cannot all be met.")
                                            : Text::tr("The limits cannot all be met: see %1.").arg(listSome(names)));
}

Outcome<LpSolution> LinearProgram::solveMilp(const MilpOptions& options) {
    wire::Settings& settings = m_state->pending.settings;
    settings.task = wire::Task::Milp;
    settings.relativeGap = options.relativeGap;
    // Stopping a little before the deadline keeps the bound, which a kill would lose.
    settings.seconds = std::clamp(std::min(options.seconds, 0.95 * m_state->deadline.secondsLeft()), 0.0, 1e9);
    settings.nodeLimit = options.nodeLimit;
    settings.cutoff = std::min(options.cutoff, settings.cutoff);
    settings.isThorough = options.isThorough;
    for (const LpTerm& term : options.start)
        if (term.column)
            m_state->pending.start.push_back({term.column.number, term.value});
    return solutionOfReply(m_state->exchange());
}

Outcome<Done> LinearProgram::writeMps(const QString& path) {
    const QByteArray name = QFile::encodeName(path);
    m_state->pending.settings.task = wire::Task::WriteMps;
    m_state->pending.path.assign(name.begin(), name.end());
    const Outcome<wire::Reply> reply = m_state->exchange();
    if (!reply)
        return reply.problems();
    if (reply->summary.status == wire::Status::Failed)
        return Problem::failure(Text::tr("The solver could not write %1.").arg(path));
    return Done{};
}

int LinearProgram::processId() const {
    return m_state->process ? m_state->process->id() : 0;
}

} // namespace nodal
