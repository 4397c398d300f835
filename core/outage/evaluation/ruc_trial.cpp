#include "core/outage/evaluation/ruc_trial.h"

#include "core/network/hourly_network.h"
#include "core/ruc/report/ruc_sentences.h"
#include "core/ruc/ruc_plan.h"
#include "core/ruc/ruc_study.h"

namespace nodal {
namespace {

// Below this a solver's answer is tolerance, and no shortfall or overload.
constexpr double leastUnmetMw = 0.01;

double unmetOrZero(double mw) {
    return mw < leastUnmetMw ? 0 : std::round(mw * 1000) / 1000;
}

RucEvidence evidenceOf(const RucResult& result) {
    RucEvidence evidence{result.start};
    std::ranges::transform(result.shortfallMw, std::back_inserter(evidence.shortfallMw), unmetOrZero);
    for (const RucLimit& overload : result.overloads)
        if (const double excessMw = unmetOrZero(overload.excessMw); excessMw > 0)
            evidence.overloads.push_back(
                {overload.hour, overload.branch, overload.contingency, excessMw, overload.kind});
    return evidence;
}

std::vector<std::vector<double>> reliefOf(const Case& grid, const RucResult& result) {
    std::vector<std::vector<double>> relief;
    relief.reserve(result.shortfallMw.size());
    for (const double mw : result.shortfallMw)
        relief.emplace_back(result.resources.size(), unmetOrZero(mw) > 0 ? 1 : 0);
    if (result.overloads.empty())
        return relief;
    const HourlyNetwork network = *networkOf(grid, result);
    for (const RucLimit& overload : result.overloads) {
        const std::vector<double> factors = pressureFactors(network, overload);
        for (size_t r = 0; r < factors.size(); ++r)
            relief[overload.hour][r] -= factors[r];
    }
    return relief;
}

} // namespace

RucTrials::RucTrials(const Inputs& inputs, const Horizon& horizon)
    : m_inputs(inputs), m_horizon(horizon), m_links(inputs.grid) {}

RucOptions RucTrials::options() const {
    // Only what is left unmet is asked, so any cost will do.
    return {.process = RucProcess::Hruc,
            .start = m_horizon.start,
            .hours = m_horizon.hours,
            .gap = 0.05,
            .isQuick = true,
            .seeksRemedies = false,
            .commitsAhead = true,
            .ignoresPenalties = true};
}

Outcome<RucTrial> RucTrials::run(const QStringList& delayed, const RucTrial* near, const Progress& progress) {
    ++m_count;
    const std::vector<Resource>& resources = m_inputs.grid.rows<Resource>();
    RucOptions trial = options();
    trial.delay = m_links.withFollowers(delayed);
    if (near) {
        trial.warmStart = RucWarmStart{m_horizon.start, {}, {near->warmStart.limits}};
        for (size_t r = 0; r < near->warmStart.on.size(); ++r)
            for (const bool isOn : near->warmStart.on[r])
                trial.warmStart->on[resources[r].name] += isOn ? u'1' : u'0';
    }
    const Outcome<RucResult> result = runRuc(m_inputs, trial, progress);
    // A schedule cut short would show what the search had not yet mended, which is no evidence.
    if (progress.cancelled())
        return Problem::cancelled();
    if (!result)
        return result.problems();
    if (result->unsearchedHours > 0)
        return Problem::failure(rucUnsearchedText(*result));
    if (result->end == CommitmentEnd::SolverFailed)
        return solverStopped();
    RucTrial made{evidenceOf(*result),
                  {{}, result->watched.limits},
                  reliefOf(m_inputs.grid, *result),
                  result->end == CommitmentEnd::TimeLimit};
    for (const Resource& resource : resources) {
        const std::vector<int>& on = result->resources.at(resource.name).on;
        made.warmStart.on.emplace_back(on.begin(), on.end());
    }
    return {std::move(made), result.problems()};
}

Outcome<std::vector<std::vector<bool>>> RucTrials::reachableHours(const QStringList& delayed) const {
    RucOptions trial = options();
    trial.delay = delayed;
    const Outcome<RucPeriod> period = rucPeriod(m_inputs, trial);
    const Outcome<RucPlan> plan = period ? rucPlan(m_inputs, *period, trial) : period.problems();
    if (!plan)
        return plan.problems();
    std::vector<std::vector<bool>> reachable;
    for (const ResourcePlan& resource : plan->resources) {
        std::vector<bool>& hours = reachable.emplace_back();
        for (const RucHour& hour : resource.hours)
            hours.push_back(hour.standing != Standing::TooLate);
    }
    return reachable;
}

} // namespace nodal
