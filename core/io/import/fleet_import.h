#pragma once

#include "core/io/import/import_job.h"

namespace nodal {

// 60-day SCED and DAM Generation Resource data: each hour's status, limits and submitted offer. In a one-bus case,
// names that are new become Resources; with a network they would need a bus, so they are listed as unmatched.
void importResourceData(ImportJob& job);
// NP1-301.
void importCop(ImportJob& job);

} // namespace nodal
