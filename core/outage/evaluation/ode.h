#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/outage/evaluation/ranking.h"
#include "core/outage/evaluation/verification.h"
#include "core/study/inputs.h"

// The Outage Delay Evaluation (3.1.6.9), which the adopted rules call the Outage Adjustment Evaluation.
namespace nodal {

struct OdeOptions {
    std::optional<RankOrder> order; // None: the rule set's.
    bool verifies = false;
    double cushionMw = 0;           // To keep in every hour, beyond the reserve target.
    std::optional<double> mostLolp; // Raises the cushion until no hour's loss-of-load probability is above this.

    static void fields(auto& s, auto& v) {
        v("order", s.order);
        v("verify", s.verifies);
        v("cushion_mw", s.cushionMw, Field::optional().between(0, 1e6));
        v("most_lolp", s.mostLolp, Field::optional().between(0, 1));
    }
};

struct OdeHour {
    Time start;
    double loadMw = 0;      // Less DC Tie imports.
    double availableMw = 0; // Before the selected outages are delayed.
    double marginBeforeMw = 0;
    double marginAfterMw = 0;

    static void fields(auto& s, auto& v) {
        v("start", s.start);
        v("load_mw", s.loadMw);
        v("available_mw", s.availableMw);
        v("margin_before_mw", s.marginBeforeMw);
        v("margin_after_mw", s.marginAfterMw);
    }
};

struct OdeResult {
    RankOrder order = RankOrder::BucketLifo;
    Time at; // By the case's clock.
    std::optional<Time> earliestStart;
    bool isPreview = true;
    std::vector<RankedOutage> ranked;
    std::vector<ExcludedOutage> excluded;
    QStringList selected;
    QStringList linked; // Transmission outages that would follow.
    std::vector<QStringList> linkCycles;
    double shortfallBeforeMw = 0;
    double shortfallAfterMw = 0;
    std::vector<OdeHour> hours;
    std::optional<Verification> verification;
    QString declaration;        // Marks the version that it answers.
    QString basis;              // See odeBasis().
    QStringList evidenceTables; // Those that its RUC studies read.
    QStringList evidenceBasis;  // Digests of them: with the hours that each unit has been on or off, and without.
    double cushionMw = 0;
    QStringList spared;          // Ranked, and passed over at the operator's word.
    QStringList lostByWait;      // Of a preview: ranked outages that begin before they could be instructed.
    QStringList afterWait;       // If that takes any pick: the plain selection from those that are left.
    int instructionsBefore = -1; // How many were on record when it ran. Negative where that is not known.

    static void fields(auto& s, auto& v) {
        v("order", s.order);
        v("at", s.at);
        v("earliest_start", s.earliestStart);
        v("preview", s.isPreview);
        v("ranked", s.ranked);
        v("excluded", s.excluded);
        v("selected", s.selected);
        v("linked", s.linked);
        v("link_cycles", s.linkCycles);
        v("shortfall_before_mw", s.shortfallBeforeMw);
        v("shortfall_after_mw", s.shortfallAfterMw);
        v("hours", s.hours);
        v("verification", s.verification);
        v("declaration", s.declaration);
        v("basis", s.basis);
        v("evidence_tables", s.evidenceTables);
        v("evidence_basis", s.evidenceBasis);
        v("cushion_mw", s.cushionMw);
        v("spared", s.spared);
        v("lost_by_wait", s.lostByWait);
        v("selected_after_wait", s.afterWait);
        v("instructions_before", s.instructionsBefore);
    }
};

Outcome<OdeResult> runOde(const Inputs& inputs, const OdeOptions& options, const Progress& progress = {});

// A digest of what an evaluation rests on: the rules, the declaration, the ranking and the hourly margins, all as if no
// instruction had been issued. One evaluation can then serve several instructions, but not outlive an edit.
QString odeBasis(const Inputs& inputs);
// False once anything that the evaluation read has changed, its own instructions and the passing of time apart.
bool isOdeCurrent(const Inputs& inputs, const OdeResult& ode);
// True if the evaluation was no preview and answers the declaration as it now stands. QSEs' chance to respond is over.
bool odeHasBegun(const Case& grid, const std::optional<OdeResult>& ode);

} // namespace nodal
