#pragma once

#include "core/io/import/import_job.h"

namespace nodal {

// An import refreshes what QSEs filed, and never undoes an instruction. This puts the records of `before` back into the
// job's case, and warns of each imported row that contradicts one.
void keepInstructions(const Case& before, ImportJob& job);

} // namespace nodal
