#pragma once

#include "widgets/common/page.h"

// The tabs that weigh the delays. The first two run by themselves when first shown, since there is nothing to set.
namespace nodal {

// Risk against MW delayed, for the instructed and ticked outages.
Page* makeRiskPage(Desk& desk);
// The ways of choosing outages, side by side.
Page* makeOrdersPage(Desk& desk);
// The Operating Day without the delays and with them, or under two rule sets.
Page* makeImpactPage(Desk& desk);

} // namespace nodal
