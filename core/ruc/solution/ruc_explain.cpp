#include "core/fleet/fleet.h"
#include "core/network/hourly_network.h"
#include "core/ruc/solution/ruc_solution.h"

#include <algorithm>
#include <numeric>

namespace nodal {
namespace {

// A smaller shift factor is not worth naming as a cause.
constexpr double notableShiftFactor = 0.02;
// Prices below this come from the proxy energy costs, and commit nothing.
constexpr double notablePrice = 0.5;

struct PricedLimit {
    RucLimit limit;
    std::vector<double> pressure; // By Resource: the shift factor towards the side that binds.
    std::vector<double> pressureAgainstOthers;
};

class Explainer {
public:
    explicit Explainer(const RucSolution& solution)
        : m_solution(solution), m_plan(solution.model.plan), m_rules(solution.inputs.rules.get<RucRules>()),
          m_limits(m_plan.hours()) {
        for (int t = 0; t < m_plan.hours(); ++t) {
            m_marginMw.push_back(solution.marginMw(t));
            m_outputMw.push_back(solution.outputMw(t));
        }
        for (const auto* prices : {&solution.solved.relaxedPrices, &solution.solved.prices})
            for (size_t i = 0; *prices && i < (*prices)->limits.size(); ++i)
                addLimit((*prices)->limits[i]);
    }

    RucRecommendation commitment(int r, int first, int last) const;
    std::optional<PassedOver> passedOver(int r, const std::vector<bool>& isNeeded) const;

private:
    void addLimit(const BindingLimit& binding);
    double hoursOffAt(int r, int hour) const;
    int runningAt(int r, int hour) const;
    double costOfRun(int r, int first, int last) const;
    double addedMw(int r, int hour) const;
    bool servesCapacity(int r, int first, int last, RucRecommendation& made) const;
    bool servesReserve(int r, int first, int last, RucRecommendation& made) const;
    bool servesPricedLimit(int r, int first, int last, RucRecommendation& made) const;
    bool servesAnyLimit(int r, int first, int last, RucRecommendation& made) const;

    const RucSolution& m_solution;
    const RucPlan& m_plan;
    RucRules m_rules;
    std::vector<double> m_marginMw;
    std::vector<std::vector<double>> m_outputMw;
    std::vector<std::vector<PricedLimit>> m_limits; // By hour.
};

void Explainer::addLimit(const BindingLimit& binding) {
    const WatchedLimit& watched = binding.watched;
    if (binding.price < notablePrice)
        return;
    const HourlyNetwork& network = *m_solution.model.network;
    const LimitRow row = network.row(watched.hour, watched.limit);
    std::vector<double> factors = network.resourceFactors(row);
    const double flowMw =
        std::inner_product(factors.begin(), factors.end(), m_outputMw[watched.hour].begin(), row.constantMw);
    for (double& factor : factors)
        factor *= watched.direction;
    RucLimit limit =
        m_solution.named(watched.hour, {watched.limit, flowMw, network.limitMw(watched.hour, watched.limit)});
    limit.shadowPrice = binding.price;
    m_limits[watched.hour].push_back({limit, factors, m_solution.againstOthers(watched.hour, factors)});
}

double Explainer::hoursOffAt(int r, int hour) const {
    double offH = unbounded;
    for (const int each : m_plan.plantOf(r)) {
        int since = hour;
        while (since > 0 && !m_solution.isOn(each, since - 1))
            --since;
        offH = std::min(offH,
                        hour - since +
                            (since == 0 ? std::max(0.0, -1.0 * m_solution.model.problem.units[each].initialHours) : 0));
    }
    return offH;
}

// The configuration of its train that is on, or Train::off. Hour -1 is the one before the study.
int Explainer::runningAt(int r, int hour) const {
    for (const int each : m_plan.plantOf(r))
        if (hour < 0 ? m_solution.model.problem.units[each].initialHours > 0
                     : hour < m_plan.hours() && m_solution.isOn(each, hour))
            return each;
    return Train::off;
}

double Explainer::costOfRun(int r, int first, int last) const {
    const Unit& unit = m_solution.model.problem.units[r];
    const double offH = hoursOffAt(r, first);
    double cost = 0;
    for (size_t i = 0; offH > 0 && i < unit.hours[first].startCosts.size(); ++i)
        cost = i == 0 || offH >= unit.startAfterHours[i] ? unit.hours[first].startCosts[i] : cost;
    for (int t = first; t < last; ++t)
        cost += unit.hours[t].onCost;
    const int before = runningAt(r, first - 1);
    for (const Train& train : m_solution.model.problem.trains)
        for (const Train::Move& move : train.moves)
            cost += move.from == before && move.to == r ? move.cost : 0;
    return cost;
}

// A larger configuration adds only the difference.
double Explainer::addedMw(int r, int hour) const {
    const int replaced = m_plan.plannedIn(m_plan.plantOf(r), hour);
    return m_solution.planned(r, hour).highMw - (replaced < 0 ? 0 : m_solution.planned(replaced, hour).highMw);
}

bool Explainer::servesCapacity(int r, int first, int last, RucRecommendation& made) const {
    made.needMw = -unbounded;
    for (int t = first; t < last; ++t) {
        if (const double needMw = addedMw(r, t) - m_marginMw[t]; needMw > made.needMw) {
            made.needMw = needMw;
            made.hour = t;
        }
    }
    made.needMw = std::max(0.0, made.needMw);
    return made.needMw >= rucToleranceMw;
}

// Under co-optimisation a unit also serves reserves by making room on others, so the price of reserve is what counts.
bool Explainer::servesReserve(int r, int first, int last, RucRecommendation& made) const {
    const CommitmentResult& solved = m_solution.solved;
    double bestValue = 0;
    for (size_t p = 0; p < m_solution.model.services.size(); ++p) {
        for (int t = first; t < last; ++t) {
            const double awardMw = solved.schedule.units[r].reserveMw[p][t];
            const double price = solved.relaxedPrices ? solved.relaxedPrices->reserve[p][t] : 0;
            const double value = m_plan.coOptimises[t] ? (price >= notablePrice ? price * (1 + awardMw) : 0) : awardMw;
            if (value <= std::max(bestValue, rucToleranceMw))
                continue;
            bestValue = value;
            made.hour = t;
            made.service = m_solution.model.services[p];
            made.serviceMw = awardMw;
        }
    }
    return bestValue > 0;
}

bool Explainer::servesPricedLimit(int r, int first, int last, RucRecommendation& made) const {
    double bestValue = 0;
    for (int t = first; t < last; ++t) {
        for (const PricedLimit& each : m_limits[t]) {
            const double reliefMw = -each.pressureAgainstOthers[r] * m_outputMw[t][r];
            if (each.pressureAgainstOthers[r] > -notableShiftFactor || reliefMw * each.limit.shadowPrice <= bestValue)
                continue;
            bestValue = reliefMw * each.limit.shadowPrice;
            made.hour = t;
            made.needMw = reliefMw;
            made.limit = each.limit;
        }
    }
    return bestValue > 0;
}

// A whole unit may relieve a limit so well that it has no price. Giving its output to the others shows which.
bool Explainer::servesAnyLimit(int r, int first, int last, RucRecommendation& made) const {
    const HourlyNetwork& network = *m_solution.model.network;
    int hour = first;
    for (int t = first; t < last; ++t)
        hour =
            std::pair(m_outputMw[t][r], -m_marginMw[t]) > std::pair(m_outputMw[hour][r], -m_marginMw[hour]) ? t : hour;
    std::vector<double> without = m_outputMw[hour];
    const double totalMw = std::accumulate(without.begin(), without.end(), 0.0);
    const double othersMw = totalMw - std::exchange(without[r], 0);
    for (double& mw : without)
        mw *= othersMw >= rucToleranceMw ? totalMw / othersMw : 1;
    std::vector<LimitFlow> broken = network.screen(hour, without, {.worstOnly = true});
    std::sort(broken.begin(), broken.end(),
              [](const LimitFlow& a, const LimitFlow& b) { return a.excessMw() > b.excessMw(); });
    for (LimitFlow flow : broken) {
        const double factor = m_solution.againstOthers(hour, network.resourceFactors(network.row(hour, flow.limit)))[r];
        if (factor * flow.direction() > -notableShiftFactor)
            continue;
        made.hour = hour;
        made.needMw = std::abs(factor) * m_outputMw[hour][r];
        flow.flowMw += factor * m_outputMw[hour][r];
        made.limit = m_solution.named(hour, flow);
        return made.needMw > 0;
    }
    return false;
}

RucRecommendation Explainer::commitment(int r, int first, int last) const {
    const Horizon& horizon = m_plan.period.horizon;
    const Resource& resource = m_solution.resource(r);
    RucRecommendation made{resource.name, RucAction::Commit, horizon.at(first), horizon.at(last)};
    made.cost = costOfRun(r, first, last);
    if (const double offH = hoursOffAt(r, first); offH > 0)
        made.warmth = warmthAfter(resource, offH, m_rules);
    made.instructBy = made.start - fromHours(made.warmth ? startTimeH(resource, *made.warmth) : 0);
    if (const int replaced = m_plan.plannedIn(m_plan.plantOf(r), first); replaced >= 0)
        made.fromConfiguration = m_solution.resource(replaced).name;
    for (const int t : {first - 1, last})
        if (const int other = t < 0 ? Train::off : runningAt(r, t);
            other != Train::off && isRucChoice(m_solution.planned(other, t).standing))
            made.nextConfiguration = m_solution.resource(other).name;
    bool hasDelay = false;
    for (int t = first; t < last; ++t) {
        const RucHour& hour = m_solution.planned(r, t);
        made.mw = std::max(made.mw, hour.highMw + hour.heldMw);
        made.isFromWruc = made.isFromWruc || hour.standing == Standing::WrucInstructed;
        hasDelay = hasDelay || hour.hasDelay;
    }
    RucRecommendation forReserve = made;
    const bool givesReserve = servesReserve(r, first, last, forReserve);
    made.service = forReserve.service;
    made.serviceMw = forReserve.serviceMw;
    if (servesCapacity(r, first, last, made)) {
        made.reason = RucReason::Capacity;
    } else if (servesPricedLimit(r, first, last, made) || (!givesReserve && servesAnyLimit(r, first, last, made))) {
        made.reason = RucReason::Constraint;
    } else if (givesReserve) {
        made.reason = RucReason::AsShortage;
        made.hour = forReserve.hour;
    }
    for (const RucInstruction& earlier : Fleet(m_solution.inputs.grid).rucInstructions())
        if (made.isFromWruc && earlier.process == RucProcess::Wruc && earlier.resource == made.resource &&
            earlier.period().overlaps({made.start, made.end}))
            made.reason = earlier.reason;
    if (hasDelay)
        made.reason = RucReason::OutageEmergency;
    return made;
}

std::optional<PassedOver> Explainer::passedOver(int r, const std::vector<bool>& isNeeded) const {
    int hour = -1;
    const auto urgency = [&](int t) { return std::pair<bool, double>(isNeeded[t], -m_marginMw[t]); };
    for (int t = 0; t < m_plan.hours(); ++t) {
        const Standing standing = m_solution.planned(r, t).standing;
        if (m_solution.isOn(r, t) && isRucChoice(standing))
            return std::nullopt;
        if (!mustBeOn(standing) && standing != Standing::Storage && (hour < 0 || urgency(t) > urgency(hour)))
            hour = t;
    }
    const Resource& resource = m_solution.resource(r);
    // A unit that is on whenever anything is needed was not passed over.
    const bool isAnyNeeded = std::find(isNeeded.begin(), isNeeded.end(), true) != isNeeded.end();
    if (hour < 0 || (isAnyNeeded && !isNeeded[hour]) || resource.category == Category::ControllableLoad)
        return std::nullopt;

    const Unit& unit = m_solution.model.problem.units[r];
    PassedOver passed{resource.name, isNeeded[hour] ? PassCause::Costlier : PassCause::NotNeeded, hour, resource.hslMw};
    const std::vector<int> plant = m_plan.plantOf(r);
    if (m_solution.planned(r, hour).standing != Standing::Available ||
        (m_plan.plannedIn(plant, hour) < 0 &&
         std::any_of(plant.begin(), plant.end(), [&](int each) { return m_solution.isOn(each, hour); }))) {
        passed.cause = PassCause::Unavailable;
        return passed;
    }
    passed.mw = addedMw(r, hour);
    passed.runCost =
        costOfRun(r, hour, std::min(m_plan.hours(), hour + (hoursOffAt(r, hour) > 0 ? unit.minUpHours : 1)));
    if (isNeeded[hour] && unit.initialHours < 0 && hour - unit.initialHours < unit.minDownHours) {
        passed.cause = PassCause::MinDownTime;
        return passed;
    }
    // It worsens a limit that matters where congestion takes away most of what its energy is worth.
    double congestion = 0;
    const PricedLimit* worst = nullptr;
    for (const PricedLimit& each : m_limits[hour]) {
        const double loss = each.pressure[r] * each.limit.shadowPrice;
        congestion += loss;
        if (each.pressure[r] >= notableShiftFactor && (!worst || loss > worst->pressure[r] * worst->limit.shadowPrice))
            worst = &each;
    }
    const std::optional<CommitmentPrices>& prices = m_solution.solved.relaxedPrices;
    if (worst && congestion > 0.5 * (prices ? prices->energy[hour] : 0)) {
        passed.cause = PassCause::WorsensLimit;
        passed.limit = worst->limit;
        passed.shiftFactor = worst->pressure[r];
    }
    return passed;
}

} // namespace

void explainChoices(const RucSolution& solution, RucResult& result) {
    const Explainer explainer(solution);
    const int unitCount = static_cast<int>(solution.model.problem.units.size());
    std::vector<bool> isNeeded;
    for (const double mw : result.shortfallMw)
        isNeeded.push_back(mw >= rucToleranceMw);
    for (const RucLimit& overload : result.overloads)
        isNeeded[overload.hour] = true;
    for (int r = 0; r < unitCount; ++r) {
        const RucSchedule& schedule = result.resources.at(solution.resource(r).name);
        for (const auto& [first, last] : runsOfHours(result.hours, [&](int t) { return schedule.isRecommended(t); })) {
            result.commitments.push_back(explainer.commitment(r, first, last));
            isNeeded[result.commitments.back().hour] = true;
        }
    }
    std::stable_sort(
        result.commitments.begin(), result.commitments.end(),
        [](const RucRecommendation& a, const RucRecommendation& b) { return a.instructBy < b.instructBy; });
    for (int r = 0; r < unitCount; ++r)
        if (std::optional<PassedOver> passed = explainer.passedOver(r, isNeeded))
            result.passedOver.push_back(std::move(*passed));
    std::stable_partition(result.passedOver.begin(), result.passedOver.end(),
                          [](const PassedOver& each) { return each.cause != PassCause::Unavailable; });
}

} // namespace nodal
