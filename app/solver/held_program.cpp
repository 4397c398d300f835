#include "app/solver/held_program.h"

#include <ClpSolve.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>
#include <utility>

namespace nodal::solver {

namespace {

double clpBound(double bound) {
    return std::clamp(bound, -COIN_DBL_MAX, COIN_DBL_MAX);
}

struct Triplet {
    int major, minor;
    double value;
};

// Rows or columns in the compressed form that Clp takes, with repeats added up.
struct Packed {
    std::vector<CoinBigIndex> starts;
    std::vector<int> indices;
    std::vector<double> values;

    Packed(const std::vector<Triplet>& triplets, std::size_t majors, int minors) : starts{0} {
        std::vector<std::size_t> ends(majors + 1);
        for (const Triplet& triplet : triplets)
            ++ends[triplet.major + 1];
        std::partial_sum(ends.begin(), ends.end(), ends.begin());
        std::vector<const Triplet*> sorted(triplets.size());
        for (const Triplet& triplet : triplets)
            sorted[ends[triplet.major]++] = &triplet;
        std::vector<CoinBigIndex> placeOf(minors, -1);
        for (std::size_t major = 0, next = 0; major < majors; ++major) {
            for (; next < ends[major]; ++next) {
                CoinBigIndex& place = placeOf[sorted[next]->minor];
                if (place < starts.back()) {
                    place = static_cast<CoinBigIndex>(indices.size());
                    indices.push_back(sorted[next]->minor);
                    values.push_back(0);
                }
                values[place] += sorted[next]->value;
            }
            starts.push_back(static_cast<CoinBigIndex>(indices.size()));
        }
    }
};

} // namespace

void Numbering::add(std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
        m_numbers.push_back(static_cast<int>(m_positions.size()));
        m_positions.push_back(static_cast<int>(m_numbers.size()) - 1);
    }
}

std::vector<int> Numbering::remove(const std::vector<int>& numbers) {
    std::vector<int> removed;
    for (const int number : numbers)
        if (position(number) >= 0)
            removed.push_back(std::exchange(m_positions[number], -1));
    if (removed.empty())
        return removed;
    std::erase_if(m_numbers, [this](int number) { return m_positions[number] < 0; });
    for (std::size_t i = 0; i < m_numbers.size(); ++i)
        m_positions[m_numbers[i]] = static_cast<int>(i);
    std::sort(removed.begin(), removed.end());
    return removed;
}

std::vector<double> Numbering::byNumber(const double* byPosition) const {
    std::vector<double> values(m_positions.size());
    for (std::size_t i = 0; byPosition && i < m_numbers.size(); ++i)
        values[m_numbers[i]] = byPosition[i];
    return values;
}

HeldProgram::HeldProgram() {
    m_model.setLogLevel(0);
    const CoinBigIndex start = 0;
    m_model.loadProblem(0, 0, &start, nullptr, nullptr, nullptr, nullptr, nullptr, nullptr, nullptr);
}

void HeldProgram::apply(const wire::Request& request) {
    const int oldRows = m_model.numberRows();
    m_columns.add(request.columns.size());
    m_rows.add(request.rows.size());
    if (!request.columns.empty())
        addColumns(request, oldRows);
    if (!request.rows.empty())
        addRows(request, oldRows);
    change(request);
    if (const std::vector<int> gone = m_columns.remove(request.removedColumns); !gone.empty())
        m_model.deleteColumns(static_cast<int>(gone.size()), gone.data());
    if (const std::vector<int> gone = m_rows.remove(request.removedRows); !gone.empty())
        m_model.deleteRows(static_cast<int>(gone.size()), gone.data());
}

void HeldProgram::addColumns(const wire::Request& request, int oldRows) {
    const int first = m_model.numberColumns();
    std::vector<Triplet> triplets;
    for (const wire::Entry& entry : request.entries)
        if (const int row = m_rows.position(entry.row); row >= 0 && row < oldRows)
            triplets.push_back({m_columns.position(entry.column) - first, row, entry.value});
    const Packed packed(triplets, request.columns.size(), oldRows);
    std::vector<double> lower, upper, cost;
    for (const wire::NewColumn& column : request.columns) {
        lower.push_back(clpBound(column.lower));
        upper.push_back(clpBound(column.upper));
        cost.push_back(column.cost);
    }
    m_model.addColumns(static_cast<int>(cost.size()), lower.data(), upper.data(), cost.data(), packed.starts.data(),
                       packed.indices.data(), packed.values.data());
    for (std::size_t i = 0; i < cost.size(); ++i)
        if (request.columns[i].isInteger)
            m_model.setInteger(first + static_cast<int>(i));
}

void HeldProgram::addRows(const wire::Request& request, int oldRows) {
    std::vector<Triplet> triplets;
    for (const wire::Entry& entry : request.entries)
        if (const int row = m_rows.position(entry.row); row >= oldRows && m_columns.position(entry.column) >= 0)
            triplets.push_back({row - oldRows, m_columns.position(entry.column), entry.value});
    const Packed packed(triplets, request.rows.size(), m_model.numberColumns());
    std::vector<double> lower, upper;
    for (const wire::NewRow& row : request.rows) {
        lower.push_back(clpBound(row.lower));
        upper.push_back(clpBound(row.upper));
    }
    m_model.addRows(static_cast<int>(lower.size()), lower.data(), upper.data(), packed.starts.data(),
                    packed.indices.data(), packed.values.data());
}

void HeldProgram::change(const wire::Request& request) {
    for (const wire::Bounds& bounds : request.columnBounds)
        if (const int at = m_columns.position(bounds.number); at >= 0)
            m_model.setColumnBounds(at, clpBound(bounds.lower), clpBound(bounds.upper));
    for (const wire::Bounds& bounds : request.rowBounds)
        if (const int at = m_rows.position(bounds.number); at >= 0)
            m_model.setRowBounds(at, clpBound(bounds.lower), clpBound(bounds.upper));
    for (const wire::Value& cost : request.costs)
        if (const int at = m_columns.position(cost.number); at >= 0)
            m_model.setObjectiveCoefficient(at, cost.value);
    for (const wire::Value& integer : request.integers) {
        const int at = m_columns.position(integer.number);
        if (at >= 0 && integer.value != 0)
            m_model.setInteger(at);
        else if (at >= 0)
            m_model.setContinuous(at);
    }
}

void HeldProgram::solveCold() {
    ClpSolve method;
    method.setSolveType(ClpSolve::useDual);
    method.setSpecialOption(2, 1); // Leave SIGINT alone.
    m_model.initialSolve(method);
}

wire::Reply HeldProgram::solve(const wire::Settings& settings) {
    m_model.scaling(settings.scales ? 3 : 0);
    m_model.setPerturbation(50);
    // The primal method weighs infeasibility against cost, and must not find it the cheaper.
    const double* costs = m_model.getObjCoefficients();
    const double dearest = std::accumulate(costs, costs + m_model.numberColumns(), 0.0,
                                           [](double most, double cost) { return std::max(most, std::abs(cost)); });
    m_model.setInfeasibilityCost(std::max(1e10, 1e3 * dearest));
    // Clp's presolve does not expect an empty matrix.
    const bool hasEntries = m_model.getNumElements() > 0;
    if (hasEntries && !m_hasBasis)
        solveCold();
    else if (hasEntries && settings.task == wire::Task::Primal)
        m_model.primal();
    else
        m_model.dual();
    const int iterations = m_model.numberIterations();
    // An answer that holds only for the scaled program, or any verdict but "optimal", gets a second opinion.
    const bool isScaledOnly = m_model.secondaryStatus() >= 2 && m_model.secondaryStatus() <= 4;
    if (!m_model.isProvenOptimal() || isScaledOnly) {
        m_model.scaling(0);
        m_model.primal();
    }
    if (!m_model.isProvenOptimal() && m_hasBasis) {
        m_model.scaling(3);
        m_model.allSlackBasis(true);
        m_model.dual();
    }
    m_hasBasis = true;
    wire::Reply answer = reply();
    answer.summary.iterations = iterations;
    return answer;
}

// The simplex method may leave the excess in a column, so the columns are first brought within their bounds.
std::vector<int> HeldProgram::brokenRows() const {
    std::vector<double> values(m_model.numberColumns());
    for (int column = 0; column < m_model.numberColumns(); ++column)
        values[column] = std::max(m_model.getColLower()[column],
                                  std::min(m_model.getColSolution()[column], m_model.getColUpper()[column]));
    std::vector<double> activity(m_model.numberRows());
    m_model.matrix()->times(values.data(), activity.data());
    std::vector<int> broken;
    for (int row = 0; row < m_model.numberRows(); ++row)
        if (activity[row] < m_model.getRowLower()[row] - 1e-6 || activity[row] > m_model.getRowUpper()[row] + 1e-6)
            broken.push_back(m_rows.number(row));
    return broken;
}

wire::Reply HeldProgram::reply() const {
    wire::Reply reply;
    if (m_model.isProvenOptimal()) {
        reply.summary = {wire::Status::Optimal, 0, m_model.objectiveValue(), m_model.objectiveValue()};
        reply.values = m_columns.byNumber(m_model.getColSolution());
        reply.reducedCosts = m_columns.byNumber(m_model.getReducedCost());
        reply.activities = m_rows.byNumber(m_model.getRowActivity());
        reply.duals = m_rows.byNumber(m_model.getRowPrice());
    } else if (m_model.isProvenPrimalInfeasible()) {
        reply.summary.status = wire::Status::Infeasible;
        reply.brokenRows = brokenRows();
    } else if (m_model.isProvenDualInfeasible()) {
        reply.summary.status = wire::Status::Unbounded;
    }
    return reply;
}

wire::Reply HeldProgram::writeMps(const std::vector<char>& path) {
    constexpr int fullPrecision = 1;
    wire::Reply reply;
    if (m_model.writeMps(std::string(path.begin(), path.end()).c_str(), fullPrecision) == 0)
        reply.summary.status = wire::Status::Optimal;
    return reply;
}

} // namespace nodal::solver
