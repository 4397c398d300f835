#pragma once

#include "core/rules/sced_rules.h"
#include "core/sced/sced_tables.h"

// The calculations of Attachment P, 3.5 to 3.7, on plain figures. Caps are in $/MW.
namespace nodal {

// The largest difference in offers that SCED will pay to resolve a constraint, and the least difference in shift
// factors at which it will pay a given one (3.5.1).
inline double offerGapWithin(double cap, double shiftFactorGap) {
    return cap * shiftFactorGap;
}
inline double shiftFactorGapFor(double cap, double offerGap) {
    return offerGap / cap;
}

struct IrresolvableTrigger {
    QDate day;
    bool isByConsecutiveDays = false; // Otherwise by the hours of the rolling period.

    static void fields(auto& s, auto& v) {
        v("day", s.day);
        v("by_consecutive_days", s.isByConsecutiveDays);
    }
};

// The first Operating Day on which a condition of 3.6.1 holds. `violations` are in order of time, and do not overlap.
std::optional<IrresolvableTrigger> irresolvableTrigger(const std::vector<Interval>& violations,
                                                       const ShadowCapRules& rules);

// A Resource as it bears on one constraint.
struct ConstraintResource {
    QString name;
    double shiftFactor = 0;
    double largestMoc = 0;
    double mitigatedFloor = 0;
    double rangeMw = 0; // Seasonal HSL less seasonal LSL.
    bool isStorage = false;

    static void fields(auto& s, auto& v) {
        v("resource", s.name);
        v("shift_factor", s.shiftFactor);
        v("moc", s.largestMoc);
        v("mitigated_floor", s.mitigatedFloor);
        v("range_mw", s.rangeMw);
        v("storage", s.isStorage);
    }
};

// The Generation Resources that relieve it least and most, of those that count (3.6.1).
std::optional<ConstraintResource> resourceC(const std::vector<ConstraintResource>& resources,
                                            const ShadowCapRules& rules);
std::optional<ConstraintResource> resourceD(const std::vector<ConstraintResource>& resources,
                                            const ShadowCapRules& rules);
// The lesser of E and F; and once the net margin passes its limit, the lesser of the least cap and G (3.6.2).
double irresolvableCap(double genericCap, const ConstraintResource& c, const ShadowCapRules& rules);
double capAfterNetMargin(const ConstraintResource& c, const ShadowCapRules& rules);

// What Settlement Intervals in which the constraint binds add to its net margin, from their prices at Resource D
// (3.6.3).
double constraintNetMargin(const std::vector<double>& bindingPrices, double fuelIndexPrice,
                           const ShadowCapRules& rules);

// `biasMw` is the system's frequency bias, in MW for 0.1 Hz (3.7).
std::optional<ConstraintResource> resourceH(std::vector<ConstraintResource> resources, double biasMw,
                                            const ShadowCapRules& rules);
inline double irolCap(double powerBalancePenalty, const ConstraintResource& h) {
    return (powerBalancePenalty - h.mitigatedFloor) / h.shiftFactor;
}

} // namespace nodal
