#pragma once

#include "core/commitment/plant/planner.h"
#include "core/commitment/program/context.h"
#include "core/commitment/program/duals.h"

namespace nodal::engine {

// Asks every plant for its best plan at one set of prices, on all threads.
class Pricing {
public:
    explicit Pricing(const Context& context);

    // Calls work(plant, planner, prices) for each plant, with the planner loaded.
    void forEachPlant(const PriceBook& book, const std::function<void(int, Planner&, const PlantPrices&)>& work);

private:
    struct Desk {
        Planner planner;
        PlantPrices prices;
    };

    Context m_context;
    std::vector<Desk> m_desks; // By thread.
};

// The Lagrangian bound at these prices of the rows that join plants and stores. It finds the prices of stores' own
// rows.
double lagrangianBound(const Context& context, Duals duals);

} // namespace nodal::engine
