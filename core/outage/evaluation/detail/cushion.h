#pragma once

#include "core/outage/evaluation/ode.h"

namespace nodal {

// The same inputs with a higher reserve target.
Inputs withCushion(Inputs inputs, double cushionMw);

// The cushion asked for, or the least above it whose plain selection meets the loss-of-load probability asked for.
// Where none does, that which takes every useful outage, with a warning.
Outcome<double> cushionFor(const Inputs& inputs, const std::vector<RankedOutage>& candidates, const OdeOptions& options,
                           const Progress& progress);

} // namespace nodal
