#pragma once

#include "core/base/progress.h"
#include "core/network/limit.h"
#include "core/outage/evaluation/ranking.h"
#include "core/study/inputs.h"

namespace nodal {

// A limit passed in one hour, under its worst contingency.
struct EvidenceOverload {
    int hour = 0; // From the evidence's start.
    QString branch;
    std::optional<QString> contingency;
    double excessMw = 0;
    LimitKind kind = LimitKind::Branch;

    static void fields(auto& s, auto& v) {
        v("hour", s.hour);
        v("branch", s.branch);
        v("contingency", s.contingency);
        v("excess_mw", s.excessMw);
        v("kind", s.kind);
    }
};

// What one checked N-1 RUC schedule over the emergency left unmet.
struct RucEvidence {
    Time start;
    std::vector<double> shortfallMw;
    std::vector<EvidenceOverload> overloads;

    static void fields(auto& s, auto& v) {
        v("start", s.start);
        v("shortfall_mw", s.shortfallMw);
        v("overloads", s.overloads);
    }
    double shortfallMwh() const;
    double overloadMwh() const;
    bool isClear() const;
};

struct Verification {
    QStringList plain;       // The selection by capacity alone.
    QStringList added;       // Selected, and not in that.
    QStringList tooLate;     // Passed over: unable to start before the emergency ends.
    QStringList noRelief;    // Passed over: the selection does as well without them.
    QStringList unnecessary; // These two are empty, except in a result of release 1.0, which left needless picks in.
    QStringList droppable;
    RucEvidence before; // With nothing delayed.
    RucEvidence withPlain;
    RucEvidence after;
    int rucRuns = 0;
    QStringList selected;
    QStringList dropped;        // Of the plain selection.
    std::vector<double> lateMw; // By hour of the emergency: available with the selection, but unable to start in time.
    int trials = 0;             // Sets that were put to the network, by RUC or by its relaxation.
    bool isShortest = true;     // False where the search stopped early: the selection is sufficient, and may hold more.

    static void fields(auto& s, auto& v) {
        v("plain_selected", s.plain);
        v("added", s.added);
        v("too_late", s.tooLate);
        v("no_relief", s.noRelief);
        v("unnecessary", s.unnecessary);
        v("droppable", s.droppable);
        v("before", s.before);
        v("with_plain", s.withPlain);
        v("after", s.after);
        v("ruc_runs", s.rucRuns);
        v("selected", s.selected);
        v("dropped", s.dropped);
        v("late_mw", s.lateMw);
        v("trials", s.trials);
        v("shortest", s.isShortest);
    }
};

// A set of outages is sufficient when the units that can start in time meet the reserve target, and RUC shows no
// shortfall or overload; or, where no set does that, when it does as well as delaying everything. This finds the
// shortest sufficient prefix of the ranking, and drops from it each outage that it can, the last first. Cancel gives
// the smallest set that RUC has confirmed by then, if there is one.
Outcome<Verification> verifySelection(const Inputs& inputs, const std::vector<RankedOutage>& ranked,
                                      const QStringList& plain, const Margins& margins, const Progress& progress);

} // namespace nodal
