#pragma once

#include "core/commitment/plant/planner.h"
#include "core/commitment/program/context.h"
#include "core/commitment/program/duals.h"

namespace nodal::engine {

// Asks every plant for its best plan at one set of prices, on all threads.
class Pricing {
public:
    explicit Pricing(const Context& context);

    // Calls work(plant, planner, prices) for each plant that is `wanted`, with the planner loaded.
    void forEachPlant(const PriceBook& book, const std::function<bool(int)>& wanted,
                      const std::function<void(int, Planner&, const PlantPrices&)>& work);

private:
    struct Desk {
        Planner planner;
        PlantPrices prices;
    };

    Context m_context;
    std::vector<Desk> m_desks; // By thread.
};

// Prices near those that clear energy and reserves with the network ignored, and the plans that were met near them.
struct Opening {
    Duals duals;
    std::vector<double> steps;            // By shared row: how far its price was still moving.
    std::vector<std::vector<Plan>> plans; // By plant; the first is the best at `duals`.
};

// Starts from the merit order, and moves each price toward its imbalance by a step that halves whenever it turns back.
Opening findOpening(const Context& context);

} // namespace nodal::engine
