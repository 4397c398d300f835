#pragma once

#include "core/commitment/program/system_program.h"

namespace nodal::engine {

// Keeps the master's energy and reserve prices near the best so far, by letting it buy and sell at the edges of a box
// around them. Without it, prices swing between extremes and the plans found at them are of no use.
class PriceBox {
public:
    // `widths` is by shared row, for as many as are boxed.
    PriceBox(SystemProgram& program, double hardPenalty, const Duals& centre, std::vector<double> widths);

    // The solution trades at an edge of the box, and so is not one of the real problem.
    bool binds(const LpSolution& solution) const;
    // Centres the box on the solution's prices, and widens it by `growth` where it binds.
    void follow(const LpSolution& solution, double growth);

private:
    bool bindsRow(int row, const LpSolution& solution) const;
    double belowPenalty(int row) const;
    double abovePenalty(int row) const;
    void place(int row);

    SystemProgram& m_program;
    double m_hardPenalty;
    std::vector<double> m_centres;
    std::vector<double> m_widths;
    std::vector<double> m_leastWidths;
};

} // namespace nodal::engine
