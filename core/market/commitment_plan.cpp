#include "core/ruc/ruc_plan.h"

#include "core/base/text.h"
#include "core/fleet/availability.h"
#include "core/market/lead_times.h"
#include "core/model/outage.h"
#include "core/model/outage_delay.h"
#include "core/network/hourly_network.h"
#include "core/rules/market_rules.h"

#include <algorithm>

namespace nodal {
namespace {

constexpr double longAgoH = 1000;

Case asAtSnapshot(Case grid, Time snapshot) {
    const auto isLate = [snapshot](const CopEntry& entry) {
        return entry.submitted > snapshot && isOnLine(entry.status) && entry.status != CopStatus::OnRuc &&
               entry.status != CopStatus::OnOptOut;
    };
    if (std::none_of(grid.rows<CopEntry>().begin(), grid.rows<CopEntry>().end(), isLate))
        return grid;
    std::vector<CopEntry> cop = grid.rows<CopEntry>();
    for (CopEntry& entry : cop)
        entry.status = isLate(entry) ? CopStatus::Off : entry.status;
    grid.set(std::move(cop));
    return grid;
}

Standing standingOf(CopStatus status, bool hasDelay, const RucRules& rules) {
    if (status == CopStatus::Emergency || status == CopStatus::EmergencySwitchable)
        return Standing::EmergencyOnly;
    if (!givesCapacity(status))
        return Standing::Out;
    if (status == CopStatus::OnRuc || status == CopStatus::OnOptOut)
        return Standing::RucCommitted;
    if (hasDelay) // Only RUC may commit it.
        return Standing::Available;
    if (status == CopStatus::OffQuickStart && rules.countsQuickStartOnLine)
        return Standing::QuickStart;
    return isOnLine(status) ? Standing::SelfCommitted : Standing::Available;
}

std::vector<ResourcePlan> plansFromCop(const Case& grid, const Horizon& span, const QSet<QString>& delayed,
                                       const std::vector<bool>& coOptimises, const RucRules& rules) {
    const Availability hours = availability(grid, span, delayed);
    std::vector<ResourcePlan> plans(hours.size());
    for (size_t r = 0; r < plans.size(); ++r) {
        const QString& name = grid.rows<Resource>()[r].name;
        const bool isEverDelayed = delayDuring(grid.rows<OutageDelay>(), name, span.interval()) != nullptr;
        for (int t = 0; t < span.hours; ++t) {
            const ResourceHour& cop = hours[r][t];
            RucHour& hour = plans[r].hours.emplace_back();
            hour.hasDelay = isEverDelayed && delayDuring(grid.rows<OutageDelay>(), name, {span.at(t), span.at(t + 1)});
            hour.standing = standingOf(cop.status, hour.hasDelay, rules);
            if (!givesCapacity(cop.status) || cop.status == CopStatus::OnCondenser)
                continue;
            hour.heldMw = coOptimises[t] ? 0 : cop.asMw;
            hour.highMw = cop.hslMw - hour.heldMw;
            hour.lowMw = hour.standing == Standing::QuickStart ? 0 : std::clamp(cop.lslMw, 0.0, hour.highMw);
        }
    }
    return plans;
}

void holdForService(RucHour& hour, double mw) {
    const double moreMw = std::clamp(mw, -hour.heldMw, hour.highMw - hour.lowMw);
    hour.heldMw += moreMw;
    hour.highMw -= moreMw;
}

void follow(const RucInstruction& instruction, RucHour& hour, bool coOptimises) {
    if (hour.standing == Standing::Out || hour.standing == Standing::EmergencyOnly)
        return;
    if (instruction.action == RucAction::Decommit) {
        hour.standing = Standing::Decommitted;
    } else if (instruction.action == RucAction::ReleaseAs) {
        holdForService(hour, -instruction.mw);
    } else if (instruction.process == RucProcess::Wruc) {
        hour.standing = hour.standing == Standing::Available ? Standing::WrucInstructed : hour.standing;
    } else {
        hour.standing = Standing::RucCommitted;
        if (instruction.service && instruction.service != Service::RegDown && !coOptimises)
            holdForService(hour, std::max(0.0, instruction.mw - hour.heldMw));
    }
}

void followInstructions(const Case& grid, const Horizon& span, const std::vector<bool>& coOptimises,
                        std::vector<ResourcePlan>& plans) {
    const QHash<QString, int> index = indexBy(grid.rows<Resource>(), &Resource::name);
    std::vector<RucInstruction> instructions = grid.rows<RucInstruction>();
    std::stable_sort(instructions.begin(), instructions.end(),
                     [](const RucInstruction& a, const RucInstruction& b) { return a.issued < b.issued; });
    for (const RucInstruction& instruction : instructions) {
        const int r = index.value(instruction.resource, -1);
        const auto [first, last] = span.touched(instruction.period());
        for (int t = first; t < last && r >= 0 && instruction.period().end > instruction.start; ++t)
            follow(instruction, plans[r].hours[t], coOptimises[t]);
    }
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

Problems applyWhatIfs(const Case& grid, const RucOptions& options, RucPlan& plan) {
    Problems problems;
    for (const QString& id : options.delay)
        if (!findBy(grid.rows<Outage>(), &Outage::id, id))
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

std::vector<std::vector<int>> trainsOf(const std::vector<Resource>& resources) {
    std::map<QString, std::vector<int>> byName;
    for (int r = 0; r < std::ssize(resources); ++r)
        if (!resources[r].train.isEmpty())
            byName[resources[r].train].push_back(r);
    std::vector<std::vector<int>> trains;
    for (const auto& [name, configurations] : byName)
        if (configurations.size() > 1)
            trains.push_back(configurations);
    return trains;
}

// A train that is to be on has one configuration, and RUC may only move it to a larger one (5.5.2(3)).
void settleTrain(const std::vector<int>& train, RucPlan& plan, const RucRules& rules) {
    for (int t = 0; t < plan.hours(); ++t) {
        const auto hourOf = [&](int r) -> RucHour& { return plan.resources[r].hours[t]; };
        const auto rank = [&](int r) {
            return std::pair(mustBeOn(hourOf(r).standing), hourOf(r).highMw + hourOf(r).heldMw);
        };
        const int kept = *std::max_element(train.begin(), train.end(), [&](int a, int b) { return rank(a) < rank(b); });
        const bool isDecommitted =
            std::any_of(train.begin(), train.end(), [&](int r) { return hourOf(r).standing == Standing::Decommitted; });
        const bool mayGrow = rules.commitsTransitions && isCommitted(hourOf(kept).standing);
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

std::vector<bool> hoursCoOptimised(const Inputs& inputs, const Horizon& span) {
    std::vector<bool> hours(span.hours, false);
    if (inputs.rules.get<MarketRules>().coOptimisesRealTime && !inputs.grid.rows<AsOffer>().empty())
        for (const AsPlanEntry& entry : inputs.grid.rows<AsPlanEntry>())
            if (span.interval().contains(entry.start))
                hours[span.indexOf(entry.start)] = true;
    return hours;
}

void markStorageAndIslands(const Inputs& inputs, const HourlyNetwork* network, RucPlan& plan) {
    const bool modelsStorage = inputs.rules.get<MarketRules>().coOptimisesRealTime;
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

Outcome<RucPlan> rucPlan(const Inputs& inputs, const RucPeriod& period, const RucOptions& options,
                         const HourlyNetwork* network) {
    const auto rules = inputs.rules.get<RucRules>();
    const Case grid = asAtSnapshot(inputs.grid, period.snapshot);
    const int nowHour = period.horizon.indexOf(grid.settings.now);
    const int hoursAhead = std::max(0, -nowHour);
    if (hoursAhead > 24 * 400)
        return Problem::badInput(Text::tr("The study starts more than 400 days after the case's clock, %1.")
                                     .arg(displayTime(grid.settings.now)));
    const Horizon span{period.horizon.at(-hoursAhead), hoursAhead + period.horizon.hours};
    const std::vector<bool> coOptimises = hoursCoOptimised(inputs, span);

    RucPlan plan{period,
                 plansFromCop(grid, span, {options.delay.begin(), options.delay.end()}, coOptimises, rules),
                 trainsOf(grid.rows<Resource>()),
                 {coOptimises.begin() + hoursAhead, coOptimises.end()}};
    followInstructions(grid, span, coOptimises, plan.resources);
    for (size_t r = 0; r < plan.resources.size(); ++r)
        advanceToStart(plan.resources[r], grid.rows<Resource>()[r], hoursAhead, nowHour);
    markStorageAndIslands(inputs, network, plan);
    Problems problems = applyWhatIfs(grid, options, plan);
    for (const std::vector<int>& train : plan.trains)
        settleTrain(train, plan, rules);
    applyLeadTimes(grid, rules, plan);
    return {std::move(plan), std::move(problems)};
}

} // namespace nodal
