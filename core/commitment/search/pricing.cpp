#include "core/commitment/search/pricing.h"

#include "core/commitment/program/tune.h"

#include <algorithm>
#include <cmath>

namespace nodal::engine {

namespace {

// The full-load cost of the unit that, taken in order of that cost, meets the hour's demand.
double meritOrderPrice(const Model& model, int hour) {
    std::vector<PriceStep> supply;
    double wantedMw = model.problem.demandMw[hour];
    for (const SharedColumn& column : model.columns)
        if (column.injections.size() == 1 && column.injections[0].hour == hour && std::isfinite(column.upper))
            wantedMw -= std::min(0.0, column.injections[0].mw * column.upper);
    for (const Plant& plant : model.plants) {
        const int state = plant.modeCount() - 1;
        const ModeHour& now = plant.modes[state].hours[hour];
        if (!plant.allowed[hour].has(state) || now.lowMw + now.spanMw <= 0)
            continue;
        double cost = now.onCost;
        for (const PriceStep& step : plant.modes[state].steps(hour))
            cost += step.mw * step.price;
        supply.push_back({now.lowMw + now.spanMw, cost / (now.lowMw + now.spanMw)});
    }
    std::sort(supply.begin(), supply.end(), [](PriceStep a, PriceStep b) { return a.price < b.price; });
    double price = 0;
    for (std::size_t i = 0; i < supply.size() && wantedMw > 0; ++i) {
        price = supply[i].price;
        wantedMw -= supply[i].mw;
    }
    return price;
}

// By balance and reserve row: what is wanted, less what is given at these prices.
std::vector<double> imbalancesOf(const Model& model, const PriceBook& book, const std::vector<Plan>& plans) {
    std::vector<double> imbalances;
    for (int row = 0; row < model.sideRow(0); ++row)
        imbalances.push_back(model.rows[row].lower);
    for (const Plan& plan : plans) {
        for (int hour = 0; hour < model.hours(); ++hour)
            imbalances[Model::balanceRow(hour)] -= plan.mw[hour];
        for (std::size_t i = 0; i < plan.reserveMw.size(); ++i)
            imbalances[model.reserveRow(0, 0) + i] -= plan.reserveMw[i];
    }
    for (const SharedColumn& column : model.columns) {
        const double value = std::clamp(book.reducedCost(column) < 0 ? column.upper : column.lower, -1e6, 1e6);
        for (const SharedColumn::Entry& entry : column.entries)
            if (entry.row < model.sideRow(0))
                imbalances[entry.row] -= entry.value * value;
        for (const SharedColumn::Injection& injection : column.injections)
            imbalances[Model::balanceRow(injection.hour)] -= injection.mw * value;
    }
    return imbalances;
}

Opening meritOrderOpening(const Model& model) {
    Opening opening{{std::vector<double>(model.rows.size())}};
    double typical = 0;
    for (int hour = 0; hour < model.hours(); ++hour) {
        opening.duals.rows[Model::balanceRow(hour)] = meritOrderPrice(model, hour);
        typical += std::abs(opening.duals.rows[Model::balanceRow(hour)]) / model.hours();
    }
    opening.steps.assign(model.sideRow(0), typical > 0 ? tune("step0", 0.05) * typical : 1);
    opening.plans.resize(model.plants.size());
    return opening;
}

} // namespace

Pricing::Pricing(const Context& context)
    : m_context(context), m_desks(context.threads, {Planner(context.model.problem), {}}) {}

void Pricing::forEachPlant(const PriceBook& book, const std::function<bool(int)>& wanted,
                           const std::function<void(int, Planner&, const PlantPrices&)>& work) {
    Timed timed{2};
    constexpr int batch = 16;
    const Model& model = m_context.model;
    m_context.forEach((model.plantCount() + batch - 1) / batch, [&](int index, int thread) {
        Desk& desk = m_desks[thread];
        for (int plant = index * batch; plant < std::min(model.plantCount(), (index + 1) * batch); ++plant) {
            if (!wanted(plant))
                continue;
            book.fill(model.plants[plant], desk.prices);
            desk.planner.load(model.plants[plant], desk.prices);
            work(plant, desk.planner, desk.prices);
        }
    });
}

Opening findOpening(const Context& context) {
    const int rounds = tune("open", 30);
    const int keptRounds = tune("openkeep", 4);
    const Model& model = context.model;
    Pricing pricing(context);
    Opening opening = meritOrderOpening(model);
    std::vector<Plan> plans(model.plants.size());
    std::vector<double> last(opening.steps.size());
    for (int round = 1;; ++round) {
        const PriceBook book(model, opening.duals);
        pricing.forEachPlant(
            book, [](int) { return true; },
            [&](int plant, Planner& planner, const PlantPrices&) {
                plans[plant] = planner.nearlyBest(model.plants[plant].allowed).value();
                if (round > rounds - keptRounds)
                    opening.plans[plant].insert(opening.plans[plant].begin(), plans[plant]);
            });
        if (round == rounds)
            return opening;
        const std::vector<double> imbalances = imbalancesOf(model, book, plans);
        for (std::size_t row = 0; row < imbalances.size(); ++row) {
            const SharedRow& shared = model.rows[row];
            double& dual = opening.duals.rows[row];
            const double sign = imbalances[row] > 0 ? 1 : -1;
            const double moved =
                std::clamp(dual + sign * opening.steps[row], std::isfinite(shared.upper) ? -shared.abovePenalty : 0,
                           shared.belowPenalty);
            if (moved != dual)
                opening.steps[row] *= sign * last[row] < 0 ? tune("shrink", 0.6) : 1.2;
            dual = std::clamp(dual + sign * opening.steps[row], std::isfinite(shared.upper) ? -shared.abovePenalty : 0,
                              shared.belowPenalty);
            last[row] = sign;
        }
    }
}

} // namespace nodal::engine
