#include "core/sced/pricing/clearing_equations.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

// Added to each pivot, so that rows which repeat each other still factor.
constexpr double leastPivot = 1e-12;
constexpr double pivotShare = 1e-15;

bool canMove(const ClearingProblem::Quantity& quantity) {
    return quantity.curve.points.back().mw > quantity.curve.points.front().mw;
}

// Solves L x = b in place, where b's elements lie `stride` apart.
void forwardSolve(const double* lower, int size, double* b, int stride) {
    for (int i = 0; i < size; ++i) {
        double sum = b[i * stride];
        for (int j = 0; j < i; ++j)
            sum -= lower[i * size + j] * b[j * stride];
        b[i * stride] = sum * lower[i * size + i];
    }
}

// In place, on the lower triangle, which then holds the reciprocals of its diagonal. A Resource's block has up to five
// rows, where a general routine spends more on setting out than on arithmetic.
void factorSmall(double* matrix, int size) {
    for (int i = 0; i < size; ++i) {
        double* row = matrix + i * size;
        const double floor = leastPivot + pivotShare * row[i];
        for (int j = 0; j <= i; ++j) {
            double sum = row[j];
            for (int k = 0; k < j; ++k)
                sum -= row[k] * matrix[j * size + k];
            row[j] = j < i ? sum * matrix[j * size + j] : 1 / std::sqrt(std::max(sum, 0.0) + floor);
        }
    }
}

} // namespace

struct ClearingEquations::Dense {
    Eigen::MatrixXd columns; // Shared rows by the quantities that have a factor in each.
    Eigen::MatrixXd scaled;
    Eigen::VectorXd slopes; // By column, after private rows have taken their part.
    Eigen::MatrixXd normal;
    Eigen::MatrixXd crossed; // Added to `normal` together with its transpose.
    Eigen::LLT<Eigen::MatrixXd> factors;
    Eigen::VectorXd byColumn;
    std::vector<double> byQuantity, byRow;
};

ClearingEquations::ClearingEquations(const ClearingProblem& problem)
    : m_sharedRows(static_cast<int>(problem.totals().size())), m_targets(problem.totals()),
      m_denseColumnOf(problem.quantities().size(), -1), m_dense(std::make_unique<Dense>()) {
    for (size_t group = 0; group < problem.groups().size(); ++group)
        addGroup(problem, group);
    m_dense->columns.resize(m_sharedRows, std::ssize(m_denseQuantities));
    for (int column = 0; column < std::ssize(m_denseQuantities); ++column)
        m_dense->columns.col(column) =
            Eigen::VectorXd::Map(problem.quantities()[m_denseQuantities[column]].factors.data(), m_sharedRows);
    m_dense->scaled.resizeLike(m_dense->columns);
    m_dense->slopes.resize(m_dense->columns.cols());
    m_dense->byColumn.resize(m_dense->columns.cols());
}

ClearingEquations::~ClearingEquations() = default;

void ClearingEquations::addGroup(const ClearingProblem& problem, size_t group) {
    const std::vector<ClearingProblem::Quantity>& quantities = problem.quantities();
    const ClearingProblem::Group first = problem.groups()[group];
    const ClearingProblem::Group next = group + 1 < problem.groups().size()
                                            ? problem.groups()[group + 1]
                                            : ClearingProblem::Group{static_cast<int>(quantities.size()),
                                                                     static_cast<int>(problem.privateRows().size())};
    const size_t firstShared = m_entries.size();
    const size_t firstPrivate = m_privateEntries.size();
    for (int q = first.firstQuantity; q < next.firstQuantity; ++q) {
        const double least = quantities[q].curve.points.front().mw;
        for (size_t row = 0; row < quantities[q].factors.size(); ++row)
            m_targets[row] -= quantities[q].factors[row] * least;
        for (const ClearingProblem::Term& term : quantities[q].terms) {
            m_targets[term.index] -= term.factor * least;
            m_entries.push_back({q, term.index, term.factor});
        }
        if (!quantities[q].factors.empty() && canMove(quantities[q])) {
            m_denseColumnOf[q] = static_cast<int>(m_denseQuantities.size());
            m_denseQuantities.push_back(q);
        }
    }
    for (int row = first.firstRow; row < next.firstRow; ++row) {
        m_targets.push_back(problem.privateRows()[row].total);
        for (const ClearingProblem::Term& term : problem.privateRows()[row].terms) {
            m_targets.back() -= term.factor * quantities[term.index].curve.points.front().mw;
            m_privateEntries.push_back({term.index, m_sharedRows + row, term.factor});
        }
    }
    const int rowCount = next.firstRow - first.firstRow;
    if (rowCount == 0)
        return;
    m_blocks.push_back({first.firstQuantity, next.firstQuantity - first.firstQuantity, m_sharedRows + first.firstRow,
                        rowCount, firstShared, m_entries.size(), firstPrivate, m_privateEntries.size(),
                        m_blockFactors.size()});
    m_blockFactors.resize(m_blockFactors.size() + rowCount * rowCount);
}

void ClearingEquations::gather(const std::vector<double>& byQuantity, std::vector<double>& byRow) const {
    byRow.assign(m_targets.size(), 0.0);
    for (int column = 0; column < std::ssize(m_denseQuantities); ++column)
        m_dense->byColumn[column] = byQuantity[m_denseQuantities[column]];
    Eigen::VectorXd::Map(byRow.data(), m_sharedRows).noalias() = m_dense->columns * m_dense->byColumn;
    for (const std::vector<Entry>* entries : {&m_entries, &m_privateEntries})
        for (const Entry& entry : *entries)
            byRow[entry.row] += entry.factor * byQuantity[entry.quantity];
}

void ClearingEquations::spread(const std::vector<double>& byRow, std::vector<double>& byQuantity) const {
    byQuantity.assign(m_denseColumnOf.size(), 0.0);
    m_dense->byColumn.noalias() = m_dense->columns.transpose() * Eigen::VectorXd::Map(byRow.data(), m_sharedRows);
    for (int column = 0; column < std::ssize(m_denseQuantities); ++column)
        byQuantity[m_denseQuantities[column]] = m_dense->byColumn[column];
    for (const std::vector<Entry>* entries : {&m_entries, &m_privateEntries})
        for (const Entry& entry : *entries)
            byQuantity[entry.quantity] += entry.factor * byRow[entry.row];
}

// With the block's rows P and P D P' = L L', the shared rows see D - W'W in place of D, where W = inverse(L) P D.
void ClearingEquations::eliminate(const Block& block) {
    const int rows = block.rowCount;
    const int width = block.quantityCount;
    m_scratch.assign(rows * width, 0.0);
    double* w = m_scratch.data();
    double* lower = m_blockFactors.data() + block.firstFactor;
    std::fill_n(lower, rows * rows, 0.0);
    for (size_t e = block.firstPrivate; e < block.endPrivate; ++e) {
        const Entry& entry = m_privateEntries[e];
        const int row = entry.row - block.firstRow;
        const int column = entry.quantity - block.firstQuantity;
        w[row * width + column] = entry.factor * m_slopes[entry.quantity];
        for (int other = 0; other <= row; ++other)
            lower[row * rows + other] += entry.factor * w[other * width + column];
    }
    factorSmall(lower, rows);
    const int denseColumn = m_denseColumnOf[block.firstQuantity];
    if (denseColumn >= 0)
        forwardSolve(lower, rows, w, width);
    for (size_t e = block.firstShared; e < block.endShared; ++e)
        if (e == block.firstShared || m_entries[e].quantity != m_entries[e - 1].quantity)
            forwardSolve(lower, rows, w + (m_entries[e].quantity - block.firstQuantity), width);
    const auto taken = [&](int a, int b) {
        double sum = 0;
        for (int row = 0; row < rows; ++row)
            sum += w[row * width + a - block.firstQuantity] * w[row * width + b - block.firstQuantity];
        return sum;
    };
    if (denseColumn >= 0)
        m_dense->slopes[denseColumn] -= taken(block.firstQuantity, block.firstQuantity);
    for (size_t a = block.firstShared; a < block.endShared; ++a) {
        const Entry& entry = m_entries[a];
        if (denseColumn >= 0)
            m_dense->crossed.col(entry.row) -=
                entry.factor * taken(block.firstQuantity, entry.quantity) * m_dense->columns.col(denseColumn);
        for (size_t b = block.firstShared; b <= a; ++b)
            m_dense->crossed(m_entries[b].row, entry.row) -=
                (a == b ? 0.5 : 1) * entry.factor * m_entries[b].factor * taken(entry.quantity, m_entries[b].quantity);
    }
}

bool ClearingEquations::factor(const std::vector<double>& slopes) {
    Dense& dense = *m_dense;
    m_slopes = slopes;
    for (int column = 0; column < std::ssize(m_denseQuantities); ++column)
        dense.slopes[column] = slopes[m_denseQuantities[column]];
    dense.crossed.setZero(m_sharedRows, m_sharedRows);
    for (size_t a = 0; a < m_entries.size(); ++a) {
        const Entry& entry = m_entries[a];
        for (size_t b = a; b < m_entries.size() && m_entries[b].quantity == entry.quantity; ++b)
            dense.crossed(m_entries[b].row, entry.row) +=
                (a == b ? 0.5 : 1) * entry.factor * m_entries[b].factor * slopes[entry.quantity];
    }
    for (const Block& block : m_blocks)
        eliminate(block);
    dense.normal = dense.crossed + dense.crossed.transpose();
    if (dense.columns.cols() > 0) {
        dense.slopes = dense.slopes.cwiseMax(0.0).cwiseSqrt();
        dense.scaled.noalias() = dense.columns * dense.slopes.asDiagonal();
        dense.normal.selfadjointView<Eigen::Lower>().rankUpdate(dense.scaled);
    }
    double boost = 1;
    for (int attempt = 0; attempt < 10; ++attempt, boost *= 10) {
        dense.normal.diagonal().array() += boost * (leastPivot + pivotShare * dense.normal.diagonal().array().abs());
        if (dense.factors.compute(dense.normal).info() == Eigen::Success)
            return true;
    }
    return false;
}

void ClearingEquations::solvePrivateRows(std::vector<double>& byRow) const {
    for (const Block& block : m_blocks) {
        const double* lower = m_blockFactors.data() + block.firstFactor;
        const int size = block.rowCount;
        double* b = byRow.data() + block.firstRow;
        forwardSolve(lower, size, b, 1);
        for (int i = size - 1; i >= 0; --i) {
            for (int j = i + 1; j < size; ++j)
                b[i] -= lower[j * size + i] * b[j];
            b[i] *= lower[i * size + i];
        }
    }
}

void ClearingEquations::solve(std::vector<double>& byRow) const {
    std::vector<double>& moves = m_dense->byQuantity;
    std::vector<double>& sums = m_dense->byRow;
    auto shared = Eigen::VectorXd::Map(byRow.data(), m_sharedRows);
    if (!m_blocks.empty()) {
        sums = byRow;
        solvePrivateRows(sums);
        moves.assign(m_slopes.size(), 0.0);
        for (const Entry& entry : m_privateEntries)
            moves[entry.quantity] += entry.factor * sums[entry.row] * m_slopes[entry.quantity];
        gather(moves, sums);
        shared -= Eigen::VectorXd::Map(sums.data(), m_sharedRows);
    }
    m_dense->factors.solveInPlace(shared);
    if (m_blocks.empty())
        return;
    sums.assign(byRow.size(), 0.0);
    std::copy_n(byRow.begin(), m_sharedRows, sums.begin());
    spread(sums, moves);
    for (const Entry& entry : m_privateEntries)
        byRow[entry.row] -= entry.factor * moves[entry.quantity] * m_slopes[entry.quantity];
    solvePrivateRows(byRow);
}

} // namespace nodal
