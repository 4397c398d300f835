#include "core/commitment/check/unit_audit.h"

#include <algorithm>

namespace nodal::audit {

namespace {

using Rule = ScheduleFault::Rule;

double energyCost(const UnitHour& hour, double mw) {
    double cost = hour.onCost;
    double left = std::max(0.0, mw - hour.lowMw);
    for (const PriceStep& step : hour.steps) {
        const double taken = &step == &hour.steps.back() ? left : std::min(left, step.mw);
        cost += taken * step.price;
        left -= taken;
    }
    return cost;
}

double startCostAfter(const Unit& unit, int hour, long hoursOff) {
    const std::vector<double>& costs = unit.hours[hour].startCosts;
    std::size_t tier = 0;
    while (tier + 1 < costs.size() && unit.startAfterHours[tier + 1] <= hoursOff)
        ++tier;
    return costs.empty() ? 0 : *std::min_element(costs.begin() + static_cast<long>(tier), costs.end());
}

class UnitAudit {
public:
    UnitAudit(const CommitmentProblem& problem, const Schedule& schedule, ScheduleVerdict& verdict)
        : m_problem(problem), m_schedule(schedule), m_verdict(verdict) {}

    // A lone unit is audited as a train of one.
    void auditTrain(const Train& train) {
        const std::vector<int> states = statesOf(train);
        auditChanges(train, states);
        for (const int unit : train.units) {
            for (int hour = 0; hour < m_problem.hours(); ++hour) {
                auditOutput(unit, hour);
                auditReserves(unit, hour, states[hour] == Train::off && unit == train.units.front());
            }
        }
    }

private:
    void require(bool holds, Rule rule, int unit, int hour) {
        if (!holds)
            m_verdict.faults.push_back({rule, unit, hour});
    }

    std::vector<int> statesOf(const Train& train) {
        std::vector<int> states(m_problem.hours(), Train::off);
        for (const int unit : train.units) {
            for (int hour = 0; hour < m_problem.hours(); ++hour) {
                const bool isOn = m_schedule.units[unit].on[hour];
                const MustBe must = m_problem.units[unit].hours[hour].state;
                require(must != (isOn ? MustBe::Off : MustBe::On), Rule::ForcedState, unit, hour);
                require(!isOn || states[hour] == Train::off, Rule::TrainMove, unit, hour);
                if (isOn)
                    states[hour] = unit;
            }
        }
        return states;
    }

    void auditChanges(const Train& train, const std::vector<int>& states) {
        int state = Train::off;
        int minDownHours = 0;
        long held = std::numeric_limits<int>::max();
        for (const int index : train.units) {
            const Unit& unit = m_problem.units[index];
            minDownHours = std::max(minDownHours, unit.minDownHours);
            if (unit.initialHours > 0) {
                state = index;
                held = unit.initialHours;
            } else if (state == Train::off) {
                held = std::min<long>(held, std::max(1, -unit.initialHours));
            }
        }
        for (int hour = 0; hour < m_problem.hours(); ++hour, ++held) {
            const int next = states[hour];
            if (next == state)
                continue;
            const int payer = next == Train::off ? state : next;
            double cheapest = unbounded;
            for (const Train::Move& move : train.moves)
                if (move.from == state && move.to == next)
                    cheapest = std::min(cheapest, move.cost);
            require(cheapest < unbounded, Rule::TrainMove, payer, hour);
            m_verdict.totals.unitCosts[payer] += cheapest < unbounded ? cheapest : 0;
            if (state == Train::off) {
                require(held >= minDownHours, Rule::MinDownTime, next, hour);
                m_verdict.totals.unitCosts[next] += startCostAfter(m_problem.units[next], hour, held);
            } else {
                require(held >= m_problem.units[state].minUpHours, Rule::MinUpTime, state, hour);
            }
            state = next;
            held = 0;
        }
    }

    void auditOutput(int index, int hour) {
        const Unit& unit = m_problem.units[index];
        const UnitSchedule& plan = m_schedule.units[index];
        const UnitHour& now = unit.hours[hour];
        const bool isOn = plan.on[hour];
        const bool wasOn = hour > 0 ? plan.on[hour - 1] : unit.initialHours > 0;
        const double mw = plan.mw[hour];
        require(mw >= isOn * now.lowMw - slackMw && mw <= isOn * now.highMw + slackMw, Rule::OutputLimit, index, hour);
        if (isOn)
            m_verdict.totals.unitCosts[index] += energyCost(now, mw);
        if (hour == 0 && wasOn && !unit.initialMw)
            return;

        const bool spins = !m_problem.reserves.empty() && m_problem.reserves[0].sharesRamp;
        const auto spinning = [&](int at) { return spins && at >= 0 ? plan.reserveMw[0][at] : 0.0; };
        const double mwBefore = hour > 0 ? plan.mw[hour - 1] : unit.initialMw.value_or(0);
        const double above = isOn ? mw - now.lowMw : 0;
        const double aboveBefore = wasOn ? std::max(0.0, mwBefore - unit.hours[std::max(0, hour - 1)].lowMw) : 0;
        const bool hasStartLimit = isOn && !wasOn && unit.startLimitMw;
        const bool hasStopLimit = wasOn && !isOn && unit.stopLimitMw;
        if (hasStartLimit)
            require(mw + spinning(hour) <= *unit.startLimitMw + slackMw, Rule::StartLimit, index, hour);
        if (hasStopLimit)
            require(mwBefore + spinning(hour - 1) <= *unit.stopLimitMw + slackMw, Rule::StopLimit, index, hour);
        if (!(hasStartLimit || hasStopLimit) || !unit.limitsReplaceRamps)
            require(above + spinning(hour) - aboveBefore <= unit.rampUpMw + slackMw &&
                        aboveBefore - above <= unit.rampDownMw + slackMw,
                    Rule::Ramp, index, hour);
    }

    void auditReserves(int index, int hour, bool mayServeOffline) {
        const UnitHour& now = m_problem.units[index].hours[hour];
        const UnitSchedule& plan = m_schedule.units[index];
        const bool isOn = plan.on[hour];
        double upMw = 0;
        double downMw = 0;
        bool isOffered = true;
        for (int k = 0; k < std::ssize(m_problem.reserves); ++k) {
            const ReserveProduct& product = m_problem.reserves[k];
            const ReserveBid spin{k, 0, m_problem.units[index].givesSpin ? unbounded : 0};
            const ReserveBid bid = product.sharesRamp ? spin : bidFor(now.reserves, k);
            const double offeredMw = isOn ? bid.onlineMw : (mayServeOffline ? bid.offlineMw : 0);
            const double mw = plan.reserveMw[k][hour];
            isOffered = isOffered && mw >= -slackMw && mw <= offeredMw + slackMw;
            (product.isUp ? upMw : downMw) += mw;
            m_verdict.totals.unitCosts[index] += mw * bid.price;
        }
        const bool fits = isOn ? upMw <= std::max(0.0, now.highMw - plan.mw[hour]) + slackMw &&
                                     downMw <= std::max(0.0, plan.mw[hour] - now.lowMw) + slackMw
                               : upMw + downMw <= std::max(0.0, now.highMw) + slackMw;
        require(isOffered && fits, Rule::ReserveAward, index, hour);
    }

    const CommitmentProblem& m_problem;
    const Schedule& m_schedule;
    ScheduleVerdict& m_verdict;
};

} // namespace

ReserveBid bidFor(const std::vector<ReserveBid>& bids, int product) {
    for (const ReserveBid& bid : bids)
        if (bid.product == product)
            return bid;
    return {product};
}

void auditUnits(const CommitmentProblem& problem, const Schedule& schedule, ScheduleVerdict& verdict) {
    verdict.totals.unitCosts.assign(problem.units.size(), 0);
    UnitAudit audit(problem, schedule, verdict);
    std::vector<bool> isInTrain(problem.units.size());
    for (const Train& train : problem.trains) {
        audit.auditTrain(train);
        for (const int unit : train.units)
            isInTrain[unit] = true;
    }
    for (int unit = 0; unit < std::ssize(problem.units); ++unit)
        if (!isInTrain[unit])
            audit.auditTrain({{unit}, {{Train::off, unit}, {unit, Train::off}}});
    for (const double cost : verdict.totals.unitCosts)
        verdict.totals.cost += cost;
}

} // namespace nodal::audit
