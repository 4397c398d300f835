#pragma once

#include "widgets/common/page.h"

// The tabs of the Day-ahead workspace.
namespace nodal {

Page* makeDamPricesPage(Desk& desk);
Page* makeDamCommitmentsPage(Desk& desk);
Page* makeDamAwardsPage(Desk& desk);
Page* makeDamCongestionPage(Desk& desk);
Page* makeDamCrrPage(Desk& desk);
// One action that takes an Operating Day through the DAM, DRUC, SCED and settlement. `day` gives the one on screen.
Page* makeWholeDayPage(Desk& desk, const std::function<QDate()>& day);

} // namespace nodal
