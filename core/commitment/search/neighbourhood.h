#pragma once

#include "core/commitment/program/plant_dispatch.h"

namespace nodal::engine {

// The part of a schedule that one search may change.
struct Neighbourhood {
    std::vector<Allowed> allowed;
    FrozenHours frozen;
    int firstHour = 0; // Outside these hours, little or nothing can move.
    int endHour = std::numeric_limits<int>::max();
    // Each adds some hundred rows. Past this many, a frozen store is thawed only where prices come from a penalty.
    int mostStoresThawed = 0;
};

} // namespace nodal::engine
