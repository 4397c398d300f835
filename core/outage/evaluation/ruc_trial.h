#pragma once

#include "core/commitment/engine.h"
#include "core/fleet/links.h"
#include "core/outage/evaluation/verification.h"
#include "core/ruc/ruc_options.h"

namespace nodal {

// One N-1 RUC over the emergency, with some outages delayed.
struct RucTrial {
    RucEvidence evidence;
    WarmStart warmStart;
    // [hour][resource]: the MW of overload, or its worth in shortfall, that one more MW there would remove.
    std::vector<std::vector<double>> reliefPerMw;
    bool isCutShort = false; // By its time limit, so a better schedule may exist.

    double unmetMwh() const { return evidence.shortfallMwh() + evidence.overloadMwh(); }
};

// Runs trials on one case, each started from an earlier one. A trial knows every COP filed so far, and may keep a unit
// on or start it in the hours before the emergency. It puts security first, so that no outage is delayed for what a
// commitment can cure.
class RucTrials {
public:
    RucTrials(const Inputs& inputs, const Horizon& horizon);

    // Linked transmission outages are delayed too. `near` may be null.
    Outcome<RucTrial> run(const QStringList& delayed, const RucTrial* near, const Progress& progress);
    // [resource][hour]: whether RUC could have it on line, were these outages delayed.
    Outcome<std::vector<std::vector<bool>>> reachableHours(const QStringList& delayed) const;

    // Every trial is this study, with its own delays.
    RucOptions options() const;
    const OutageLinks& links() const { return m_links; }
    int count() const { return m_count; }

private:
    Inputs m_inputs;
    Horizon m_horizon;
    OutageLinks m_links;
    int m_count = 0;
};

} // namespace nodal
