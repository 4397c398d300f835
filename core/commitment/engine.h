#pragma once

#include "core/commitment/problem.h"
#include "core/commitment/schedule.h"

namespace nodal {

// What an earlier answer teaches about a like problem. Any of it may be missing or no longer possible.
struct WarmStart {
    std::vector<OnByHour> on; // By unit of the new problem; empty for a unit that is new.
    std::vector<WatchedLimit> limits;
};

enum class CommitmentEnd {
    GapProved,
    Stalled, // The search found nothing better, though the gap asked for is not proved.
    TimeLimit,
    Cancelled,
    SolverFailed // Twice. The schedule is sound, but it is no evidence that nothing better can be done.
};

struct CommitmentResult {
    Schedule schedule; // It has passed the checker.
    ScheduleTotals totals;
    double lowerBound = -unbounded; // Proved, on totals.objective. Infinite only if stopped very early.
    CommitmentEnd end = CommitmentEnd::Stalled;
    // With commitments and integer columns fixed. None if not asked for, or if the search was cancelled.
    std::optional<CommitmentPrices> prices;
    // With commitments free to be fractional: these show which hours and limits made a commitment worth its cost.
    std::optional<CommitmentPrices> relaxedPrices;
    std::vector<WatchedLimit> watched;
    // Units whose forced hours or initial state left no way to keep their minimum times or ramps. Those gave way.
    std::vector<int> easedUnits;
    double firstScheduleSeconds = 0;
    double seconds = 0;
    // The last hours, which the search never reached. They are in merit order, and say nothing of what is possible.
    int unsearchedHours = 0;

    double gap() const;
    WarmStart warmStart() const;
};

struct CommitmentOptions {
    // Automatic gives a small problem to Cbc whole, and decomposes any other.
    enum class Method { Automatic, Whole, Decomposed };

    double gap = 0.001;
    double timeLimitSeconds = unbounded;
    int threads = 0; // 0 is one for each core. The answer does not depend on it.
    Method method = Method::Automatic;
    bool pricesSchedule = true;
    bool polishes = true; // False stops at the first good schedule: for a quick "what if".
    WarmStart warmStart;
    // Called on the calling thread with each better checked schedule, the first included.
    std::function<void(const CommitmentResult&)> onSchedule;
    // Where time runs out before there is a schedule, or Cancel comes after a day is done, fill in what is missing.
    bool fillsUnsearchedHours = false;
    // False lets the pricing run of a large problem stop near its optimum, which is far quicker with storage.
    bool pricesExactly = true;
};

// The best checked schedule. A time limit or Cancel gives the best so far, or a problem if there is none yet.
// If the solver dies, the search is made again from its start.
Outcome<CommitmentResult> solveCommitment(const CommitmentProblem& problem, const CommitmentOptions& options = {},
                                          const Progress& progress = {});

// The pricing run: the best dispatch, and its prices, with the `on` of each unit and the values of the integer side
// columns as in `fixed`. Commitments that break a minimum time or a forced hour are refused.
Outcome<CommitmentResult> dispatchCommitment(const CommitmentProblem& problem, const Schedule& fixed,
                                             const std::vector<WatchedLimit>& watched = {},
                                             const Progress& progress = {});

// By bus; one price where there is no network.
std::vector<double> busPricesOf(const CommitmentProblem& problem, const CommitmentPrices& prices, int hour);

} // namespace nodal
