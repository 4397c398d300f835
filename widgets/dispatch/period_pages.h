#pragma once

#include "widgets/common/page.h"

// The tabs that show many SCED runs.
namespace nodal {

// `openRun` is asked for the run at the time cursor, of a day that began at the time given.
Page* makeDayPage(Desk& desk, std::function<void(Time from)> openRun);
Page* makeRuleSetsPage(Desk& desk);
Page* makeConstraintsPage(Desk& desk);
Page* makeShadowCapsPage(Desk& desk);

} // namespace nodal
