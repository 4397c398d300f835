#include "core/market/lead_times.h"

#include <algorithm>

namespace nodal {

double plannedHoursOff(const RucPlan& plan, int resource, int hour) {
    double offH = std::numeric_limits<double>::infinity();
    for (const int r : plan.plantOf(resource)) {
        const ResourcePlan& each = plan.resources[r];
        int since = hour;
        while (since > 0 && !mustBeOn(each.hours[since - 1].standing))
            --since;
        offH = std::min(offH, hour - since + (since == 0 ? std::max(0.0, -each.initialH) : 0));
    }
    return offH;
}

double hoursItCouldRun(const Resource& resource, const ResourcePlan& plan, const Horizon& span, int hour, Time now,
                       const RucRules& rules) {
    const double initialH = resource.initialH.value_or(mustBeOn(plan.hours[0].standing) ? longAgoH : -longAgoH);
    double runH = std::max(0.0, initialH);
    double offH = std::max(0.0, -initialH); // As planned, which is the longest that it can have rested.
    for (int t = 0; t < hour; ++t) {
        const Standing standing = plan.hours[t].standing;
        const bool canStart = offH >= resource.minDownH &&
                              hoursBetween(now, span.at(t)) >= startTimeH(resource, warmthAfter(resource, offH, rules));
        runH = mustBeOn(standing) || (standing == Standing::Available && (runH > 0 || canStart)) ? runH + 1 : 0;
        offH = mustBeOn(standing) ? 0 : offH + 1;
    }
    return runH;
}

void runAhead(const Case& grid, const std::vector<int>& plant, const std::vector<double>& couldRunH,
              const RucRules& rules, RucPlan& plan) {
    if (std::ranges::any_of(plant, [&plan](int r) { return plan.resources[r].initialH > 0; }))
        return;
    const int r = std::ranges::max(
        plant, {}, [&](int each) { return std::pair(couldRunH[each] > 0, plan.resources[each].hours[0].highMw); });
    const Resource& resource = grid.rows<Resource>()[r];
    const RucHour& first = plan.resources[r].hours[0];
    const double offH = plannedHoursOff(plan, r, 0);
    const double noticeH = hoursBetween(grid.settings.now, plan.period.horizon.start);
    const double reachMw =
        resource.startupLimitMw.value_or(first.lowMw + 60 * resource.rampMwPerMin.value_or(first.highMw));
    const bool gains = plant.size() > 1 || offH < resource.minDownH || reachMw < first.highMw ||
                       noticeH < startTimeH(resource, warmthAfter(resource, offH, rules));
    if (gains && couldRunH[r] > 0 && first.highMw > 0)
        plan.resources[r].initialH = std::max(couldRunH[r], std::ceil(resource.minUpH));
}

void applyLeadTimes(const Case& grid, const RucRules& rules, RucPlan& plan) {
    const std::vector<Resource>& resources = grid.rows<Resource>();
    for (int r = 0; r < std::ssize(resources); ++r) {
        const Resource& resource = resources[r];
        const std::vector<int> plant = plan.plantOf(r);
        const double longestH = std::max(
            {resource.coldStartH, startTimeH(resource, Warmth::Intermediate), startTimeH(resource, Warmth::Hot)});
        for (int t = 0; t < plan.hours(); ++t) {
            const double noticeH = hoursBetween(grid.settings.now, plan.period.horizon.at(t));
            if (noticeH >= longestH)
                break;
            RucHour& hour = plan.resources[r].hours[t];
            const double offH = plannedHoursOff(plan, r, t);
            if (hour.standing != Standing::Available ||
                noticeH >= startTimeH(resource, warmthAfter(resource, offH, rules)))
                continue;
            const bool mayBeRunning = offH == 0 ||
                                      (t > 0 && plan.resources[r].hours[t - 1].standing == Standing::Available) ||
                                      (plant.size() > 1 && plan.plannedIn(plant, t) >= 0);
            hour.canStart = false;
            if (!mayBeRunning || noticeH <= -1)
                hour.standing = Standing::TooLate;
        }
    }
}

} // namespace nodal
