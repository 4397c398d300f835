#include "core/training/training_rules.h"

#include "core/curves/curve_rules.h"

#include <algorithm>

namespace nodal {

TrainingRules trainingRules(const Inputs& inputs) {
    TrainingRules rules = inputs.rules.get<TrainingRules>();
    rules.eea1PrcMw = curveRules(inputs.rules).ordc.eea1PrcMw;
    const double scale = std::min(1.0, inputs.grid.settings.reserveTargetMw / rules.watchPrcMw);
    for (double* mw : {&rules.watchPrcMw, &rules.eea1PrcMw, &rules.eea2PrcMw, &rules.eea3PrcMw, &rules.deadbandMw,
                       &rules.shedBlockMw, &rules.ersMw, &rules.loadResourceMw})
        *mw *= scale;
    rules.shedBlockMw = std::max(1.0, rules.shedBlockMw);
    return rules;
}

} // namespace nodal
