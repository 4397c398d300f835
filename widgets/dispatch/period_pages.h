#pragma once

#include "widgets/dispatch/dispatch_page.h"

// The tabs that show many SCED runs.
namespace nodal {

// `openRun` is asked for the run at the time cursor, of a day that began at the time given.
DispatchPage* makeDayPage(Desk& desk, std::function<void(Time from)> openRun);
DispatchPage* makeRuleSetsPage(Desk& desk);
DispatchPage* makeConstraintsPage(Desk& desk);
DispatchPage* makeShadowCapsPage(Desk& desk);

} // namespace nodal
