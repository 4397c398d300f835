#include "core/training/debrief.h"

#include "core/base/text.h"

#include <algorithm>

namespace nodal {

Outcome<ScoredRun> scoredRun(const QString& name, Simulation& run, const Progress& progress) {
    Outcome<Done> played = run.isOver() || run.isScripted() ? Done{} : run.act({ActionKind::Leave});
    if (played)
        played = run.runUntil(run.drill().end, progress);
    const Outcome<std::vector<ScoreLine>> lines = played ? scoreOf(run, progress.part(1, 1)) : played.problems();
    if (!lines)
        return lines.problems();
    return ScoredRun{name, totalPoints(*lines), totalsOf(run), *lines, run.samples()};
}

Outcome<std::vector<ScoredRun>> yardsticksFor(const Simulation& run, const Progress& progress) {
    std::vector<DrillAction> injected = run.actions();
    std::erase_if(injected, [](const DrillAction& action) { return action.kind != ActionKind::Inject; });
    std::vector<ScoredRun> yardsticks;
    for (const bool isReference : {false, true}) {
        std::vector<DrillAction> script = injected;
        if (isReference)
            script.insert(script.end(), run.drill().reference.begin(), run.drill().reference.end());
        if (isReference && run.drill().reference.empty())
            break;
        const Progress part = progress.part(isReference ? 0.5 : 0, isReference ? 1 : 0.5);
        Outcome<Simulation> played = playDrill(run.sharedDrill(), run.seed(), script, part);
        const Outcome<ScoredRun> scored =
            played
                ? scoredRun(isReference ? Text::tr("Reference") : Text::tr("Doing nothing"), *played, part.part(1, 1))
                : played.problems();
        if (!scored)
            return scored.problems();
        yardsticks.push_back(*scored);
    }
    return yardsticks;
}

Outcome<Debrief> debriefOf(Simulation run, std::vector<ScoredRun> others, const Progress& progress) {
    const Outcome<ScoredRun> scored = scoredRun(Text::tr("This run"), run, progress);
    if (!scored)
        return scored.problems();
    Debrief debrief{
        run.sharedDrill(), run.drill().name, run.seed(),       {}, {}, scored->score >= run.drill().allowances.passMark,
        *scored,           run.timeline(),   std::move(others)};
    std::erase_if(debrief.timeline, [](const TimelineEntry& entry) { return entry.kind == EntryKind::Caption; });
    return debrief;
}

ReportTable scoreTable(const Debrief& debrief) {
    ReportTable table{Text::tr("Score"),
                      {{Text::tr("Measure")}, {Text::tr("Points"), 1}, {Text::tr("Out of")}, {Text::tr("Why")}}};
    for (const ScoreLine& line : debrief.run.lines)
        table.rows.push_back({{line.name, line.points, line.outOf, line.reason},
                              line.points < line.outOf / 2 ? Tone::Caution : Tone::Normal,
                              {},
                              line.reason});
    return table;
}

ReportTable comparisonTable(const Debrief& debrief) {
    std::vector<const ScoredRun*> runs{&debrief.run};
    for (const ScoredRun& other : debrief.others)
        runs.push_back(&other);
    ReportTable table{Text::tr("Beside the other choices"),
                      {{Text::tr("Run")},
                       {Text::tr("Score"), 1},
                       {Text::tr("Delayed (MW)")},
                       {Text::tr("Short (h)"), 2},
                       {Text::tr("Worst EEA")},
                       {Text::tr("Least PRC (MW)")},
                       {Text::tr("Shed (MWh)")},
                       {Text::tr("Peak ($/MWh)")},
                       {Text::tr("Cost ($ million)"), 1}}};
    for (const ScoredRun* run : runs) {
        const RunTotals& totals = run->totals;
        table.rows.push_back(
            {{run->name, run->score, totals.delayedMw, totals.hoursShort, static_cast<double>(totals.worstEea),
              totals.leastPrcMw, totals.shedMwh, totals.peakPrice, totals.cost() / 1e6},
             run == &debrief.run ? Tone::Strong : Tone::Normal,
             {},
             Text::tr("The cost is %1 for the load that was served, at the system price; %2 of RUC start-up and "
                      "minimum energy; and %3 for the load that was shed, at VOLL.")
                 .arg(formatDollars(totals.energyCost, 0), formatDollars(totals.rucCost, 0),
                      formatDollars(totals.shedCost, 0))});
    }
    return table;
}

Report debriefReport(const Debrief& debrief) {
    const Drill& drill = *debrief.drill;
    const QString verdict = debrief.hasPassed ? Text::tr("Passed, with %1 of 100. The pass mark is %2.")
                                              : Text::tr("Not passed, with %1 of 100. The pass mark is %2.");
    Report report{Text::tr("Training record: %1").arg(drill.title),
                  {verdict.arg(formatNumber(debrief.run.score, 1), formatNumber(drill.allowances.passMark))}};
    QStringList facts{Text::tr("Drill %1, seed %2.").arg(debrief.drillName, QString::number(debrief.seed))};
    if (!debrief.trainee.isEmpty())
        facts << Text::tr("Trainee: %1.").arg(debrief.trainee);
    if (debrief.takenAt)
        facts << Text::tr("Taken on %1.").arg(displayTime(*debrief.takenAt));
    if (!drill.tasks.isEmpty())
        facts << Text::tr("Tasks: %1.").arg(drill.tasks.join("; "));
    report.paragraphs << facts.join(u' ') << Text::tr("Objectives: %1").arg(drill.objectives.join(u' '));
    if (drill.objectives.isEmpty())
        report.paragraphs.removeLast();
    if (!drill.notes.isEmpty())
        report.paragraphs << Text::tr("Instructor's notes: %1").arg(drill.notes);
    report.paragraphs << Text::tr(
        "Cost is the load served at the system price, RUC start-up and minimum energy, and the load shed at VOLL.");
    report.tables = {scoreTable(debrief), comparisonTable(debrief), timelineTable(debrief.timeline, true)};
    return report;
}

} // namespace nodal
