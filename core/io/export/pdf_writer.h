#pragma once

#include "core/base/report.h"

namespace nodal {

// US Letter, turned on its side where a table needs it. Headers repeat on each page.
Outcome<QByteArray> pdfBytes(const Report& report);

} // namespace nodal
