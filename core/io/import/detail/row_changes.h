#pragma once

#include "core/model/table.h"

namespace nodal {

// The row's key, or with none its first two cells.
QString rowLabel(const TableSchema& schema, const Cells& cells);
// "mw from 150 to 160; ...".
QString changedCells(const TableSchema& schema, const Cells& before, const Cells& after);

// By row number. A row has changed if another with its label has taken its place.
struct RowChanges {
    std::vector<size_t> added;
    std::vector<std::pair<size_t, size_t>> changed; // Before, and after.
    std::vector<size_t> removed;
};
// Either may be null.
RowChanges rowChanges(const CaseTablePtr& before, const CaseTablePtr& after);

} // namespace nodal
