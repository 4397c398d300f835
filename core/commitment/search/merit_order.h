#pragma once

#include "core/commitment/search/incumbent.h"

namespace nodal::engine {

// The last resort, for a search that is stopped before it has a schedule. It keeps the hours that were finished, and
// fills the rest in merit order with no solver, no reserves and no regard for the network.
void offerMeritOrder(const Model& model, Incumbent& incumbent);

} // namespace nodal::engine
