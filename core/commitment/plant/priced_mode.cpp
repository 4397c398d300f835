#include "core/commitment/plant/priced_mode.h"

#include <algorithm>

namespace nodal::engine {

PlantPrices freePrices(const CommitmentProblem& problem, const Plant& plant) {
    const ByHour zeros(problem.hours());
    return {plant.modes.size(), {zeros, zeros, zeros, {problem.reserves.size(), zeros}}};
}

void PricedMode::load(const CommitmentProblem& problem, const Mode& mode, const ModePrices& prices) {
    m_problem = &problem;
    m_mode = &mode;
    m_prices = &prices;
    m_costs.resize(mode.hours.size());
    m_freeCosts.resize(mode.hours.size());
    for (int hour = 0; hour < problem.hours(); ++hour) {
        const ModeHour& now = mode.hours[hour];
        const double spin = spinPrice(hour);
        ConvexCost& cost = m_costs[hour];
        cost.reset(0, now.onCost - prices.on[hour] - prices.energy[hour] * now.lowMw);
        for (const PriceStep& step : mode.steps(hour))
            cost.append(cost.lastMw() + step.mw, step.price - prices.energy[hour] + spin);
        if (mode.hasBids && !mode.unit->hours[hour].reserves.empty())
            addReserveValue(hour);
        const double uncapped = cost.minimum(unbounded).cost - spin * now.spanMw;
        m_freeCosts[hour].fill(uncapped);
        if (now.startCapMw >= now.spanMw && now.stopCapMw >= now.spanMw)
            continue;
        for (int i = 1; i < 4; ++i) {
            const RunEdge edge{i % 2 == 1, i >= 2};
            m_freeCosts[hour][i] = cost.minimum(outputCapMw(hour, edge)).cost - spin * spinCapMw(hour, edge);
        }
    }
}

double PricedMode::outputCapMw(int hour, RunEdge edge) const {
    const ModeHour& now = m_mode->hours[hour];
    return std::min(edge.starts ? now.startCapMw : now.spanMw, edge.stops ? now.stopCapMw : now.spanMw);
}

double PricedMode::spinCapMw(int hour, RunEdge edge) const {
    const ModeHour& now = m_mode->hours[hour];
    return std::min(edge.starts ? now.startCapMw : now.spanMw, edge.stops ? now.stopSpinCapMw : now.spanMw);
}

bool PricedMode::open(int hour, RunEdge edge, double costBefore, ConvexCost& result) const {
    if (freeCost(hour, edge) == unbounded)
        return false;
    result = m_costs[hour];
    result.cutAt(outputCapMw(hour, edge));
    result.raise(costBefore - spinPrice(hour) * spinCapMw(hour, edge));
    return true;
}

bool PricedMode::extend(int hour, bool stops, const ConvexCost& before, ConvexCost& result, double* bestBeforeMw) {
    const ConvexCost* from = &before;
    if (const double spin = spinPrice(hour); spin > 0) {
        const double capMw = spinCapMw(hour, {false, stops});
        m_term.reset(0, -spin * std::min(capMw, m_mode->rampUpMw));
        m_term.append(capMw - m_mode->rampUpMw, -spin);
        m_term.append(before.lastMw() + 1, 0);
        m_sum.setSum(before, m_term, unbounded);
        from = &m_sum;
    }
    if (bestBeforeMw)
        *bestBeforeMw = from->minimum(unbounded).mw;
    m_term.setReachable(*from, m_mode->rampDownMw, m_mode->rampUpMw);
    return result.setSum(m_term, m_costs[hour], outputCapMw(hour, {false, stops}));
}

// The bids that pay, best first, cut to fit the room.
void PricedMode::findMargins(int hour, Side side, double roomMw) {
    m_margins.clear();
    for (const ReserveBid& bid : m_mode->unit->hours[hour].reserves) {
        const double perMw = m_prices->reserve[bid.product][hour] - bid.price;
        const bool isOnSide = m_problem->reserves[bid.product].isUp == (side == Side::Up);
        const double mw = side == Side::Offline ? bid.offlineMw : (isOnSide ? bid.onlineMw : 0);
        if (perMw > 0 && mw > 0)
            m_margins.push_back({perMw, mw, bid.product});
    }
    std::sort(m_margins.begin(), m_margins.end(), [](const Margin& a, const Margin& b) { return a.perMw > b.perMw; });
    for (Margin& margin : m_margins) {
        margin.mw = std::clamp(roomMw, 0.0, margin.mw);
        roomMw -= margin.mw;
    }
}

double PricedMode::award(int hour, std::vector<double>* reserveMw) const {
    double cost = 0;
    for (const Margin& margin : m_margins) {
        cost -= margin.perMw * margin.mw;
        if (reserveMw)
            (*reserveMw)[margin.product * m_problem->hours() + hour] += margin.mw;
    }
    return cost;
}

// Rising output gives up the least paying upward reserve first, and gains the best paying downward reserve first.
void PricedMode::addReserveValue(int hour) {
    const double spanMw = m_mode->hours[hour].spanMw;
    const auto addTerm = [&] {
        m_term.append(spanMw, 0);
        m_sum.setSum(m_costs[hour], m_term, unbounded);
        std::swap(m_sum, m_costs[hour]);
    };
    findMargins(hour, Side::Up, spanMw);
    double soldMw = 0;
    for (const Margin& margin : m_margins)
        soldMw += margin.mw;
    m_term.reset(0, award(hour, nullptr));
    m_term.append(spanMw - soldMw, 0);
    for (std::size_t i = m_margins.size(); i-- > 0;) {
        soldMw -= m_margins[i].mw;
        m_term.append(i == 0 ? spanMw : spanMw - soldMw, m_margins[i].perMw);
    }
    addTerm();
    findMargins(hour, Side::Down, spanMw);
    m_term.reset(0, 0);
    for (const Margin& margin : m_margins)
        m_term.append(m_term.lastMw() + margin.mw, -margin.perMw);
    addTerm();
}

double PricedMode::awardOnline(int hour, double outputMw, std::vector<double>& reserveMw) {
    findMargins(hour, Side::Up, m_mode->hours[hour].spanMw - outputMw);
    const double upCost = award(hour, &reserveMw);
    findMargins(hour, Side::Down, outputMw);
    return upCost + award(hour, &reserveMw);
}

double PricedMode::awardOffline(int hour, std::vector<double>* reserveMw) {
    findMargins(hour, Side::Offline, m_mode->unit->hours[hour].highMw);
    return award(hour, reserveMw);
}

} // namespace nodal::engine
