#pragma once

#include "core/commitment/engine.h"

namespace nodal::test {

// Off for a long time, with the same limits and the same price for every MW in every hour.
Unit plainUnit(const char* name, int hours, double lowMw, double highMw, double price, double noLoadCost = 0);

struct RandomShape {
    int units = 3;
    int hours = 3;
    bool hasRamps = true;
    bool hasReserves = true;
    bool hasTrain = false;
    bool hasSideRows = false;
};
// Shortfall and surplus are penalised, so that nearly all are feasible.
CommitmentProblem randomProblem(unsigned seed, const RandomShape& shape);

// The cheapest objective, by trying every commitment in a plain LP that shares nothing with the engine. None if no
// commitment is feasible.
std::optional<double> enumeratedOptimum(const CommitmentProblem& problem);

} // namespace nodal::test
