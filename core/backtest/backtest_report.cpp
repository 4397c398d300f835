#include "core/backtest/backtest.h"
#include "core/base/text.h"

#include <algorithm>

namespace nodal {
namespace {

Cell cellOrBlank(std::optional<double> value) {
    return value ? Cell(*value) : Cell();
}

QString missText(const BacktestMiss& miss) {
    if (miss.cause == MissCause::Ours)
        return Text::tr("Ours: ERCOT's own curves give its price, so our proxies or mitigation differ.");
    if (miss.cause == MissCause::Congestion)
        return Text::tr("Congestion: %1 bound, and this study has one bus.").arg(listSome(miss.constraints, 3));
    if (miss.lacksStorage)
        return Text::tr("Missing input: the run has no storage. Add the 60-day ESR report.");
    return miss.lacksConstraints
               ? Text::tr("Missing input: ERCOT's own curves miss too. Add NP6-86 to see whether a constraint bound.")
               : Text::tr("Missing input: no constraint bound, and ERCOT's own curves miss too.");
}

ReportTable missTable(const Backtest& backtest) {
    ReportTable table{Text::tr("Misses"),
                      {{Text::tr("Time")},
                       {Text::tr("Miss ($/MWh)"), 2},
                       {Text::tr("From ERCOT's curves ($/MWh)"), 2},
                       {Text::tr("Cause")}}};
    table.whenEmpty = backtest.compared > 0 ? Text::tr("No run misses.") : Text::tr("No run has a published price.");
    for (const BacktestMiss& miss : backtest.misses)
        table.rows.push_back({{miss.time, miss.dollars, miss.clearedLambda, missText(miss)},
                              miss.cause == MissCause::Ours ? Tone::Caution : Tone::Normal,
                              {},
                              missText(miss)});
    return table;
}

// A column that is blank throughout is left out.
ReportTable runTable(const Backtest& backtest) {
    using Run = const BacktestRun&;
    ReportTable table{Text::tr("By SCED run")};
    table.rows.resize(backtest.runs.size());
    const auto add = [&](const QString& title, int decimals, const std::function<Cell(Run)>& cellOf) {
        if (std::ranges::all_of(backtest.runs, isBlank, cellOf))
            return;
        table.columns.push_back({title, decimals});
        for (size_t i = 0; i < backtest.runs.size(); ++i)
            table.rows[i].cells.push_back(cellOf(backtest.runs[i]));
    };
    add(Text::tr("Time"), 0, [](Run run) { return run.time; });
    add(Text::tr("Lambda ($/MWh)"), 2, [](Run run) { return run.actual().systemLambda; });
    add(Text::tr("Published ($/MWh)"), 2, [](Run run) { return cellOrBlank(run.publishedLambda); });
    add(Text::tr("Hub price ($/MWh)"), 2, [](Run run) { return cellOrBlank(run.publishedHubPrice); });
    add(Text::tr("With adders ($/MWh)"), 2, [](Run run) { return run.actual().price; });
    add(Text::tr("What-if ($/MWh)"), 2, [](Run run) { return run.asItWas ? Cell(run.price) : Cell(); });
    add(Text::tr("Base Point error (MW)"), 1, [](Run run) { return run.basePointErrorMw; });
    add(Text::tr("Furthest off"), 0,
        [](Run run) { return run.worstResource.isEmpty() ? Cell() : Cell(run.worstResource); });
    add(Text::tr("Demand (MW)"), 0, [](Run run) { return run.actual().demandMw; });
    add(Text::tr("RTORPA ($/MWh)"), 2, [](Run run) { return run.actual().rtorpa; });
    add(Text::tr("Published RTORPA ($/MWh)"), 2, [](Run run) { return cellOrBlank(run.publishedRtorpa); });
    for (const Service service : allServices)
        add(Text::tr("Published %1 MCPC ($/MWh)").arg(serviceName(service)), 2, [service](Run run) {
            return run.publishedMcpc.contains(service) ? Cell(run.publishedMcpc.at(service)) : Cell();
        });
    return table;
}

} // namespace

Report backtestReport(const Inputs& /*inputs*/, const Backtest& backtest) {
    Report report{Text::tr("Backtest"), {}, {runTable(backtest), missTable(backtest)}};
    QStringList rules;
    for (const BacktestRun& run : backtest.runs)
        rules << run.actual().rules;
    rules.removeDuplicates();
    const auto count = [](auto number) { return formatNumber(static_cast<double>(number)); };
    report.paragraphs << Text::tr("SCED runs cleared again on one bus, under the rules of their date (%1): %2.")
                             .arg(rules.join(", "), count(backtest.runs.size()));
    if (backtest.compared > 0)
        report.paragraphs << Text::tr("Within %1 of the published price: %2 of %3.")
                                 .arg(formatDollars(backtest.tolerance),
                                      count(backtest.compared - std::ssize(backtest.misses)), count(backtest.compared));
    else
        report.paragraphs << Text::tr("Add ERCOT's report NP6-322 or NP6-323 to compare them with its own lambda.");
    if (std::ranges::any_of(backtest.runs,
                            [](const BacktestRun& run) { return run.publishedHubPrice && !run.publishedLambda; }))
        report.paragraphs << Text::tr("A hub's price stands in for lambda, though it includes congestion.");
    report.paragraphs << Text::tr("With adders, load pays %1, at a mean of %2 a MWh.")
                             .arg(formatDollars(backtest.loadPayment - backtest.loadPaymentChange.value_or(0), 0),
                                  formatDollars(backtest.meanPrice - backtest.meanPriceChange.value_or(0)));
    if (backtest.loadPaymentChange)
        report.paragraphs << Text::tr("In the what-if it pays %1, at %2: changes of %3 and %4.")
                                 .arg(formatDollars(backtest.loadPayment, 0), formatDollars(backtest.meanPrice),
                                      formatDollars(*backtest.loadPaymentChange, 0),
                                      formatDollars(backtest.meanPriceChange.value_or(0)));
    return report;
}

} // namespace nodal
