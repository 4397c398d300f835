#pragma once

#include "core/settlement/settle_study.h"
#include "widgets/common/page.h"

// The tabs of the Settlement workspace.
namespace nodal {

Page* makeStatementPage(Desk& desk);
Page* makeMarketPage(Desk& desk);
// `options` gives the days on screen.
Page* makeComparisonPage(Desk& desk, std::function<SettleOptions()> options);
Page* makeClaimsPage(Desk& desk);
Page* makePostingsPage(Desk& desk);

// For a pane that has nothing to show yet.
QString settleFirstText();

} // namespace nodal
