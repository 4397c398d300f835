#include "core/sced/pricing/sced_step.h"

#include "core/base/text.h"

#include <algorithm>
#include <numeric>

namespace nodal {
namespace {

// An offer at just the price of a penalty is taken before the power balance is violated.
constexpr double penaltyTieBreak = 4e-4;
constexpr int mostDemandRefinements = 12;

using Term = ClearingProblem::Term;

OfferCurve penaltyCurve(const StepDemand& demand, double widthMw) {
    OfferCurve curve = OfferCurve::level(-widthMw, 0, demand.overGenerationPrice - penaltyTieBreak);
    const auto addStep = [&](double upToMw, double price) {
        curve.extendTo(curve.points.back().mw, price + penaltyTieBreak);
        curve.extendTo(upToMw, price + penaltyTieBreak);
    };
    for (const PenaltyStep& step : demand.penaltySteps)
        addStep(step.upToMw, std::min(step.price, demand.topPenalty));
    addStep(curve.points.back().mw + widthMw, demand.topPenalty);
    return curve;
}

class StepModel {
public:
    StepModel(const std::vector<ScedUnit>& units, StepCurve curve, const ActiveConstraints& constraints,
              const StepDemand& demand, const ScedRules& rules);
    Outcome<StepOutcome> solve() const;

private:
    struct Columns {
        int energy = -1;
        ByService<int> awards{{-1, -1, -1, -1, -1}};
    };

    void addConstraints();
    void addUnit(int index, StepCurve curve);
    void limitAwards(const ScedUnit& unit, const Columns& columns);

    const std::vector<ScedUnit>& m_units;
    const ActiveConstraints& m_constraints;
    const ScedRules& m_rules;
    ClearingProblem m_problem;
    ByService<int> m_serviceRows{{-1, -1, -1, -1, -1}};
    std::vector<int> m_constraintRows;
    std::vector<Columns> m_columns;
    int m_shortfall = 0;
};

StepModel::StepModel(const std::vector<ScedUnit>& units, StepCurve curve, const ActiveConstraints& constraints,
                     const StepDemand& demand, const ScedRules& rules)
    : m_units(units), m_constraints(constraints), m_rules(rules), m_columns(units.size()) {
    const QString balanceName = Text::tr("Power balance");
    const int balance = m_problem.addSharedRow(
        demand.energyMw, true,
        {.name = balanceName, .leastPrice = demand.overGenerationPrice, .mostPrice = demand.topPenalty});
    double widthMw = std::abs(demand.energyMw) + 1;
    for (const ScedUnit& unit : units)
        widthMw += std::max(std::abs(unit.ldlMw), std::abs(unit.hdlMw));
    m_shortfall = m_problem.add({penaltyCurve(demand, widthMw), {}, {{balance, 1}}, balanceName, true});
    if (!demand.virtualOffer.isEmpty())
        m_problem.add({demand.virtualOffer, {}, {{balance, 1}}, balanceName});
    for (const Service service : allServices) {
        if (!demand.services || (*demand.services)[service].totalMw() <= 0)
            continue;
        const ServiceDemand& wanted = (*demand.services)[service];
        m_serviceRows[service] = m_problem.addSharedRow(wanted.totalMw(), true, {.name = serviceName(service)});
        m_problem.add({.curve = wanted.shortageCurve(demand.likelyAwardMw[service]),
                       .terms = {{m_serviceRows[service], 1}},
                       .name = serviceName(service),
                       .isPenalty = true});
    }
    addConstraints();
    for (int index = 0; index < std::ssize(units); ++index)
        addUnit(index, curve);
}

void StepModel::addConstraints() {
    struct Overload {
        double cap = 0;
        double mostMw = 0;
        std::vector<Term> rows;
        std::vector<double> mostRoomMw;
    };
    std::map<std::tuple<LimitKind, int, bool>, Overload> overloads;
    for (const std::shared_ptr<const ActiveConstraint>& constraint : m_constraints) {
        const double roomMw = constraint->limitMw - constraint->constantMw;
        double lowestMw = 0;
        double highestMw = 0;
        for (size_t r = 0; r < m_units.size(); ++r) {
            const double factor = constraint->byResource[r];
            lowestMw += std::min(factor * m_units[r].ldlMw, factor * m_units[r].hdlMw);
            highestMw += std::max(factor * m_units[r].ldlMw, factor * m_units[r].hdlMw);
        }
        if (highestMw <= roomMw + 1e-6) {
            m_constraintRows.push_back(-1);
            continue;
        }
        const std::vector<double>& byBus = constraint->byBus;
        const double meanFactor =
            std::reduce(byBus.begin(), byBus.end()) / static_cast<double>(std::max<size_t>(1, byBus.size()));
        m_constraintRows.push_back(
            m_problem.addSharedRow(roomMw, false, {constraint->element, meanFactor, -constraint->shadowPriceCap, 0}));
        Overload& overload =
            overloads[{constraint->kind, constraint->limit.element, constraint->limit.contingency < 0}];
        overload.cap = constraint->shadowPriceCap;
        overload.mostMw = std::max(overload.mostMw, highestMw - roomMw + 1);
        overload.rows.push_back({m_constraintRows.back(), -1});
        overload.mostRoomMw.push_back(roomMw - lowestMw);
    }
    for (const auto& [element, overload] : overloads) {
        const QString name = m_problem.sharedRows()[overload.rows.front().index].name;
        m_problem.add({OfferCurve::level(0, overload.mostMw, overload.cap), {}, overload.rows, name, true});
        for (size_t i = 0; i < overload.rows.size(); ++i)
            m_problem.add({OfferCurve::level(0, overload.mostRoomMw[i] + overload.mostMw + 1, 0),
                           {},
                           {{overload.rows[i].index, 1}},
                           name});
    }
}

void StepModel::addUnit(int index, StepCurve curve) {
    const ScedUnit& unit = m_units[index];
    const bool offersServices = std::any_of(unit.asOffers.values.begin(), unit.asOffers.values.end(),
                                            [](const OfferCurve& offer) { return !offer.isEmpty(); });
    if (!unit.isInService && !offersServices)
        return;
    std::vector<double> factors(m_problem.totals().size(), 0.0);
    factors.front() = 1;
    for (size_t c = 0; c < m_constraints.size(); ++c)
        if (m_constraintRows[c] >= 0)
            factors[m_constraintRows[c]] = m_constraints[c]->byResource[index];
    Columns& columns = m_columns[index];
    columns.energy = m_problem.add({(unit.*curve).between(unit.ldlMw, unit.hdlMw), std::move(factors), {}, unit.name});
    if (!offersServices)
        return;
    for (const Service service : allServices)
        if (!unit.asOffers[service].isEmpty() && m_serviceRows[service] >= 0)
            columns.awards[service] =
                m_problem.addToGroup({unit.asOffers[service], {}, {{m_serviceRows[service], 1}}, unit.name});
    limitAwards(unit, columns);
}

// Capacity, the ramp shared with Regulation, and the energy that storage must keep to sustain its awards.
void StepModel::limitAwards(const ScedUnit& unit, const Columns& columns) {
    const auto limit = [&](double energyFactor, const ByService<double>& factors, double most) {
        std::vector<Term> terms{{columns.energy, energyFactor}};
        for (const Service service : allServices)
            if (columns.awards[service] >= 0 && factors[service] != 0)
                terms.push_back({columns.awards[service], factors[service]});
        if (terms.size() > 1)
            m_problem.limitGroup(std::move(terms), most);
    };
    const double share = m_rules.regulationHeadroomShare;
    limit(1, {{1, 0, 1, 1, 1}}, unit.hslMw);
    limit(-1, {{0, 1, 0, 0, 0}}, -unit.lslMw);
    if (unit.rampHighMw < unit.hslMw)
        limit(1, {{share, 0, 0, 0, 0}}, unit.rampHighMw);
    if (unit.rampLowMw > unit.lslMw)
        limit(-1, {{0, share, 0, 0, 0}}, -unit.rampLowMw);
    if (!unit.storage)
        return;
    const double hours = hoursBetween({}, Time(scedInterval));
    const double efficiency = unit.storage->roundTripEfficiency;
    ByService<double> durations = m_rules.durationHours;
    const double downHours = std::exchange(durations[Service::RegDown], 0);
    // Charging stores less than discharging draws, so the lower of the two lines is the state of charge.
    limit(hours, durations, unit.startSocMwh - unit.storage->minSocMwh);
    if (efficiency < 1 && unit.ldlMw < 0)
        limit(hours * efficiency, durations, unit.startSocMwh - unit.storage->minSocMwh);
    limit(-hours * efficiency, {{0, downHours * efficiency, 0, 0, 0}}, unit.storage->maxSocMwh - unit.startSocMwh);
}

Outcome<StepOutcome> StepModel::solve() const {
    const Outcome<ClearingSolution> solution = checkedClearing(m_problem);
    if (!solution)
        return solution.problems();
    const auto valueAt = [](const std::vector<double>& values, int index) { return index < 0 ? 0 : values[index]; };
    StepOutcome outcome{solution->prices.front(), solution->quantities[m_shortfall]};
    if (std::abs(outcome.shortfallMw) < 5e-4)
        outcome.shortfallMw = 0;
    if (solution->responses[m_shortfall] > 0.5)
        outcome.lambda += outcome.shortfallMw < 0 ? penaltyTieBreak : -penaltyTieBreak;
    for (const Columns& columns : m_columns) {
        outcome.mw.push_back(valueAt(solution->quantities, columns.energy));
        outcome.nextMwShare.push_back(valueAt(solution->responses, columns.energy));
        ByService<double>& awards = outcome.awardsMw.emplace_back();
        for (const Service service : allServices) {
            awards[service] = valueAt(solution->quantities, columns.awards[service]);
            outcome.awardedMw[service] += awards[service];
        }
    }
    for (const Service service : allServices)
        outcome.mcpc[service] = std::max(0.0, valueAt(solution->prices, m_serviceRows[service]));
    for (size_t c = 0; c < m_constraints.size(); ++c) {
        const ActiveConstraint& constraint = *m_constraints[c];
        outcome.shadowPrices.push_back(
            std::clamp(-valueAt(solution->prices, m_constraintRows[c]), 0.0, constraint.shadowPriceCap));
        double flowMw = constraint.constantMw;
        for (size_t r = 0; r < m_units.size(); ++r)
            flowMw += constraint.byResource[r] * outcome.mw[r];
        outcome.flowsMw.push_back(flowMw);
    }
    return outcome;
}

} // namespace

StepDemand StepDemand::of(double energyMw, const ScedTerms& terms) {
    return {energyMw, terms.sced.penaltySteps, terms.sced.topPenalty(terms.market), terms.market.offerFloor};
}

double StepOutcome::lmpOf(int unit, const ActiveConstraints& constraints) const {
    double lmp = lambda;
    for (size_t c = 0; c < constraints.size(); ++c)
        lmp -= shadowPrices[c] * constraints[c]->byResource[unit];
    return lmp;
}

// A demand curve has thousands of steps, and only those near the award matter. The answer stands once the whole curve
// would clear at it.
Outcome<StepOutcome> clearStep(const std::vector<ScedUnit>& units, StepCurve curve,
                               const ActiveConstraints& constraints, const StepDemand& demand, const ScedRules& rules) {
    StepDemand refined = demand;
    for (int round = 0;; ++round) {
        Outcome<StepOutcome> outcome = StepModel(units, curve, constraints, refined, rules).solve();
        if (!outcome || !demand.services || round == mostDemandRefinements)
            return outcome;
        const auto clears = [&](Service service) {
            return (*demand.services)[service].clearsAt(outcome->awardedMw[service], outcome->mcpc[service]);
        };
        if (std::all_of(allServices.begin(), allServices.end(), clears))
            return outcome;
        refined.likelyAwardMw = outcome->awardedMw;
    }
}

} // namespace nodal
