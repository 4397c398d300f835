#include "core/catalog/outlook.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/fleet/availability.h"
#include "core/model/capacity_report.h"
#include "core/model/load.h"

#include <cmath>

namespace nodal {
namespace {

constexpr int mostOutlookHours = 14 * 24;
constexpr double negligibleMw = 1e-6;

Cell cellOf(const std::optional<double>& value) {
    return value && !std::isnan(*value) ? Cell(*value) : Cell();
}

void noteShortStretches(const Outlook& ahead, std::vector<Notice>& notices) {
    for (int t = 0; t < ahead.horizon.hours; ++t) {
        if (ahead.tone(t) < Tone::Caution)
            continue;
        const int first = t;
        int worst = t;
        for (; t < ahead.horizon.hours && ahead.tone(t) >= Tone::Caution; ++t)
            worst = *ahead.marginMw(t) < *ahead.marginMw(worst) ? t : worst;
        const QString from = displayTime(ahead.horizon.at(first));
        const QString shortBy = formatMw(-*ahead.marginMw(worst));
        const QString hours = QString::number(t - first);
        notices.push_back(
            {ahead.tone(worst),
             ahead.tone(worst) == Tone::Alarm
                 ? Text::tr("From %1, for %2 h: up to %3 short of load plus reserve, and %4 short of the load alone.")
                       .arg(from, hours, shortBy, formatMw(-*ahead.reserveMw(worst)))
                 : Text::tr("From %1, for %2 h: reserve is up to %3 below its target.").arg(from, hours, shortBy),
             "outages"});
    }
}

} // namespace

std::optional<double> Outlook::reserveMw(int hour) const {
    return demandMw[hour] && !std::isnan(availableMw[hour]) ? std::optional(availableMw[hour] - *demandMw[hour])
                                                            : std::nullopt;
}

std::optional<double> Outlook::marginMw(int hour) const {
    return reserveMw(hour) ? std::optional(*reserveMw(hour) - reserveTargetMw) : std::nullopt;
}

std::optional<int> Outlook::worstHour() const {
    std::optional<int> worst;
    for (int t = 0; t < horizon.hours; ++t)
        if (marginMw(t) && (!worst || *marginMw(t) < *marginMw(*worst)))
            worst = t;
    return worst;
}

Tone Outlook::tone(int hour) const {
    if (!reserveMw(hour))
        return Tone::Muted;
    if (*reserveMw(hour) < -negligibleMw)
        return Tone::Alarm;
    return *marginMw(hour) < -negligibleMw ? Tone::Caution : Tone::Normal;
}

Outlook outlook(const Case& grid) {
    Horizon horizon = loadHorizon(grid);
    if (horizon.interval().contains(grid.settings.now))
        horizon = Horizon::covering({grid.settings.now, horizon.end()});
    horizon.hours = std::min(horizon.hours, mostOutlookHours);

    Outlook ahead{horizon, systemLoadMw(grid, horizon), availableMw(grid, availability(grid, horizon), horizon.hours),
                  grid.settings.reserveTargetMw};
    const std::vector<double> imports = tieImportMw(grid, horizon);
    const std::vector<bool> isUnknown = unknownCapacityHours(grid, horizon);
    for (int t = 0; t < horizon.hours; ++t) {
        if (ahead.demandMw[t])
            *ahead.demandMw[t] -= imports[t];
        if (isUnknown[t])
            ahead.availableMw[t] = qQNaN();
    }
    return ahead;
}

ReportTable outlookTable(const Outlook& ahead) {
    ReportTable table{Text::tr("By hour"),
                      {{Text::tr("Hour starting")},
                       {Text::tr("Load (MW)")},
                       {Text::tr("Available (MW)")},
                       {Text::tr("Reserve (MW)")},
                       {Text::tr("Margin (MW)")}},
                      {},
                      Text::tr("The case has no load. Import a load forecast from the File menu.")};
    const QString formula =
        Text::tr(
            "Reserve is available HSL less load and DC Tie exports. Margin is reserve less the target of %1. "
            "OUT and EMR give nothing, and an accepted or approved outage takes its MW from each hour that it touches.")
            .arg(formatMw(ahead.reserveTargetMw));
    for (int t = 0; t < ahead.horizon.hours; ++t)
        table.rows.push_back({{ahead.horizon.at(t), cellOf(ahead.demandMw[t]), cellOf(ahead.availableMw[t]),
                               cellOf(ahead.reserveMw(t)), cellOf(ahead.marginMw(t))},
                              ahead.tone(t),
                              {},
                              formula});
    return table;
}

std::vector<Notice> whatNeedsAttention(const Inputs& inputs, const Outlook& ahead) {
    std::vector<Notice> notices;
    noteShortStretches(ahead, notices);
    if (const auto unknown = std::count(ahead.demandMw.begin(), ahead.demandMw.end(), std::nullopt); unknown > 0)
        notices.push_back(
            {Tone::Caution, Text::tr("The load is missing for %1 h, so the margin there is unknown.").arg(unknown)});
    if (const auto unknown = std::ranges::count_if(ahead.availableMw, [](double mw) { return std::isnan(mw); });
        unknown > 0)
        notices.push_back(
            {Tone::Caution,
             Text::tr("The wind, solar or outage report is missing for %1 h, so the margin there is unknown.")
                 .arg(unknown)});
    for (const auto noticesOf : catalog().notices)
        for (Notice& notice : noticesOf(inputs))
            notices.push_back(std::move(notice));
    std::stable_sort(notices.begin(), notices.end(), [](const Notice& a, const Notice& b) { return a.tone > b.tone; });
    return notices;
}

} // namespace nodal
