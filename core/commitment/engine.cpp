#include "core/commitment/engine.h"

#include "core/base/text.h"
#include "core/commitment/program/security_first.h"
#include "core/commitment/search/decomposed.h"
#include "core/commitment/search/merit_order.h"
#include "core/commitment/search/rounding.h"
#include "core/commitment/search/whole.h"
#include "core/network/hourly_network.h"

#include <algorithm>
#include <cmath>
#include <thread>

namespace nodal {

namespace {

using namespace engine;

// In plant-hours left to decide.
constexpr int mostDecisionsForCbcAlone = 20;
constexpr int mostDecisionsForProof = 200; // Up to here, Cbc takes over from the first schedule and closes the gap.
constexpr int mostDecisionsForCbc = 400;   // Up to here, it has a few nodes to narrow what polish leaves.
constexpr int proofNodeLimit = 500;
constexpr double searchShareOfTime = 0.92; // The rest is for the pricing run.

int threadsFor(int wanted) {
    return std::clamp(wanted > 0 ? wanted : static_cast<int>(std::thread::hardware_concurrency()), 1, 64);
}

int decisionsIn(const Model& model) {
    int count = 0;
    for (const Plant& plant : model.plants)
        for (const States states : plant.allowed)
            count += states.isFixed() ? 0 : plant.modeCount();
    return count;
}

Cuts cutsFor(const Context& context, const std::vector<WatchedLimit>& watched) {
    Cuts cuts(watched.size());
    context.forEach(static_cast<int>(watched.size()), [&](int index, int) {
        if (isLimitOf(context.model, watched[index]))
            cuts[index] = makeCut(context.model, {watched[index]});
    });
    std::erase(cuts, nullptr);
    return cuts;
}

Problem noSchedule(const Incumbent& incumbent) {
    if (!incumbent.lastFault().isEmpty())
        return Problem::failure(Text::tr("No schedule passed the check. %1").arg(incumbent.lastFault()));
    return Problem::badInput(Text::tr("No schedule can meet the load, the required reserves and the units' limits."));
}

void search(const Context& context, Incumbent& incumbent, const CommitmentOptions& options, const Progress& progress) {
    using Method = CommitmentOptions::Method;
    incumbent.addCuts(cutsFor(context, options.warmStart.limits));
    const int decisions = decisionsIn(context.model);
    const bool isAutomatic = options.method == Method::Automatic;
    const bool isSmall = decisions <= mostDecisionsForProof;
    if (isAutomatic ? decisions > mostDecisionsForCbcAlone : options.method == Method::Decomposed)
        searchDecomposed(context, incumbent, options.warmStart, options.polishes && !(isAutomatic && isSmall),
                         progress.part(0, 0.9));
    if (incumbent.exists() && (!options.polishes || incumbent.isProved() || decisions > mostDecisionsForCbc))
        return;
    progress.report(incumbent.exists() ? 0.9 : 0, Text::tr("Choosing commitments"));
    if (!searchWhole(context, incumbent, incumbent.exists() && !isSmall ? proofNodeLimit : -1,
                     decisions <= mostDecisionsForCbcAlone))
        incumbent.forgetFault(); // There is no schedule at all, which says more.
}

// One whole search and its pricing run.
class Attempt {
public:
    Attempt(const Context& context, const CommitmentOptions& options)
        : m_context(context), m_options(options), m_incumbent(context, options) {}

    void run(const Deadline& lastMoment, const Progress& progress) {
        guard([&] { search(m_context, m_incumbent, m_options, progress); });
        m_wasCutShort = m_context.deadline.passed();
        if (m_wasCutShort && !m_incumbent.exists() && m_options.fillsUnsearchedHours &&
            (!lastMoment.cancelled() || m_incumbent.finishedHours().second > 0)) {
            offerMeritOrder(m_context.model, m_incumbent);
            m_unsearchedHours = m_context.model.hours() - m_incumbent.finishedHours().second;
            return;
        }
        if (!m_incumbent.exists() || !m_options.pricesSchedule)
            return;
        progress.report(0.95, Text::tr("Pricing the schedule"));
        guard([&] {
            const Context context{m_context.model, lastMoment, m_context.threads};
            if (!m_options.pricesExactly && context.model.isLarge() && !context.model.hasIntegerColumns())
                priceLargeSchedule(context, m_incumbent);
            else
                priceSchedule(context, m_incumbent, Schedule(m_incumbent.schedule()));
        });
    }

    bool hasFailed() const { return m_failure.has_value(); }

    Outcome<CommitmentResult> outcome() const {
        const bool isCancelled = m_context.deadline.cancelled();
        if (m_failure && (!m_incumbent.exists() || (m_options.pricesSchedule && !m_incumbent.hasPrices())))
            return *m_failure;
        if (!m_incumbent.exists() && isCancelled)
            return Problem::cancelled();
        if (!m_incumbent.exists())
            return m_wasCutShort
                       ? Problem::failure(Text::tr("No schedule was found within the time limit. Allow more time."))
                       : noSchedule(m_incumbent);
        CommitmentResult result = m_incumbent.result();
        result.unsearchedHours = m_unsearchedHours;
        result.end = isCancelled              ? CommitmentEnd::Cancelled
                     : m_incumbent.isProved() ? CommitmentEnd::GapProved
                     : m_failure              ? CommitmentEnd::SolverFailed
                     : m_wasCutShort          ? CommitmentEnd::TimeLimit
                                              : CommitmentEnd::Stalled;
        if (!m_failure)
            return result;
        return {
            std::move(result),
            {Problem::warning(Text::tr(
                "The solver failed before the search had ended, so this is only the best schedule found by then."))}};
    }

private:
    void guard(const std::function<void()>& step) {
        try {
            step();
        } catch (const SearchStopped& stopped) {
            for (const Problem& stop : stopped.problems)
                if (stop.kind != Problem::Kind::Cancelled && !m_failure)
                    m_failure = stop;
        }
    }

    Context m_context;
    const CommitmentOptions& m_options;
    Incumbent m_incumbent;
    std::optional<Problem> m_failure;
    bool m_wasCutShort = false;
    int m_unsearchedHours = 0;
};

// The search is repeatable, so a second attempt gives the answer that the first would have given.
Outcome<CommitmentResult> solveAsStated(const CommitmentProblem& problem, const CommitmentOptions& options,
                                        const Progress& progress) {
    const Deadline lastMoment(progress, options.timeLimitSeconds);
    const Deadline searchEnd(progress, options.timeLimitSeconds * (options.pricesSchedule ? searchShareOfTime : 1));
    const Model model(problem);
    const Context context{model, searchEnd, threadsFor(options.threads)};
    Attempt first(context, options);
    first.run(lastMoment, progress);
    if (!first.hasFailed() || searchEnd.passed())
        return first.outcome();
    Attempt second(context, options);
    second.run(lastMoment, progress);
    const Outcome<CommitmentResult> kept = first.outcome();
    Outcome<CommitmentResult> again = second.outcome();
    const bool isUnfinished = second.hasFailed() || searchEnd.passed();
    return isUnfinished && kept && (!again || kept->totals.objective < again->totals.objective) ? kept : again;
}

} // namespace

double CommitmentResult::gap() const {
    return std::max(0.0, totals.objective - lowerBound) / std::max(1.0, std::abs(totals.objective));
}

WarmStart CommitmentResult::warmStart() const {
    return {onOf(schedule), watched};
}

Outcome<CommitmentResult> solveCommitment(const CommitmentProblem& problem, const CommitmentOptions& options,
                                          const Progress& progress) {
    if (Problems problems = problemsIn(problem); !problems.empty())
        return problems;
    if (!problem.ranksSecurityFirst)
        return solveAsStated(problem, options, progress);
    const CommitmentProblem ranked = withRankingPenalties(problem);
    CommitmentOptions restating = options;
    if (options.onSchedule)
        restating.onSchedule = [&](const CommitmentResult& found) {
            options.onSchedule(atStatedPenalties(problem, ranked, found));
        };
    Outcome<CommitmentResult> solved = solveAsStated(ranked, restating, progress);
    if (solved)
        *solved = atStatedPenalties(problem, ranked, std::move(*solved));
    return solved;
}

Outcome<CommitmentResult> dispatchCommitment(const CommitmentProblem& problem, const Schedule& fixed,
                                             const std::vector<WatchedLimit>& watched, const Progress& progress) {
    using Rule = ScheduleFault::Rule;
    if (Problems problems = problemsIn(problem); !problems.empty())
        return problems;
    std::optional<CommitmentProblem> ranked;
    if (problem.ranksSecurityFirst)
        ranked = withRankingPenalties(problem);
    const Model model(ranked ? *ranked : problem);
    Schedule given = model.emptySchedule();
    if (fixed.units.size() != given.units.size())
        return Problem::badInput(describeFault(problem, {Rule::Shape}));
    for (std::size_t unit = 0; unit < given.units.size(); ++unit)
        given.units[unit].on = fixed.units[unit].on;
    std::copy_n(fixed.sideValues.begin(), std::min(fixed.sideValues.size(), given.sideValues.size()),
                given.sideValues.begin());
    if (const std::vector<ScheduleFault> faults = withoutEased(model, checkCommitments(problem, given));
        !faults.empty())
        return Problem::badInput(describeFault(problem, faults.front()));

    const Context context{model, Deadline(progress), threadsFor(0)};
    const CommitmentOptions options;
    Incumbent incumbent(context, options);
    try {
        incumbent.addCuts(cutsFor(context, watched));
        priceSchedule(context, incumbent, given);
    } catch (const SearchStopped& stopped) {
        return stopped.problems;
    }
    if (!incumbent.exists())
        return noSchedule(incumbent);
    incumbent.raiseBound(incumbent.objective());
    CommitmentResult result = incumbent.result();
    result.end = CommitmentEnd::GapProved;
    return ranked ? atStatedPenalties(problem, *ranked, std::move(result)) : result;
}

std::vector<double> busPricesOf(const CommitmentProblem& problem, const CommitmentPrices& prices, int hour) {
    if (!problem.network)
        return {prices.energy[hour]};
    std::vector<LimitPrice> limits;
    for (const BindingLimit& binding : prices.limits)
        if (binding.watched.hour == hour)
            limits.push_back({binding.watched.limit, binding.price * binding.watched.direction});
    return problem.network->busPrices(hour, prices.energy[hour], limits);
}

} // namespace nodal
