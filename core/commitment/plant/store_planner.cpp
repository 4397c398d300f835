#include "core/commitment/plant/store_planner.h"

#include <algorithm>
#include <cmath>

namespace nodal::engine {

namespace {

constexpr double levelsForHourAtFullPower = 6;
constexpr double mostLevels = 36;

double missCostOf(const Store::Hour& now, double storedMwh) {
    return std::max(0.0, now.targetMwh - storedMwh) * now.belowTargetCost +
           std::max(0.0, storedMwh - now.targetMwh) * now.aboveTargetCost;
}

std::vector<double> levelsOf(const Store& store, int hour) {
    const Store::Hour& now = store.hours[hour];
    const double rangeMwh = now.mostMwh - now.leastMwh;
    double powerMw = 1e-9;
    for (const Store::Hour& each : store.hours)
        powerMw = std::max({powerMw, each.dischargeMw, each.chargeMw});
    const int count =
        static_cast<int>(std::clamp(levelsForHourAtFullPower * rangeMwh / powerMw + 0.5, 1.0, mostLevels));
    std::vector<double> levels{std::clamp(store.initialMwh, now.leastMwh, now.mostMwh)};
    if (now.belowTargetCost > 0 || now.aboveTargetCost > 0)
        levels.push_back(std::clamp(now.targetMwh, now.leastMwh, now.mostMwh));
    for (int level = 0; level <= count; ++level)
        levels.push_back(now.leastMwh + rangeMwh * level / count);
    return levels;
}

// One hour at given prices.
class StoreStage {
public:
    StoreStage(const CommitmentProblem& problem, const Store& store, const ModePrices& prices, int hour)
        : m_store(store), m_now(store.hours[hour]), m_hour(hour), m_energyPrice(prices.energy[hour]) {
        for (const ReserveBid& bid : m_now.reserves) {
            const ReserveProduct& product = problem.reserves[bid.product];
            const double mwhPerMw =
                product.sustainHours * (product.isUp ? 1 / store.dischargeEfficiency : store.chargeEfficiency);
            if (const double perMw = prices.reserve[bid.product][hour] - bid.price; perMw > 0)
                m_margins.push_back({perMw, bid.onlineMw, std::max(mwhPerMw, 1e-9), bid.product, product.isUp});
        }
        std::ranges::sort(m_margins, std::greater(), &Margin::perMw);
    }

    // The net cost of the move, which is written to `plan` if there is one. Infinite if it takes too much power.
    double move(double fromMwh, double toMwh, StoreSchedule* plan) const {
        const double chargeMw = std::max(0.0, toMwh - fromMwh) / m_store.chargeEfficiency;
        const double dischargeMw = std::max(0.0, fromMwh - toMwh) * m_store.dischargeEfficiency;
        if (chargeMw > m_now.chargeMw + 1e-9 || dischargeMw > m_now.dischargeMw + 1e-9)
            return unbounded;
        double cost = chargeMw * (m_energyPrice - m_now.chargeValue) +
                      dischargeMw * (m_now.dischargeCost - m_energyPrice) + missCostOf(m_now, toMwh);
        std::array roomMw{m_now.chargeMw + dischargeMw - chargeMw, m_now.dischargeMw - dischargeMw + chargeMw};
        std::array roomMwh{m_now.mostMwh - toMwh, toMwh - m_now.leastMwh};
        for (const Margin& margin : m_margins) {
            const std::size_t side = margin.isUp ? 1 : 0;
            const double mw = std::max(0.0, std::min({margin.mw, roomMw[side], roomMwh[side] / margin.mwhPerMw}));
            roomMw[side] -= mw;
            roomMwh[side] -= mw * margin.mwhPerMw;
            cost -= mw * margin.perMw;
            if (plan)
                plan->reserveMw[margin.product][m_hour] = mw;
        }
        if (plan) {
            plan->chargeMw[m_hour] = chargeMw;
            plan->dischargeMw[m_hour] = dischargeMw;
            plan->storedMwh[m_hour] = toMwh;
        }
        return cost;
    }

private:
    struct Margin {
        double perMw;
        double mw;
        double mwhPerMw;
        int product;
        bool isUp;
    };

    const Store& m_store;
    const Store::Hour& m_now;
    int m_hour;
    double m_energyPrice;
    std::vector<Margin> m_margins;
};

} // namespace

double costOf(const Store& store, const StoreSchedule& plan) {
    double cost = 0;
    for (std::size_t hour = 0; hour < store.hours.size(); ++hour) {
        const Store::Hour& now = store.hours[hour];
        cost += plan.dischargeMw[hour] * now.dischargeCost - plan.chargeMw[hour] * now.chargeValue +
                missCostOf(now, plan.storedMwh[hour]);
        for (const ReserveBid& bid : now.reserves)
            cost += bid.price * plan.reserveMw[bid.product][hour];
    }
    return cost;
}

double netCostOf(const Store& store, const StoreSchedule& plan, const ModePrices& prices) {
    double cost = costOf(store, plan);
    for (std::size_t hour = 0; hour < store.hours.size(); ++hour) {
        cost -= prices.energy[hour] * (plan.dischargeMw[hour] - plan.chargeMw[hour]);
        for (std::size_t product = 0; product < plan.reserveMw.size(); ++product)
            cost -= prices.reserve[product][hour] * plan.reserveMw[product][hour];
    }
    return cost;
}

std::optional<StoreSchedule> planStore(const CommitmentProblem& problem, const Store& store, const ModePrices& prices) {
    struct Node {
        double mwh;
        double cost;
        std::size_t from;
    };
    const int hours = problem.hours();
    std::vector<StoreStage> stages;
    std::vector<std::vector<Node>> nodes{{{store.initialMwh, 0, 0}}};
    for (int hour = 0; hour < hours; ++hour) {
        const StoreStage& stage = stages.emplace_back(problem, store, prices, hour);
        const std::vector<Node>& before = nodes.back();
        std::vector<Node> reached;
        for (const double mwh : levelsOf(store, hour)) {
            Node best{mwh, unbounded, 0};
            for (std::size_t from = 0; from < before.size(); ++from)
                if (const double cost = before[from].cost + stage.move(before[from].mwh, mwh, nullptr);
                    cost < best.cost)
                    best = {mwh, cost, from};
            if (best.cost < unbounded)
                reached.push_back(best);
        }
        if (reached.empty())
            return std::nullopt;
        nodes.push_back(std::move(reached));
    }
    const ByHour zeros(hours);
    StoreSchedule plan{zeros, zeros, zeros, {problem.reserves.size(), zeros}};
    Node node = std::ranges::min(nodes.back(), {}, &Node::cost);
    for (int hour = hours - 1; hour >= 0; --hour) {
        const Node before = nodes[hour][node.from];
        stages[hour].move(before.mwh, node.mwh, &plan);
        node = before;
    }
    return plan;
}

} // namespace nodal::engine
