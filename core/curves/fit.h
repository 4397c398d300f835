#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/curves/history.h"
#include "core/study/inputs.h"

// The regression of 4.4.12(6): mu* and sigma* from a history of reserves.
namespace nodal {

struct AordcFitOptions {
    // Prices the history. Its floors are left out. None: the last dated ORDC.
    std::optional<OrdcParameters> ordc;
    std::optional<double> belowMw; // None: the rule set's limit.
    double levelMw = 1;            // Intervals are averaged in reserve levels this wide.

    static void fields(auto& s, auto& v) {
        v("ordc", s.ordc);
        v("below_mw", s.belowMw, Field::optional().between(1, 1e5));
        v("level_mw", s.levelMw, Field::optional().between(1, 1e4));
    }
};

struct ReserveLevel {
    double reserveMw = 0; // The mean of RTOLCAP + RTOFFCAP.
    double price = 0;     // The mean RTORPA at a lambda of 0.
    int intervals = 0;
    double fitted = 0;

    static void fields(auto& s, auto& v) {
        v("reserve_mw", s.reserveMw);
        v("price", s.price);
        v("intervals", s.intervals);
        v("fitted", s.fitted);
    }
};

struct AordcFit {
    double muMw = 0;
    double sigmaMw = 0;
    double rmsError = 0;
    double rSquared = 0;
    int intervalsRead = 0;
    int intervalsUsed = 0;
    OrdcParameters ordc;
    std::vector<ReserveLevel> levels;

    static void fields(auto& s, auto& v) {
        v("mu", s.muMw);
        v("sigma", s.sigmaMw);
        v("rms_error", s.rmsError);
        v("r_squared", s.rSquared);
        v("intervals_read", s.intervalsRead);
        v("intervals_used", s.intervalsUsed);
        v("ordc", s.ordc);
        v("levels", s.levels);
    }
};

// Least squares over the levels, each with the same weight. Of `ordc`, only VOLL and the MCL shape the curve.
Outcome<AordcFit> fitAordcToLevels(std::vector<ReserveLevel> levels, const OrdcParameters& ordc);
// Fits the case's reserve history.
Outcome<AordcFit> runAordcFit(const Inputs& inputs, const AordcFitOptions& options, const Progress& progress);
Report aordcFitReport(const Inputs& inputs, const AordcFit& fit);

} // namespace nodal
