#pragma once

#include "core/base/report.h"
#include "core/settlement/settle_study.h"

// An Operating Day taken through the DAM, DRUC, SCED and settlement in one study.
namespace nodal {

SettleOptions wholeDayOptions(QDate day);
// What each step did on the last day that was studied. The result must have one.
ReportTable dayStepTable(const Settlement& result);
ReportTable dayTotalTable(const Settlement& result);

} // namespace nodal
