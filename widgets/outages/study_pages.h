#pragma once

#include "widgets/common/page.h"

// The tabs that run their study by themselves when first shown, since there is nothing to set.
namespace nodal {

// Risk against MW delayed, for the instructed and ticked outages.
Page* makeRiskPage(Desk& desk);
// The ways of choosing outages, side by side.
Page* makeOrdersPage(Desk& desk);

} // namespace nodal
