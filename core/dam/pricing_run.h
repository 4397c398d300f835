#pragma once

#include "core/commitment/engine.h"
#include "core/dam/dam_model.h"

namespace nodal {

// The pricing run of `problem`, which is the model's own or a coarser one, for the hours marked. It keeps the
// commitments and quantity blocks of `result`, and the dispatch and prices of its other hours.
//
// With those fixed and no ramps, only a divisible time block joins one hour to the next. So each hour, or each stretch
// that such blocks join, is solved by itself, which is many times quicker than solving the day.
Outcome<CommitmentResult> priceHours(const DamModel& model, const CommitmentProblem& problem, CommitmentResult result,
                                     const std::vector<bool>& isMarked, const Progress& progress);

} // namespace nodal
