#include "widgets/overview/outlook_plots.h"

#include "core/base/text.h"

namespace nodal {
namespace {

PlotSeries outlookSeries(const QString& name, const Outlook& ahead, Ink ink,
                         const std::function<std::optional<double>(int)>& valueAt) {
    std::vector<double> values(ahead.horizon.hours);
    for (int t = 0; t < ahead.horizon.hours; ++t)
        values[t] = valueAt(t).value_or(qQNaN());
    return PlotSeries::hourly(name, ahead.horizon, std::move(values), ink);
}

PlotContent outlookFrame(const QString& title, const Case& grid) {
    PlotContent content{.title = title, .isTime = true, .y = {"MW"}};
    content.whenEmpty = Text::tr("The case has no load. Import a load forecast from the File menu.");
    if (const std::optional<Emergency>& emergency = grid.settings.emergency)
        content.bands.push_back({plotX(emergency->start), plotX(emergency->end), Text::tr("Emergency window")});
    return content;
}

} // namespace

PlotContent capacityPlot(const Situation& now, const Case& grid) {
    const Outlook& ahead = now.ahead;
    PlotContent content = outlookFrame(Text::tr("Load and capacity"), grid);
    if (ahead.horizon.hours == 0)
        return content;
    const auto stack = [&](const QString& name, const std::vector<double>& mw, Ink ink) {
        if (std::ranges::max(mw) < 0.5)
            return;
        content.series.push_back(
            outlookSeries(name, ahead, ink, [&](int t) { return qIsNaN(ahead.availableMw[t]) ? qQNaN() : mw[t]; }));
        content.series.back().isFilled = content.series.back().isStacked = true;
    };
    std::vector<double> outMw = now.capacity.plannedOutMw;
    std::ranges::transform(outMw, now.capacity.otherOutMw, outMw.begin(), std::plus());
    stack(Text::tr("On line"), now.capacity.onLineMw, Ink::Teal);
    stack(Text::tr("Can start"), now.capacity.startableMw, Ink::Sky);
    stack(Text::tr("Too late to start"), now.capacity.lateMw, Ink::Violet);
    stack(Text::tr("On outage"), outMw, Ink::Slate);
    content.series.push_back(
        outlookSeries(Text::tr("Load"), ahead, Ink::Text, [&](int t) { return ahead.demandMw[t]; }));
    content.series.push_back(outlookSeries(Text::tr("Load plus reserve target"), ahead, Ink::Text, [&](int t) {
        return ahead.demandMw[t].value_or(qQNaN()) + ahead.reserveTargetMw;
    }));
    content.series.back().isDashed = true;
    return content;
}

PlotContent causesPlot(const Situation& now) {
    if (!now.worstHour)
        return {.whenEmpty = Text::tr("No load ahead")};
    PlotContent content{.title = Text::tr("Worst hour: %1").arg(displayTime(now.ahead.horizon.at(*now.worstHour))),
                        .x = {"GW"}};
    const auto add = [&content](const QString& name, double fromMw, double mw, Ink ink) {
        content.blocks.push_back({.lane = static_cast<int>(content.lanes.size()),
                                  .from = std::min(fromMw, fromMw + mw) / 1000,
                                  .to = std::max(fromMw, fromMw + mw) / 1000,
                                  .ink = ink,
                                  .readOut = name + ": " + formatMw(mw)});
        content.lanes << name + u' ' + formatMw(mw);
    };
    double leftMw = 0;
    for (const MarginCause& cause : now.causes) {
        add(cause.name, leftMw, cause.mw, cause.mw > 0 ? Ink::Teal : Ink::Slate);
        leftMw += cause.mw;
    }
    add(Text::tr("Margin"), 0, leftMw, leftMw < -0.5 ? Ink::Alarm : Ink::Green);
    return content;
}

PlotContent marginOutlookPlot(const Outlook& ahead, const Case& grid, const Outlook* supposed) {
    PlotContent content =
        outlookFrame(Text::tr("Margin over a reserve of %1").arg(formatMw(ahead.reserveTargetMw)), grid);
    if (ahead.horizon.hours == 0)
        return content;
    content.series = {outlookSeries(Text::tr("As forecast"), ahead, supposed ? Ink::Slate : Ink::Blue,
                                    [&](int t) { return ahead.marginMw(t); })};
    if (supposed)
        content.series.push_back(outlookSeries(Text::tr("This what-if"), *supposed, Ink::Violet,
                                               [&](int t) { return supposed->marginMw(t); }));
    content.series.back().isFilled = true;
    content.markers.push_back({0});
    const Outlook& shown = supposed ? *supposed : ahead;
    for (int t = 0; t < shown.horizon.hours; ++t)
        if (shown.tone(t) >= Tone::Caution)
            content.bands.push_back(
                {plotX(shown.horizon.at(t)), plotX(shown.horizon.at(t + 1)),
                 shown.tone(t) == Tone::Alarm ? Text::tr("Short of load") : Text::tr("Below target"),
                 inkOf(shown.tone(t))});
    return content;
}

} // namespace nodal
