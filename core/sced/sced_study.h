#pragma once

#include "core/base/report.h"
#include "core/sced/dispatcher.h"

namespace nodal {

enum class ScedSource { Case, NetworkFile, PublishedRun };
inline Codes<ScedSource> codesOf(ScedSource /*tag*/) {
    return {{ScedSource::Case, "case"},
            {ScedSource::NetworkFile, "network_file"},
            {ScedSource::PublishedRun, "published_run"}};
}
// A case with no load is dispatched from its published runs, or else from its network file's generator table.
ScedSource scedSourceOf(const Case& grid);

struct ScedOptions {
    std::optional<Time> at;   // None: the case's clock, or its first hour of load.
    std::optional<Time> from; // Runs from here on lead up to it, and set its ramps and states of charge.
    double extraLoadMw = 0;
    bool looksAhead = true;
    std::optional<int> bus; // The one whose LMP the report splits. None: the dearest and the cheapest.
    DispatchOptions dispatch;

    static void fields(auto& s, auto& v) {
        v("at", s.at);
        v("from", s.from);
        v("extra_load_mw", s.extraLoadMw, Field::optional().between(-1e6, 1e6));
        v("look_ahead", s.looksAhead);
        v("bus", s.bus);
        DispatchOptions::fields(s.dispatch, v);
    }
};

// One interval of the non-binding projection (6.5.7.3(11)).
struct ScedProjection : ScedSummary {
    std::vector<PointLmp> points;
    std::map<QString, double> basePoints;
    std::map<QString, double> nodeLmp;
    std::map<QString, ByService<double>> awardsMw; // Of those that have any.

    static void fields(auto& s, auto& v) {
        ScedSummary::fields(s, v);
        v("points", s.points);
        v("base_points", s.basePoints);
        v("resource_lmp", s.nodeLmp);
        v("awards_mw", s.awardsMw);
    }
};

// How a run differs from the one before it.
struct ScedChange {
    double lambda = 0; // This and the next two are rises.
    double adders = 0;
    double demandMw = 0;
    QStringList started;
    QStringList stopped;
    QStringList newlyBinding; // By element.
    QStringList released;

    static void fields(auto& s, auto& v) {
        v("system_lambda", s.lambda);
        v("adders", s.adders);
        v("demand_mw", s.demandMw);
        v("started", s.started);
        v("stopped", s.stopped);
        v("newly_binding", s.newlyBinding);
        v("released", s.released);
    }
};

struct ScedResult : ScedRun {
    ScedSource source = ScedSource::Case;
    std::map<QString, double> lmp; // By bus number.
    std::map<QString, double> basePoints;
    std::optional<int> explainedBus;
    std::vector<ScedProjection> lookAhead;
    std::optional<ScedChange> sinceLastRun; // Only after a lead-in.

    static void fields(auto& s, auto& v) {
        ScedRun::fields(s, v);
        v("source", s.source);
        v("lmp", s.lmp);
        v("base_points", s.basePoints);
        v("explained_bus", s.explainedBus);
        v("look_ahead", s.lookAhead);
        v("since_last_run", s.sinceLastRun);
    }
};

// The study "sced".
Outcome<ScedResult> runSced(const Inputs& inputs, const ScedOptions& options, const Progress& progress);

} // namespace nodal
