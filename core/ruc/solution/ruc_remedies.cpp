#include "core/network/hourly_network.h"
#include "core/ruc/solution/ruc_solution.h"

#include <QElapsedTimer>

#include <algorithm>
#include <numeric>

namespace nodal {
namespace {

// A remedy is priced at this share of the overload penalty, so that it must take that share of its MW off an overload.
constexpr double leastEffect = 0.02;
constexpr double balanceOverOverload = 100;
constexpr size_t mostDecommitCandidates = 12;
// Of their offers, when asking whether commitments could cure an overload at any price.
constexpr double tokenCostShare = 0.01;

double totalExcessMw(const CommitmentResult& solved) {
    double mw = 0;
    for (const HourFlow& overload : solved.totals.overloads)
        mw += overload.flow.excessMw();
    return mw;
}

// The worst overload of each element in each hour, and how each Resource presses on it.
struct Pressure {
    HourFlow overload;
    std::vector<double> byResource; // Against the load.
    std::vector<double> againstOthers;

    // Of each MW more or less from the Resource, by whichever reference shows more.
    double reliefOfMore(int r) const { return -std::min(byResource[r], againstOthers[r]); }
    double reliefOfLess(int r) const { return std::max(byResource[r], againstOthers[r]); }
};

std::vector<Pressure> pressuresOf(const RucSolution& solution) {
    const HourlyNetwork& network = *solution.model.network;
    std::map<std::tuple<int, LimitKind, int>, HourFlow> worst;
    for (const HourFlow& each : solution.solved.totals.overloads) {
        HourFlow& kept =
            worst.try_emplace({each.hour, each.flow.limit.kind, each.flow.limit.element}, each).first->second;
        kept = each.flow.excessMw() > kept.flow.excessMw() + 1e-6 ? each : kept;
    }
    std::vector<Pressure> pressures;
    for (const auto& [key, overload] : worst) {
        if (overload.flow.excessMw() < rucToleranceMw)
            continue;
        pressures.push_back({overload, network.resourceFactors(network.row(overload.hour, overload.flow.limit))});
        for (double& factor : pressures.back().byResource)
            factor *= overload.flow.direction();
        pressures.back().againstOthers = solution.againstOthers(overload.hour, pressures.back().byResource);
    }
    return pressures;
}

// Solves a chain of problems, each allowing more than the last, and keeps a step only where it lessens the overloads.
class RemedySearch {
public:
    RemedySearch(const RucSolution& solution, CommitmentOptions options, Progress progress)
        : m_solution(solution), m_problem(solution.model.problem), m_best(solution.solved),
          m_options(std::move(options)), m_progress(std::move(progress)) {
        m_timer.start();
        m_options.pricesSchedule = false;
        // Remedies are priced against the overload penalty, and none may shed load.
        if (std::exchange(m_problem.ranksSecurityFirst, false))
            m_problem.shortfallPenalty = m_problem.surplusPenalty = balanceOverOverload * m_problem.overloadPenalty;
        // No remedy may serve a shortfall of the system, so that load is taken away.
        for (int t = 0; t < m_problem.hours(); ++t)
            m_problem.demandMw[t] -= solution.solved.totals.shortfallMw[t];
    }

    Outcome<Done> commitMore();
    Outcome<Done> release();
    Outcome<Done> decommit(bool qualifyingFacilities);
    std::vector<RucRecommendation> found;

private:
    Outcome<bool> improves(const CommitmentProblem& problem, bool polishes = true);
    // `changeMw` gives the change in the Resource's output, by hour.
    void recommend(RucAction action, int r, const std::vector<Pressure>& pressures,
                   const std::function<double(int)>& changeMw);

    const RucSolution& m_solution;
    CommitmentProblem m_problem;
    CommitmentResult m_best;
    CommitmentOptions m_options;
    Progress m_progress;
    QElapsedTimer m_timer;
};

Outcome<bool> RemedySearch::improves(const CommitmentProblem& problem, bool polishes) {
    CommitmentOptions options = m_options;
    options.polishes = options.polishes && polishes;
    options.timeLimitSeconds -= static_cast<double>(m_timer.elapsed()) / 1000;
    if (options.timeLimitSeconds <= 0 || m_progress.cancelled())
        return Problem::cancelled();
    options.warmStart = m_best.warmStart();
    const Outcome<CommitmentResult> solved = solveCommitment(problem, options, m_progress);
    if (!solved)
        return solved.problems();
    if (solved->end == CommitmentEnd::SolverFailed)
        return solverStopped();
    const ByHour& shortMw = solved->totals.shortfallMw;
    if (totalExcessMw(*solved) > totalExcessMw(m_best) - 10 * rucToleranceMw ||
        std::accumulate(shortMw.begin(), shortMw.end(), 0.0) >= rucToleranceMw)
        return false;
    m_problem = problem;
    m_best = *solved;
    return true;
}

void RemedySearch::recommend(RucAction action, int r, const std::vector<Pressure>& pressures,
                             const std::function<double(int)>& changeMw) {
    const Horizon& horizon = m_solution.model.plan.period.horizon;
    for (const auto& [first, last] :
         runsOfHours(horizon.hours, [&](int t) { return std::abs(changeMw(t)) >= rucToleranceMw; })) {
        RucRecommendation made{m_solution.resource(r).name, action, horizon.at(first), horizon.at(last),
                               RucReason::Constraint};
        made.instructBy = made.start;
        made.hour = first;
        for (int t = first; t < last; ++t)
            made.mw = std::max(made.mw, action == RucAction::ReleaseAs ? changeMw(t) : m_solution.planned(r, t).highMw);
        for (const Pressure& each : pressures) {
            const int t = each.overload.hour;
            const double reliefMw =
                std::min(each.overload.flow.excessMw(),
                         std::abs(changeMw(t)) * (changeMw(t) > 0 ? each.reliefOfMore(r) : each.reliefOfLess(r)));
            if (t < first || t >= last || reliefMw <= made.needMw)
                continue;
            made.hour = t;
            made.needMw = reliefMw;
            made.limit = m_solution.named(t, each.overload.flow);
        }
        found.push_back(std::move(made));
    }
}

// A case's own penalties leave an overload whose penalty is less than the start that would cure it. That one needs no
// remedy.
Outcome<Done> RemedySearch::commitMore() {
    const std::vector<Pressure> pressures = pressuresOf(m_solution);
    CommitmentProblem problem = m_problem;
    bool isAnyIdle = false;
    for (int r = 0; r < std::ssize(problem.units); ++r) {
        for (UnitHour& hour : problem.units[r].hours) {
            hour.onCost *= tokenCostShare;
            for (double& cost : hour.startCosts)
                cost *= tokenCostShare;
        }
        for (const Pressure& each : pressures)
            isAnyIdle = isAnyIdle || (problem.units[r].hours[each.overload.hour].state == MustBe::Free &&
                                      !m_solution.isOn(r, each.overload.hour) && each.reliefOfMore(r) >= leastEffect);
    }
    const Outcome<bool> helps =
        isAnyIdle && !m_solution.model.problem.ranksSecurityFirst ? improves(problem, false) : false;
    return {Done{}, helps.problems()};
}

Outcome<Done> RemedySearch::release() {
    const std::vector<Pressure> pressures = pressuresOf({m_solution.inputs, m_solution.model, m_best});
    CommitmentProblem problem = m_problem;
    bool isAnyHeld = false;
    for (int r = 0; r < std::ssize(problem.units); ++r) {
        for (int t = 0; t < problem.hours(); ++t) {
            UnitHour& hour = problem.units[r].hours[t];
            hour.state = m_best.schedule.units[r].on[t] ? MustBe::On : MustBe::Off;
            const double heldMw = m_solution.planned(r, t).heldMw;
            if (heldMw <= 0 || hour.state == MustBe::Off ||
                std::none_of(pressures.begin(), pressures.end(), [&](const Pressure& each) {
                    return each.overload.hour == t && each.reliefOfMore(r) >= leastEffect;
                }))
                continue;
            hour.steps.push_back({heldMw, std::max(hour.steps.back().price, leastEffect * problem.overloadPenalty)});
            hour.highMw += heldMw;
            isAnyHeld = true;
        }
    }
    const CommitmentProblem before = m_problem;
    const Outcome<bool> helps = isAnyHeld ? improves(problem) : false;
    if (!helps)
        return helps.problems();
    for (int r = 0; *helps && r < std::ssize(problem.units); ++r) {
        recommend(RucAction::ReleaseAs, r, pressures, [&](int t) {
            return std::max(0.0, m_best.schedule.units[r].mw[t] - m_solution.planned(r, t).highMw);
        });
        for (int t = 0; t < problem.hours(); ++t)
            m_problem.units[r].hours[t].state = before.units[r].hours[t].state;
    }
    return Done{};
}

Outcome<Done> RemedySearch::decommit(bool qualifyingFacilities) {
    const std::vector<Pressure> pressures = pressuresOf({m_solution.inputs, m_solution.model, m_best});
    std::vector<std::pair<double, int>> candidates;
    for (int r = 0; r < std::ssize(m_problem.units); ++r) {
        double stuckMw = 0;
        for (const Pressure& each : pressures)
            if (const RucHour& hour = m_solution.planned(r, each.overload.hour);
                isCommitted(hour.standing) && each.reliefOfLess(r) >= leastEffect)
                stuckMw += each.reliefOfLess(r) * hour.lowMw;
        if (stuckMw > 0 && m_solution.resource(r).isQualifyingFacility == qualifyingFacilities)
            candidates.emplace_back(-stuckMw, r);
    }
    std::sort(candidates.begin(), candidates.end());
    candidates.resize(std::min(candidates.size(), mostDecommitCandidates));

    CommitmentProblem problem = m_problem;
    for (const auto& [stuckMw, r] : candidates) {
        const std::vector<int> plant = m_solution.model.plan.plantOf(r);
        std::erase_if(problem.sideRows, [&](const SideRow& row) {
            return row.terms.front().of == SideTerm::Of::On &&
                   std::count(plant.begin(), plant.end(), row.terms.front().index) > 0;
        });
        for (int t = 0; t < problem.hours(); ++t) {
            if (!isCommitted(m_solution.planned(r, t).standing))
                continue;
            // It is paid to stay on, and so goes off only in the hours that call for it.
            UnitHour& hour = problem.units[r].hours[t];
            hour.state = MustBe::Free;
            hour.onCost = -leastEffect * problem.overloadPenalty * std::max(1.0, hour.lowMw);
        }
    }
    const Outcome<bool> helps = candidates.empty() ? false : improves(problem);
    if (!helps)
        return helps.problems();
    for (size_t i = 0; *helps && i < candidates.size(); ++i) {
        const int r = candidates[i].second;
        const std::vector<int> plant = m_solution.model.plan.plantOf(r);
        recommend(RucAction::Decommit, r, pressures, [&](int t) {
            const bool isOff =
                std::none_of(plant.begin(), plant.end(), [&](int each) { return m_best.schedule.units[each].on[t]; });
            return isOff && isCommitted(m_solution.planned(r, t).standing)
                       ? -std::max(1.0, m_solution.planned(r, t).lowMw)
                       : 0;
        });
        for (int t = 0; t < problem.hours(); ++t)
            m_problem.units[r].hours[t].state = m_best.schedule.units[r].on[t] ? MustBe::On : MustBe::Off;
    }
    return Done{};
}

} // namespace

Outcome<std::vector<RucRecommendation>> remediesFor(const RucSolution& solution, const CommitmentOptions& options,
                                                    const Progress& progress) {
    RemedySearch search(solution, options, progress);
    Outcome<Done> step = search.commitMore();
    step = step ? search.release() : step;
    for (const bool qualifyingFacilities : {false, true})
        step = step ? search.decommit(qualifyingFacilities) : step;
    return {std::move(search.found), step.problems()};
}

} // namespace nodal
