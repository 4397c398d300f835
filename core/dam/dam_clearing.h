#pragma once

#include "core/dam/dam_model.h"
#include "core/model/cop.h"

namespace nodal {

struct DamClearing {
    CommitmentResult search;                 // For its bound and how it ended.
    CommitmentResult priced;                 // With commitments and blocks fixed.
    std::vector<std::vector<double>> busLmp; // By hour, dead buses included.
    double priceError = 0;
};

// Commits, prices, and goes round again without any PTP Obligation that cleared above its bid (4.5.1(14)). It leaves
// the model as it was last solved.
Outcome<DamClearing> clearDam(DamModel& model, const DamOptions& options, const Progress& progress);
// What the bid pays or earns for a MW in that hour.
double clearingPrice(const DamModel& model, const DamClearing& clearing, const DamBid& bid, int hour);
// The shadow price, held to its cap (4.5.1(9), (10)).
double serviceClearingPrice(const DamModel& model, const DamClearing& clearing, Service service, int hour);

} // namespace nodal
