#pragma once

#include "core/network/dc_model.h"
#include "core/network/limit.h"

namespace nodal {

// What each contingency does to each branch. An element is a lost branch or unit, and after the contingency a branch
// carries its own flow plus, for each element, a factor times what that element carried before.
class OutageFactors {
public:
    struct Element {
        int branch = -1;   // Lost, or else
        int resource = -1; // lost.
        int from = 0;      // The branch's ends; a unit's bus is `to`.
        int to = 0;
        double scaleMw = 0; // About the most it carries. Screening's speed depends on it, but not its answers.
    };

    OutageFactors(const Network& network, const std::vector<bool>& closed, const DcModel& model,
                  const std::vector<Contingency>& contingencies);

    const std::vector<Element>& elements() const { return m_elements; }
    // A contingency's elements are [first(c), first(c + 1)). It has none if it splits the grid or loses nothing.
    int first(int contingency) const { return m_first[contingency]; }
    const std::vector<int>& splitting() const { return m_splitting; }

    // By element, for the branch with these shift factors. They do not hold for a branch that is itself lost.
    std::vector<double> factors(std::span<const double> shiftFactors) const;
    // The same for the elements of one contingency. `madeUp` is pickUp() of the shift factors.
    void factorsOf(int contingency, std::span<const double> shiftFactors, const std::vector<double>& madeUp,
                   std::vector<double>& found) const;
    // By element, for each branch of a batch.
    std::vector<DcModel::Batch> batchFactors(const std::vector<DcModel::Batch>& shiftFactors) const;
    // By island: the shift factor of the way that lost output is made up.
    std::vector<double> pickUp(std::span<const double> shiftFactors) const;

private:
    double response(const Element& element, std::span<const double> shiftFactors,
                    const std::vector<double>& pickUp) const;
    bool couple(size_t firstElement, const DcModel& model, const std::vector<double>& ownResponses);

    std::vector<Element> m_elements;
    std::vector<int> m_first;
    std::vector<double> m_coupling; // A square matrix for each contingency, by rows, one after another.
    std::vector<size_t> m_firstCoupling;
    std::vector<int> m_splitting;
    std::vector<int> m_islandOfBus;
    std::vector<double> m_pickUpShare;
    int m_islandCount = 0;
    bool m_losesUnits = false;
};

} // namespace nodal
