#include "core/commitment/search/price_box.h"

#include <algorithm>
#include <cmath>

namespace nodal::engine {

PriceBox::PriceBox(SystemProgram& program, double hardPenalty, const Duals& centre, std::vector<double> widths)
    : m_program(program), m_hardPenalty(hardPenalty), m_centres(centre.rows), m_widths(std::move(widths)),
      m_leastWidths(m_widths) {
    for (int row = 0; row < std::ssize(m_widths); ++row)
        place(row);
}

double PriceBox::belowPenalty(int row) const {
    const double penalty = m_program.model().rows[row].belowPenalty;
    return std::isfinite(penalty) ? penalty : m_hardPenalty;
}

double PriceBox::abovePenalty(int row) const {
    const double penalty = m_program.model().rows[row].abovePenalty;
    return std::isfinite(penalty) ? penalty : m_hardPenalty;
}

void PriceBox::place(int row) {
    m_program.lp().setCost(m_program.belowSlack(row), std::min(belowPenalty(row), m_centres[row] + m_widths[row]));
    if (const LpColumn above = m_program.aboveSlack(row))
        m_program.lp().setCost(above, std::min(abovePenalty(row), m_widths[row] - m_centres[row]));
}

bool PriceBox::bindsRow(int row, const LpSolution& solution) const {
    return (solution.value(m_program.belowSlack(row)) > 1e-6 && m_centres[row] + m_widths[row] < belowPenalty(row)) ||
           (solution.value(m_program.aboveSlack(row)) > 1e-6 && m_widths[row] - m_centres[row] < abovePenalty(row));
}

bool PriceBox::binds(const LpSolution& solution) const {
    for (int row = 0; row < std::ssize(m_widths); ++row)
        if (bindsRow(row, solution))
            return true;
    return false;
}

void PriceBox::follow(const LpSolution& solution, double growth) {
    constexpr double shrink = 0.8;
    for (int row = 0; row < std::ssize(m_widths); ++row) {
        m_widths[row] = std::max(m_leastWidths[row], m_widths[row] * (bindsRow(row, solution) ? growth : shrink));
        m_centres[row] = solution.dual(m_program.row(row));
        place(row);
    }
}

} // namespace nodal::engine
