#include "core/commitment/search/pricing.h"

#include <algorithm>

namespace nodal::engine {

Pricing::Pricing(const Context& context)
    : m_context(context), m_desks(context.threads, {Planner(context.model.problem), {}}) {}

void Pricing::forEachPlant(const PriceBook& book, const std::function<void(int, Planner&, const PlantPrices&)>& work) {

    constexpr int batch = 16;
    const Model& model = m_context.model;
    m_context.forEach((model.plantCount() + batch - 1) / batch, [&](int index, int thread) {
        Desk& desk = m_desks[thread];
        for (int plant = index * batch; plant < std::min(model.plantCount(), (index + 1) * batch); ++plant) {
            book.fill(model.plants[plant], desk.prices);
            desk.planner.load(model.plants[plant], desk.prices);
            work(plant, desk.planner, desk.prices);
        }
    });
}

} // namespace nodal::engine
