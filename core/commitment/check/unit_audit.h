#pragma once

#include "core/commitment/checker.h"

namespace nodal::audit {

// Well inside what any user would notice, and well outside the solver's own tolerance.
inline constexpr double slackMw = 2e-3;

// Adds the faults and costs of every unit and train. The schedule has the right shape.
void auditUnits(const CommitmentProblem& problem, const Schedule& schedule, ScheduleVerdict& verdict);

// The bid for a product; one of 0 MW where there is none.
ReserveBid bidFor(const std::vector<ReserveBid>& bids, int product);

} // namespace nodal::audit
