#include "core/sced/pricing/active_constraint.h"

#include <algorithm>
#include <numeric>

namespace nodal {
namespace {

double offeredMw(const ScedUnit& unit) {
    if (!unit.isInService || unit.category == Category::ControllableLoad)
        return 0;
    if (!unit.storage)
        return unit.hslMw;
    const double hours = hoursBetween({}, Time(settlementInterval));
    return std::min(unit.hslMw - unit.lslMw, (unit.storage->maxSocMwh - unit.storage->minSocMwh) / hours);
}

// Nuclear output, and coal's minimum, cannot be withheld.
double mustRunMw(const ScedUnit& unit) {
    if (!unit.isInService)
        return 0;
    return unit.category == Category::Nuclear ? unit.hslMw : unit.category == Category::Coal ? unit.lslMw : 0;
}

// Whether the load can be met within the limit when each Resource gives up to `mostMw`. `order` is by shift factor.
bool canResolve(const ActiveConstraint& constraint, const std::vector<ScedUnit>& units, const std::vector<int>& order,
                const std::vector<double>& mostMw, double demandMw) {
    double flowMw = constraint.constantMw;
    for (const int r : order) {
        flowMw += constraint.byResource[r] * mustRunMw(units[r]);
        demandMw -= mustRunMw(units[r]);
    }
    for (const int r : order) {
        const double mw = std::max(0.0, std::min(mostMw[r] - mustRunMw(units[r]), demandMw));
        flowMw += constraint.byResource[r] * mw;
        demandMw -= mw;
    }
    return flowMw <= constraint.limitMw + 1e-6;
}

} // namespace

ActiveConstraint activeConstraint(const GridMoment& moment, const ScedTerms& terms, const Limit& limit, int direction) {
    const HourlyNetwork& network = moment.network;
    ActiveConstraint constraint;
    constraint.limit = limit;
    constraint.kind = limit.kind;
    constraint.element = network.elementName(0, limit);
    constraint.contingency = network.contingencyName(limit);
    constraint.direction = direction;
    constraint.limitMw = network.limitMw(0, limit);
    const double kv = limit.kind == LimitKind::Branch ? branchVoltageKv(network.network(), limit.element) : 0;
    constraint.shadowPriceCap = limit.kind == LimitKind::Island
                                    ? terms.sced.topPenalty(terms.market)
                                    : genericShadowPriceCap(terms.sced.caps, limit.contingency < 0, kv);
    if (const ConstraintSetting* setting =
            findBy(moment.grid.rows<ConstraintSetting>(), &ConstraintSetting::constraint, constraint.element))
        constraint.shadowPriceCap = setting->shadowPriceCap.value_or(constraint.shadowPriceCap);

    LimitRow row = network.row(0, limit);
    constraint.constantMw = direction * row.constantMw;
    constraint.byResource = network.resourceFactors(row);
    for (size_t r = 0; r < moment.zoneOf.size(); ++r)
        if (moment.zoneOf[r] >= 0)
            constraint.byResource[r] = moment.points[moment.zoneOf[r]].meanOf(row.byBus);
    constraint.byBus = std::move(row.byBus);
    for (std::vector<double>* factors : {&constraint.byBus, &constraint.byResource})
        for (double& factor : *factors)
            factor = std::abs(factor) < std::max(terms.sced.shiftFactorCutoff, 1e-12) ? 0 : direction * factor;
    return constraint;
}

void testCompetitiveness(ActiveConstraint& constraint, const std::vector<ScedUnit>& units, const ScedFleet& fleet,
                         const CompetitionRules& rules, double demandMw) {
    const std::vector<double>& factor = constraint.byResource;
    std::vector<double> availableMw(units.size());
    std::transform(units.begin(), units.end(), availableMw.begin(), offeredMw);
    std::vector<int> order;
    for (int r = 0; r < std::ssize(units); ++r)
        if (availableMw[r] > 0)
            order.push_back(r);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return factor[a] < factor[b]; });
    const double strongest = order.empty() ? 0 : -factor[order.front()];
    const double importSide = std::max(0.0, std::min(strongest * rules.importShareOfLargest, rules.leastShiftFactor));

    std::vector<double> effective(fleet.ownerCount, 0.0);
    for (const int r : order)
        effective[fleet.owner[r]] += -factor[r] > importSide ? availableMw[r] * factor[r] * factor[r] : 0;
    const double total = std::accumulate(effective.begin(), effective.end(), 0.0);
    double concentration = 0;
    bool isAnyPivotal = false;
    std::vector<bool> hasPower(effective.size(), false);
    for (int owner = 0; owner < fleet.ownerCount; ++owner) {
        if (effective[owner] == 0)
            continue;
        std::vector<double> withoutMw = availableMw;
        for (const int r : order)
            withoutMw[r] = fleet.owner[r] == owner && -factor[r] > importSide ? 0 : withoutMw[r];
        const bool isPivotal = !canResolve(constraint, units, order, withoutMw, demandMw);
        const double share = effective[owner] / total;
        concentration += 100 * share * 100 * share;
        isAnyPivotal = isAnyPivotal || isPivotal;
        hasPower[owner] = isPivotal || share > rules.mitigatedShare;
    }
    constraint.isCompetitive = constraint.isCompetitive && concentration < rules.concentrationLimit && !isAnyPivotal &&
                               strongest >= rules.leastShiftFactor;
    if (const ConstraintSetting* setting =
            findBy(fleet.grid.rows<ConstraintSetting>(), &ConstraintSetting::constraint, constraint.element))
        constraint.isCompetitive = setting->isCompetitive.value_or(constraint.isCompetitive);
    for (const int r : order)
        if (!constraint.isCompetitive && hasPower[fleet.owner[r]] && -factor[r] > rules.leastShiftFactor)
            constraint.mitigated.push_back(r);
}

} // namespace nodal
