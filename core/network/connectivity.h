#pragma once

#include "core/model/network.h"

namespace nodal {

// How the closed branches join the buses.
struct Connectivity {
    std::vector<int> islandOfBus; // Island 0 is the main one, which has the most buses and then the most load.
    int islandCount = 0;

    std::vector<int> busesOf(int island) const;
};

// In service, not in `out`, and not at an isolated bus.
std::vector<bool> closedBranches(const Network& network, const std::vector<int>& out = {});
Connectivity connectivity(const Network& network, const std::vector<bool>& closed);
// The closed branches whose loss alone would split an island.
std::vector<bool> bridges(const Network& network, const std::vector<bool>& closed);

// "OAK 345", or the number where the bus has no name.
QString busLabel(const Network& network, int bus);

} // namespace nodal
