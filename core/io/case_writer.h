#pragma once

#include "core/base/outcome.h"
#include "core/io/export/save_file.h"
#include "core/model/case.h"

namespace nodal {

// Writes a folder that readCase() reads back equal, making it if need be. Case files already there are replaced, and
// those of tables that this case lacks are removed; other files are left alone. A path ending in .xlsx gives one
// workbook.
Outcome<Done> writeCase(const Case& grid, const QString& folder);
// What that writes and removes, for saveFiles().
Outcome<FileSet> caseFiles(const Case& grid, const QString& folder);

// Every table that a case may have, in the catalog's order.
QStringList caseTableNames();
// One table, as CSV or as a workbook by the extension. A table that the case lacks gives its header alone.
Outcome<Done> writeCaseTable(const Case& grid, const TableSchema& schema, const QString& path);

} // namespace nodal
