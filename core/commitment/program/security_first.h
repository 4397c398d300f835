#pragma once

#include "core/commitment/engine.h"

// A problem that ranks security first is solved with penalties so high that no commitment is dearer than the least
// overload worth naming, and no overload dearer than a shortfall.
namespace nodal::engine {

CommitmentProblem withRankingPenalties(const CommitmentProblem& stated);

// Restates a result of that problem at the stated penalties.
CommitmentResult atStatedPenalties(const CommitmentProblem& stated, const CommitmentProblem& ranked,
                                   CommitmentResult result);

// What imbalance, shed load and overloads add to the objective.
double securityPenaltyOf(const CommitmentProblem& problem, const Schedule& schedule, const ScheduleTotals& totals);

} // namespace nodal::engine
