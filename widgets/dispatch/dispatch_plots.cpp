#include "widgets/dispatch/dispatch_plots.h"

#include "core/base/text.h"
#include "core/sced/report/sced_report.h"

#include <algorithm>

namespace nodal {
namespace {

PlotSeries offerSeries(const QString& name, const OfferCurve& curve, Ink ink, bool isDashed = false) {
    PlotSeries series{name, {}, {}, ink};
    series.isDashed = isDashed;
    for (const OfferPoint& point : curve.points) {
        series.x.push_back(point.mw);
        series.y.push_back(point.price);
    }
    return series;
}

// With a margin, so that a step at either end can be seen.
void frameMw(PlotContent& content, double lowMw, double highMw) {
    const double marginMw = 0.04 * (highMw - lowMw) + 1;
    content.x.from = lowMw - marginMw;
    content.x.to = highMw + marginMw;
}

// Each value holds from its time for `length`.
PlotSeries heldSeries(const QString& name, const std::vector<Time>& times, Seconds length, std::vector<double> values,
                      Ink ink) {
    PlotSeries series{name, {}, std::move(values), ink, PlotSeries::Style::Steps};
    for (const Time time : times)
        series.x.push_back(plotX(time));
    series.x.push_back(plotX(times.back() + length));
    series.y.push_back(series.y.back());
    return series;
}

std::vector<Time> runTimes(const std::vector<ScedSummary>& runs) {
    std::vector<Time> times(runs.size());
    std::transform(runs.begin(), runs.end(), times.begin(), [](const ScedSummary& run) { return run.time; });
    return times;
}

PlotSeries runSeries(const QString& name, const std::vector<ScedSummary>& runs, Ink ink,
                     const std::function<double(const ScedSummary&)>& figure) {
    std::vector<double> values(runs.size());
    std::transform(runs.begin(), runs.end(), values.begin(), figure);
    return heldSeries(name, runTimes(runs), scedInterval, std::move(values), ink);
}

void addShortfallBands(PlotContent& content, const std::vector<ScedSummary>& runs) {
    for (const ScedSummary& run : runs) {
        if (run.shortfallMw <= 0)
            continue;
        if (content.bands.empty() || content.bands.back().to != plotX(run.time))
            content.bands.push_back({plotX(run.time), 0, Text::tr("Short of load"), Ink::Caution});
        content.bands.back().to = plotX(run.time + scedInterval);
    }
}

} // namespace

PlotContent supplyStackPlot(const ScedRun& run) {
    PlotContent content{
        .title = Text::tr("Supply stack at %1").arg(displayTime(run.time)), .x = {"MW"}, .y = {"$/MWh", 2}};
    const OfferCurve offered = supplyStack(run, &ResourceDispatch::stepOne);
    const OfferCurve mitigated = supplyStack(run, &ResourceDispatch::stepTwo);
    if (mitigated != offered)
        content.series.push_back(offerSeries(Text::tr("Step 1 curves"), offered, Ink::Slate, true));
    content.series.push_back(offerSeries(Text::tr("Step 2 curves"), mitigated, Ink::Blue));

    content.markers = {{run.demandMw, Text::tr("Demand %1").arg(formatMw(run.demandMw)), true},
                       {run.systemLambda, Text::tr("Lambda %1").arg(formatDollars(run.systemLambda))}};
    if (!mitigated.isEmpty())
        frameMw(content, std::min(mitigated.points.front().mw, run.demandMw),
                std::max(mitigated.points.back().mw, run.demandMw));
    // The floor and the cap would flatten the part of the stack that matters.
    content.y.from = std::min(-40.0, 1.2 * run.systemLambda);
    content.y.to = std::max(100.0, 1.5 * run.systemLambda);
    return content;
}

PlotContent offerCurvePlot(const ResourceDispatch& unit, const OfferCurve& mitigatedCap) {
    PlotContent content{
        .title = Text::tr("Curves of %1").arg(unit.name), .x = {Text::tr("Net injection (MW)"), 1}, .y = {"$/MWh", 2}};
    if (unit.proxy != ProxyKind::None || unit.submitted.isEmpty() || unit.stepOne != unit.submitted)
        content.series.push_back(offerSeries(unit.proxy == ProxyKind::None ? Text::tr("Step 1") : proxyName(unit.proxy),
                                             unit.stepOne, Ink::Violet, true));
    if (unit.stepTwo != unit.stepOne)
        content.series.push_back(offerSeries(unit.isMitigated ? Text::tr("Step 2, mitigated") : Text::tr("Step 2"),
                                             unit.stepTwo, Ink::Teal));
    OfferCurve submitted = unit.submitted;
    // A load's bid is against consumption, and ends at its most.
    if (unit.status == CopStatus::OnLoad && !submitted.isEmpty()) {
        std::reverse(submitted.points.begin(), submitted.points.end());
        for (OfferPoint& point : submitted.points)
            point.mw = unit.lslMw + unit.submitted.points.back().mw - point.mw;
    }
    if (!submitted.isEmpty())
        content.series.push_back(offerSeries(Text::tr("Submitted"), submitted, Ink::Blue));
    if (!mitigatedCap.isEmpty() && !unit.socMwh)
        content.series.push_back(
            offerSeries(QStringLiteral("MOC"), mitigatedCap.between(unit.lslMw, unit.hslMw), Ink::Slate, true));
    content.markers = {{unit.basePointMw, Text::tr("Base Point %1").arg(formatMw(unit.basePointMw, 1)), true},
                       {unit.lmp, QStringLiteral("LMP %1").arg(formatDollars(unit.lmp))}};
    if (!unit.stepOne.isEmpty())
        frameMw(content, unit.stepOne.points.front().mw, unit.stepOne.points.back().mw);
    // Reserved capacity at the offer cap would flatten the part that SCED can reach.
    const double topPrice = std::max({100.0, 1.5 * unit.lmp, 1.5 * unit.stepOne.priceAt(unit.hdlMw - 1e-3)});
    if (unit.stepOne.priceAt(unit.hslMw) > 2 * topPrice) {
        content.y.from = 1.1 * std::min({-20.0, unit.lmp, unit.stepOne.priceAbove(unit.lslMw)});
        content.y.to = topPrice;
    }
    content.bands.push_back({unit.ldlMw, unit.hdlMw, Text::tr("LDL to HDL")});
    return content;
}

PlotContent dayPricePlot(const ScedDay& day, const QString& resource) {
    PlotContent content{.title = Text::tr("Prices"), .isTime = true, .y = {"$/MWh", 2}};
    const auto any = [&day](auto holds) { return std::any_of(day.runs.begin(), day.runs.end(), holds); };
    for (const Service service : allServices)
        if (any([service](const ScedSummary& run) { return run.mcpc[service] > 0; }))
            content.series.push_back(runSeries(serviceName(service), day.runs, seriesInk(1 + static_cast<int>(service)),
                                               [service](const ScedSummary& run) { return run.mcpc[service]; }));
    if (any([](const ScedSummary& run) { return run.energyAdder() > 0; }))
        content.series.push_back(runSeries(Text::tr("With adders"), day.runs, Ink::Slate, &ScedSummary::systemPrice));
    content.series.push_back(runSeries(Text::tr("System Lambda"), day.runs, Ink::Blue, &ScedSummary::systemLambda));
    if (const ResourceDay* unit = findBy(day.resources, &ResourceDay::name, resource))
        content.series.push_back(heldSeries(resource, day.intervals, settlementInterval, unit->price, Ink::Text));
    addShortfallBands(content, day.runs);
    return content;
}

PlotContent dayReservePlot(const ScedDay& day, const QString& resource) {
    PlotContent content{.title = Text::tr("Demand and reserves"), .isTime = true, .y = {"MW"}};
    content.series = {runSeries(Text::tr("Demand"), day.runs, Ink::Blue, &ScedSummary::demandMw),
                      runSeries(QStringLiteral("RTOLCAP"), day.runs, Ink::Teal, &ScedSummary::onLineReserveMw),
                      runSeries(QStringLiteral("PRC"), day.runs, Ink::Violet, &ScedSummary::prcMw)};
    if (const ResourceDay* unit = findBy(day.resources, &ResourceDay::name, resource)) {
        content.rightY = {Text::tr("Base Point (MW)")};
        content.series.push_back(heldSeries(resource, runTimes(day.runs), scedInterval, unit->basePointMw, Ink::Text));
        content.series.back().isOnRightAxis = true;
    }
    addShortfallBands(content, day.runs);
    return content;
}

PlotContent constraintHoursPlot(const ConstraintSummary& summary) {
    PlotContent content{.title = Text::tr("Hours at or over the limit"),
                        .x = {Text::tr("Hours"), 1, 0},
                        .whenEmpty = Text::tr("No limit binds.")};
    for (const ConstraintMonth& row : summary.constraints) {
        const int lane = static_cast<int>(content.lanes.size());
        content.lanes << (row.contingency.isEmpty()
                              ? row.constraint
                              : Text::tr("%1 after the loss of %2").arg(row.constraint, row.contingency));
        double fromH = 0;
        for (const auto& [hours, name, ink] :
             {std::tuple(row.bindingHours - row.violatedHours, Text::tr("Binding"), Ink::Blue),
              {row.violatedHours, Text::tr("Violated"), Ink::Caution}}) {
            const QString length = formatNumber(hours, 1) + " h";
            if (hours > 0)
                content.blocks.push_back({lane, fromH, fromH + hours, ink, row.constraint, length,
                                          QStringLiteral("%1: %2").arg(name, length), name});
            fromH += hours;
        }
    }
    return content;
}

PlotContent ruleComparisonPlot(const RuleComparison& comparison) {
    PlotContent content{.title = Text::tr("System price, with adders"), .isTime = true, .y = {"$/MWh", 2}};
    for (const RuleSetPrices& set : comparison.sets)
        content.series.push_back(runSeries(set.rules, set.runs, seriesInk(static_cast<int>(content.series.size())),
                                           &ScedSummary::systemPrice));
    return content;
}

} // namespace nodal
