#pragma once

#include "core/network/hourly_network.h"
#include "core/study/inputs.h"
#include "tests/support/values.h"

namespace nodal::test {

// Buses are numbered from 1, and the first is the reference.
inline Network gridOf(const std::vector<double>& loadsMw, const std::vector<Branch>& branches) {
    Network network{.branches = branches};
    for (const double mw : loadsMw) {
        const int number = static_cast<int>(network.buses.size()) + 1;
        network.buses.push_back({.number = number, .loadMw = mw, .isReference = number == 1});
    }
    return network;
}

inline Branch line(int from, int to, double reactancePu = 0.1, double ratingMw = 0) {
    return {.from = from - 1, .to = to - 1, .reactancePu = reactancePu, .normalMw = ratingMw};
}

// Triangle 1-2-3 and a spur to 90 MW at bus 4.
inline Network triangleWithSpur() {
    return gridOf({0, 0, 0, 90}, {line(1, 2), line(2, 3), line(1, 3), line(3, 4)});
}

inline Inputs inputsOf(const Network& network) {
    Inputs inputs;
    inputs.grid.network = std::make_shared<const Network>(network);
    return inputs;
}

} // namespace nodal::test
