#pragma once

#include "core/commitment/search/incumbent.h"
#include "core/commitment/search/opening.h"

namespace nodal::engine {

// How far a large problem is taken, after its opening has been rounded to a schedule.
enum class Depth {
    Rounded, // No further, if that schedule is secure.
    Dived    // Through the relaxation and a dive.
};

// Solves the relaxation, which proves the bound, and dives once. Gives the relaxation's answer, for later dives to
// start from. `earlier` is by plant, and may be empty.
Opening findFirstSchedule(const Context& context, Incumbent& incumbent, const std::vector<Pattern>& earlier,
                          Depth depth, const Progress& progress);

// For each plant, the pattern nearest to its units' `on` that it can follow. None unless there is an `on`, perhaps
// empty, for every unit.
std::vector<Pattern> nearestPatterns(const Model& model, const std::vector<OnByHour>& on);

} // namespace nodal::engine
