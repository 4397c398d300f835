#pragma once

#include "core/base/report.h"
#include "core/study/inputs.h"

namespace nodal {

// What 7.5.3.1 has ERCOT post after a CRR Auction. A blank `auction` takes every row of the crrs table. The public
// posting, (2), never ties a bid or an offer to a name; with `holder` it is that holder's own record, (1).
Outcome<Report> crrPosting(const Inputs& inputs, const QString& auction = {}, const QString& holder = {});
// For clearing prices that no auction could have given.
Problems crrPriceWarnings(const Case& grid);

} // namespace nodal
