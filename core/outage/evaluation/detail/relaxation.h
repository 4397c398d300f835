#pragma once

#include "core/commitment/schedule.h"
#include "core/lp/linear_program.h"
#include "core/network/hourly_network.h"
#include "core/outage/evaluation/detail/supply.h"

namespace nodal {

// What a schedule leaves unmet, in MWh.
struct Unmet {
    double shortfallMwh = 0;
    double overloadMwh = 0;
};

// Each hour's dispatch on one topology, N-1, with every plant free to give anything within its range. No schedule does
// better, so where this leaves too much unmet, that is proved without a RUC study. One program serves all trials: they
// differ only in its bounds, and the limits that one finds stay for the next.
class DispatchRelaxation {
public:
    // `preference` is by plant, from 0 to 1. Those with more are used last, so that they can be dropped at no cost.
    DispatchRelaxation(const Case& grid, HourlyNetwork network, const std::vector<double>& preference,
                       const Progress& progress);

    // The least that is unmet, load first. It stops early, with less, once `isTooMuch` holds.
    Outcome<Unmet> leastUnmet(const PlantRanges& ranges, const std::function<bool(const Unmet&)>& isTooMuch);
    // Those of the last solution, for a RUC study of the same hours.
    std::vector<WatchedLimit> bindingLimits() const;

private:
    struct Hour {
        std::vector<LpColumn> output; // By plant.
        std::vector<PlantRange> ranges;
        LpColumn shortfall;
        std::map<std::pair<LimitKind, int>, LpColumn> excess;
        std::vector<double> screenedMw; // The last dispatch that showed no new limit.
    };

    bool setRanges(const PlantRanges& ranges);
    Unmet unmet() const;
    bool addBrokenLimits(int hour);

    HourlyNetwork m_network;
    std::vector<int> m_siteOfPlant; // The Resource whose shift factors stand for it.
    bool m_hasLimits = false;
    int m_resourceCount = 0;
    Progress m_progress;
    LinearProgram m_program;
    std::vector<Hour> m_hours;
    std::map<WatchedLimit, LpRow> m_limits;
    LpSolution m_solution;
};

} // namespace nodal
