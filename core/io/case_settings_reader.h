#pragma once

#include "core/io/table/source.h"
#include "core/model/case.h"

namespace nodal {

// case.json; or a sheet or CSV file with a key and its value on each row, nested keys written "emergency.start".
Outcome<CaseSettings> readCaseSettings(const Source& source);
// Those rows.
std::vector<Cells> settingsRows(const CaseSettings& settings);

} // namespace nodal
