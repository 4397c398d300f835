#include "widgets/outages/outage_plots.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/clocks.h"
#include "core/outage/steps/scheduler.h"

namespace nodal {

PlotContent emergencyPlot(const Case& grid, const QString& title) {
    PlotContent plot{title, true};
    if (const std::optional<Emergency>& emergency = grid.settings.emergency)
        plot.bands.push_back({plotX(emergency->start), plotX(emergency->end), Text::tr("Emergency")});
    return plot;
}

PlotContent marginPlot(const Case& grid, const QString& title) {
    PlotContent plot = emergencyPlot(grid, title);
    plot.y.title = Text::tr("Margin (MW)");
    plot.markers.push_back({0, Text::tr("Reserve target")});
    return plot;
}

void addShortfall(PlotContent& plot, const Horizon& horizon, const std::vector<double>& marginMw) {
    if (worstShortfallMw(marginMw) == 0)
        return;
    std::vector<double> below = marginMw;
    for (double& mw : below)
        mw = std::min(mw, 0.0);
    PlotSeries shortfall = PlotSeries::hourly(Text::tr("Short"), horizon, below, Ink::Alarm);
    // A gap, and not a red line along zero, wherever the hour before is not short either.
    for (size_t i = shortfall.y.size(); i-- > 0;)
        if (shortfall.y[i] == 0 && (i == 0 || shortfall.y[i - 1] == 0))
            shortfall.y[i] = std::numeric_limits<double>::quiet_NaN();
    shortfall.isFilled = true;
    plot.series.push_back(std::move(shortfall));
}

PlotBlock outageBlock(const Case& grid, const Outage& outage, int lane, const Interval& dates, Ink ink,
                      const QString& legend) {
    const QString size = outage.resource.isEmpty() ? QString() : ", " + formatMw(outageMw(grid, outage));
    return {lane,
            plotX(dates.start),
            plotX(dates.end),
            ink,
            outage.id,
            outage.id,
            outageText(outage) + size + ", " + spanText(dates),
            legend};
}

PlotContent marginBeforeAndAfter(const Inputs& inputs, const Margins& margins, const QStringList& ticked) {
    const Case& grid = inputs.grid;
    const Horizon& horizon = margins.horizon();
    PlotContent plot = marginPlot(grid, Text::tr("Margin over load plus reserve, in the emergency"));
    plot.bands.clear();
    const bool hasIssued = !instructedOutages(grid).isEmpty();
    const std::vector<double> after = margins.marginMw(outageSet(ticked));
    addShortfall(plot, horizon, after);
    plot.series.push_back(PlotSeries::hourly(
        Text::tr("No delay"), horizon,
        hasIssued ? emergencyMargins(withoutInstructions(grid))->marginMw() : margins.marginMw(), Ink::Slate));
    plot.series.back().isDashed = true;
    if (hasIssued)
        plot.series.push_back(PlotSeries::hourly(Text::tr("As instructed"), horizon, margins.marginMw(), Ink::Teal));
    if (!ticked.isEmpty())
        plot.series.push_back(PlotSeries::hourly(Text::tr("With those ticked"), horizon, after, Ink::Blue));
    return plot;
}

PlotContent rankingTimeline(const Inputs& inputs, const Ranking& ranking, const QStringList& ticked) {
    const Case& grid = inputs.grid;
    const Emergency& emergency = *grid.settings.emergency;
    PlotContent plot = emergencyPlot(grid, Text::tr("Outage timeline"));
    plot.whenEmpty = Text::tr("No outage touches the emergency.");
    plot.markers.push_back({plotX(grid.settings.now), Text::tr("Now"), true});
    // Bars hide the shading.
    for (const Time edge : {emergency.start, emergency.end})
        plot.markers.push_back({plotX(edge), {}, true, Ink::Text});
    plot.x.from = plotX(std::max(std::min(grid.settings.now, emergency.start), emergency.start - Hours(96)) - Hours(6));
    plot.x.to = plotX(emergency.end + Hours(60));
    const QHash<QString, int> index = indexBy(Fleet(grid).outages(), &Outage::id);
    const auto add = [&](const QString& id, Ink ink, const QString& legend, bool isHollow) {
        const Outage& outage = Fleet(grid).outages()[index[id]];
        plot.blocks.push_back(
            outageBlock(grid, outage, static_cast<int>(plot.lanes.size()), outage.interval(), ink, legend));
        plot.blocks.back().isHollow = isHollow;
        // The emergency's edges would strike through it.
        plot.blocks.back().label.clear();
        plot.lanes << outage.resource;
    };
    for (const QString& id : instructedOutages(grid))
        if (const Outage& outage = Fleet(grid).outages()[index[id]]; outage.status == OutageStatus::Delayed)
            add(id, Ink::Teal, Text::tr("Delayed"), true);
    const QSet<QString> isTicked = outageSet(ticked);
    for (const RankedOutage& entry : ranking.ranked) {
        const bool chosen = isTicked.contains(entry.outage);
        add(entry.outage, chosen ? Ink::Blue : Ink::Slate, chosen ? Text::tr("Ticked") : Text::tr("Ranked"), false);
    }
    for (const ExcludedOutage& entry : ranking.excluded)
        if (const Outage& outage = Fleet(grid).outages()[index[entry.outage]];
            outage.isInForce() && outage.interval().overlaps(emergency.interval()))
            add(entry.outage, Ink::Muted, Text::tr("Excluded"), true);
    return plot;
}

} // namespace nodal
