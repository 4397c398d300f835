#pragma once

#include "core/commitment/search/incumbent.h"
#include "core/commitment/search/master.h"

// The quick way to a schedule of a large problem: small linear programs about the opening's dispatch, and no
// relaxation.
namespace nodal::engine {

// The opening's likeliest plan for each plant and store. It does not balance.
Schedule likeliestSchedule(const Model& model, const std::vector<Plan>& plans, const Opening& opening);

// Freezes what `schedule` does in the hours that `allowed` fixes, but for the dispatch that lies furthest inside its
// limits, which is what sets prices. A store with no state of charge in it is left free.
Neighbourhood frozenAbout(const Model& model, const Schedule& schedule, std::vector<Allowed> allowed);

// Keeps plants on where the opening is sure of them, and rounds the rest in a few steps. With `earlier` patterns, it
// keeps those runs of them that the opening has any use for.
void roundOpening(const Context& context, Incumbent& incumbent, const Opening& opening,
                  const std::vector<Pattern>& earlier);

// The pricing run, to within a small share of the objective.
void priceLargeSchedule(const Context& context, Incumbent& incumbent);

} // namespace nodal::engine
