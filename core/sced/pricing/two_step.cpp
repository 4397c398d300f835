#include "core/sced/pricing/two_step.h"

#include "core/market/price_rule.h"

#include <algorithm>

namespace nodal {
namespace {

// One overload brings many others with it, and resolving the worst clears most of them.
constexpr size_t mostNewConstraints = 40;
constexpr double leastShadowPrice = 5e-4;

// Whether Step 2 would see the two alike.
bool sameWithinLimits(const OfferCurve& a, const OfferCurve& b, const ScedUnit& unit) {
    return a == b || a.between(unit.ldlMw, unit.hdlMw) == b.between(unit.ldlMw, unit.hdlMw);
}

} // namespace

double tidyFigure(double value) {
    return std::round(value * 1e4) / 1e4 + 0.0;
}

TwoStepRun::TwoStepRun(const ScedFleet& fleet, const GridMoment& moment, const ScedTerms& terms,
                       std::vector<ScedUnit> units, const StepDemand& demand)
    : m_fleet(fleet), m_moment(moment), m_terms(terms), m_units(std::move(units)), m_demand(demand),
      m_isSubject(m_units.size(), terms.sced.competition.mitigatesEveryone) {}

void TwoStepRun::keep(const ActiveConstraints& constraints) {
    m_constraints.insert(m_constraints.end(), constraints.begin(), constraints.end());
}

void TwoStepRun::activate(const Limit& limit, int direction, bool mayBeCompetitive) {
    auto constraint = std::make_shared<ActiveConstraint>(activeConstraint(m_moment, m_terms, limit, direction));
    constraint->isCompetitive = mayBeCompetitive;
    testCompetitiveness(*constraint, m_units, m_fleet, m_terms.sced.competition, m_demand.energyMw);
    m_constraints.push_back(std::move(constraint));
    m_isOutcomeCurrent = false;
}

// Step 1, and the curves that it leaves for Step 2. True if any of those changed.
Outcome<bool> TwoStepRun::mitigate(const std::map<size_t, double>& stepOnePrices) {
    ActiveConstraints competitive;
    std::copy_if(m_constraints.begin(), m_constraints.end(), std::back_inserter(competitive),
                 [](const auto& constraint) { return constraint->isCompetitive; });
    std::vector<ScedUnit> repriced = stepOnePrices.empty() ? std::vector<ScedUnit>() : m_units;
    for (const auto& [index, price] : stepOnePrices)
        repriced[index].stepOne = {{{0, price}}};
    const Outcome<StepOutcome> reference = clearStep(repriced.empty() ? m_units : repriced, &ResourceDispatch::stepOne,
                                                     competitive, m_demand, m_terms.sced);
    if (!reference)
        return reference.problems();
    m_demand.likelyAwardMw = reference->awardedMw;
    std::vector<bool> isSubject = m_isSubject;
    for (const auto& constraint : m_constraints)
        for (const int r : constraint->mitigated)
            isSubject[r] = true;

    bool hasChanged = false;
    bool isLikeStepOne = repriced.empty() && competitive.size() == m_constraints.size();
    for (int r = 0; r < std::ssize(m_units); ++r) {
        ScedUnit& unit = m_units[r];
        unit.referenceLmp = reference->lmpOf(r, competitive);
        OfferCurve curve = unit.stepOne;
        unit.isMitigated = false;
        if (!unit.mitigatedCap.isEmpty()) {
            curve = curve.flooredAt(std::min(unit.referenceLmp, unit.mitigatedFloor));
            const double margin =
                m_terms.sced.competition.capMargin * std::max(0.0, unit.mitigatedCap.priceAt(unit.lslMw));
            const OfferCurve capped =
                isSubject[r] ? curve.cappedBy(unit.mitigatedCap.flooredAt(unit.referenceLmp + margin)) : curve;
            const double topMw = std::max(unit.lslMw, unit.hslMw - unit.heldMw);
            unit.isMitigated =
                isSubject[r] && capped.costBetween(unit.lslMw, topMw) < curve.costBetween(unit.lslMw, topMw) - 1e-3;
            curve = capped;
            // Bounding a curve by its own Reference LMP leaves Step 1's dispatch the cheapest, if no reserve is at
            // stake.
            isLikeStepOne = isLikeStepOne && (!m_demand.services || sameWithinLimits(curve, unit.stepOne, unit));
        }
        hasChanged = hasChanged || !sameWithinLimits(curve, unit.stepTwo, unit);
        unit.stepTwo = std::move(curve);
    }
    if (isLikeStepOne)
        m_outcome = *reference;
    m_isOutcomeCurrent = isLikeStepOne || (m_isOutcomeCurrent && !hasChanged);
    return hasChanged;
}

Outcome<Done> TwoStepRun::stepTwo() {
    if (m_isOutcomeCurrent)
        return Done{};
    Outcome<StepOutcome> outcome =
        clearStep(m_units, &ResourceDispatch::stepTwo, m_constraints, m_demand, m_terms.sced);
    if (!outcome)
        return outcome.problems();
    m_outcome = *std::move(outcome);
    m_demand.likelyAwardMw = m_outcome.awardedMw;
    m_isOutcomeCurrent = true;
    return Done{};
}

Outcome<Done> TwoStepRun::clear(const std::map<size_t, double>& stepOnePrices) {
    m_isOutcomeCurrent = false;
    const Outcome<bool> mitigated = mitigate(stepOnePrices);
    return mitigated ? stepTwo() : mitigated.problems();
}

std::vector<LimitFlow> TwoStepRun::unwatchedViolations(bool screensContingencies) const {
    if (!m_moment.grid.network)
        return {};
    std::vector<double> resourceMw = m_outcome.mw;
    std::vector<double> spreadMw(m_moment.network.network().buses.size(), 0.0);
    for (size_t r = 0; r < m_moment.zoneOf.size(); ++r) {
        if (m_moment.zoneOf[r] < 0)
            continue;
        for (const auto& [bus, factor] : m_moment.points[m_moment.zoneOf[r]].factors)
            spreadMw[bus] += factor * resourceMw[r];
        resourceMw[r] = 0;
    }
    // A limit that is just reached bears on the cost of the next MW.
    std::vector<LimitFlow> found =
        m_moment.network.screen(0, resourceMw, {1, -cornerMw, true, !screensContingencies}, spreadMw);
    std::erase_if(found, [this](const LimitFlow& flow) {
        if (flow.limit.kind == LimitKind::Island && flow.excessMw() <= 1e-3)
            return true;
        return std::any_of(m_constraints.begin(), m_constraints.end(), [&flow](const auto& constraint) {
            return constraint->limit == flow.limit && constraint->direction == flow.direction();
        });
    });
    const auto severity = [](const LimitFlow& flow) { return flow.excessMw() / std::max(1.0, flow.limitMw); };
    std::stable_sort(found.begin(), found.end(),
                     [&](const LimitFlow& a, const LimitFlow& b) { return severity(a) > severity(b); });
    found.resize(std::min(found.size(), mostNewConstraints));
    return found;
}

// Each may be dropped once in a run, so that the search ends.
void TwoStepRun::dropSlackConstraints() {
    ActiveConstraints kept;
    for (size_t c = 0; c < m_constraints.size(); ++c) {
        const ActiveConstraint& constraint = *m_constraints[c];
        const double nearMw =
            constraint.limitMw - (1 - m_terms.sced.activeLoading) * std::abs(constraint.limitMw) - 1e-3;
        if (m_outcome.flowsMw[c] >= nearMw || !m_onceDropped.emplace(constraint.limit, constraint.direction).second)
            kept.push_back(m_constraints[c]);
    }
    m_constraints = std::move(kept);
}

Outcome<Done> TwoStepRun::clearSecurely(bool screensContingencies, const Progress& progress) {
    if (Outcome<Done> cleared = clear(); !cleared)
        return cleared;
    for (bool isMitigationCurrent = true; !progress.cancelled();) {
        const std::vector<LimitFlow> passed = unwatchedViolations(screensContingencies);
        if (passed.empty() && isMitigationCurrent)
            return Done{};
        if (passed.empty()) {
            if (const Outcome<bool> mitigated = mitigate({}); !mitigated)
                return mitigated.problems();
        } else {
            dropSlackConstraints();
            for (const LimitFlow& flow : passed)
                activate(flow.limit, flow.direction());
        }
        isMitigationCurrent = passed.empty();
        if (Outcome<Done> cleared = stepTwo(); !cleared)
            return cleared;
    }
    return Problem::cancelled();
}

void TwoStepRun::addPrices(ScedRun& run) const {
    const double voll =
        m_terms.sced.capsPricesAtVoll ? m_terms.market.valueOfLostLoad : std::numeric_limits<double>::infinity();
    const auto published = [&](double lmp) {
        return tidyFigure(lmp > voll ? std::max(voll, lmp - std::max(0.0, m_outcome.lambda - voll)) : lmp);
    };
    run.uncappedLambda = tidyFigure(m_outcome.lambda);
    run.systemLambda = std::min(run.uncappedLambda, voll);
    run.busLmp.assign(m_moment.network.network().buses.size(), m_outcome.lambda);
    for (size_t c = 0; c < m_constraints.size(); ++c)
        for (size_t bus = 0; m_outcome.shadowPrices[c] > 1e-7 && bus < run.busLmp.size(); ++bus)
            run.busLmp[bus] -= m_outcome.shadowPrices[c] * m_constraints[c]->byBus[bus];
    std::transform(run.busLmp.begin(), run.busLmp.end(), run.busLmp.begin(), published);
    if (m_moment.hasDeadBuses)
        priceDeadBuses(m_moment.grid, m_moment.network, 0, run.systemLambda, run.busLmp);
    for (const SettlementPoint& point : m_moment.points)
        run.points.push_back({point.name, point.kind, tidyFigure(point.meanOf(run.busLmp))});
    for (int r = 0; r < std::ssize(m_moment.zoneOf); ++r)
        run.resources[r].lmp =
            m_moment.zoneOf[r] < 0 ? run.busLmp[m_moment.network.busOf(r)] : run.points[m_moment.zoneOf[r]].lmp;
    for (const Service service : allServices)
        run.mcpc[service] = tidyFigure(std::min(m_outcome.mcpc[service], voll));
}

ScedRun TwoStepRun::result(Time time) const {
    ScedRun run;
    run.time = time;
    run.demandMw = tidyFigure(m_demand.energyMw);
    run.shortfallMw = tidyFigure(m_outcome.shortfallMw);
    run.planMw = m_moment.planMw;
    run.resources.reserve(m_units.size());
    for (size_t r = 0; r < m_units.size(); ++r) {
        ResourceDispatch& unit = run.resources.emplace_back(static_cast<const ResourceDispatch&>(m_units[r]));
        unit.basePointMw = tidyFigure(m_outcome.mw[r]);
        unit.nextMwShare = tidyFigure(m_outcome.nextMwShare[r]);
        unit.referenceLmp = tidyFigure(unit.referenceLmp);
        for (const Service service : allServices) {
            unit.awardsMw[service] +=
                m_outcome.awardsMw[r][service] < 1e-3 ? 0 : tidyFigure(m_outcome.awardsMw[r][service]);
            run.awardedMw[service] += unit.awardsMw[service];
        }
        run.cost +=
            unit.stepTwo.costBetween(m_units[r].category == Category::Storage ? 0 : unit.lslMw, m_outcome.mw[r]);
    }
    run.cost = tidyFigure(run.cost);
    addPrices(run);
    for (size_t c = 0; c < m_constraints.size(); ++c) {
        if (m_outcome.shadowPrices[c] < leastShadowPrice)
            continue;
        BindingConstraint& binding =
            run.constraints.emplace_back(static_cast<const BindingConstraint&>(*m_constraints[c]));
        binding.flowMw = tidyFigure(m_outcome.flowsMw[c]);
        binding.shadowPrice = tidyFigure(m_outcome.shadowPrices[c]);
        ++(binding.violationMw() > 0 ? run.violatedConstraints : run.bindingConstraints);
    }
    std::stable_sort(
        run.constraints.begin(), run.constraints.end(),
        [](const BindingConstraint& a, const BindingConstraint& b) { return a.shadowPrice > b.shadowPrice; });
    return run;
}

} // namespace nodal
