#include "core/sced/pricing/attachment_p.h"

#include "core/sced/sced_run.h"

#include <algorithm>

namespace nodal {
namespace {

struct ViolatedDay {
    Seconds total{0};
    Seconds longest{0};
};

std::map<QDate, ViolatedDay> violatedDays(const std::vector<Interval>& violations) {
    std::map<QDate, ViolatedDay> days;
    Interval stretch;
    for (const Interval& violation : violations) {
        for (Time from = violation.start; from < violation.end;) {
            const QDate date = operatingDay(from);
            const Horizon day = hoursOf(date);
            const Time to = std::min(violation.end, day.end());
            stretch = {stretch.end == from && from != day.start ? stretch.start : from, to};
            days[date].total += to - from;
            days[date].longest = std::max(days[date].longest, stretch.end - stretch.start);
            from = to;
        }
    }
    return days;
}

std::optional<ConstraintResource> relievingResource(const std::vector<ConstraintResource>& resources,
                                                    double leastFactor, bool isStrongest) {
    std::optional<ConstraintResource> found;
    for (const ConstraintResource& each : resources)
        if (!each.isStorage && each.shiftFactor <= -leastFactor &&
            (!found || (isStrongest ? each.shiftFactor < found->shiftFactor : each.shiftFactor > found->shiftFactor)))
            found = each;
    return found;
}

} // namespace

std::optional<IrresolvableTrigger> irresolvableTrigger(const std::vector<Interval>& violations,
                                                       const ShadowCapRules& rules) {
    const std::map<QDate, ViolatedDay> days = violatedDays(violations);
    int inARow = 0;
    QDate lastCounted;
    for (const auto& [date, day] : days) {
        if (day.longest > fromHours(rules.triggerRunHours)) {
            inARow = lastCounted.addDays(1) == date ? inARow + 1 : 1;
            lastCounted = date;
        }
        if (inARow > rules.triggerDays)
            return IrresolvableTrigger{date, true};
        Seconds total{0};
        for (auto other = days.upper_bound(date.addDays(-rules.triggerWindowDays)); other != days.upper_bound(date);
             ++other)
            total += other->second.total;
        if (total > fromHours(rules.triggerTotalHours))
            return IrresolvableTrigger{date, false};
    }
    return std::nullopt;
}

std::optional<ConstraintResource> resourceC(const std::vector<ConstraintResource>& resources,
                                            const ShadowCapRules& rules) {
    return relievingResource(resources, rules.leastShiftFactor, false);
}

std::optional<ConstraintResource> resourceD(const std::vector<ConstraintResource>& resources,
                                            const ShadowCapRules& rules) {
    return relievingResource(resources, rules.leastShiftFactor, true);
}

double irresolvableCap(double genericCap, const ConstraintResource& c, const ShadowCapRules& rules) {
    return std::min(genericCap, std::max(c.largestMoc / std::abs(c.shiftFactor), rules.leastIrresolvableCap));
}

double capAfterNetMargin(const ConstraintResource& c, const ShadowCapRules& rules) {
    return std::min(rules.leastIrresolvableCap, std::max(c.largestMoc / std::abs(c.shiftFactor), rules.lowOfferCap));
}

double constraintNetMargin(const std::vector<double>& bindingPrices, double fuelIndexPrice,
                           const ShadowCapRules& rules) {
    double margin = 0;
    for (const double price : bindingPrices)
        margin += hoursBetween({}, Time(settlementInterval)) *
                  std::max(0.0, price - rules.netMarginHeatRate * fuelIndexPrice);
    return margin;
}

std::optional<ConstraintResource> resourceH(std::vector<ConstraintResource> resources, double biasMw,
                                            const ShadowCapRules& rules) {
    std::erase_if(resources,
                  [&rules](const ConstraintResource& each) { return each.shiftFactor < rules.irolLeastShiftFactor; });
    std::stable_sort(resources.begin(), resources.end(),
                     [](const auto& a, const auto& b) { return a.shiftFactor > b.shiftFactor; });
    double sumMw = 0;
    for (const ConstraintResource& each : resources) {
        sumMw += each.rangeMw;
        if (sumMw >= std::abs(biasMw) || &each == &resources.back())
            return each;
    }
    return std::nullopt;
}

} // namespace nodal
