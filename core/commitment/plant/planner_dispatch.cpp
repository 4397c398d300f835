#include "core/commitment/plant/planner.h"

#include <algorithm>

namespace nodal::engine {

double paymentFor(const Plant& plant, const Plan& plan, const PlantPrices& prices) {
    double payment = 0;
    for (int hour = 0; hour < plant.hours(); ++hour) {
        const int state = plan.pattern[hour];
        const ModePrices& paid = prices[std::max(state, 0)];
        for (std::size_t k = 0; k < paid.reserve.size(); ++k)
            payment += paid.reserve[k][hour] * plan.reserveMw[k * plant.hours() + hour];
        if (state != off)
            payment += paid.on[hour] + paid.energy[hour] * plan.mw[hour] +
                       (plant.stateBefore(plan.pattern, hour) != state ? paid.start[hour] : 0);
    }
    return payment;
}

std::optional<Plan> Planner::dispatch(const Pattern& pattern) {
    const int hours = m_plant->hours();
    Plan plan{pattern, ByHour(hours), std::vector<double>(m_problem.reserves.size() * hours),
              m_plant->changeCost(pattern)};
    m_outputMw.resize(hours);
    for (int first = 0, last = 0; first < hours; first = ++last) {
        if (pattern[first] == off) {
            if (m_offCosts[first] < 0)
                m_tracks[0].priced.awardOffline(first, &plan.reserveMw);
            continue;
        }
        while (last + 1 < hours && pattern[last + 1] == pattern[first])
            ++last;
        if (!dispatchRun(pattern[first], first, last, plan))
            return std::nullopt;
    }
    if (!m_problem.reserves.empty() && !m_problem.reserves[0].sharesRamp)
        for (int hour = 0; hour < hours; ++hour)
            for (const ReserveBid& bid : m_plant->modes[std::max<int>(pattern[hour], 0)].unit->hours[hour].reserves)
                plan.cost += bid.price * plan.reserveMw[bid.product * hours + hour];
    plan.netCost = plan.cost - paymentFor(*m_plant, plan, m_prices);
    return plan;
}

bool Planner::dispatchRun(int mode, int first, int last, Plan& plan) {
    const Mode& unit = m_plant->modes[mode];
    PricedMode& priced = m_tracks[mode].priced;
    const bool starts = m_plant->stateBefore(plan.pattern, first) != mode;
    const bool stops = last + 1 < m_plant->hours();
    if (unit.rampsBind && !rampRun(mode, first, last, starts, stops))
        return false;
    double beforeMw = starts ? unbounded : m_plant->initialMw.value_or(unbounded);
    for (int hour = first; hour <= last; ++hour) {
        const RunEdge edge{starts && hour == first, stops && hour == last};
        if (priced.freeCost(hour, edge) == unbounded)
            return false;
        const double outputMw = unit.rampsBind ? m_outputMw[hour] : priced.freeOutputMw(hour, edge);
        plan.mw[hour] = unit.hours[hour].lowMw + outputMw;
        plan.cost += unit.costAt(hour, outputMw);
        if (unit.spins)
            plan.reserveMw[hour] =
                std::max(0.0, std::min(priced.spinCapMw(hour, edge), beforeMw + unit.rampUpMw) - outputMw);
        else if (unit.hasBids)
            priced.awardOnline(hour, outputMw, plan.reserveMw);
        beforeMw = outputMw;
    }
    return true;
}

// Forward, note the output that each hour would like. Backward, move each as near to that as the next hour allows.
bool Planner::rampRun(int mode, int first, int last, bool starts, bool stops) {
    PricedMode& priced = m_tracks[mode].priced;
    m_curve.reset(m_plant->initialMw.value_or(0), 0);
    for (int hour = first; hour <= last; ++hour) {
        const bool stopsNow = stops && hour == last;
        const bool isPossible =
            hour == first && (starts || !m_plant->initialMw)
                ? priced.open(hour, {starts, stopsNow}, 0, m_next)
                : priced.extend(hour, stopsNow, m_curve, m_next, hour > first ? &m_outputMw[hour - 1] : nullptr);
        if (!isPossible)
            return false;
        std::swap(m_curve, m_next);
    }
    const Mode& unit = m_plant->modes[mode];
    m_outputMw[last] = m_curve.minimum(unbounded).mw;
    for (int hour = last; hour > first; --hour)
        m_outputMw[hour - 1] =
            std::clamp(m_outputMw[hour - 1], m_outputMw[hour] - unit.rampUpMw, m_outputMw[hour] + unit.rampDownMw);
    return true;
}

} // namespace nodal::engine
