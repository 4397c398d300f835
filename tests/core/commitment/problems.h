#pragma once

#include "core/commitment/engine.h"
#include "core/model/network.h"

namespace nodal::test {

// Off for a long time, with the same limits and the same price for every MW in every hour.
Unit plainUnit(const char* name, int hours, double lowMw, double highMw, double price, double noLoadCost = 0);

// With everything off and at zero.
Schedule idleSchedule(const CommitmentProblem& problem);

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

// Units like a real fleet's, which follow a daily load. Nothing is forced, and shortfall and surplus are penalised.
CommitmentProblem fleetProblem(unsigned seed, int units, int hours);
// Puts the units on the buses of a ring with chords, whose ratings bind. Unit i is at bus i, modulo their number.
CommitmentProblem onRandomGrid(CommitmentProblem problem, unsigned seed, int buses);
// Unit i is at `busOfUnit[i]`, an index. The demand spreads as the buses' loads do.
CommitmentProblem onGrid(CommitmentProblem problem, const Network& network, const std::vector<int>& busOfUnit);

// The cheapest objective, by trying every commitment in a plain LP that shares nothing with the engine. None if no
// commitment is feasible.
std::optional<double> enumeratedOptimum(const CommitmentProblem& problem);

} // namespace nodal::test
