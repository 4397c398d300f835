#include "core/commitment/search/pricing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nodal::engine {

namespace {

// Solves stores [first, end) by themselves at the book's prices, which must have none on their own rows.
void priceStoreRows(const Context& context, const PriceBook& book, int first, int end, Duals& duals) {
    const Model& model = context.model;
    const StoreColumns& firstHour = model.storeColumns[first].front();
    const StoreColumns& lastHour = model.storeColumns[end - 1].back();
    LinearProgram lp(context.deadline);
    for (int index = firstHour.firstRow; index < lastHour.endRow; ++index) {
        const SharedRow& shared = model.rows[index];
        const LpRow row = lp.addRow(shared.lower, shared.upper);
        if (std::isfinite(shared.belowPenalty))
            lp.addColumn(shared.belowPenalty, 0, unbounded, {{row, 1}});
        if (std::isfinite(shared.abovePenalty))
            lp.addColumn(shared.abovePenalty, 0, unbounded, {{row, -1}});
    }
    for (int index = firstHour.charge; index < lastHour.endColumn; ++index) {
        const SharedColumn& shared = model.columns[index];
        const LpColumn column = lp.addColumn(book.reducedCost(shared), shared.lower, shared.upper);
        for (const SharedColumn::Entry& entry : shared.entries)
            if (entry.row >= firstHour.firstRow)
                lp.addEntry({entry.row - firstHour.firstRow}, column, entry.value);
    }
    const LpSolution solution = orStop(lp.solve());
    for (int index = firstHour.firstRow; index < lastHour.endRow; ++index)
        duals.rows[index] = solution.dual({index - firstHour.firstRow});
}

} // namespace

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

double lagrangianBound(const Context& context, Duals duals) {
    constexpr int storeHoursAtOnce = 240;
    const Model& model = context.model;
    if (const int stores = static_cast<int>(model.storeColumns.size()); stores > 0) {
        std::fill(duals.rows.begin() + model.storeColumns[0][0].firstRow, duals.rows.end(), 0.0);
        const PriceBook book(model, duals);
        const int batch = std::max(1, storeHoursAtOnce / model.hours());
        context.forEach((stores + batch - 1) / batch, [&](int index, int) {
            priceStoreRows(context, book, index * batch, std::min(stores, (index + 1) * batch), duals);
        });
    }
    const PriceBook book(model, std::move(duals));
    std::vector<double> netCosts(model.plants.size());
    Pricing(context).forEachPlant(book, [&](int plant, Planner& planner, const PlantPrices&) {
        netCosts[plant] = planner.best(model.plants[plant].allowed).value().netCost;
    });
    return std::accumulate(netCosts.begin(), netCosts.end(), book.boundWithoutPlants());
}

} // namespace nodal::engine
