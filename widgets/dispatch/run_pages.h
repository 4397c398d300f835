#pragma once

#include "widgets/common/page.h"
#include "widgets/dispatch/sced_run_bar.h"

// The tabs that show one SCED run.
namespace nodal {

// The supply stack, who set the price, Base Points, reserves and the look-ahead.
Page* makeStackPage(Desk& desk, ScedRunBar& bar);
// LMPs on the map, each split into System Lambda and its constraints.
Page* makePricesPage(Desk& desk, ScedRunBar& bar);
// Each Resource's curves, and what validation found.
Page* makeOffersPage(Desk& desk, ScedRunBar& bar);

} // namespace nodal
