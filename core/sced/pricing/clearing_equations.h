#pragma once

#include "core/sced/pricing/clearing.h"

#include <memory>

namespace nodal {

// The matrix A of a clearing problem, with its shared rows first, and the normal equations A D A' of a Newton step.
class ClearingEquations {
public:
    explicit ClearingEquations(const ClearingProblem& problem);
    ~ClearingEquations();

    // The rows' totals, less what the quantities give at their least.
    const std::vector<double>& targets() const { return m_targets; }
    // Row sums, from a value for each quantity that can move.
    void gather(const std::vector<double>& byQuantity, std::vector<double>& byRow) const;
    // What each quantity that can move earns, from a price for each row.
    void spread(const std::vector<double>& byRow, std::vector<double>& byQuantity) const;

    // `slopes` is D: how far each quantity moves for a unit of price. False if the matrix cannot be factored.
    bool factor(const std::vector<double>& slopes);
    // In place: from changes in the rows' sums to the changes in their prices.
    void solve(std::vector<double>& byRow) const;

private:
    struct Entry {
        int quantity;
        int row;
        double factor;
    };
    // A group with private rows. Its entries in shared rows are a stretch of m_entries.
    struct Block {
        int firstQuantity, quantityCount, firstRow, rowCount;
        size_t firstShared, endShared, firstPrivate, endPrivate, firstFactor;
    };
    struct Dense;

    void addGroup(const ClearingProblem& problem, size_t group);
    void eliminate(const Block& block);
    void solvePrivateRows(std::vector<double>& byRow) const;

    int m_sharedRows;
    std::vector<double> m_targets;
    std::vector<Entry> m_entries;        // In shared rows, by quantity.
    std::vector<Entry> m_privateEntries; // By row.
    std::vector<Block> m_blocks;
    std::vector<int> m_denseQuantities;
    std::vector<int> m_denseColumnOf; // By quantity, or -1.
    std::vector<double> m_slopes;
    std::vector<double> m_blockFactors; // Each block's Cholesky factor, a square by rows.
    std::vector<double> m_scratch;
    std::unique_ptr<Dense> m_dense;
};

} // namespace nodal
