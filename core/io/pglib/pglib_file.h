#pragma once

#include "core/base/fields.h"

#include <map>

// A PGLib-UC file as it is written.
namespace nodal::pglib {

inline constexpr int mostHours = 8784;
inline constexpr Field amount = Field::required().between(-1e12, 1e12);
inline constexpr Field size = Field::required().between(0, 1e9);
inline constexpr Field hourCount = Field::required().between(0, 1e6);
inline constexpr Field flag = Field::required().between(0, 1);

struct Start {
    int lag = 0;
    double cost = 0;

    static void fields(auto& s, auto& v) {
        v("lag", s.lag, hourCount);
        v("cost", s.cost, amount);
    }
};

struct CostPoint {
    double mw = 0;
    double cost = 0;

    static void fields(auto& s, auto& v) {
        v("mw", s.mw, size);
        v("cost", s.cost, amount);
    }
};

struct Thermal {
    int mustRun = 0;
    double lowMw = 0;
    double highMw = 0;
    double rampUpMw = 0;
    double rampDownMw = 0;
    double startLimitMw = 0;
    double stopLimitMw = 0;
    int minUpHours = 0;
    int minDownHours = 0;
    double initialMw = 0;
    int isInitiallyOn = 0;
    int initialUpHours = 0;
    int initialDownHours = 0;
    std::vector<Start> starts;
    std::vector<CostPoint> points;

    static void fields(auto& s, auto& v) {
        v("must_run", s.mustRun, flag);
        v("power_output_minimum", s.lowMw, size);
        v("power_output_maximum", s.highMw, size);
        v("ramp_up_limit", s.rampUpMw, size);
        v("ramp_down_limit", s.rampDownMw, size);
        v("ramp_startup_limit", s.startLimitMw, size);
        v("ramp_shutdown_limit", s.stopLimitMw, size);
        v("time_up_minimum", s.minUpHours, hourCount);
        v("time_down_minimum", s.minDownHours, hourCount);
        v("power_output_t0", s.initialMw, size);
        v("unit_on_t0", s.isInitiallyOn, flag);
        v("time_up_t0", s.initialUpHours, hourCount);
        v("time_down_t0", s.initialDownHours, hourCount);
        v("startup", s.starts, Field::required());
        v("piecewise_production", s.points, Field::required());
    }
};

struct Renewable {
    std::vector<double> lowMw;
    std::vector<double> highMw;

    static void fields(auto& s, auto& v) {
        v("power_output_minimum", s.lowMw, amount);
        v("power_output_maximum", s.highMw, amount);
    }
};

struct File {
    int hours = 0;
    std::vector<double> demandMw;
    std::vector<double> reserveMw;
    std::map<QString, Thermal> thermals;
    std::map<QString, Renewable> renewables;

    static void fields(auto& s, auto& v) {
        v("time_periods", s.hours, Field::required().between(1, mostHours));
        v("demand", s.demandMw, size);
        v("reserves", s.reserveMw, size);
        v("thermal_generators", s.thermals, Field::required());
        v("renewable_generators", s.renewables);
    }
};

} // namespace nodal::pglib
