#pragma once

#include "core/training/simulation.h"

namespace nodal {

struct ScoreLine {
    QString code; // The same in every language.
    QString name;
    double points = 0;
    double outOf = 0;
    QString reason;
    std::vector<Lapse> lapses; // For the debrief, so not among the fields.

    static void fields(auto& s, auto& v) {
        v("measure", s.code);
        v("name", s.name);
        v("points", s.points);
        v("out_of", s.outOf);
        v("reason", s.reason);
    }
};

// What a run did to the grid.
struct RunTotals {
    double delayedMw = 0;
    double hoursShort = 0; // In an EEA, or over a transmission limit.
    double hoursOverLimit = 0;
    double shedMwh = 0;
    double leastPrcMw = 0;
    int worstEea = 0;
    double peakPrice = 0;
    double energyCost = 0; // The load that was served, at the system price.
    double rucCost = 0;
    double shedCost = 0;    // At VOLL.
    double unmetNeedMw = 0; // As the emergency began.

    static void fields(auto& s, auto& v) {
        v("delayed_mw", s.delayedMw);
        v("hours_short", s.hoursShort);
        v("hours_over_limit", s.hoursOverLimit);
        v("shed_mwh", s.shedMwh);
        v("least_prc_mw", s.leastPrcMw);
        v("worst_eea", s.worstEea);
        v("peak_price", s.peakPrice);
        v("energy_cost", s.energyCost);
        v("ruc_cost", s.rucCost);
        v("shed_cost", s.shedCost);
        v("unmet_need_mw", s.unmetNeedMw);
    }
    double cost() const { return energyCost + rucCost + shedCost; }
};

RunTotals totalsOf(const Simulation& run);
// A hundred points in all. Each round of instructions is judged by the ODE, and by RUC where it left the ODE's
// selection, on what the trainee could see at the time.
Outcome<std::vector<ScoreLine>> scoreOf(const Simulation& run, const Progress& progress = {});
// The same, allowing the grid whatever it suffered in `attainable`, the best run that is known of the same events.
Outcome<std::vector<ScoreLine>> scoreAgainst(const Simulation& run, const RunTotals& attainable,
                                             const Progress& progress = {});
double totalPoints(const std::vector<ScoreLine>& lines);

} // namespace nodal
