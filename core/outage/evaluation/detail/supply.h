#pragma once

#include "core/outage/evaluation/margins.h"
#include "core/ruc/ruc_options.h"

namespace nodal {

// What a plant can do in an hour, given how soon it can start.
struct PlantRange {
    double lowMw = 0;  // What it is bound to give.
    double highMw = 0; // Less what it holds for Ancillary Services.
    double hslMw = 0;  // What counts towards the reserve target.
    bool operator==(const PlantRange&) const = default;
};

// [plant][hour].
using PlantRanges = std::vector<const std::vector<PlantRange>*>;

// The plants' ranges over a trial's hours, for any set of delayed outages. A plant's depend on its own outages alone,
// so each is worked out once for each set of those.
class Supply {
public:
    Supply(Inputs inputs, RucOptions trial);

    Outcome<PlantRanges> with(const QStringList& delayed);

private:
    Inputs m_inputs;
    RucOptions m_trial;
    std::map<std::pair<int, QStringList>, std::vector<PlantRange>> m_known;
};

} // namespace nodal
