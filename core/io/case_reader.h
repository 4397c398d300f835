#pragma once

#include "core/base/progress.h"
#include "core/io/grid/network_reader.h"
#include "core/model/validation.h"

namespace nodal {

// A folder (or its case.json), a zip of one, a workbook with a sheet a table, or a bare network file. Any error is
// reported with all the others, and nothing loads. With no resources table, the network's generators are the Resources.
Outcome<Case> readCase(const QString& path, const Progress& progress = {});
// The same, from files already unpacked. `name` is what they came from.
Outcome<Case> readCase(const std::vector<Source>& sources, const QString& name, const Progress& progress = {});

// For a case whose files have no dates. A fixed clock keeps its studies repeatable.
inline Time undatedCaseClock() {
    return centralTime({2026, 1, 1});
}

// True for case.json, or the sheet that stands for it.
bool isCaseSettings(const Source& source);
// The names of the files in a folder that readCase() would take for parts of a case.
QStringList casePartsIn(const QString& folder);
// Refuses a case that spans more hours than the product takes.
RowProblems spanProblems(const Case& grid);

} // namespace nodal
