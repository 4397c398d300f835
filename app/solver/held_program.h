#pragma once

#include "core/lp/wire.h"

#include <ClpSimplex.hpp>

#include <vector>

namespace nodal::solver {

// Clp closes up its rows and columns after a removal; the client's numbers never change.
class Numbering {
public:
    void add(std::size_t count);
    // Gives the positions that they had, in ascending order.
    std::vector<int> remove(const std::vector<int>& numbers);
    int position(std::int64_t number) const { return m_positions.at(static_cast<std::size_t>(number)); }
    int number(int position) const { return m_numbers.at(static_cast<std::size_t>(position)); }
    std::vector<double> byNumber(const double* byPosition) const;

private:
    std::vector<int> m_positions; // -1 once removed.
    std::vector<int> m_numbers;
};

// The program that the client is editing, with the basis of its last solve.
class HeldProgram {
public:
    HeldProgram();

    void apply(const wire::Request& request);
    wire::Reply solve(const wire::Settings& settings);
    wire::Reply writeMps(const std::vector<char>& path);

    ClpSimplex& model() { return m_model; }
    const Numbering& columns() const { return m_columns; }
    const Numbering& rows() const { return m_rows; }

private:
    void addColumns(const wire::Request& request, int oldRows);
    void addRows(const wire::Request& request, int oldRows);
    void change(const wire::Request& request);
    void solveCold();
    wire::Reply reply() const;
    std::vector<int> brokenRows() const;

    ClpSimplex m_model;
    Numbering m_columns;
    Numbering m_rows;
    bool m_hasBasis = false;
};

} // namespace nodal::solver
