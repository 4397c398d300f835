#pragma once

#include "core/model/table.h"

namespace nodal {

// Empty in a table that has no key columns.
Cells keyOfRow(const TableSchema& schema, const Cells& cells);

// `present` may be null. With key columns, an incoming row takes the place of the row with its key, and the last of
// several wins. With none, incoming rows displace those that share their first column; where rows have a `start` and an
// `end`, only for the time that they cover, so a longer row is cut around them.
CaseTablePtr mergedTable(const CaseTablePtr& present, const CaseTable& incoming);

} // namespace nodal
