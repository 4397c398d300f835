#pragma once

#include "core/commitment/problem.h"

namespace nodal::bench {

struct PeerRun {
    double cpuSeconds = 0;
    bool isProved = false; // False where the cap stopped it.
    std::optional<double> objective;
};

// Runs the `cbc` program, on one thread and with its defaults, on the MILP that PGLib-UC publishes for such a problem
// (Morales-España, Latorre and Ramos, 2013). Writing the MILP is not counted.
PeerRun runCbc(const CommitmentProblem& pglib, double gap, double capCpuSeconds);

} // namespace nodal::bench
