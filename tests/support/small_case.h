#pragma once

#include "core/study/inputs.h"

namespace nodal::test {

// One bus at 2026-07-01 09:00. OAK (300 MW) runs all day; ELM (200 MW) is OUT from 12:00 to 18:00 under the planned
// outage P1. The load is 250 MW from 09:00, 350 MW from 12:00 and 280 MW from 14:00 to 16:00. The reserve target is 40
// MW.
Inputs twoUnitInputs();

} // namespace nodal::test
