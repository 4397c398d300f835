#pragma once

#include "core/base/report.h"
#include "core/settlement/settle_study.h"

namespace nodal {

// The whole market; or where the result was asked for one QSE, that QSE's statement.
Report settlementReport(const Inputs& inputs, const Settlement& result);
// Totals, every line with its formula and inputs, and the day's amounts behind the hourly ones.
Report statementReport(const Settlement& result, const QString& qse);
Report settlementComparisonReport(const Inputs& inputs, const SettlementComparison& both);

// 5.7.4(2), for the days that were settled.
Report makeWholePosting(const Inputs& inputs, const Settlement& result);
// 5.8, likewise.
Report annualRucReport(const Settlement& result);

// "2026-04-15", or "2026-04-01 to 2026-04-30".
QString settledDaysText(const Settlement& result);
QStringList settlementSummary(const Settlement& result);
ReportTable missingDataTable(const Settlement& result);

} // namespace nodal
