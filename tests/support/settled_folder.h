#pragma once

#include "tests/support/files.h"

namespace nodal::test {

// Writes a case of 2026-07-15 to settle, and gives its folder. RUC runs `<b>x</b>`, of the QSE `=1+1`, at its LSL of
// 100 MW from 14:00 to 18:00 under ODI-1. It costs $10,000 a start and $40/MWh, and earns `price`. The QSEs A and B
// have 30 and 20 MW of load, and no capacity. A holds a PTP Option of 10 MW at $1.
QString writeSettledFolder(const QString& folder, const QByteArray& price = "30");

} // namespace nodal::test
