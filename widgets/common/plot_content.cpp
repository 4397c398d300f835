#include "widgets/common/plot_content.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

Cell xCell(const PlotContent& content, double x) {
    return content.isTime ? Cell(timeAtX(x)) : Cell(x);
}

std::optional<double> seriesValueAt(const PlotSeries& series, double x) {
    if (series.style == PlotSeries::Style::Points || series.x.empty() || x < series.x.front() || x > series.x.back())
        return std::nullopt;
    const size_t i = std::upper_bound(series.x.begin(), series.x.end(), x) - series.x.begin() - 1;
    double y = series.y[i];
    if (series.style == PlotSeries::Style::Line && i + 1 < series.x.size())
        y += (series.y[i + 1] - y) * (x - series.x[i]) / (series.x[i + 1] - series.x[i]);
    return std::isfinite(y) ? std::optional(y) : std::nullopt;
}

} // namespace

PlotSeries PlotSeries::hourly(QString name, const Horizon& horizon, std::vector<double> values, Ink ink) {
    PlotSeries series{std::move(name), {}, std::move(values), ink, Style::Steps};
    if (!series.y.empty())
        series.y.push_back(series.y.back());
    for (size_t t = 0; t < series.y.size(); ++t)
        series.x.push_back(plotX(horizon.at(static_cast<int>(t))));
    return series;
}

ReportTable tableOf(const PlotContent& content) {
    ReportTable table{content.title};
    if (!content.lanes.isEmpty()) {
        table.columns = {{Text::tr("Name")}, {Text::tr("Start")}, {Text::tr("End")}, {Text::tr("State")}};
        for (const PlotBlock& block : content.blocks)
            table.rows.push_back({{content.lanes.value(block.lane), xCell(content, block.from),
                                   xCell(content, block.to), block.legend}});
        return table;
    }
    table.columns = {
        {Text::tr("Series")}, {content.isTime ? Text::tr("Time") : content.x.title, -1}, {content.y.title, -1}};
    if (!content.rightY.title.isEmpty())
        table.columns.push_back({content.rightY.title, -1});
    for (const PlotSeries& series : content.series) {
        for (size_t i = 0; i < series.x.size(); ++i) {
            Cells cells{series.name, xCell(content, series.x[i])};
            cells.resize(table.columns.size());
            if (std::isfinite(series.y[i]))
                (series.isOnRightAxis ? cells.back() : cells[2]) = series.y[i];
            table.rows.push_back({std::move(cells)});
        }
    }
    return table;
}

QString readOutAt(const PlotContent& content, double x, const PlotBlock* block) {
    if (block)
        return block->readOut.isEmpty() ? content.lanes.value(block->lane) + "  " + block->legend : block->readOut;
    QStringList parts{displayText(xCell(content, x), content.x.decimals)};
    for (const PlotSeries& series : content.series)
        if (const std::optional<double> y = seriesValueAt(series, x); y && !series.name.isEmpty())
            parts << series.name + u' ' +
                         formatNumber(*y, (series.isOnRightAxis ? content.rightY : content.y).decimals);
    return parts.join(QStringLiteral("  ·  "));
}

} // namespace nodal
