#pragma once

#include "core/commitment/search/neighbourhood.h"
#include "core/commitment/search/opening.h"
#include "core/commitment/search/plant_mix.h"
#include "core/commitment/search/price_box.h"
#include "core/commitment/search/pricing.h"
#include "core/commitment/search/thawing.h"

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
        bool screens = true;         // False checks only the limits already known.
        bool keepsEveryLimit = true; // False may stop while some are still passed.
    };

    Master(const Context& context, const Opening& opening, const Neighbourhood& place);

    const Model& model() const { return m_context.model; }
    const PlantMix& mix(int plant) const { return m_mixes[plant]; }
    LimitRows& limits() { return m_system.limits(); }

    // False, with nothing changed, if the plant can follow no such pattern.
    bool restrict(int plant, const Allowed& allowed);

    // Allows more states, and adds the best plan that they permit.
    void widen(int plant, const Allowed& allowed);

    // False if it stopped for its rounds or its cutoff.
    bool optimise(const Effort& effort);
    double objective() const { return m_solution.objective; }
    double scale() const { return model().scaleOf(objective(), m_system.penaltyPaid(m_solution)); }
    // An estimate of how low further rounds could bring the objective.
    double bound() const { return m_bound; }
    // The best Lagrangian bound since the last restriction. It owes nothing to the solver's accuracy.
    double provedBound() const { return m_provedBound; }
    Duals duals() const { return m_system.duals(m_solution); }
    bool paysPenalties() const { return m_system.penaltyPaid(m_solution) > 0; }
    // The present answer, for another master to start from.
    Opening opening() const;
    // The effort so far, as a count that is about proportional to time.
    double work() const { return m_work; }

    // At the last prices: of energy at the plant, and what the plant would gain if it were allowed these states.
    double priceAt(int plant, int hour) const;
    double lossOf(int plant, const Allowed& wider);

    bool isWhole() const;
    std::vector<Pattern> heaviestPatterns() const;
    // For each plant, its heaviest pattern; or its best, if that has been barred since the last solve.
    std::vector<Pattern> roundedPatterns();
    // For a whole master.
    Schedule schedule() const;

private:
    void solve();
    int addBetterPlans(double leastGain);
    bool isMostlyFrozen() const;
    std::optional<Plan> bestPlan(int plant, const Allowed& allowed);

    Context m_context;
    SystemProgram m_system;
    Pricing m_pricing;
    PriceBox m_box;
    std::vector<PlantMix> m_mixes;
    std::optional<Thawing> m_thawing; // In a large model.
    LpSolution m_solution;
    std::optional<PriceBook> m_book; // At the last solution's prices.
    Planner m_planner;
    double m_bound = -unbounded;
    double m_provedBound = -unbounded;
    Duals m_boundDuals;
    double m_typicalPrice;
    double m_work = 0;
    // Primal where only plans have been added since the last solve, though they may bring rows.
    LpOptions::Method m_nextMethod = LpOptions::Method::Automatic;
};

} // namespace nodal::engine
