#pragma once

#include "core/commitment/search/plant_mix.h"
#include "core/commitment/search/price_box.h"
#include "core/commitment/search/pricing.h"

namespace nodal::engine {

// The linear program that mixes plants' plans to meet the shared rows, grown by column generation.
class Master {
public:
    // How far to optimise. It stops once its objective is within `tolerance` of its bound, as a share of it; or after
    // `rounds`; or once the bound reaches `cutoff`.
    struct Effort {
        double tolerance = 1e-5;
        int rounds = 1000;
        double cutoff = unbounded;
    };

    Master(const Context& context, const Opening& opening, const Cuts& cuts);

    const Model& model() const { return m_context.model; }
    const PlantMix& mix(int plant) const { return m_mixes[plant]; }
    LimitRows& limits() { return m_system.limits(); }

    // Both are false, and change nothing, if the plant can follow no such pattern.
    bool restrict(int plant, const Allowed& allowed);
    bool addPattern(int plant, const Pattern& pattern);

    // False if it stopped for its rounds or its cutoff.
    bool optimise(const Effort& effort);
    double objective() const { return m_solution.objective; }
    // On the objective of any schedule that the present restrictions allow.
    double bound() const { return m_bound; }
    const Duals& boundDuals() const { return m_boundDuals; }

    bool isWhole() const;
    std::vector<Pattern> heaviestPatterns() const;
    // For a whole master.
    Schedule schedule() const;

private:
    void solve();
    int addBetterPlans(double leastGain);
    std::optional<Plan> bestPlan(int plant, const Allowed& allowed);

    Context m_context;
    SystemProgram m_system;
    Pricing m_pricing;
    PriceBox m_box;
    std::vector<PlantMix> m_mixes;
    LpSolution m_solution;
    std::optional<PriceBook> m_book; // At the last solution's prices.
    Planner m_planner;
    double m_bound = -unbounded;
    double m_lastBound = -unbounded;
    Duals m_boundDuals;
};

} // namespace nodal::engine
