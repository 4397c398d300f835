#pragma once

#include "core/base/outcome.h"
#include "core/offers/offer_curve.h"

#include <limits>
#include <optional>
#include <span>

namespace nodal {

// The least-cost choice of quantities, each along its own offer curve, subject to linear equations. Curves slope, so
// this is a convex quadratic program, and it is solved as one.
//
// Shared rows (power balance, constraints, services) may hold any quantity. A private row holds only the quantities of
// one group, a Resource, and is eliminated inside it: the work grows with the number of groups, times the square of the
// number of shared rows.
class ClearingProblem {
public:
    struct Term {
        int index = 0; // A row or a quantity, as the function says.
        double factor = 0;
    };

    struct Quantity {
        OfferCurve curve;            // From the least quantity to the most.
        std::vector<double> factors; // One for each shared row, or none. Only the first of a group may have them.
        std::vector<Term> terms;     // In place of those, where it is in few shared rows.
        QString name;
        bool isPenalty = false; // Any amount of it is a violation.
    };
    struct SharedRow {
        QString name;
        std::optional<double> meanShiftFactor; // Over the buses, if the row is a transmission limit.
        double leastPrice = -std::numeric_limits<double>::infinity();
        double mostPrice = std::numeric_limits<double>::infinity();
    };
    struct PrivateRow {
        std::vector<Term> terms; // Quantities.
        double total = 0;
    };
    struct Group {
        int firstQuantity = 0;
        int firstRow = 0;
    };

    // Where the cost has a corner, the price of a row with `pricesNextUnit` is that of one more unit, or of the last
    // where only a penalty could give more.
    int addSharedRow(double total, bool pricesNextUnit = false);
    int addSharedRow(double total, bool pricesNextUnit, SharedRow described);
    // Starts a group, which later quantities may join.
    int add(Quantity quantity);
    int addToGroup(Quantity quantity);
    // Holds a sum over the latest group's quantities to at most `most`, or as near to it as their ranges allow.
    void limitGroup(std::vector<Term> terms, double most);

    const std::vector<double>& totals() const { return m_totals; }
    const std::vector<SharedRow>& sharedRows() const { return m_sharedRows; }
    const std::vector<int>& nextUnitRows() const { return m_nextUnitRows; }
    const std::vector<Quantity>& quantities() const { return m_quantities; }
    const std::vector<PrivateRow>& privateRows() const { return m_privateRows; }
    const std::vector<Group>& groups() const { return m_groups; }

private:
    std::vector<double> m_totals;
    std::vector<SharedRow> m_sharedRows;
    std::vector<int> m_nextUnitRows;
    std::vector<Quantity> m_quantities;
    std::vector<PrivateRow> m_privateRows;
    std::vector<Group> m_groups;
};

struct ClearingSolution {
    std::vector<double> quantities;
    std::vector<double> prices;    // By shared row: the rise in cost for each unit that its total rises.
    std::vector<double> responses; // By quantity: its change for each unit that the first row's total rises.
    int iterations = 0;
};

// It has passed the price checker. Equal offers share what they are given.
Outcome<ClearingSolution> checkedClearing(const ClearingProblem& problem);
// None where that fails, as when the rows cannot be met.
std::optional<ClearingSolution> solveClearing(const ClearingProblem& problem);

} // namespace nodal
