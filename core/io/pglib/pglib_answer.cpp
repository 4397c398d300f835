#include "core/io/pglib/pglib.h"

#include "core/base/json.h"
#include "core/base/text.h"

#include <QFileInfo>

#include <algorithm>
#include <numeric>

namespace nodal {

namespace {

QJsonObject pglibJson(const CommitmentProblem& problem, const CommitmentResult& result) {
    QJsonObject resources;
    for (std::size_t i = 0; i < problem.units.size(); ++i) {
        const UnitSchedule& unit = result.schedule.units[i];
        resources.insert(
            problem.units[i].name,
            QJsonObject{{"on", toJson(std::vector<int>(unit.on.begin(), unit.on.end()))}, {"mw", toJson(unit.mw)}});
    }
    return {{"start", QJsonValue()},
            {"hours", problem.hours()},
            {"cost", result.totals.cost},
            {"objective", result.totals.objective},
            {"lower_bound", toJson(result.lowerBound)},
            {"gap", toJson(result.gap())},
            {"delayed_outages", QJsonArray()},
            {"shortfall_mw", toJson(result.totals.shortfallMw)},
            {"overloads", QJsonArray()},
            {"resources", resources}};
}

QString pglibEnding(const CommitmentResult& result) {
    switch (result.end) {
    case CommitmentEnd::GapProved:
        return Text::tr("The gap asked for was proved.");
    case CommitmentEnd::Stalled:
        return Text::tr("The search found nothing better, though the gap asked for is not proved.");
    case CommitmentEnd::TimeLimit:
        return Text::tr("The time limit ended the search.");
    case CommitmentEnd::SolverFailed:
        return Text::tr(
            "The solver failed before the search had ended, so this is only the best schedule found by then.");
    case CommitmentEnd::Cancelled:
        break;
    }
    return Text::tr("The search was cancelled.");
}

ReportTable pglibHours(const CommitmentProblem& problem, const CommitmentResult& result) {
    ReportTable table{Text::tr("By hour"),
                      {{Text::tr("Hour")},
                       {Text::tr("Load (MW)")},
                       {Text::tr("Thermal units on")},
                       {Text::tr("Renewable output (MW)")},
                       {Text::tr("Reserve required (MW)")}}};
    for (int hour = 0; hour < problem.hours(); ++hour) {
        double thermalsOn = 0;
        double renewableMw = 0;
        for (std::size_t i = 0; i < problem.units.size(); ++i) {
            if (problem.units[i].givesSpin)
                thermalsOn += result.schedule.units[i].on[hour] ? 1 : 0;
            else
                renewableMw += result.schedule.units[i].mw[hour];
        }
        table.rows.push_back({{hour + 1.0, problem.demandMw[hour], thermalsOn, renewableMw,
                               problem.reserves[0].hours[hour].requiredMw}});
    }
    return table;
}

Report pglibReport(const QString& name, const CommitmentProblem& problem, const CommitmentResult& result) {
    Report report{Text::tr("Unit commitment of %1").arg(name), {}, {pglibHours(problem, result)}};
    report.paragraphs << Text::tr("The checked schedule of %1 units over %2 hours costs %3.")
                             .arg(formatNumber(static_cast<double>(problem.units.size())),
                                  formatNumber(problem.hours()), formatDollars(result.totals.cost));
    if (std::isfinite(result.lowerBound))
        report.paragraphs << Text::tr("None can cost less than %1: a gap of %2%.")
                                 .arg(formatDollars(result.lowerBound), formatNumber(100 * result.gap(), 3));
    report.paragraphs << pglibEnding(result);
    return report;
}

} // namespace

Outcome<PglibAnswer> solvePglib(const QString& path, CommitmentOptions options, const Progress& progress) {
    const Deadline deadline(progress, options.timeLimitSeconds);
    const Outcome<CommitmentProblem> problem = readPglib(path);
    if (!problem)
        return problem.problems();
    options.pricesSchedule = false;
    options.timeLimitSeconds = deadline.secondsLeft();
    const Outcome<CommitmentResult> result = solveCommitment(*problem, options, progress);
    if (!result)
        return result.problems();
    // The library's model lets no rule give way, so a unit that cannot keep its own makes the file infeasible.
    const QString name = QFileInfo(path).fileName();
    QStringList eased;
    for (const int unit : result->easedUnits)
        eased << problem->units[unit].name;
    if (!eased.isEmpty())
        return Problem::badInput(
            Text::tr("From their initial state, these units cannot keep their own limits: %1.").arg(listSome(eased)),
            name);
    return {{pglibJson(*problem, *result), pglibReport(name, *problem, *result)}, result.problems()};
}

} // namespace nodal
