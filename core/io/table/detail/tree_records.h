#pragma once

#include "core/io/table/source.h"

namespace nodal {

// ERCOT's reports in their other two forms. JSON: "fields" and "data" as its API gives them, or a list of objects. XML:
// an element for each row, under the root. The first record names the columns.
Outcome<std::unique_ptr<Records>> treeRecords(const Source& source);

} // namespace nodal
