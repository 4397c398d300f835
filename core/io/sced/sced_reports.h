#pragma once

#include "core/io/import/import_job.h"

// ERCOT's own reports of SCED runs.
namespace nodal {

// True for a file that is a 60-day SCED Generation Resource report, or holds one.
bool isScedReport(const QString& path);

// A case with one run of such a report in its published_dispatch table: the last begun by `at`, or else the first.
Outcome<Case> readPublishedRun(const QString& path, std::optional<Time> at, const Progress& progress = {});

// The layouts "sced_constraints" and "hdl_ldl_overrides".
void importConstraintHistory(ImportJob& job);
void importDispatchOverrides(ImportJob& job);

} // namespace nodal
