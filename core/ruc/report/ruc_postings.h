#pragma once

#include "core/base/report.h"
#include "core/study/inputs.h"

// What ERCOT posts about RUC (5.1(9), 5.1(13), 5.3(3), 5.5.2(3), 5.5.2(14)), from the case's own tables.
namespace nodal {

// A row for each row of the instructions table.
ReportTable rucInstructionTable(const Case& grid);
ReportTable deselectedByHourTable(const Case& grid);
ReportTable rucNoticeTable(const Case& grid);
ReportTable buyBackTable(const Case& grid);
// Each Resource that is Off-Line and available now, with its hours off and the start-up time that applies.
ReportTable offLineTable(const Inputs& inputs);
Report rucPostings(const Inputs& inputs);

} // namespace nodal
