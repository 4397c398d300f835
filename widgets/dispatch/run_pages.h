#pragma once

#include "widgets/dispatch/dispatch_page.h"

// The tabs that show one SCED run.
namespace nodal {

// The supply stack, who set the price, Base Points, reserves and the look-ahead.
DispatchPage* makeStackPage(Desk& desk, ScedRunBar& bar);
// LMPs on the map, each split into System Lambda and its constraints.
DispatchPage* makePricesPage(Desk& desk, ScedRunBar& bar);
// Each Resource's curves, and what validation found.
DispatchPage* makeOffersPage(Desk& desk, ScedRunBar& bar);

} // namespace nodal
