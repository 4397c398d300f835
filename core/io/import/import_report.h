#pragma once

#include "core/io/import/import_plan.h"

#include <QJsonObject>

namespace nodal {

// Each table that the import changes, with its rows before and after.
ReportTable importEffects(const Case& before, const ImportPlan& plan);
// The tightest hour of each coming day, as the import would leave it.
ReportTable importMargins(const ImportPlan& plan);
// The files, the effects, the unmatched names and the margins.
Report importReport(const Case& before, const ImportPlan& plan);
QJsonObject importJson(const Case& before, const ImportPlan& plan);

} // namespace nodal
