#include "widgets/dayahead/dam_plots.h"

#include "core/base/text.h"

#include <algorithm>

namespace nodal {
namespace {

PlotContent damDayPlot(const QString& title, const DamResult& result, const PlotAxis& y) {
    return {title, true, {{}, 0, plotX(result.start), plotX(result.horizon().end())}, y};
}

bool isEverAboveZero(const std::vector<double>& values) {
    return std::any_of(values.begin(), values.end(), [](double value) { return value > 0; });
}

} // namespace

PlotContent damEnergyPricePlot(const DamResult& result, const QString& point) {
    PlotContent plot = damDayPlot(Text::tr("Energy prices"), result, {"$/MWh", 2});
    std::vector<double> highest = result.systemLambda;
    std::vector<double> lowest = result.systemLambda;
    for (const QString& name : result.hubsAndZones) {
        for (int t = 0; t < result.hours; ++t) {
            highest[t] = std::max(highest[t], result.prices.at(name)[t]);
            lowest[t] = std::min(lowest[t], result.prices.at(name)[t]);
        }
    }
    const auto isAlike = [](double high, double low) { return high - low < 0.025; }; // Each is rounded to the cent.
    if (!std::equal(highest.begin(), highest.end(), lowest.begin(), isAlike)) {
        plot.series = {PlotSeries::hourly(Text::tr("Dearest hub or zone"), result.horizon(), highest, Ink::Violet),
                       PlotSeries::hourly(Text::tr("Cheapest"), result.horizon(), lowest, Ink::Teal)};
        plot.series[0].isDashed = plot.series[1].isDashed = true;
    }
    plot.series.push_back(
        PlotSeries::hourly(Text::tr("System Lambda"), result.horizon(), result.systemLambda, Ink::Blue));
    if (const auto chosen = result.prices.find(point); chosen != result.prices.end())
        plot.series.push_back(PlotSeries::hourly(point, result.horizon(), chosen->second, Ink::Text));
    return plot;
}

PlotContent damServicePricePlot(const DamResult& result) {
    PlotContent plot = damDayPlot(Text::tr("Ancillary Service prices (MCPC)"), result, {"$/MW", 2});
    plot.whenEmpty = Text::tr("No Ancillary Service has a price on this day.");
    for (const auto& [service, prices] : result.mcpc)
        if (isEverAboveZero(prices))
            plot.series.push_back(PlotSeries::hourly(serviceName(service), result.horizon(), prices,
                                                     seriesInk(static_cast<int>(service))));
    return plot;
}

PlotContent damVolumePlot(const DamResult& result) {
    PlotContent plot = damDayPlot(Text::tr("Energy sold, against the forecast"), result, {"MW", 0, 0});
    for (const auto& [kind, name, ink] : {std::tuple(AwardKind::ResourceCurve, Text::tr("Self-committed"), Ink::Slate),
                                          {AwardKind::ThreePart, Text::tr("DAM-committed"), Ink::Blue},
                                          {AwardKind::EnergyOffer, Text::tr("Energy-only"), Ink::Teal}}) {
        std::vector<double> mw(result.hours, 0.0);
        for (const DamAward& award : result.awards)
            mw[result.horizon().indexOf(award.start)] += award.kind == kind ? award.mw : 0;
        if (!isEverAboveZero(mw))
            continue;
        plot.series.push_back(PlotSeries::hourly(name, result.horizon(), mw, ink));
        plot.series.back().isFilled = plot.series.back().isStacked = true;
    }
    plot.series.push_back(PlotSeries::hourly(Text::tr("Forecast"), result.horizon(), result.forecastMw, Ink::Text));
    plot.series.back().isDashed = true;
    return plot;
}

PlotContent damCommitmentPlot(const DamResult& result) {
    PlotContent plot = damDayPlot(Text::tr("Commitments"), result, {});
    plot.whenEmpty = Text::tr("The DAM committed no Resource.");
    std::map<QString, std::map<int, double>> mwByResource;
    for (const DamAward& award : result.awards)
        if (award.kind == AwardKind::ThreePart)
            mwByResource[award.resource][result.horizon().indexOf(award.start)] = award.mw;
    for (const auto& entry : mwByResource)
        plot.lanes << entry.first;
    std::stable_sort(plot.lanes.begin(), plot.lanes.end(), [&](const QString& a, const QString& b) {
        return mwByResource[a].begin()->first < mwByResource[b].begin()->first;
    });
    for (int lane = 0; lane < plot.lanes.size(); ++lane) {
        const QString& name = plot.lanes.at(lane);
        const std::map<int, double>& mw = mwByResource[name];
        for (auto hour = mw.begin(); hour != mw.end();) {
            const int first = hour->first;
            int end = first;
            double mwh = 0;
            for (; hour != mw.end() && hour->first == end; ++hour, ++end)
                mwh += hour->second;
            const QString energy = formatNumber(mwh) + " MWh";
            plot.blocks.push_back({lane, plotX(result.horizon().at(first)), plotX(result.horizon().at(end)), Ink::Blue,
                                   name, energy,
                                   QStringLiteral("%1: %2 h, %3").arg(name, QString::number(end - first), energy)});
        }
    }
    return plot;
}

} // namespace nodal
