#pragma once

#include "core/commitment/problem.h"
#include "core/model/case.h"

// Larger cases made from the public ones. No two copies, of a unit or of a day, are quite alike.
namespace nodal::bench {

CommitmentProblem withUnitsTimes(CommitmentProblem pglib, int copies);
CommitmentProblem withHoursTimes(CommitmentProblem pglib, int copies);

// Each day's load and COP are those of the 24 hours from `start`.
Case withDayRepeated(Case grid, Time start, int days);
// Copies of the grid in a chain, each tied to the next by a few strong lines.
Case withGridTimes(Case grid, int copies);

} // namespace nodal::bench
