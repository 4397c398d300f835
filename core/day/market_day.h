#pragma once

#include "core/base/progress.h"
#include "core/settlement/statement.h"
#include "core/study/inputs.h"

namespace nodal {

struct MarketDay {
    Case after; // With the day's awards, instructions, meters, prices and QSE loads.
    StudiedDay summary;
};

// One Operating Day from end to end: the DAM, unless the case has its awards; DRUC, with every commitment issued; and
// SCED, whose Base Points the meters follow exactly. The day must not have begun.
Outcome<MarketDay> runMarketDay(const Inputs& inputs, QDate day, const Progress& progress = {});

// Who serves the load: the load_shares table, or else the QSEs in proportion to their registered HSL.
std::map<QString, double> loadSharesOf(const Case& grid);

} // namespace nodal
