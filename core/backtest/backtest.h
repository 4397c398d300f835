#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/model/ancillary.h"
#include "core/scenario/scenario.h"
#include "core/study/kinds.h"

// Clears each disclosed SCED run again from its offers as submitted, beside what ERCOT published. Prices are in $/MWh.
namespace nodal {

struct BacktestOptions {
    QJsonObject rules; // As RuleSet::toJsonObject() gives it. Empty: those of each run's date.
    Scenario scenario;
    double tolerance = 1; // A larger difference from the published price is a miss.

    static void fields(auto& s, auto& v) {
        v("rules", s.rules);
        v("scenario", s.scenario);
        v("tolerance", s.tolerance, Field::optional().between(0, 1e6));
    }
    bool isWhatIf() const { return !rules.isEmpty() || !scenario.empty(); }
};

struct RunPrice {
    QString rules;
    double demandMw = 0;
    double systemLambda = 0;
    double rtorpa = 0;
    double rtrdpa = 0;
    double price = 0;       // With those two adders.
    double loadPayment = 0; // In dollars, until the next run.
    double shortfallMw = 0;

    static void fields(auto& s, auto& v) {
        v("rules", s.rules);
        v("demand_mw", s.demandMw);
        v("system_lambda", s.systemLambda);
        v("rtorpa", s.rtorpa);
        v("rtrdpa", s.rtrdpa);
        v("price", s.price);
        v("load_payment", s.loadPayment);
        v("shortfall_mw", s.shortfallMw);
    }
};

// Its own prices are the what-if's, where there is one. The errors are always those of the run as it was.
struct BacktestRun : RunPrice {
    Time time;
    double hours = 0;
    std::optional<RunPrice> asItWas; // Only beside a what-if.
    std::optional<double> publishedLambda;
    std::optional<double> publishedHubPrice;
    std::optional<double> publishedRtorpa;
    std::map<Service, double> publishedMcpc;
    double basePointErrorMw = 0; // The sum over the Resources of each one's difference, whatever its sign.
    QString worstResource;
    double worstErrorMw = 0; // Ours less ERCOT's.

    static void fields(auto& s, auto& v) {
        v("time", s.time);
        v("hours", s.hours);
        RunPrice::fields(s, v);
        v("as_it_was", s.asItWas);
        v("published_lambda", s.publishedLambda);
        v("published_hub_price", s.publishedHubPrice);
        v("published_rtorpa", s.publishedRtorpa);
        v("published_mcpc", s.publishedMcpc);
        v("base_point_error_mw", s.basePointErrorMw);
        v("worst_resource", s.worstResource);
        v("worst_error_mw", s.worstErrorMw);
    }
    const RunPrice& actual() const { return asItWas ? *asItWas : *this; }
    // A hub's price stands in for a lambda that was not given.
    std::optional<double> publishedPrice() const { return publishedLambda ? publishedLambda : publishedHubPrice; }
};

enum class MissCause { Ours, Congestion, MissingInput };
inline Codes<MissCause> codesOf(MissCause /*tag*/) {
    return {
        {MissCause::Ours, "ours"}, {MissCause::Congestion, "congestion"}, {MissCause::MissingInput, "missing_input"}};
}

struct BacktestMiss {
    Time time;
    double dollars = 0;       // Our lambda less the published price.
    double clearedLambda = 0; // From the curves that ERCOT cleared, on one bus.
    MissCause cause = MissCause::Ours;
    QStringList constraints; // That bound in ERCOT's run, the dearest first.
    bool lacksConstraints = false;
    bool lacksStorage = false;

    static void fields(auto& s, auto& v) {
        v("time", s.time);
        v("dollars", s.dollars);
        v("cleared_curves_lambda", s.clearedLambda);
        v("cause", s.cause);
        v("constraints", s.constraints);
        v("lacks_constraints", s.lacksConstraints);
        v("lacks_storage", s.lacksStorage);
    }
};

struct Backtest {
    std::vector<BacktestRun> runs;
    std::vector<BacktestMiss> misses; // The largest first.
    double tolerance = 0;
    int compared = 0;     // Runs that have a published price.
    double meanPrice = 0; // With adders, weighted by load.
    double loadPayment = 0;
    std::optional<double> meanPriceChange; // The what-if less the runs as they were.
    std::optional<double> loadPaymentChange;

    static void fields(auto& s, auto& v) {
        v("runs", s.runs);
        v("misses", s.misses);
        v("tolerance", s.tolerance);
        v("compared", s.compared);
        v("mean_price", s.meanPrice);
        v("load_payment", s.loadPayment);
        v("mean_price_change", s.meanPriceChange);
        v("load_payment_change", s.loadPaymentChange);
    }
};

struct BacktestStudy : StudyTypes<BacktestOptions, Backtest> {
    static constexpr const char* name = "backtest";
};

// It takes no account of the case's own rule set.
Outcome<Backtest> runBacktest(const Inputs& inputs, const BacktestOptions& options, const Progress& progress);
Report backtestReport(const Inputs& inputs, const Backtest& backtest);

struct Catalog;
void addBacktestParts(Catalog& catalog);

} // namespace nodal
