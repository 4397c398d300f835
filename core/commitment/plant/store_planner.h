#pragma once

#include "core/commitment/plant/priced_mode.h"

namespace nodal::engine {

// Of its offers and its missed targets.
double costOf(const Store& store, const StoreSchedule& plan);
// Less what it is paid for energy and reserves.
double netCostOf(const Store& store, const StoreSchedule& plan, const ModePrices& prices);

// A store's best plan at given prices, among those whose state of charge keeps to a few levels. So the plan is feasible
// but not quite the best, and gives no bound. None if those levels allow no plan.
std::optional<StoreSchedule> planStore(const CommitmentProblem& problem, const Store& store, const ModePrices& prices);

} // namespace nodal::engine
