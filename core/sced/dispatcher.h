#pragma once

#include "core/base/progress.h"
#include "core/sced/sced_run.h"
#include "core/study/inputs.h"

namespace nodal {

struct DispatchOptions {
    // Load, and the HSL of wind and solar, run straight between the middles of the hours. Otherwise each hour's value
    // holds until the next.
    bool smoothsLoad = false;
    bool screensContingencies = true;
    // Starts Off-Line Non-Spin when capacity runs short. Otherwise only the deployments table does.
    bool deploysNonSpin = true;

    static void fields(auto& s, auto& v) {
        v("smooth_load", s.smoothsLoad);
        v("contingencies", s.screensContingencies);
        v("deploy_nonspin", s.deploysNonSpin);
    }
};

// Runs SCED again and again, each time from where the last run left the Resources: Base Points, states of charge, the
// active constraints and Non-Spin. The first run has no ramp limits, unless the case has telemetry for it.
//
// Statuses come from the COP and the outages at the very time of the run, and so does the topology. A copy is cheap and
// carries on exactly as the original would, so keep one to rewind to. Only one thread may use each.
class Dispatcher {
public:
    explicit Dispatcher(const Inputs& inputs, const DispatchOptions& options = {});

    // The case from now on. Resources keep their state by name.
    void setCase(const Case& grid);
    // `extraLoadMw` is spread as the load is. Times should rise; ramps allow for the time since the last run, and five
    // minutes at least. A run that fails changes nothing.
    Outcome<ScedRun> run(Time time, double extraLoadMw = 0, const Progress& progress = {});

private:
    struct State;
    std::shared_ptr<const State> m_state;
};

} // namespace nodal
