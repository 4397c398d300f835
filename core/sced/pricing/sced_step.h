#pragma once

#include "core/sced/pricing/active_constraint.h"
#include "core/sced/pricing/clearing.h"

namespace nodal {

// What one optimisation must meet.
struct StepDemand {
    double energyMw = 0;
    std::vector<PenaltyStep> penaltySteps; // For under-generation, below `topPenalty`.
    double topPenalty = 0;
    double overGenerationPrice = 0;
    OfferCurve virtualOffer;                            // Load that would rather not be served.
    const ByService<ServiceDemand>* services = nullptr; // None: energy alone.
    ByService<double> likelyAwardMw;                    // Saves work when it is near the mark.

    static StepDemand of(double energyMw, const ScedTerms& terms);
};

struct StepOutcome {
    double lambda = 0;
    double shortfallMw = 0;
    std::vector<double> mw; // This and the next two are by unit.
    std::vector<double> nextMwShare;
    std::vector<ByService<double>> awardsMw;
    std::vector<double> shadowPrices; // This and the next are by constraint.
    std::vector<double> flowsMw;
    ByService<double> mcpc;
    ByService<double> awardedMw;

    double lmpOf(int unit, const ActiveConstraints& constraints) const;
};

using StepCurve = OfferCurve ResourceDispatch::*;

// One of SCED's optimisations (Attachment P, Appendix 1), on each unit's `curve`. An element that is overloaded after
// several contingencies pays its penalty once, on the worst.
Outcome<StepOutcome> clearStep(const std::vector<ScedUnit>& units, StepCurve curve,
                               const ActiveConstraints& constraints, const StepDemand& demand, const ScedRules& rules);

} // namespace nodal
