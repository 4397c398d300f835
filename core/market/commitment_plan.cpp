#include "core/market/commitment_plan.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/market/lead_times.h"
#include "core/network/hourly_network.h"

#include <algorithm>

namespace nodal {
namespace {

Standing standingOf(const UnitState& state, const RucRules& rules) {
    if (state.status == CopStatus::Emergency || state.status == CopStatus::EmergencySwitchable)
        return Standing::EmergencyOnly;
    if (!givesCapacity(state.status))
        return Standing::Out;
    if (state.isDecommitted)
        return Standing::Decommitted;
    if (state.status == CopStatus::OnRuc || state.status == CopStatus::OnOptOut || state.commitment)
        return Standing::RucCommitted;
    if (isOnLine(state.status))
        return Standing::SelfCommitted;
    if (state.status == CopStatus::OffQuickStart && rules.countsQuickStartOnLine)
        return Standing::QuickStart;
    return state.isWrucInstructed ? Standing::WrucInstructed : Standing::Available;
}

RucHour plannedHour(const UnitState& state, bool coOptimises, const RucRules& rules) {
    RucHour hour{
        .standing = standingOf(state, rules), .hasDelay = state.delay != nullptr, .isDisplaced = state.isDisplaced};
    if (generationMw(state) <= 0)
        return hour;
    hour.heldMw = coOptimises ? 0 : state.asMw;
    hour.highMw = std::clamp(state.hdlMw.value_or(state.hslMw), 0.0, state.hslMw - hour.heldMw);
    const double regDownMw = coOptimises || !isCommitted(hour.standing) ? 0 : state.responsibilityMw[Service::RegDown];
    const double lowMw = hour.standing == Standing::QuickStart ? 0 : state.lslMw + regDownMw;
    hour.lowMw = std::clamp(std::max(lowMw, state.ldlMw.value_or(lowMw)), 0.0, hour.highMw);
    return hour;
}

// Carries the hours on or off from the top of the case's current hour to the study's start, and drops those hours.
// `hoursPast` is how long ago the study starts, if it does.
void advanceToStart(ResourcePlan& plan, const Resource& resource, int hoursAhead, int hoursPast) {
    const auto isOn = [&](int t) { return mustBeOn(plan.hours[t].standing); };
    const double byCop = isOn(0) ? longAgoH : -longAgoH;
    plan.initialH = resource.initialH.value_or(byCop);
    if (hoursPast > 0)
        plan.initialH =
            std::abs(plan.initialH) > hoursPast ? plan.initialH - std::copysign(hoursPast, plan.initialH) : byCop;
    for (int t = 0; t < hoursAhead; ++t)
        plan.initialH = isOn(t) ? std::max(plan.initialH, 0.0) + 1 : std::min(plan.initialH, 0.0) - 1;
    plan.hours.erase(plan.hours.begin(), plan.hours.begin() + hoursAhead);
}

Problems applyWhatIfs(const Case& grid, const PlanTerms& options, RucPlan& plan) {
    Problems problems;
    for (const QString& id : options.delay)
        if (!Fleet(grid).outage(id))
            problems.push_back(Problem::badInput(Text::tr("There is no outage %1 to delay.").arg(id)));
    const QHash<QString, int> index = indexBy(grid.rows<Resource>(), &Resource::name);
    for (const bool keepsOn : {false, true}) {
        for (const ResourcePeriod& period : keepsOn ? options.keepOn : options.keepOff) {
            const auto [first, last] = plan.period.horizon.touched(period.within(plan.period.horizon));
            if (!index.contains(period.resource))
                problems.push_back(Problem::badInput(Text::tr("There is no Resource %1.").arg(period.resource)));
            else if (first >= last)
                problems.push_back(
                    Problem::badInput(Text::tr("The hours given for %1 lie outside the study.").arg(period.resource)));
            for (int t = first; t < last && index.contains(period.resource); ++t) {
                Standing& standing = plan.resources[index.value(period.resource)].hours[t].standing;
                if (standing == Standing::Available || (!keepsOn && mustBeOn(standing)))
                    standing = keepsOn ? Standing::KeptOn : Standing::KeptOff;
            }
        }
    }
    return problems;
}

// A train that is to be on has one configuration, and RUC may only move it to a larger one (5.5.2(3)).
void settleTrain(const std::vector<int>& train, RucPlan& plan, bool commitsTransitions) {
    for (int t = 0; t < plan.hours(); ++t) {
        const auto hourOf = [&](int r) -> RucHour& { return plan.resources[r].hours[t]; };
        const auto rank = [&](int r) {
            return std::pair(mustBeOn(hourOf(r).standing), hourOf(r).highMw + hourOf(r).heldMw);
        };
        const int kept = std::ranges::max(train, {}, [&](int r) {
            return std::tuple(rank(r).first, !(isCommitted(hourOf(r).standing) && hourOf(r).isDisplaced),
                              rank(r).second);
        });
        const bool isDecommitted =
            std::any_of(train.begin(), train.end(), [&](int r) { return hourOf(r).standing == Standing::Decommitted; });
        const bool mayGrow = commitsTransitions && isCommitted(hourOf(kept).standing);
        for (const int r : train) {
            Standing& standing = hourOf(r).standing;
            if (rank(kept).first && r != kept &&
                (mustBeOn(standing) ||
                 (standing == Standing::Available && !(mayGrow && rank(r).second > rank(kept).second))))
                standing = Standing::OtherConfiguration;
            else if (!rank(kept).first && isDecommitted && standing == Standing::Available)
                standing = Standing::Decommitted;
        }
    }
    // Only the configuration that came on last is on at the start.
    int running = -1;
    for (const int r : train)
        if (const double onH = plan.resources[r].initialH;
            onH > 0 && (running < 0 || onH < plan.resources[running].initialH))
            running = r;
    for (const int r : train)
        if (r != running && plan.resources[r].initialH > 0)
            plan.resources[r].initialH = -plan.resources[running].initialH;
}

void markStorageAndIslands(const Inputs& inputs, bool modelsStorage, const HourlyNetwork* network, RucPlan& plan) {
    for (int r = 0; r < std::ssize(plan.resources); ++r) {
        const bool isStore = modelsStorage && findBy(inputs.grid.rows<Storage>(), &Storage::resource,
                                                     inputs.grid.rows<Resource>()[r].name);
        for (int t = 0; t < plan.hours(); ++t) {
            Standing& standing = plan.resources[r].hours[t].standing;
            if (standing != Standing::Available && !mustBeOn(standing))
                continue;
            if (network && network->isCutOff(t, network->busOf(r)))
                standing = Standing::CutOff;
            else if (isStore)
                standing = Standing::Storage;
        }
    }
}

} // namespace

bool isCommitted(Standing standing) {
    return standing == Standing::SelfCommitted || standing == Standing::RucCommitted ||
           standing == Standing::QuickStart;
}

bool mustBeOn(Standing standing) {
    return isCommitted(standing) || standing == Standing::WrucInstructed || standing == Standing::KeptOn;
}

bool isRucChoice(Standing standing) {
    return standing == Standing::Available || standing == Standing::WrucInstructed || standing == Standing::KeptOn;
}

int RucPlan::plannedIn(const std::vector<int>& train, int hour) const {
    const auto found =
        std::find_if(train.begin(), train.end(), [&](int r) { return isCommitted(resources[r].hours[hour].standing); });
    return found == train.end() ? -1 : *found;
}

std::vector<int> RucPlan::plantOf(int resource) const {
    for (const std::vector<int>& train : trains)
        if (std::find(train.begin(), train.end(), resource) != train.end())
            return train;
    return {resource};
}

Time dayAheadTime(QDate day, double clockHour) {
    const int minutes = std::min(static_cast<int>(std::lround(clockHour * 60)), 24 * 60 - 1);
    return centralTime(day.addDays(-1), minutes / 60, minutes % 60);
}

Outcome<RucPlan> commitmentPlan(const Inputs& inputs, const PlanTerms& terms, const HourlyNetwork* network) {
    const auto rules = inputs.rules.get<RucRules>();
    const Case& grid = inputs.grid;
    const RucPeriod& period = terms.period;
    const int nowHour = period.horizon.indexOf(grid.settings.now);
    const int hoursAhead = std::max(0, -nowHour);
    if (hoursAhead > 24 * 400)
        return Problem::badInput(Text::tr("The study starts more than 400 days after the case's clock, %1.")
                                     .arg(displayTime(grid.settings.now)));
    const Horizon span{period.horizon.at(-hoursAhead), hoursAhead + period.horizon.hours};
    std::vector<bool> coOptimises(span.hours);
    for (int t = 0; t < span.hours; ++t)
        coOptimises[t] = terms.coOptimises(span.at(t));

    const Fleet fleet(grid);
    RucPlan plan{.period = period, .coOptimises = {coOptimises.begin() + hoursAhead, coOptimises.end()}};
    std::ranges::copy_if(fleet.plants(), std::back_inserter(plan.trains),
                         [](const std::vector<int>& plant) { return plant.size() > 1; });
    std::vector<double> couldRunH;
    plan.delayed = {terms.delay.begin(), terms.delay.end()};
    const FleetQuery query{.delayed = plan.delayed, .snapshot = period.snapshot};
    for (const std::vector<UnitState>& states : fleet.hours(span, query)) {
        const Resource& resource = grid.rows<Resource>()[plan.resources.size()];
        ResourcePlan& own = plan.resources.emplace_back();
        for (int t = 0; t < span.hours; ++t)
            own.hours.push_back(plannedHour(states[t], coOptimises[t], rules));
        if (terms.commitsAhead && hoursAhead > 0)
            couldRunH.push_back(hoursItCouldRun(resource, own, span, hoursAhead, grid.settings.now, rules));
        advanceToStart(own, resource, hoursAhead, nowHour);
    }
    if (!couldRunH.empty())
        for (const std::vector<int>& plant : fleet.plants())
            runAhead(grid, plant, couldRunH, rules, plan);
    markStorageAndIslands(inputs, terms.modelsStorage, network, plan);
    Problems problems = applyWhatIfs(grid, terms, plan);
    for (const std::vector<int>& train : plan.trains)
        settleTrain(train, plan, terms.commitsTransitions);
    applyLeadTimes(grid, rules, plan);
    return {std::move(plan), std::move(problems)};
}

} // namespace nodal
