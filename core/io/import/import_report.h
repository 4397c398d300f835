#pragma once

#include "core/io/import/import_plan.h"

#include <QJsonObject>

namespace nodal {

// Each table that the import changes, with its rows before and after, and how many are added, changed and removed.
ReportTable importEffects(const Case& before, const ImportPlan& plan);
// The first few of those rows from each table, with their values.
ReportTable importedRows(const Case& before, const ImportPlan& plan);
// The worst margin before and after, in a sentence. Empty where neither is known.
QString importMarginText(const Case& before, const ImportPlan& plan);
// The tightest hour of each coming day, as the import would leave it.
ReportTable importMargins(const ImportPlan& plan);
// Each file, what it is read as, and what of it is not used.
ReportTable importFiles(const ImportPlan& plan);
// All of those, and the unmatched names.
Report importReport(const Case& before, const ImportPlan& plan);
QJsonObject importJson(const Case& before, const ImportPlan& plan);

} // namespace nodal
