#include "core/commitment/search/merit_order.h"

#include "core/commitment/program/window.h"

#include <algorithm>
#include <numeric>

namespace nodal::engine {

namespace {

constexpr double aboveAnyCost = 1e9;

double fullLoadPriceOf(const Plant& plant) {
    const Mode& mode = plant.modes.back();
    double cost = mode.startCost(0, std::numeric_limits<int>::max());
    double mwh = 1e-9;
    for (int hour = 0; hour < plant.hours(); ++hour) {
        cost += mode.costAt(hour, mode.hours[hour].spanMw);
        mwh += mode.hours[hour].lowMw + mode.hours[hour].spanMw;
    }
    return cost / mwh;
}

class MeritOrder {
public:
    explicit MeritOrder(const Model& model) : m_model(model), m_planner(model.problem), m_ranges(model.plants.size()) {}

    Schedule schedule() {
        commit();
        Schedule schedule = m_model.emptySchedule();
        for (int hour = 0; hour < m_model.hours(); ++hour)
            dispatch(hour, schedule);
        for (std::size_t i = 0; i < schedule.sideValues.size(); ++i)
            schedule.sideValues[i] = std::clamp(0.0, m_model.columns[i].lower, m_model.columns[i].upper);
        for (std::size_t i = 0; i < schedule.stores.size(); ++i)
            schedule.stores[i].storedMwh.assign(m_model.hours(), m_model.problem.stores[i].initialMwh);
        return schedule;
    }

private:
    // The least and the most that one pattern lets a plant give.
    struct Range {
        Plan least;
        Plan most;
    };

    Range rangeOf(const Plant& plant, const std::function<bool(int)>& isWanted) {
        PlantPrices prices = freePrices(m_model.problem, plant);
        const auto load = [&](const auto& priceIn) {
            for (ModePrices& paid : prices)
                for (int hour = 0; hour < plant.hours(); ++hour)
                    paid.energy[hour] = priceIn(hour);
            m_planner.load(plant, prices);
        };
        load([&](int hour) { return isWanted(hour) ? aboveAnyCost : 0; });
        const Pattern pattern = m_planner.nearlyBest(plant.allowed).value().pattern;
        load([](int) { return -aboveAnyCost; });
        Plan least = m_planner.dispatch(pattern).value();
        load([](int) { return aboveAnyCost; });
        return {std::move(least), m_planner.dispatch(pattern).value()};
    }

    void commit() {
        ByHour shortMw = m_model.problem.demandMw;
        const auto take = [&](int plant, const std::function<bool(int)>& isWanted) {
            Range range = rangeOf(m_model.plants[plant], isWanted);
            for (int hour = 0; hour < m_model.hours(); ++hour)
                shortMw[hour] -=
                    range.most.mw[hour] - (m_ranges[plant].most.mw.empty() ? 0 : m_ranges[plant].most.mw[hour]);
            m_ranges[plant] = std::move(range);
        };
        std::vector<std::pair<double, int>> order;
        for (int plant = 0; plant < m_model.plantCount(); ++plant) {
            take(plant, [](int) { return false; });
            if (!isFixed(m_model.plants[plant].allowed))
                order.emplace_back(fullLoadPriceOf(m_model.plants[plant]), plant);
        }
        std::ranges::sort(order);
        for (const auto& [price, plant] : order)
            if (std::ranges::max(shortMw) > 0)
                take(plant, [&shortMw](int hour) { return shortMw[hour] > 0; });
    }

    // Every unit gives the same share of the room that its ramps leave it, which spreads flows evenly.
    void dispatch(int hour, Schedule& schedule) const {
        std::vector<std::pair<int, double>> roomsMw;
        double shortMw = m_model.problem.demandMw[hour];
        double roomMw = 1e-9;
        for (int plant = 0; plant < m_model.plantCount(); ++plant) {
            const auto& [least, most] = m_ranges[plant];
            if (least.pattern[hour] == off)
                continue;
            const Mode& mode = m_model.plants[plant].modes[least.pattern[hour]];
            UnitSchedule& unit = schedule.units[mode.index];
            double lowMw = least.mw[hour];
            double highMw = most.mw[hour];
            if (hour > 0 && unit.on[hour - 1]) {
                const double levelMw = unit.mw[hour - 1] - mode.hours[hour - 1].lowMw + mode.hours[hour].lowMw;
                lowMw = std::max(lowMw, levelMw - mode.rampDownMw);
                highMw = std::min(highMw, levelMw + mode.rampUpMw);
            }
            unit.on[hour] = true;
            unit.mw[hour] = lowMw;
            shortMw -= lowMw;
            roomMw += roomsMw.emplace_back(mode.index, std::max(0.0, highMw - lowMw)).second;
        }
        for (const auto& [unit, mw] : roomsMw)
            schedule.units[unit].mw[hour] += std::clamp(shortMw / roomMw, 0.0, 1.0) * mw;
    }

    const Model& m_model;
    Planner m_planner;
    std::vector<Range> m_ranges;
};

} // namespace

void offerMeritOrder(const Model& model, Incumbent& incumbent) {
    auto [schedule, hours] = incumbent.finishedHours();
    if (hours > 0) {
        const Window rest = windowOf(model.problem, schedule, hours, model.hours() - hours);
        writeWindow(rest, MeritOrder(Model(rest.problem)).schedule(), schedule);
        if (incumbent.offer(std::move(schedule)))
            return;
        incumbent.keepFinishedHours({}, 0);
    }
    incumbent.offer(MeritOrder(model).schedule());
}

} // namespace nodal::engine
