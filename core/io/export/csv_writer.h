#pragma once

#include "core/base/report.h"

namespace nodal {

// UTF-8, with its line end. Text that a spreadsheet would run as a formula is guarded.
QByteArray csvRow(const Cells& cells);
QByteArray reportCsv(const Report& report);

} // namespace nodal
