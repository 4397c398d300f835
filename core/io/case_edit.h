#pragma once

#include "core/base/outcome.h"
#include "core/model/case.h"

#include <set>

// Edits by hand. Each gives an undoable change, or the problems that the case would then have, each with its column.
namespace nodal {

// False for the tables that record instructions: those change only through the steps that the Protocols allow.
bool isEditable(const TableSchema& schema);

// `texts` has what was typed for each column. With no `row`, the row is added.
Outcome<Change> editRow(const Case& grid, const TableSchema& schema, std::optional<size_t> row,
                        const QStringList& texts);
Outcome<Change> deleteRows(const Case& grid, const TableSchema& schema, const std::set<size_t>& rows);
// The text that editRow() reads back as this cell: a time has an offset only where it needs one.
QString editableText(const Cell& cell);

} // namespace nodal
