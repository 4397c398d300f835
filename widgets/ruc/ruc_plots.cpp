#include "widgets/ruc/ruc_plots.h"

#include "core/base/text.h"
#include "core/ruc/report/ruc_sentences.h"

#include <algorithm>

namespace nodal {
namespace {

bool isEverNotable(const std::vector<double>& mw) {
    return std::any_of(mw.begin(), mw.end(), [](double each) { return each >= rucToleranceMw; });
}

PlotContent hourlyPlot(const QString& title, const Horizon& horizon) {
    return {title, true, {{}, 0, plotX(horizon.start), plotX(horizon.end())}, {"MW"}};
}

void addBeforeAndAfter(PlotContent& plot, const Horizon& horizon, const std::array<std::vector<double>, 2>& mw,
                       const std::array<QString, 2>& names, Ink ink) {
    plot.series.push_back(PlotSeries::hourly(names[0], horizon, mw[0], ink));
    plot.series.back().isDashed = true;
    plot.series.push_back(PlotSeries::hourly(names[1], horizon, mw[1], ink));
    plot.series.back().isFilled = true;
}

void addStandingBlocks(const QString& name, const RucSchedule& schedule, const Horizon& horizon, PlotContent& plot) {
    const std::map<Standing, Ink> inks{{Standing::SelfCommitted, Ink::Slate}, {Standing::RucCommitted, Ink::Teal},
                                       {Standing::QuickStart, Ink::Sky},      {Standing::Storage, Ink::Green},
                                       {Standing::Out, Ink::Muted},           {Standing::Decommitted, Ink::Plum}};
    for (int first = 0, last = 0; first < horizon.hours; first = last) {
        const Standing standing = schedule.standingAt(first);
        while (last < horizon.hours && schedule.standingAt(last) == standing && schedule.on[last] == schedule.on[first])
            ++last;
        if (!inks.contains(standing) || (isCommitted(standing) && schedule.on[first] == 0))
            continue;
        const auto [least, most] = std::minmax_element(schedule.mw.begin() + first, schedule.mw.begin() + last);
        QString readOut = QStringLiteral("%1: %2").arg(name, standingName(standing));
        if (schedule.on[first] != 0)
            readOut += ", " + Text::tr("from %1 to %2").arg(formatMw(*least), formatMw(*most));
        plot.blocks.push_back({static_cast<int>(plot.lanes.size()) - 1,
                               plotX(horizon.at(first)),
                               plotX(horizon.at(last)),
                               inks.at(standing),
                               name,
                               {},
                               readOut,
                               standingName(standing),
                               schedule.on[first] == 0});
    }
}

} // namespace

PlotContent rucCapacityPlot(const Case& grid, const RucResult& result, const std::vector<double>& tickedMw) {
    PlotContent plot = hourlyPlot(Text::tr("Capacity against demand"), result.horizon());
    plot.series = {PlotSeries::hourly(Text::tr("Committed"), result.horizon(), result.plannedMw, Ink::Slate),
                   PlotSeries::hourly(Text::tr("Ticked"), result.horizon(), tickedMw, Ink::Blue)};
    std::vector<double> leftMw(result.hours);
    for (int t = 0; t < result.hours; ++t)
        leftMw[t] = std::max(0.0, result.recommendedMw[t] - tickedMw[t]);
    if (std::ranges::max(leftMw) > 0)
        plot.series.push_back(PlotSeries::hourly(Text::tr("Not ticked"), result.horizon(), leftMw, Ink::Caution));
    for (PlotSeries& capacity : plot.series)
        capacity.isFilled = capacity.isStacked = true;
    plot.series.push_back(PlotSeries::hourly(Text::tr("Demand"), result.horizon(), result.demandMw, Ink::Text));
    plot.series.back().isDashed = true;
    for (int t = 0; t < result.hours; ++t) {
        if (result.shortfallMw[t] < rucToleranceMw)
            continue;
        if (plot.bands.empty() || plot.bands.back().to != plotX(result.horizon().at(t)))
            plot.bands.push_back({plotX(result.horizon().at(t)), 0, Text::tr("Short"), Ink::Alarm});
        plot.bands.back().to = plotX(result.horizon().at(t + 1));
    }
    const std::optional<Emergency>& emergency = grid.settings.emergency;
    if (plot.bands.empty() && emergency && emergency->interval().overlaps(result.horizon().interval()))
        plot.bands.push_back({plotX(emergency->start), plotX(emergency->end), Text::tr("Emergency")});
    return plot;
}

PlotContent rucCommitmentPlot(const Case& grid, const RucResult& result, const std::vector<RucRecommendation>& blocks,
                              const std::vector<bool>& isTicked, bool showsAll) {
    PlotContent plot = hourlyPlot(Text::tr("Commitments by hour"), result.horizon());
    plot.y = {};
    plot.whenEmpty =
        Text::tr("RUC commits nothing in these hours. Tick \"All Resources\" to see what the QSEs have committed.");
    QStringList names;
    for (const RucRecommendation& block : blocks)
        names << block.resource;
    for (const auto& [name, schedule] : result.resources)
        if (showsAll || schedule.standing.contains(QLatin1Char(static_cast<char>(Standing::RucCommitted))))
            names << name;
    names.removeDuplicates();
    for (const QString& name : names) {
        plot.lanes << name;
        if (const auto found = result.resources.find(name); found != result.resources.end())
            addStandingBlocks(name, found->second, result.horizon(), plot);
    }
    for (size_t i = 0; i < blocks.size(); ++i) {
        const RucRecommendation& block = blocks[i];
        const bool commits = block.action == RucAction::Commit;
        const QString kind = !commits      ? actionName(block.action)
                             : isTicked[i] ? Text::tr("To commit")
                                           : Text::tr("Deselected");
        const bool isOperators = i >= result.commitments.size() + result.recommendations.size();
        plot.blocks.push_back({static_cast<int>(names.indexOf(block.resource)), plotX(block.start), plotX(block.end),
                               commits ? Ink::Blue : Ink::Caution, block.resource, formatMw(block.mw),
                               block.resource + ": " + (isOperators ? kind : whyRecommended(grid, result, block)), kind,
                               !isTicked[i]});
    }
    return plot;
}

PlotContent rucRecommendedPlot(const RucComparison& comparison) {
    const Horizon horizon{comparison.start, comparison.hours};
    PlotContent plot = hourlyPlot(Text::tr("Capacity that RUC recommends"), horizon);
    addBeforeAndAfter(plot, horizon, comparison.recommendedMw, {Text::tr("Before"), Text::tr("After")}, Ink::Blue);
    return plot;
}

PlotContent rucUnmetPlot(const RucComparison& comparison) {
    const Horizon horizon{comparison.start, comparison.hours};
    PlotContent plot = hourlyPlot(Text::tr("Shortfall and worst overload"), horizon);
    plot.whenEmpty = Text::tr("Neither study has a shortfall or an overload.");
    if (std::ranges::any_of(comparison.shortfallMw, isEverNotable))
        addBeforeAndAfter(plot, horizon, comparison.shortfallMw,
                          {Text::tr("Shortfall before"), Text::tr("Shortfall after")}, Ink::Alarm);
    if (std::ranges::any_of(comparison.overloadMw, isEverNotable))
        addBeforeAndAfter(plot, horizon, comparison.overloadMw,
                          {Text::tr("Overload before"), Text::tr("Overload after")}, Ink::Caution);
    return plot;
}

} // namespace nodal
