#pragma once

#include "core/commitment/plant/priced_mode.h"

namespace nodal::engine {

// All that one plant does over the study.
struct Plan {
    Pattern pattern;
    ByHour mw;
    std::vector<double> reserveMw; // By product, then hour.
    double cost = 0;
    double netCost = 0; // Less what it is paid at the prices that it was planned for.
};

// What a plan would be paid.
double paymentFor(const Plant& plant, const Plan& plan, const PlantPrices& prices);

// Finds a plant's best plan at given prices, exactly, by dynamic programming. Each run that is still open carries its
// cost so far as a convex function of output; runs are joined by minimum times, moves and start costs.
// A Planner keeps its working storage between plants, and belongs to one thread.
class Planner {
public:
    explicit Planner(const CommitmentProblem& problem) : m_problem(problem) {}

    // The plant must outlive the calls that follow.
    void load(const Plant& plant, const PlantPrices& prices);
    // None if no pattern is possible.
    std::optional<Plan> best(const Allowed& allowed);
    // The best pattern with ramps ignored, dispatched with them. It is much quicker, and usually the same.
    std::optional<Plan> nearlyBest(const Allowed& allowed);
    // The best dispatch of a pattern, whose minimum times are not checked. None if its ramps are impossible.
    std::optional<Plan> dispatch(const Pattern& pattern);
    // The least net cost of an hour on, with ramps and caps ignored.
    double leastCostIn(int mode, int hour) const { return m_tracks[mode].priced.freeCost(hour, {}); }

private:
    // The cheapest way to some point, and the end of the run before it: `mode` is `off` if there was none.
    struct Link {
        double cost = unbounded;
        int mode = off;
        int hour = -1;
    };
    // The cheapest way for a run to end in some hour. It began before the study if `start` is negative.
    struct Ending {
        double cost = unbounded;
        int start = -1;
    };
    struct Run {
        int start = -1;
        int mayEndAt = 0;
        double cost = 0;  // So far, where ramps do not matter.
        ConvexCost curve; // So far, where they do.
    };
    struct Track {
        PricedMode priced;
        std::vector<Link> entries;   // By first hour.
        std::vector<Ending> endings; // By last hour, from -1.
        std::vector<Run> runs;       // The first `open` are in use, oldest first.
        std::size_t open = 0;
    };

    std::optional<Pattern> search(const Allowed& allowed, bool withRamps, double& netCost);
    void findEntry(int mode, int hour, int lastBusyHour, const Link& cold);
    Run& openRun(int mode, int start, int mayEndAt);
    void advanceFree(int mode, int hour, bool mayEnd);
    void advanceRamped(int mode, int hour, bool mayEnd);
    void dropDominated(Track& track, int hour, bool withRamps);
    Pattern traceBack(Link last) const;
    bool dispatchRun(int mode, int first, int last, Plan& plan);
    bool rampRun(int mode, int first, int last, bool starts, bool stops);

    const CommitmentProblem& m_problem;
    const Plant* m_plant = nullptr;
    PlantPrices m_prices;
    std::vector<Track> m_tracks;
    std::vector<Link> m_rests; // By the first hour off.
    ByHour m_offCosts;
    ByHour m_outputMw;
    ConvexCost m_curve;
    ConvexCost m_next;
};

} // namespace nodal::engine
