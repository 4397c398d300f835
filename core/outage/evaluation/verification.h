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
    QStringList added;       // Further down the ranking, because RUC still fell short.
    QStringList tooLate;     // Tested or selected, but unable to start before the emergency ends.
    QStringList noRelief;    // Passed over: their capacity does not reach what is unmet.
    QStringList unnecessary; // Any one of these could be left out, for both the reserve target and RUC.
    QStringList droppable;   // Those of them that can all be left out together.
    RucEvidence before;      // With nothing delayed.
    RucEvidence withPlain;
    RucEvidence after;
    int rucRuns = 0;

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
    }
};

// Starts from the plain selection and walks on down the ranking, until RUC shows nothing that a remaining outage
// relieves.
Outcome<Verification> verifySelection(const Inputs& inputs, const std::vector<RankedOutage>& ranked,
                                      const QStringList& plain, const Margins& margins, const Progress& progress);

} // namespace nodal
