#pragma once

#include "core/commitment/engine.h"

namespace nodal {

struct DamColumnRole {
    QString name;
    bool shedsForecast = false; // It gives up a bid that only stands in for the load, so its price is a penalty.
};

// Settles the prices of a pricing run by the price rule, and checks them. `roles` is by side column.
Outcome<Done> settleDamPrices(const CommitmentProblem& problem, const std::vector<DamColumnRole>& roles,
                              CommitmentResult& priced);

} // namespace nodal
