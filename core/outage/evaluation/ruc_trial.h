#pragma once

#include "core/commitment/engine.h"
#include "core/fleet/links.h"
#include "core/outage/evaluation/verification.h"

namespace nodal {

// One N-1 RUC over the emergency, with some outages delayed.
struct RucTrial {
    RucEvidence evidence;
    WarmStart warmStart;
    // [hour][resource]: the MW of overload, or its worth in shortfall, that one more MW there would remove.
    std::vector<std::vector<double>> reliefPerMw;

    double unmetMwh() const { return evidence.shortfallMwh() + evidence.overloadMwh(); }
};

// Runs trials on one case, each started from an earlier one.
class RucTrials {
public:
    RucTrials(const Inputs& inputs, const Horizon& horizon);

    // Linked transmission outages are delayed too. `near` may be null.
    Outcome<RucTrial> run(const QStringList& delayed, const RucTrial* near, const Progress& progress);
    // [resource][hour]: whether RUC could have it on line, were these outages delayed.
    Outcome<std::vector<std::vector<bool>>> reachableHours(const QStringList& delayed) const;

    const OutageLinks& links() const { return m_links; }
    int count() const { return m_count; }

private:
    Inputs m_inputs;
    Horizon m_horizon;
    OutageLinks m_links;
    int m_count = 0;
};

} // namespace nodal
