#pragma once

#include "core/day/operating_day.h"

namespace nodal {

struct MarketDay {
    Case after; // With the day's awards, instructions, meters, prices and QSE loads.
    StudiedDay summary;
    OperatingDay day; // All but its settlement.
};

// One Operating Day from end to end: the DAM, unless the case has its awards; DRUC and HRUC, with every commitment
// issued; and SCED, whose Base Points the meters follow exactly. The day must not have begun.
Outcome<MarketDay> runMarketDay(const Inputs& inputs, QDate day, const Progress& progress = {});
// Each of these days, or what is left of it. A claim is spread over all the RUC hours of its instruction, so that
// instruction's other days are run too, and every `after` holds them all.
Outcome<std::vector<MarketDay>> runMarketDays(const Inputs& inputs, QDate first, QDate last,
                                              const Progress& progress = {});

// Set where the day has begun.
std::optional<Problem> whyNotAhead(const Case& grid, QDate day);

// Who serves the load: the load_shares table, or else the QSEs in proportion to their registered HSL.
std::map<QString, double> loadSharesOf(const Case& grid);

} // namespace nodal
