#include "core/training/moments.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

constexpr size_t momentsTold = 3;

bool isGridMeasure(const QString& code) {
    return code == u"need" || code == u"hours_short" || code == u"load_shed";
}

QString gridChangeText(const RunTotals& totals, const std::optional<RunTotals>& attainable) {
    QString text = Text::tr("This run was short for %1 h and shed %2 MWh.")
                       .arg(formatNumber(totals.hoursShort, 2), formatNumber(totals.shedMwh));
    if (attainable)
        text += u' ' + Text::tr("The reference was short for %1 h and shed %2 MWh.")
                           .arg(formatNumber(attainable->hoursShort, 2), formatNumber(attainable->shedMwh));
    return text;
}

// Where no step can be blamed for what the grid suffered, the first sign of it stands in.
Lapse firstSignOf(const Simulation& run, const ScoreLine& line) {
    Lapse lapse{run.drill().start,
                line.code,
                run.drill().briefing,
                line.reason,
                Text::tr("Study the emergency by RUC while outages can still be delayed, and cover what it shows."),
                true};
    for (const AlarmCall& call : run.alarms().calls()) {
        if (QStringList{"shortfall", "prc", "overload", "eea"}.contains(call.notice.key)) {
            lapse.time = call.raised;
            lapse.seen = call.notice.cause;
            break;
        }
    }
    return lapse;
}

// A lapse that is repeated, as an overdue order is, is one moment.
CostlyMoment& momentFor(std::vector<CostlyMoment>& moments, const Lapse& lapse) {
    const auto same = std::find_if(moments.begin(), moments.end(), [&lapse](const CostlyMoment& moment) {
        return moment.lapse.better == lapse.better &&
               (lapse.measure == u"emergency" || moment.lapse.time == lapse.time);
    });
    return same == moments.end() ? moments.emplace_back(CostlyMoment{lapse}) : *same;
}

} // namespace

std::vector<CostlyMoment> costliestMoments(const Simulation& run, const std::vector<ScoreLine>& lines,
                                           const std::optional<RunTotals>& attainable) {
    std::vector<CostlyMoment> moments;
    double gridPoints = 0;
    const ScoreLine* gridLine = nullptr;
    for (const ScoreLine& line : lines) {
        const double lost = line.outOf - line.points;
        if (lost > 0 && isGridMeasure(line.code)) {
            gridPoints += lost;
            gridLine = &line;
        }
        for (const Lapse& lapse : lost > 0 ? line.lapses : std::vector<Lapse>())
            momentFor(moments, lapse).points += lost / static_cast<double>(line.lapses.size());
    }
    const auto harmsGrid = [](const CostlyMoment& moment) { return moment.lapse.harmsGrid; };
    if (gridLine && std::none_of(moments.begin(), moments.end(), harmsGrid))
        moments.push_back({firstSignOf(run, *gridLine)});
    const auto harmful = static_cast<double>(std::count_if(moments.begin(), moments.end(), harmsGrid));
    for (CostlyMoment& moment : moments) {
        const bool sharesGrid = gridLine && harmsGrid(moment);
        moment.points = std::round(10 * (moment.points + (sharesGrid ? gridPoints / harmful : 0))) / 10;
        moment.change = Text::tr("About %1 more points.").arg(formatNumber(moment.points, 1));
        if (sharesGrid)
            moment.change += u' ' + gridChangeText(totalsOf(run), attainable);
    }
    std::stable_sort(moments.begin(), moments.end(),
                     [](const CostlyMoment& one, const CostlyMoment& other) { return one.points > other.points; });
    moments.resize(std::min(moments.size(), momentsTold));
    return moments;
}

ReportTable momentsTable(const std::vector<CostlyMoment>& moments) {
    ReportTable table{Text::tr("Costliest moments"),
                      {{Text::tr("Time")}, {Text::tr("Step")}, {Text::tr("Detail")}},
                      {},
                      Text::tr("No points were lost.")};
    for (const CostlyMoment& moment : moments) {
        const Lapse& lapse = moment.lapse;
        table.rows.push_back({{lapse.time, Text::tr("What could be seen"), lapse.seen}, Tone::Strong, {}, lapse.seen});
        for (const auto& [step, text] : {std::pair(Text::tr("What was done"), lapse.done),
                                         {Text::tr("The better step"), lapse.better},
                                         {Text::tr("What it would change"), moment.change}})
            table.rows.push_back({{Cell(), step, text}, Tone::Normal, {}, text});
    }
    return table;
}

} // namespace nodal
