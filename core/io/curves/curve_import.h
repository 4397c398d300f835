#pragma once

#include "core/base/progress.h"
#include "core/model/case.h"

namespace nodal {

class ImportJob;

// Reads reserve histories, lambda or hub prices, implied adders and ERCOT's ASDC files, each known by its columns, from
// files, folders, zips or workbooks. Their rows replace the case's own for the same times. Any error loads nothing.
Outcome<Change> importCurveFiles(const Case& grid, const QStringList& paths, const Progress& progress = {});
// The same, as a part of the general import, for reports of these kinds.
void importCurveData(ImportJob& job);
QStringList curveReportKinds();

} // namespace nodal
