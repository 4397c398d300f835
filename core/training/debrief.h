#pragma once

#include "core/training/moments.h"

namespace nodal {

struct ScoredRun {
    QString name;
    double score = 0;
    RunTotals totals;
    std::vector<ScoreLine> lines;
    std::vector<DrillSample> samples;
    bool isReference = false;

    static void fields(auto& s, auto& v) {
        v("run", s.name);
        v("score", s.score);
        v("totals", s.totals);
    }
};

// Its JSON is what `nodaldesk-cli drill run --json` prints.
struct Debrief {
    std::shared_ptr<const Drill> drill;
    QString drillName;
    quint32 seed = 0;
    QString trainee;
    std::optional<Time> takenAt; // By the machine's clock, so only a record made in the window has it.
    bool hasPassed = false;
    ScoredRun run;
    std::vector<TimelineEntry> timeline;
    std::vector<ScoredRun> others;
    std::vector<CostlyMoment> moments;

    static void fields(auto& s, auto& v) {
        v("drill", s.drillName);
        v("seed", s.seed);
        v("trainee", s.trainee);
        v("score", s.run.score);
        v("passed", s.hasPassed);
        v("reasons", s.run.lines);
        v("totals", s.run.totals);
        v("timeline", s.timeline);
        v("samples", s.run.samples);
        v("compared", s.others);
        v("moments", s.moments);
    }
};

// Plays out whatever is left of the run with no further action, and scores it against what the reference achieves.
Outcome<ScoredRun> scoredRun(const QString& name, Simulation& run, const Progress& progress = {});
// Doing nothing, and the drill's reference actions, each meeting the events that the instructor injected into `run`.
Outcome<std::vector<ScoredRun>> yardsticksFor(const Simulation& run, const Progress& progress = {});
Outcome<Debrief> debriefOf(Simulation run, std::vector<ScoredRun> others, const Progress& progress = {});

// How a drill tells a good operator from the rest, by its own allowances and under one seed.
struct DrillTrial {
    quint32 seed = 1;
    double nothing = 0;
    double blind = 0;
    double reference = 0;
    RunTotals referenceTotals;

    static void fields(auto& s, auto& v) {
        v("seed", s.seed);
        v("nothing", s.nothing);
        v("blind", s.blind);
        v("reference", s.reference);
        v("reference_totals", s.referenceTotals);
    }
};
Outcome<DrillTrial> trialOf(const std::shared_ptr<const Drill>& drill, quint32 seed, const Progress& progress = {});
// Whether it can be won, and whether that takes judgement.
QString trialVerdict(const Drill& drill, const std::vector<DrillTrial>& trials);

ReportTable scoreTable(const Debrief& debrief);
ReportTable comparisonTable(const Debrief& debrief);
// The training record.
Report debriefReport(const Debrief& debrief);

} // namespace nodal
