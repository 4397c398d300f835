#pragma once

#include "core/commitment/plant/planner.h"
#include "core/commitment/program/context.h"
#include "core/commitment/program/duals.h"

namespace nodal::engine {

// A rough answer to the relaxation. From it, the master needs a tenth of the pivots that it would need from nothing.
struct Opening {
    Duals duals;
    double typicalPrice = 1;
    std::vector<std::vector<Plan>> plans; // By plant, the likeliest first.
    Cuts tightCuts;
    Cuts slackCuts;
    // From findOpening() alone. On a network each plan is the mean dispatch of its pattern, and these are their shares.
    std::vector<std::vector<double>> weights;
    std::vector<std::optional<StoreSchedule>> stores;
};

// Visits the plants in turn, moving each toward its best plan at prices that answer at once to every imbalance and
// overload (block Frank-Wolfe steps on an augmented Lagrangian). It solves no linear program.
Opening findOpening(const Context& context, const Cuts& known);

} // namespace nodal::engine
