#pragma once

#include "core/ruc/ruc_result.h"

// The trainee's simulated colleague at the RUC desk, and the market that commits before it. Their runs have one thread
// and no time limit that could be reached, so they always repeat.
namespace nodal {

RucOptions repeatableRuc(const Horizon& horizon);

struct RucRound {
    Time until;         // The study ends here, or with the load forecast.
    Time nextRound;     // What can wait for this is not instructed yet.
    double extraMw = 0; // By how much the forecast is now wrong.
};

// Runs RUC for the load and the reserve target, and issues what cannot wait. Nothing if there is no such commitment.
Outcome<std::optional<Change>> commitWhatIsDue(const Inputs& inputs, const RucRound& round, const Progress& progress);
// The QSEs' own commitments up to `until`, for the load and the reserve target, entered in the COP as ON.
Outcome<Case> selfCommit(const Inputs& inputs, Time until, const Progress& progress);
// Start-up and minimum-energy cost, at verifiable or generic prices, of the RUC-Committed Hours within `during`.
double rucCostOf(const Inputs& inputs, const Interval& during);

} // namespace nodal
