#include "core/training/debrief.h"

#include "core/base/text.h"
#include "core/training/reference.h"

#include <algorithm>

namespace nodal {
namespace {

Outcome<Done> playOut(Simulation& run, const Progress& progress) {
    const Outcome<Done> left = run.isOver() || run.isScripted() ? Done{} : run.act({ActionKind::Leave});
    return left ? run.runUntil(run.drill().end, progress) : left;
}

// Another operator, who meets the events that the instructor injected into `run`.
Outcome<Simulation> playedInstead(const Simulation& run, const std::vector<DrillAction>& actions,
                                  const Progress& progress) {
    std::vector<DrillAction> script = run.actions();
    std::erase_if(script, [](const DrillAction& action) { return action.kind != ActionKind::Inject; });
    script.insert(script.end(), actions.begin(), actions.end());
    return playDrill(run.sharedDrill(), run.seed(), script, progress);
}

// None where the grid suffered nothing that needs excusing, or the drill has no reference.
Outcome<std::optional<RunTotals>> attainableIn(const Simulation& run, const std::vector<ScoredRun>& others,
                                               const Progress& progress) {
    for (const ScoredRun& other : others)
        if (other.isReference)
            return std::optional(other.totals);
    const RunTotals totals = totalsOf(run);
    const DrillAllowances& allowed = run.drill().allowances;
    if (run.drill().reference.empty() ||
        (totals.unmetNeedMw <= 0 && totals.hoursShort <= allowed.hoursShort && totals.shedMwh <= allowed.shedMwh))
        return std::optional<RunTotals>();
    const Outcome<Simulation> reference = playedInstead(run, run.drill().reference, progress);
    if (!reference)
        return reference.problems();
    return std::optional(totalsOf(*reference));
}

Outcome<ScoredRun> scoredAgainst(const QString& name, const Simulation& run, const std::optional<RunTotals>& attainable,
                                 const Progress& progress) {
    const Outcome<std::vector<ScoreLine>> lines = scoreAgainst(run, attainable.value_or(RunTotals()), progress);
    if (!lines)
        return lines.problems();
    return ScoredRun{name, totalPoints(*lines), totalsOf(run), *lines, run.samples()};
}

} // namespace

Outcome<ScoredRun> scoredRun(const QString& name, Simulation& run, const Progress& progress) {
    const Outcome<Done> played = playOut(run, progress.part(0, 0.5));
    const auto attainable = played ? attainableIn(run, {}, progress.part(0.5, 1)) : played.problems();
    return attainable ? scoredAgainst(name, run, *attainable, progress.part(1, 1)) : attainable.problems();
}

Outcome<std::vector<ScoredRun>> yardsticksFor(const Simulation& run, const Progress& progress) {
    std::vector<ScoredRun> yardsticks;
    std::optional<RunTotals> attainable;
    for (const bool isReference : {true, false}) {
        if (isReference && run.drill().reference.empty())
            continue;
        const Progress part = progress.part(isReference ? 0 : 0.5, isReference ? 0.5 : 1);
        const Outcome<Simulation> played =
            playedInstead(run, isReference ? run.drill().reference : std::vector<DrillAction>(), part);
        if (played && isReference)
            attainable = totalsOf(*played);
        Outcome<ScoredRun> scored = played
                                        ? scoredAgainst(isReference ? Text::tr("Reference") : Text::tr("Doing nothing"),
                                                        *played, attainable, part.part(1, 1))
                                        : played.problems();
        if (!scored)
            return scored.problems();
        scored->isReference = isReference;
        yardsticks.insert(yardsticks.begin(), *scored);
    }
    return yardsticks;
}

Outcome<DrillTrial> trialOf(const std::shared_ptr<const Drill>& drill, quint32 seed, const Progress& progress) {
    DrillTrial trial{seed};
    double done = 0;
    // The reference comes first, and so has no run to be excused by.
    for (const auto& [script, score] :
         {std::pair(drill->reference, &trial.reference), {blindActions(), &trial.blind}, {{}, &trial.nothing}}) {
        const Outcome<Simulation> run = playDrill(drill, seed, script, progress.part(done / 3, (done + 1) / 3));
        const Outcome<ScoredRun> scored =
            run ? scoredAgainst({}, *run, trial.referenceTotals, progress.part(0, 0)) : run.problems();
        if (!scored)
            return scored.problems();
        *score = scored->score;
        if (done++ == 0)
            trial.referenceTotals = scored->totals;
    }
    return trial;
}

QString trialVerdict(const Drill& drill, const std::vector<DrillTrial>& trials) {
    const double mark = drill.allowances.passMark;
    DrillTrial worst = trials.front();
    for (const DrillTrial& trial : trials) {
        worst.referenceTotals = trial.reference < worst.reference ? trial.referenceTotals : worst.referenceTotals;
        worst.reference = std::min(worst.reference, trial.reference);
        worst.blind = std::max(worst.blind, trial.blind);
        worst.nothing = std::max(worst.nothing, trial.nothing);
    }
    if (worst.reference < mark)
        return Text::tr("The reference does not win it: it scores %1, is short for %2 h and sheds %3 MWh. Ease the "
                        "events, allow more, or play a better reference.")
            .arg(formatNumber(worst.reference, 1), formatNumber(worst.referenceTotals.hoursShort, 2),
                 formatNumber(worst.referenceTotals.shedMwh));
    return Text::tr("It can be won: the reference scores %1.").arg(formatNumber(worst.reference, 1)) + u' ' +
           (worst.nothing >= mark
                ? Text::tr("But doing nothing passes too, with %1.").arg(formatNumber(worst.nothing, 1))
            : worst.blind >= mark
                ? Text::tr("But following the prompts passes too, with %1.").arg(formatNumber(worst.blind, 1))
                : Text::tr("It takes judgement: following the prompts scores %1.").arg(formatNumber(worst.blind, 1)));
}

Outcome<Debrief> debriefOf(Simulation run, std::vector<ScoredRun> others, const Progress& progress) {
    const Outcome<Done> played = playOut(run, progress.part(0, 0.5));
    const auto attainable = played ? attainableIn(run, others, progress.part(0.5, 1)) : played.problems();
    const Outcome<ScoredRun> scored =
        attainable ? scoredAgainst(Text::tr("This run"), run, *attainable, progress.part(1, 1)) : attainable.problems();
    if (!scored)
        return scored.problems();
    Debrief debrief{run.sharedDrill(),
                    run.drill().name,
                    run.seed(),
                    {},
                    {},
                    scored->score >= run.drill().allowances.passMark,
                    *scored,
                    run.timeline(),
                    std::move(others),
                    costliestMoments(run, scored->lines, *attainable)};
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
    report.tables = {scoreTable(debrief), momentsTable(debrief.moments), comparisonTable(debrief),
                     timelineTable(debrief.timeline, true)};
    return report;
}

} // namespace nodal
