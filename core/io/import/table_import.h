#pragma once

#include "core/io/import/import_job.h"
#include "core/io/import/recognise.h"

namespace nodal {

// A file in the form of a case table. Where a row updates one in the case, columns that the file lacks keep their
// values.
void importCaseTable(ImportJob& job, const Recognised& file, const Progress& progress);

} // namespace nodal
