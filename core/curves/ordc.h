#pragma once

#include "core/base/fields.h"

// The Operating Reserve Demand Curve, which priced scarcity from June 2014 until real-time co-optimisation.
namespace nodal {

// RTORPA is at least `price` while On-Line reserve is at or below `upToMw`.
struct OrdcFloor {
    double upToMw = 0;
    double price = 0;

    static void fields(auto& s, auto& v) {
        v("up_to_mw", s.upToMw, Field::required().between(0, 1e6));
        v("price", s.price, Field::required().between(0, 1e6));
    }
    bool operator==(const OrdcFloor&) const = default;
};

struct OrdcParameters {
    double voll = 0;
    double mclMw = 0; // Minimum Contingency Level.
    double muMw = 0;  // The shifted mean, as ERCOT posts it. Nothing here shifts it again.
    double sigmaMw = 1;
    double eea1PrcMw = 0; // Off-Line reserve counts for nothing once PRC is at or below this.
    std::vector<OrdcFloor> floors;

    static void fields(auto& s, auto& v) {
        v("voll", s.voll, Field::optional().between(0, 1e6));
        v("mcl", s.mclMw, Field::optional().between(0, 1e5));
        v("mu", s.muMw, Field::optional().between(-1e5, 1e5));
        v("sigma", s.sigmaMw, Field::optional().between(1e-3, 1e5));
        v("eea1_prc_mw", s.eea1PrcMw, Field::optional().between(0, 1e5));
        v("floors", s.floors);
    }
    bool operator==(const OrdcParameters&) const = default;
};

struct Reserves {
    double onLineMw = 0;         // RTOLCAP.
    double offLineMw = 0;        // RTOFFCAP.
    std::optional<double> prcMw; // Physical Responsive Capability. None: Off-Line reserve always counts.
};

// In $/MWh. RTORPA includes RTOFFPA.
struct OrdcAdders {
    double rtorpa = 0;
    double rtoffpa = 0;
    bool isFloored = false;
    bool isOffLineZeroed = false;
};

OrdcAdders ordcAdders(const OrdcParameters& curve, double systemLambda, const Reserves& reserves);

// The chance that a normal variable exceeds `x`.
double normalTail(double x, double mean, double sigma);

} // namespace nodal
