#pragma once

#include "core/base/central_time.h"
#include "core/base/fields.h"

namespace nodal {

// The LDL and HDL that ERCOT calculated for a run (6.5.7.2), from ramp rates that its reports may not give. They take
// the place of ours in the five minutes from `time`. Unlike an override, they leave the Resource's headroom as reserve.
struct CalculatedLimits {
    QString resource;
    Time time;
    double ldlMw = 0;
    std::optional<double> hdlMw; // None: its HSL.

    static constexpr const char* tableName = "calculated_limits";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("time", s.time, Field::key());
        v("ldl_mw", s.ldlMw, Field::required().between(-1e6, 1e6));
        v("hdl_mw", s.hdlMw, Field::optional().between(-1e6, 1e6));
    }
};

} // namespace nodal
