#include "core/shift/stress.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/outage/clocks.h"
#include "core/outage/evaluation/ranking.h"
#include "core/outage/evaluation/ruc_trial.h"
#include "core/outage/steps/scheduler.h"
#include "core/sced/sced_study.h"

namespace nodal {
namespace {

constexpr double highLoadPercent = 3;
constexpr double lowWindPercent = -30;
// RUC studies so many hours on each side of the worst.
constexpr Hours studiedAround{2};

std::vector<StressRow> standardRows(const Case& grid, Time worstHour) {
    const Fleet fleet(grid);
    std::vector<StressRow> rows;
    double largestMw = 0;
    QString largest;
    bool hasWind = false;
    for (int plant = 0; plant < std::ssize(fleet.plants()); ++plant) {
        const int r = fleet.plants()[plant].front();
        hasWind = hasWind || grid.rows<Resource>()[r].category == Category::Wind;
        const double mw = fleet.availableMw(plant, {worstHour, 1}).front();
        if (mw > largestMw || (mw == largestMw && fleet.plantName(r) < largest)) {
            largestMw = mw;
            largest = fleet.plantName(r);
        }
    }
    if (largestMw > 0)
        rows.push_back({Text::tr("Largest unit"), {{.kind = ChangeKind::Trip, .resource = largest}}});
    rows.push_back({Text::tr("High load"), {{.kind = ChangeKind::Load, .percent = highLoadPercent}}});
    if (hasWind)
        rows.push_back({Text::tr("Low wind"), {{.kind = ChangeKind::Wind, .percent = lowWindPercent}}});
    return rows;
}

Outcome<Done> addStudies(Inputs inputs, const Horizon& span, const Progress& progress, StressRow& row) {
    const Horizon hours = Horizon::covering({std::max(span.start, *row.worstHour - studiedAround),
                                             std::min(span.end(), *row.worstHour + studiedAround + Hours(1))});
    const Outcome<RucTrial> trial = RucTrials(inputs, hours).run({}, nullptr, progress);
    if (!trial)
        return trial.problems();
    row.rucShortfallMw = std::ranges::max(trial->evidence.shortfallMw);
    row.rucOverloadMw = 0;
    for (const EvidenceOverload& overload : trial->evidence.overloads)
        row.rucOverloadMw = std::max(*row.rucOverloadMw, overload.excessMw);

    const std::vector<UnitState> states = Fleet(inputs.grid).at(*row.worstHour);
    std::vector<RucInstruction> instructions = Fleet(inputs.grid).rucInstructions();
    for (size_t r = 0; r < states.size(); ++r)
        if (trial->warmStart.on[r][hours.indexOf(*row.worstHour)] && !isOnLine(states[r].status) &&
            states[r].status != CopStatus::OffQuickStart)
            instructions.push_back({QStringLiteral("what-if-%1").arg(r), inputs.grid.rows<Resource>()[r].name,
                                    RucAction::Commit, hours.start, hours.end(), RucProcess::Hruc,
                                    inputs.grid.settings.now});
    inputs.grid.set(std::move(instructions));
    const Outcome<ScedResult> sced =
        runSced(inputs, {.at = *row.worstHour + Minutes(30), .looksAhead = false}, progress);
    if (!sced)
        return sced.problems();
    row.unservedMw = sced->unservedMw;
    row.systemLambda = sced->systemLambda;
    return Done{};
}

Outcome<Done> fillRow(const Inputs& given, const Horizon& span, bool runsStudies, const Progress& progress,
                      StressRow& row) {
    const Outcome<Inputs> inputs = withScenario(given, row.changes);
    const Outcome<Margins> margins = inputs ? Margins::forecast(inputs->grid, span) : inputs.problems();
    const Outcome<OutageRules> rules = margins ? inputs->rules.tryGet<OutageRules>() : margins.problems();
    if (!rules)
        return rules.problems();
    const Case& grid = inputs->grid;
    const auto worst = std::ranges::min_element(margins->marginMw());
    row.worstHour = span.at(static_cast<int>(worst - margins->marginMw().begin()));
    row.marginMw = *worst;
    std::vector<RankedOutage> ranked = rankOutages(grid, *rules, rules->order, span.interval()).ranked;
    std::erase_if(ranked,
                  [spared = sparedOutages(grid)](const RankedOutage& entry) { return spared.contains(entry.outage); });
    row.moreDelays = selectOutages(grid, ranked, *margins);
    for (const QString& id : row.moreDelays)
        row.moreMw += outageMw(grid, *Fleet(grid).outage(id));
    row.stillShortMw = worstShortfallMw(margins->marginMw(outageSet(row.moreDelays)));
    return runsStudies ? addStudies(*inputs, span, progress, row) : Done{};
}

QString remedyText(const StressRow& row) {
    if (!row.problem.isEmpty())
        return row.problem;
    if (!row.breaks())
        return Text::tr("Holds");
    if (row.marginMw >= -negligibleMw)
        return Text::tr("The margin holds, but RUC does not");
    const QString delays =
        Text::tr("Delay %1 more (%2)").arg(QString::number(row.moreDelays.size()), formatMw(row.moreMw));
    if (row.stillShortMw == 0)
        return delays;
    return row.moreDelays.isEmpty() ? Text::tr("No outage is left to delay")
                                    : Text::tr("%1, and still %2 short").arg(delays, formatMw(row.stillShortMw));
}

} // namespace

Horizon hoursOfConcern(const Case& grid) {
    const std::optional<Emergency>& emergency = grid.settings.emergency;
    if (emergency && grid.settings.now < emergency->end)
        return Horizon::covering({std::max(emergency->start, grid.settings.now), emergency->end});
    return forecastAhead(grid);
}

bool StressRow::breaks() const {
    return marginMw < -negligibleMw || rucShortfallMw > 0 || rucOverloadMw > 0;
}

Outcome<StressResult> runStressTest(const Inputs& inputs, const StressOptions& options, const Progress& progress) {
    const Horizon span = hoursOfConcern(inputs.grid);
    if (span.hours == 0)
        return Problem::badInput(Text::tr("No load ahead"));
    StressResult result{span.start, span.hours, {{Text::tr("As forecast")}}};
    std::vector<StressRow>& rows = result.rows;
    if (const Outcome<Done> base = fillRow(inputs, span, false, progress, rows.front()); !base)
        return base.problems();
    for (const StressRow& row : standardRows(inputs.grid, *rows.front().worstHour))
        rows.push_back(row);
    for (const SavedScenario& saved : inputs.grid.rows<SavedScenario>())
        if (const Outcome<Scenario> changes = saved.scenario())
            rows.push_back({saved.name, *changes});
    if (!options.draft.empty())
        rows.push_back({Text::tr("This what-if"), options.draft});
    for (size_t i = 0; i < rows.size(); ++i) {
        const double done = static_cast<double>(i) / static_cast<double>(rows.size());
        progress.report(done, rows[i].name);
        rows[i] = {rows[i].name, rows[i].changes};
        const Outcome<Done> filled = fillRow(inputs, span, options.runsStudies, progress.part(done, done), rows[i]);
        if (progress.cancelled())
            return Problem::cancelled();
        if (!filled)
            rows[i].problem = filled.problems().front().cause;
    }
    return result;
}

Report stressReport(const Inputs& /*inputs*/, const StressResult& result) {
    const bool hasStudies =
        std::ranges::any_of(result.rows, [](const StressRow& row) { return row.rucShortfallMw.has_value(); });
    ReportTable table{
        Text::tr("Scenarios"),
        {{Text::tr("Scenario")}, {Text::tr("Margin (MW)")}, {Text::tr("Worst hour")}, {Text::tr("What it needs")}}};
    if (hasStudies)
        table.columns.insert(table.columns.end(), {{Text::tr("RUC short (MW)")},
                                                   {Text::tr("Overload (MW)")},
                                                   {Text::tr("Unserved (MW)")},
                                                   {Text::tr("Lambda ($/MWh)"), 2}});
    table.columns.push_back({Text::tr("Changes")});
    QStringList broken;
    for (const StressRow& row : result.rows) {
        Cells cells{row.name, row.worstHour ? Cell(row.marginMw) : Cell(),
                    row.worstHour ? Cell(*row.worstHour) : Cell(), remedyText(row)};
        for (const std::optional<double>& value :
             {row.rucShortfallMw, row.rucOverloadMw, row.unservedMw, row.systemLambda})
            if (hasStudies)
                cells.push_back(value ? Cell(*value) : Cell());
        cells.emplace_back(scenarioText(row.changes));
        const bool shedsLoad = row.stillShortMw > 0 || row.rucShortfallMw > 0;
        table.rows.push_back({cells,
                              shedsLoad                                ? Tone::Alarm
                              : row.breaks() || !row.problem.isEmpty() ? Tone::Caution
                                                                       : Tone::Normal,
                              {},
                              row.moreDelays.isEmpty()
                                  ? QString()
                                  : Text::tr("The evaluation would pick %1.").arg(row.moreDelays.join(", "))});
        if (row.breaks())
            broken << row.name;
    }
    return {Text::tr("Stress test"),
            {Text::tr("The instructions as they stand, over %1.")
                 .arg(spanText(Horizon{result.start, result.hours}.interval())) +
             u' ' +
             (broken.isEmpty() ? Text::tr("No scenario breaks them.")
                               : Text::tr("These break them: %1.").arg(listSome(broken)))},
            {table}};
}

} // namespace nodal
