#include "core/commitment/program/security_first.h"

#include "core/commitment/checker.h"

#include <algorithm>
#include <cmath>

namespace nodal::engine {

namespace {

constexpr double leastMwWorthCuring = 0.05;
constexpr double overloadMwForShortMw = 1000;
constexpr double islandOverShortfall = 10; // An island sheds its own load before its balance is given up.

// Of a start and the hours that it brings with it.
double dearestRunOf(const CommitmentProblem& problem) {
    double dearest = 0;
    for (const Unit& unit : problem.units) {
        const int hours = std::clamp(std::max(unit.minUpHours, unit.minDownHours), 1, problem.hours());
        for (const UnitHour& hour : unit.hours)
            if (hour.state == MustBe::Free)
                dearest = std::max(dearest, std::abs(hour.onCost) * hours +
                                                (hour.startCosts.empty() ? 0 : hour.startCosts.back()));
    }
    double dearestMove = 0;
    for (const Train& train : problem.trains)
        for (const Train::Move& move : train.moves)
            dearestMove = std::max(dearestMove, move.cost);
    return dearest + dearestMove;
}

// Of anything that could be given up for a MW of security.
double dearestMwOf(const CommitmentProblem& problem) {
    double dearest = 0;
    for (const ReserveProduct& product : problem.reserves)
        for (const ReserveProduct::Hour& hour : product.hours)
            for (const PriceStep& step : hour.curve)
                dearest = std::max(dearest, step.price);
    return dearest;
}

// An hour's prices keep their proportions, and come down until no limit's is above its stated penalty.
void restate(const CommitmentProblem& stated, CommitmentPrices& prices) {
    ByHour shares(stated.hours(), 1.0);
    for (const auto& [watched, price] : prices.limits)
        if (const double penalty = stated.penaltyFor(watched.hour, watched.limit); price > penalty)
            shares[watched.hour] = std::min(shares[watched.hour], penalty / price);
    for (BindingLimit& binding : prices.limits)
        binding.price *= shares[binding.watched.hour];
    for (int hour = 0; hour < stated.hours(); ++hour)
        prices.energy[hour] =
            std::clamp(prices.energy[hour] * shares[hour], -stated.surplusPenalty, stated.shortfallPenalty);
}

} // namespace

CommitmentProblem withRankingPenalties(const CommitmentProblem& stated) {
    CommitmentProblem ranked = stated;
    const double limits =
        std::max({stated.overloadPenalty, 1.0, (dearestRunOf(stated) + dearestMwOf(stated)) / leastMwWorthCuring});
    const double balance = stated.network ? overloadMwForShortMw * limits : limits;
    ranked.shortfallPenalty = std::max(stated.shortfallPenalty, balance);
    ranked.surplusPenalty = std::max(stated.surplusPenalty, balance);
    ranked.overloadPenalty = limits;
    ranked.limitPenalty = [limits, balance](int, const Limit& limit) {
        return limit.kind == LimitKind::Island ? islandOverShortfall * balance : limits;
    };
    for (SideColumn& column : ranked.sideColumns)
        column.cost = column.shedsLoad ? balance : column.cost;
    return ranked;
}

CommitmentResult atStatedPenalties(const CommitmentProblem& stated, const CommitmentProblem& ranked,
                                   CommitmentResult result) {
    const double gapCost = result.totals.objective - result.lowerBound;
    if (securityPenaltyOf(ranked, result.schedule, result.totals) != 0)
        result.totals = checkSchedule(stated, result.schedule).totals;
    result.lowerBound = result.totals.objective - gapCost;
    for (std::optional<CommitmentPrices>* prices : {&result.prices, &result.relaxedPrices})
        if (*prices)
            restate(stated, **prices);
    return result;
}

double securityPenaltyOf(const CommitmentProblem& problem, const Schedule& schedule, const ScheduleTotals& totals) {
    double paid = 0;
    for (int hour = 0; hour < problem.hours(); ++hour) {
        paid += std::isfinite(problem.shortfallPenalty) ? problem.shortfallPenalty * totals.shortfallMw[hour] : 0;
        paid += std::isfinite(problem.surplusPenalty) ? problem.surplusPenalty * totals.surplusMw[hour] : 0;
    }
    for (const auto& [hour, flow] : totals.overloads)
        paid += flow.excessMw() * problem.penaltyFor(hour, flow.limit);
    for (std::size_t i = 0; i < problem.sideColumns.size(); ++i)
        if (problem.sideColumns[i].shedsLoad)
            paid += problem.sideColumns[i].cost * schedule.sideValues[i];
    return paid;
}

} // namespace nodal::engine
