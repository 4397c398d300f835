#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/curves/history.h"
#include "core/study/inputs.h"

// Prices a reserve history again, under the ORDC of its day or any other, beside the adders that the market gave.
namespace nodal {

struct ReplayOptions {
    std::optional<OrdcParameters> ordc; // None: the dated ORDC of each run.
    bool listsRuns = false;

    static void fields(auto& s, auto& v) {
        v("ordc", s.ordc);
        v("list_runs", s.listsRuns);
    }
};

struct ReplayedAdder {
    Time time;
    double rtorpa = 0;
    std::optional<double> observed; // Published for a SCED run, implied for a Settlement Interval.

    static void fields(auto& s, auto& v) {
        v("time", s.time);
        v("rtorpa", s.rtorpa);
        v("observed", s.observed);
    }
};

struct ReplayDay {
    QDate day;
    double leastOnLineMw = 0;
    double peakRtorpa = 0;
    double dollarsPerMw = 0; // What the adder paid one MW that ran all day.

    static void fields(auto& s, auto& v) {
        v("day", s.day);
        v("least_online_mw", s.leastOnLineMw);
        v("peak_rtorpa", s.peakRtorpa);
        v("dollars_per_mw", s.dollarsPerMw);
    }
};

struct ReplayError {
    int compared = 0;
    double medianPercent = 0;
    double largestDollars = 0;

    static void fields(auto& s, auto& v) {
        v("compared", s.compared);
        v("median_percent", s.medianPercent);
        v("largest_dollars", s.largestDollars);
    }
};

struct OrdcReplay {
    std::optional<OrdcParameters> ordc;
    int runCount = 0;
    int runsWithoutLambda = 0; // Priced at a lambda of 0.
    int runsOutsideOrdcYears = 0;
    double dollarsPerMw = 0;
    ReplayError published; // Adders of $1 or more.
    ReplayError implied;   // Calm intervals only.
    std::vector<ReplayDay> days;
    std::vector<ReplayedAdder> intervals; // Those with an implied adder.
    std::vector<ReplayedAdder> runs;      // In time order; empty unless asked for.
    int runsAboveVoll = 0;                // Whose lambda a chosen curve caps.
    double priceDollarsPerMw = 0;         // Lambda and the adder together.
    double datedPriceDollarsPerMw = 0;    // The same with the lambda and the ORDC of each date.

    static void fields(auto& s, auto& v) {
        v("ordc", s.ordc);
        v("run_count", s.runCount);
        v("runs_without_lambda", s.runsWithoutLambda);
        v("runs_outside_ordc_years", s.runsOutsideOrdcYears);
        v("dollars_per_mw", s.dollarsPerMw);
        v("runs_above_voll", s.runsAboveVoll);
        v("price_dollars_per_mw", s.priceDollarsPerMw);
        v("dated_price_dollars_per_mw", s.datedPriceDollarsPerMw);
        v("published", s.published);
        v("implied", s.implied);
        v("days", s.days);
        v("intervals", s.intervals);
        v("runs", s.runs);
    }
};

Outcome<OrdcReplay> runOrdcReplay(const Inputs& inputs, const ReplayOptions& options, const Progress& progress);
Report ordcReplayReport(const Inputs& inputs, const OrdcReplay& replay);

} // namespace nodal
