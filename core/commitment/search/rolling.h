#pragma once

#include "core/commitment/search/incumbent.h"
#include "core/commitment/search/opening.h"

namespace nodal::engine {

// One master for many days takes far longer than one for each.
bool isWorthRolling(const Model& model);

// As findFirstSchedule(), but a window at a time, each looking some hours past those that it decides. The windows'
// prices, laid end to end, give a Lagrangian bound on the whole study. It may find no schedule where there is one.
Opening rollFirstSchedule(const Context& context, Incumbent& incumbent, const std::vector<OnByHour>& earlierOn,
                          const Progress& progress);

} // namespace nodal::engine
