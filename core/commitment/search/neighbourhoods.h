#pragma once

#include "core/commitment/search/neighbourhood.h"
#include "core/commitment/search/pricing.h"

#include <random>

namespace nodal::engine {

// Chooses where to search, by the relaxation's prices. A schedule's gap is the capacity that it leaves spare where that
// has a price, plus what its plants lose against their best plans. So a neighbourhood centres on a priced row with room
// to spare, and frees the plants that could change that row at the least loss.
class Neighbourhoods {
public:
    Neighbourhoods(const Context& context, const Duals& relaxed);

    // `size` is about the number of plant-hours to free.
    Neighbourhood next(const Schedule& schedule, int size);
    // Every plant, in these hours.
    Neighbourhood window(const Schedule& schedule, int first, int end);

private:
    struct Focus {
        int hour = 0;
        Cut cut; // None is the hour's energy and reserves.
    };

    double uniform() { return (static_cast<double>(m_random()) + 0.5) / 4294967296.0; }
    Focus pickFocus(const Schedule& schedule);
    std::vector<int> rankPlants(const Focus& focus, const std::vector<Pattern>& patterns);
    Neighbourhood around(const Schedule& schedule, const std::vector<int>& plants, int first, int end);
    void freeze(const Schedule& schedule, Neighbourhood& neighbourhood);

    Context m_context;
    const Model& m_model;
    Duals m_relaxed;
    PriceBook m_book;
    Pricing m_pricing;
    std::vector<Plan> m_bestPlans;
    std::vector<Pattern> m_surePatterns; // The best at much lower prices.
    std::mt19937 m_random{1};
};

} // namespace nodal::engine
