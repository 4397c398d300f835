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
