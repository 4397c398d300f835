#pragma once

#include "core/training/score.h"

namespace nodal {

// A lapse, with the points that it cost and what the better step would have changed.
struct CostlyMoment {
    Lapse lapse;
    double points = 0;
    QString change;

    static void fields(auto& s, auto& v) {
        v("time", s.lapse.time);
        v("measure", s.lapse.measure);
        v("seen", s.lapse.seen);
        v("done", s.lapse.done);
        v("better", s.lapse.better);
        v("points", s.points);
        v("change", s.change);
    }
};

// The three that cost most, the costliest first. A measure's lost points are shared among its lapses, and those for
// what the grid suffered among the lapses that harmed it.
std::vector<CostlyMoment> costliestMoments(const Simulation& run, const std::vector<ScoreLine>& lines,
                                           const std::optional<RunTotals>& attainable);
ReportTable momentsTable(const std::vector<CostlyMoment>& moments);

} // namespace nodal
