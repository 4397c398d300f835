#pragma once

#include "core/io/import/import_job.h"

namespace nodal {

struct ImporterEntry {
    QStringList kinds;
    Importer run = nullptr;
    bool addsResources = false; // These run first, so that the others find their names.
};

// In the order in which they run. A kind may have several.
const std::vector<ImporterEntry>& importers();

} // namespace nodal
