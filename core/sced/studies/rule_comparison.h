#pragma once

#include "core/sced/sced_day.h"

// The same hours under several rule sets.
namespace nodal {

struct RuleComparisonOptions {
    std::optional<Time> start; // None: scarcityHour().
    int hours = 1;
    DispatchOptions dispatch{true};

    static void fields(auto& s, auto& v) {
        v("start", s.start);
        v("hours", s.hours, Field::optional().between(1, 25));
        DispatchOptions::fields(s.dispatch, v);
    }
};

struct RuleSetPrices {
    QString rules;
    ScedSummary mean; // Over the runs.
    std::vector<ScedSummary> runs;
    std::vector<PointLmp> points; // Mean Settlement Point Prices, adders included.
    double loadPayment = 0;       // At the zones' prices, in $.
    double reservePayment = 0;    // At real-time MCPCs.

    static void fields(auto& s, auto& v) {
        v("rules", s.rules);
        v("mean", s.mean);
        v("runs", s.runs);
        v("points", s.points);
        v("load_payment", s.loadPayment);
        v("reserve_payment", s.reservePayment);
    }
};

struct RuleComparison {
    Time start;
    int hours = 0;
    std::vector<RuleSetPrices> sets; // The built-in ones, then the case's own if it is another.

    static void fields(auto& s, auto& v) {
        v("start", s.start);
        v("hours", s.hours);
        v("sets", s.sets);
    }
};

// The study "sced_compare".
Outcome<RuleComparison> compareRuleSets(const Inputs& inputs, const RuleComparisonOptions& options,
                                        const Progress& progress);
Report ruleComparisonReport(const Inputs& inputs, const RuleComparison& comparison);

// Of the 24 hours from the case's clock, the tightest in which on-line capacity still covers the load.
Time scarcityHour(const Case& grid);

} // namespace nodal
