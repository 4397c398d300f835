#pragma once

#include "core/base/report.h"
#include "core/settlement/settle_study.h"

namespace nodal {

// Totals by determinant and by QSE, and what is missing.
Report marketReport(const Settlement& result);
// The whole market; or where the result was asked for one QSE, that QSE's statement.
Report settlementReport(const Inputs& inputs, const Settlement& result);
// Totals, every line with its formula and inputs, and the day's amounts behind the hourly ones.
Report statementReport(const Settlement& result, const QString& qse);
Report settlementComparisonReport(const Inputs& inputs, const SettlementComparison& both);

// 5.7.4(2), for the days that were settled.
Report makeWholePosting(const Inputs& inputs, const Settlement& result);
// 5.8, likewise.
Report annualRucReport(const Settlement& result);

// Names the case and says what it is, for a document that will be read away from the program.
QString caseCaption(const CaseSettings& settings);
// "2026-04-15", or "2026-04-01 to 2026-04-30".
QString settledDaysText(const Settlement& result);
QString statementTitle(const Settlement& result, const QString& qse);
// Where data is missing, the last line says so.
QStringList settlementSummary(const Settlement& result);
// Each row's key is its QSE.
ReportTable netByQseTable(const Settlement& result);
ReportTable missingDataTable(const Settlement& result);

} // namespace nodal
