#pragma once

#include "core/model/case.h"

namespace nodal {

// A problem with one row of a case table. The reader that made the table knows the row's file and line.
struct RowProblem {
    QString table; // "case" for the settings, with the key's path as `column`.
    size_t row = 0;
    QString column;
    QString cause;
    bool isWarning = false;
};
using RowProblems = std::vector<RowProblem>;

// A rule that spans rows or tables.
using CaseCheck = void (*)(const Case& grid, RowProblems& problems);

// What every table's own fields() and problem() ask for: required values, ranges, unique keys, references, and an `end`
// after its `start`. A table that `sound` shares, along with all that it refers to, is known to pass.
void checkTables(const Case& grid, RowProblems& problems, const Case& sound = {});
// The settings, and what ties Resources, the COP, load and the network together.
void checkGrid(const Case& grid, RowProblems& problems);

// For a case that came from no file: names each table's own file, with the header as line 1.
Problems asProblems(const RowProblems& problems);

} // namespace nodal
