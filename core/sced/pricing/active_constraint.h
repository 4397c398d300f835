#pragma once

#include "core/sced/model/sced_units.h"

namespace nodal {

// A limit that SCED holds, in one direction. Shift factors are in that direction, against the load-weighted reference,
// and 0 below the cutoff.
struct ActiveConstraint : BindingConstraint {
    Limit limit;
    double constantMw = 0;
    std::vector<double> byResource;
    std::vector<int> mitigated; // The Resources whose offers it makes subject to mitigation.
};
using ActiveConstraints = std::vector<std::shared_ptr<const ActiveConstraint>>;

// Not yet tested for competitiveness.
ActiveConstraint activeConstraint(const GridMoment& moment, const ScedTerms& terms, const Limit& limit, int direction);

// The Constraint Competitiveness Test (3.19), unless the case states its outcome.
void testCompetitiveness(ActiveConstraint& constraint, const std::vector<ScedUnit>& units, const ScedFleet& fleet,
                         const CompetitionRules& rules, double demandMw);

} // namespace nodal
