#pragma once

#include "widgets/common/page.h"

namespace nodal {

// ERCOT's runs cleared again, and a what-if on them.
Page* makeBacktestPage(Desk& desk);
// A day at each value of a rule parameter.
Page* makeSweepPage(Desk& desk);

} // namespace nodal
