#pragma once

#include "core/base/report.h"
#include "core/ruc/ruc_result.h"

namespace nodal {

struct ResourceChange {
    QString resource;
    std::vector<int> hoursAdded; // On in the second study only. Hours count from RucComparison::start.
    std::vector<int> hoursDropped;
    double energyChangeMwh = 0;

    static void fields(auto& s, auto& v) {
        v("resource", s.resource);
        v("hours_added", s.hoursAdded);
        v("hours_dropped", s.hoursDropped);
        v("energy_change_mwh", s.energyChangeMwh);
    }
};

// An element that binds or is overloaded in either study.
struct LimitChange {
    LimitKind kind = LimitKind::Branch;
    QString branch;
    std::array<int, 2> bindingHours{};
    std::array<double, 2> overloadMw{};

    static void fields(auto& s, auto& v) {
        v("kind", s.kind);
        v("branch", s.branch);
        v("binding_hours", s.bindingHours);
        v("overload_mw", s.overloadMw);
    }
};

// Two studies over the hours that they share. Each pair is the first study's value and then the second's.
struct RucComparison {
    Time start;
    int hours = 0;
    bool hasSamePeriod = false; // If not, the costs cover different hours.
    std::array<double, 2> cost{};
    std::array<double, 2> objective{};
    double uncertainty = 0; // The change in objective may be off by this, as neither is proved the best.
    std::array<std::vector<double>, 2> shortfallMw;
    std::array<std::vector<double>, 2> overloadMw; // The worst of each hour.
    std::array<std::vector<double>, 2> recommendedMw;
    std::vector<ResourceChange> resources; // Those whose commitment differs.
    std::vector<LimitChange> limits;
    QStringList without;       // Resources that only the second study keeps off.
    bool isLessSecure = false; // The second has more shortfall or overload in some hour.

    static void fields(auto& s, auto& v) {
        v("start", s.start);
        v("hours", s.hours);
        v("same_period", s.hasSamePeriod);
        v("cost", s.cost);
        v("objective", s.objective);
        v("uncertainty", s.uncertainty);
        v("shortfall_mw", s.shortfallMw);
        v("overload_mw", s.overloadMw);
        v("recommended_mw", s.recommendedMw);
        v("resources", s.resources);
        v("limits", s.limits);
        v("without", s.without);
        v("less_secure", s.isLessSecure);
    }
};

// Refused where they share no hour.
Outcome<RucComparison> compareRuc(const RucResult& first, const RucResult& second);
// Its tables are the Resources, the hours and the limits.
Report comparisonReport(const Case& grid, const RucComparison& comparison);

// The same study again, warm-started: the base of a what-if.
RucOptions optionsToRepeat(const RucResult& result);
// That, without the Resource. Compared with `result`, it gives the cost of doing
// without a commitment, or the answer to a QSE's request to decommit (5.5.2(2)).
RucOptions optionsWithout(const RucResult& result, const ResourcePeriod& period);

} // namespace nodal
