#include "widgets/trainer/drill_plots.h"

#include "core/base/text.h"
#include "core/model/availability.h"
#include "core/model/load.h"

namespace nodal {
namespace {

PlotContent drillChart(const Simulation& run, const QString& title, const QString& yTitle) {
    PlotContent content;
    content.title = title;
    content.isTime = true;
    content.x.from = plotX(run.drill().start);
    content.x.to = plotX(run.drill().end);
    content.y = {yTitle};
    if (const std::optional<Emergency>& emergency = run.seen().grid.settings.emergency)
        content.bands = {{plotX(emergency->start), plotX(emergency->end), Text::tr("Emergency")}};
    if (!run.isOver())
        content.markers = {{plotX(run.now()), Text::tr("Now"), true, Ink::Text}};
    return content;
}

PlotSeries sampleSeries(const QString& name, const std::vector<DrillSample>& samples, double DrillSample::*figure,
                        Ink ink) {
    PlotSeries series{name, {}, {}, ink};
    for (const DrillSample& sample : samples) {
        series.x.push_back(plotX(sample.time));
        series.y.push_back(sample.*figure);
    }
    return series;
}

bool isEverAboveZero(const std::vector<DrillSample>& samples, double DrillSample::*figure) {
    return std::any_of(samples.begin(), samples.end(),
                       [figure](const DrillSample& sample) { return sample.*figure > 0; });
}

void addOutlook(PlotContent& content, const Case& grid, const Drill& drill, const QStringList& names, bool isDashed) {
    const Horizon hours = Horizon::covering({drill.start, drill.end});
    std::vector<double> loadMw;
    for (const std::optional<double>& mw : systemLoadMw(grid, hours))
        loadMw.push_back(mw.value_or(qQNaN()));
    std::vector<double> capacityMw = availableMw(grid, availability(grid, hours), hours.hours);
    for (double& mw : capacityMw)
        mw -= grid.settings.reserveTargetMw;
    for (const auto& [values, ink] : {std::pair(&capacityMw, Ink::Green), {&loadMw, Ink::Blue}}) {
        content.series.push_back(PlotSeries::hourly(names.at(values == &loadMw ? 1 : 0), hours, *values, ink));
        content.series.back().isDashed = isDashed;
    }
}

void addEeaLevels(PlotContent& content, const TrainingRules& rules) {
    content.y.from = 0;
    // The levels lie too close together for each to carry a label.
    content.markers.push_back({rules.eea1PrcMw, Text::tr("EEA1, 2 and 3")});
    content.markers.push_back({rules.eea2PrcMw, {}});
    content.markers.push_back({rules.eea3PrcMw, {}});
}

} // namespace

PlotContent outlookChart(const Simulation& run) {
    PlotContent content = drillChart(run, Text::tr("Load and capacity"), "MW");
    addOutlook(content, run.seen().grid, run.drill(),
               {Text::tr("Capacity less reserve target"), Text::tr("Forecast load")}, false);
    content.series.push_back(sampleSeries(Text::tr("Actual load"), run.samples(), &DrillSample::loadMw, Ink::Text));
    return content;
}

PlotContent truthChart(const Simulation& run) {
    PlotContent content = drillChart(run, Text::tr("The truth, beside what the trainee sees"), "MW");
    addOutlook(content, run.truth(), run.drill(),
               {Text::tr("True capacity less reserve target"), Text::tr("True load")}, false);
    addOutlook(content, run.seen().grid, run.drill(), {Text::tr("Forecast capacity"), Text::tr("Forecast load")}, true);
    return content;
}

PlotContent draftChart(const Drill& drill, const Case& grid) {
    PlotContent content;
    content.title = Text::tr("Load and margin, before the events");
    content.isTime = true;
    if (drill.end <= drill.start || drill.end - drill.start > std::chrono::days(longestDrillDays))
        return content;
    content.x.from = plotX(drill.start);
    content.x.to = plotX(drill.end);
    content.y = {"MW"};
    addOutlook(content, grid, drill, {Text::tr("Margin"), Text::tr("Forecast load")}, false);
    std::vector<double>& marginMw = content.series.front().y;
    for (size_t t = 0; t < marginMw.size(); ++t)
        marginMw[t] -= content.series.back().y[t];
    content.markers = {{0, {}}};
    return content;
}

PlotContent reserveChart(const Simulation& run) {
    PlotContent content = drillChart(run, Text::tr("Reserve and price"), "MW");
    const std::vector<DrillSample>& samples = run.samples();
    content.rightY = {Text::tr("Price ($/MWh)"), 2, 0};
    content.series = {sampleSeries("PRC", samples, &DrillSample::prcMw, Ink::Blue)};
    if (isEverAboveZero(samples, &DrillSample::shedMw))
        content.series.push_back(sampleSeries(Text::tr("Load shed"), samples, &DrillSample::shedMw, Ink::Alarm));
    if (isEverAboveZero(samples, &DrillSample::overloadMw))
        content.series.push_back(sampleSeries(Text::tr("Overload"), samples, &DrillSample::overloadMw, Ink::Caution));
    const size_t inMw = content.series.size();
    content.series.push_back(sampleSeries(Text::tr("Price"), samples, &DrillSample::price, Ink::Green));
    if (isEverAboveZero(samples, &DrillSample::highestMcpc)) {
        content.series.push_back(sampleSeries(Text::tr("Highest MCPC"), samples, &DrillSample::highestMcpc, Ink::Plum));
        content.series.push_back(sampleSeries(Text::tr("Stored (MWh)"), samples, &DrillSample::storageMwh, Ink::Slate));
    } else {
        content.series.push_back(sampleSeries(Text::tr("Adders"), samples, &DrillSample::adder, Ink::Plum));
    }
    content.series[inMw].isOnRightAxis = content.series[inMw + 1].isOnRightAxis = true;
    addEeaLevels(content, run.rules());
    return content;
}

QStringList comparedFigures() {
    return {Text::tr("PRC (MW)"), Text::tr("Price ($/MWh)"), Text::tr("Load shed (MW)"), Text::tr("Overload (MW)"),
            Text::tr("Stored (MWh)")};
}

PlotContent comparisonChart(const Debrief& debrief, const Simulation& run, int figure) {
    constexpr std::array figures{&DrillSample::prcMw, &DrillSample::price, &DrillSample::shedMw,
                                 &DrillSample::overloadMw, &DrillSample::storageMwh};
    PlotContent content = drillChart(run, Text::tr("What each choice did"), comparedFigures().at(figure));
    // From a few hours before the emergency, which is where the runs part.
    if (!content.bands.empty())
        content.x.from = std::clamp(content.bands.front().from - 6 * 3600, *content.x.from, *content.x.to - 300);
    for (size_t i = 0; i < debrief.others.size(); ++i) {
        const ScoredRun& other = debrief.others[i];
        content.series.push_back(sampleSeries(other.name, other.samples, figures.at(figure),
                                              i == 0 ? Ink::Plum : seriesInk(static_cast<int>(i))));
        content.series.back().isDashed = true;
    }
    content.series.push_back(sampleSeries(debrief.run.name, debrief.run.samples, figures.at(figure), Ink::Blue));
    if (figure == 0)
        addEeaLevels(content, run.rules());
    return content;
}

} // namespace nodal
