#pragma once

#include "core/base/report.h"
#include "core/io/import/import_job.h"
#include "core/io/import/recognise.h"

namespace nodal {

struct ImportOptions {
    Mappings mappings;
    std::optional<TableMapping> chosen; // What every table among the files is, whatever its columns.
    std::optional<Time> firstHour;      // For a file that only numbers its hours.
};

// What importing some files would do. Nothing is stored until the change is committed.
struct ImportPlan {
    std::vector<Recognised> files;
    std::vector<UnmatchedName> unmatched;
    QStringList notes;
    Problems problems;
    std::optional<Change> change; // Undoable. None where there is an error, or nothing would change.
};

// Each path is a file, a workbook, a zip or a folder. One that is a whole case takes the place of `grid`. A case whose
// clock was never set, which is how a new one starts, is given the first hour that the files speak of.
ImportPlan planImport(const Case& grid, const QStringList& paths, const ImportOptions& options = {},
                      const Progress& progress = {});

} // namespace nodal
