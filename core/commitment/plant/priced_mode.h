#pragma once

#include "core/commitment/plant/convex_cost.h"
#include "core/commitment/plant/plant.h"

#include <array>

namespace nodal::engine {

// What a unit is paid, by hour, for each thing that it does.
struct ModePrices {
    ByHour energy;
    ByHour on;
    ByHour start;
    std::vector<ByHour> reserve; // By product.
};
using PlantPrices = std::vector<ModePrices>;

PlantPrices freePrices(const CommitmentProblem& problem, const Plant& plant);

// Which of the limits on a run's first and last hour apply.
struct RunEdge {
    bool starts = false;
    bool stops = false;
};

// One unit's hours at given prices. Every "cost" here is net of what the unit is paid, with reserves sold in the best
// way for each level of output.
//
// Spinning reserve is the lesser of the cap and the last hour's output plus the ramp, less this hour's output. The
// second part is in this hour's cost; the first is concave in the last hour's output, so costs stay convex.
class PricedMode {
public:
    void load(const CommitmentProblem& problem, const Mode& mode, const ModePrices& prices);

    // The least cost of the hour with its ramps ignored; infinite where its cap forbids the edge.
    double freeCost(int hour, RunEdge edge) const { return m_freeCosts[hour][edge.starts + 2 * edge.stops]; }
    double freeOutputMw(int hour, RunEdge edge) const { return m_costs[hour].minimum(outputCapMw(hour, edge)).mw; }
    double outputCapMw(int hour, RunEdge edge) const;
    double spinCapMw(int hour, RunEdge edge) const;
    bool paysSpin(int hour) const { return spinPrice(hour) > 0; }

    // The cost so far, as a function of output, for an hour with no known output before it. False if there is none.
    bool open(int hour, RunEdge edge, double costBefore, ConvexCost& result) const;
    // The same for an hour that ramps from the last. `bestBeforeMw` is the last hour's output that would be best if
    // this hour's allowed it.
    bool extend(int hour, bool stops, const ConvexCost& before, ConvexCost& result, double* bestBeforeMw = nullptr);

    // The best awards, which it adds to `reserveMw` (by product, then hour). Both give the net cost of them.
    double awardOnline(int hour, double outputMw, std::vector<double>& reserveMw);
    double awardOffline(int hour, std::vector<double>* reserveMw);

private:
    struct Margin {
        double perMw;
        double mw;
        int product;
    };
    enum class Side { Up, Down, Offline };

    double spinPrice(int hour) const { return m_mode->spins ? m_prices->reserve[0][hour] : 0; }
    void findMargins(int hour, Side side, double roomMw);
    double award(int hour, std::vector<double>* reserveMw) const;
    void addReserveValue(int hour);

    const CommitmentProblem* m_problem = nullptr;
    const Mode* m_mode = nullptr;
    const ModePrices* m_prices = nullptr;
    std::vector<ConvexCost> m_costs;
    std::vector<std::array<double, 4>> m_freeCosts;
    std::vector<Margin> m_margins;
    ConvexCost m_term;
    ConvexCost m_sum;
};

} // namespace nodal::engine
