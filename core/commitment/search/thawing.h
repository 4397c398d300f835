#pragma once

#include "core/commitment/search/plant_mix.h"

namespace nodal::engine {

// Finds the frozen hours and stores that would gain most by moving at a master's prices, and frees them. So a large
// master holds columns only for the dispatch that is near the margin.
class Thawing {
public:
    Thawing(const Context& context, int mostStores);

    // Any thread may note a plant, with the planner loaded for it.
    void notePlant(int plant, PlantMix& mix, const Planner& planner, const PlantPrices& prices);
    void noteStores(const SystemProgram& system, const PriceBook& book);
    // Of what may be thawed, all together.
    double gain() const;
    void thaw(SystemProgram& system, std::vector<PlantMix>& mixes);

private:
    Context m_context;
    std::vector<ByHour> m_plantGains;
    std::vector<double> m_storeGains;
    int m_storesLeft;
};

} // namespace nodal::engine
