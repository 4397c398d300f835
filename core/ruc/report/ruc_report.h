#pragma once

#include "core/base/report.h"
#include "core/ruc/ruc_result.h"

// The tables of rucReport(), which the window shows one at a time.
namespace nodal {

// The commitments, then the releases and decommitments.
std::vector<RucRecommendation> allRecommendations(const RucResult& result);
// A row for each of allRecommendations().
ReportTable rucRecommendationTable(const Case& grid, const RucResult& result);
ReportTable rucViolationTable(const Case& grid, const RucResult& result);
// A row for each limit, with the hour in which it is dearest.
ReportTable rucBindingTable(const Case& grid, const RucResult& result);
ReportTable rucHourTable(const RucResult& result);
ReportTable rucPassedOverTable(const Inputs& inputs, const RucResult& result);
ReportTable rucIslandTable(const RucResult& result);
// What was studied, and anything that qualifies the answer.
QStringList rucNotes(const RucResult& result);
QString rucTitle(const RucResult& result);

} // namespace nodal
