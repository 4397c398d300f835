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

} // namespace nodal::engine
