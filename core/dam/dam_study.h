#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/dam/dam_result.h"

namespace nodal {

// The study "dam" (4.5.1). Awards that the case already holds for the day are set aside first.
Outcome<DamResult> runDam(const Inputs& inputs, const DamOptions& options = {}, const Progress& progress = {});

// Its tables are in the order of DamTable.
Report damReport(const Inputs& inputs, const DamResult& result);
enum class DamTable { Hours, Services, Prices, Resources, Bids, Constraints, OversoldLimits, OversoldCrrs };
ReportTable damTable(const Inputs& inputs, const DamResult& result, DamTable which);
// Every award, a row an hour. Too long for the report itself.
ReportTable damAwardTable(const DamResult& result);

} // namespace nodal
