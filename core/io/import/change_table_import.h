#pragma once

#include "core/io/import/import_job.h"

namespace nodal {

// Labels that switch equipment off become contingencies. Labels that change area load are hours, counted from the job's
// first hour, or else from the start of the case's year.
void importChangeTables(ImportJob& job);

} // namespace nodal
