#pragma once

#include "core/sced/pricing/two_step.h"

namespace nodal {

// What the deployments table takes off the load at one time.
struct LoadRelief {
    double loadResourceMw = 0;
    double ersMw = 0;
    double tieImportMw = 0;
    double loadShedMw = 0;

    static LoadRelief at(const Case& grid, const ReliabilityAdderRules& rules, Time time);
    double totalMw() const { return loadResourceMw + ersMw + tieImportMw + loadShedMw; }
};

// Reserves, PRC, unserved load and the ORDC's adders (6.5.7.3(12)), from the run's Base Points.
void addReserves(ScedRun& run, const std::vector<ScedUnit>& units, const GridMoment& moment, const ScedRules& rules);

// The Reliability Deployment Price Adders (6.5.7.3.1): both steps again, as if ERCOT had not acted. `binding` is the
// cleared run, which this goes on to change.
Outcome<Done> addReliabilityAdders(ScedRun& run, TwoStepRun binding, const LoadRelief& relief, const ScedTerms& terms);

} // namespace nodal
