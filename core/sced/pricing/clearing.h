#pragma once

#include "core/offers/offer_curve.h"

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
    };
    struct PrivateRow {
        std::vector<Term> terms; // Quantities.
        double total = 0;
    };
    struct Group {
        int firstQuantity = 0;
        int firstRow = 0;
    };

    // Where the cost has a corner, the price of a row with `pricesNextUnit` is that of one more unit, not of the last.
    int addSharedRow(double total, bool pricesNextUnit = false);
    // Starts a group, which later quantities may join.
    int add(Quantity quantity);
    int addToGroup(Quantity quantity);
    // Holds a sum over the latest group's quantities to at most `most`, or as near to it as their ranges allow.
    void limitGroup(std::vector<Term> terms, double most);

    const std::vector<double>& totals() const { return m_totals; }
    const std::vector<int>& nextUnitRows() const { return m_nextUnitRows; }
    const std::vector<Quantity>& quantities() const { return m_quantities; }
    const std::vector<PrivateRow>& privateRows() const { return m_privateRows; }
    const std::vector<Group>& groups() const { return m_groups; }

private:
    std::vector<double> m_totals;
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

// None if the search does not converge, as when the rows cannot be met. Equal offers share what they are given.
std::optional<ClearingSolution> solveClearing(const ClearingProblem& problem);

} // namespace nodal
