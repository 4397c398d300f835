#include "core/market/commitment_model.h"

#include "core/base/text.h"
#include "core/base/warnings.h"
#include "core/model/load.h"
#include "core/network/hourly_network.h"

#include <algorithm>

namespace nodal {
namespace {

int hoursRoundedUp(double hours) {
    return static_cast<int>(std::ceil(hours - 1e-9));
}

// By the hours off from which each applies. Where two begin together, the colder one is the start.
std::map<int, Warmth> startTiers(const Resource& resource, const RucRules& rules) {
    std::map<int, Warmth> tiers;
    for (const Warmth warmth : {Warmth::Hot, Warmth::Intermediate, Warmth::Cold})
        tiers[hoursRoundedUp(hoursOffUntil(resource, warmth, rules))] = warmth;
    return tiers;
}

Unit bareUnit(const Resource& resource, const ResourcePlan& plan) {
    Unit unit{resource.name};
    const bool isQuickStart = std::any_of(plan.hours.begin(), plan.hours.end(),
                                          [](const RucHour& hour) { return hour.standing == Standing::QuickStart; });
    // OFFQS only counts as On-Line, so it begins no minimum run.
    unit.minUpHours = isQuickStart ? 1 : std::max(1, hoursRoundedUp(resource.minUpH));
    unit.minDownHours = isQuickStart ? 1 : std::max(1, hoursRoundedUp(resource.minDownH));
    const int initial = static_cast<int>(std::clamp(std::abs(plan.initialH), 1.0, 1e6));
    unit.initialHours = plan.initialH > 0 ? initial : -initial;
    if (resource.rampMwPerMin)
        unit.rampUpMw = unit.rampDownMw = 60 * *resource.rampMwPerMin;
    unit.startLimitMw = resource.startupLimitMw;
    unit.stopLimitMw = resource.shutdownLimitMw;
    return unit;
}

Unit unitOf(const Case& grid, const RucPlan& plan, int r, const RucRules& rules, const CommitmentPricer& pricer) {
    const Resource& resource = grid.rows<Resource>()[r];
    Unit unit = bareUnit(resource, plan.resources[r]);
    const std::map<int, Warmth> tiers = startTiers(resource, rules);
    unit.startAfterHours.clear();
    for (const auto& [hoursOff, warmth] : tiers)
        unit.startAfterHours.push_back(hoursOff);

    for (int t = 0; t < plan.hours(); ++t) {
        const RucHour& planned = plan.resources[r].hours[t];
        UnitHour& hour = unit.hours.emplace_back();
        hour.state = mustBeOn(planned.standing)                ? MustBe::On
                     : planned.standing == Standing::Available ? MustBe::Free
                                                               : MustBe::Off;
        hour.lowMw = planned.lowMw;
        hour.highMw = planned.highMw;
        hour.steps = {{planned.highMw - planned.lowMw, rules.proxyEnergyScale * resource.moc.value_or(0)}};
        if (!isRucChoice(planned.standing))
            continue;
        const CommitmentCosts costs = pricer.at(r, plan.period.horizon.at(t)).costs;
        hour.onCost = hour.lowMw * costs.minEnergy;
        for (const auto& [hoursOff, warmth] : tiers)
            hour.startCosts.push_back(costs.startup(warmth));
        for (size_t i = hour.startCosts.size() - 1; i > 0; --i)
            hour.startCosts[i - 1] = std::min(hour.startCosts[i - 1], hour.startCosts[i]);
    }
    return unit;
}

// A unit that is kept on from before could stop and start again inside its lead time, unless its minimum down time
// already rules that out.
void barLateRestarts(RucModel& model, int r) {
    const std::vector<RucHour>& hours = model.plan.resources[r].hours;
    if (model.plan.plantOf(r).size() > 1)
        return;
    SideRow row{Text::tr("The start-up time of %1").arg(model.problem.units[r].name), -unbounded, 0};
    int freeHours = 0;
    for (int t = 0; t < std::ssize(hours); ++t) {
        const bool isFree = hours[t].standing == Standing::Available;
        const bool mayHaveBeenOff = freeHours >= model.problem.units[r].minDownHours ||
                                    (freeHours == t && model.problem.units[r].initialHours < 0);
        if (isFree && !hours[t].canStart && mayHaveBeenOff)
            row.terms.push_back({SideTerm::Of::Start, r, t});
        freeHours = isFree ? freeHours + 1 : 0;
    }
    if (!row.terms.empty())
        model.problem.sideRows.push_back(std::move(row));
}

} // namespace

Outcome<RucModel> commitmentModel(const Inputs& inputs, const PlanTerms& terms, const CommitmentPricer& pricer) {
    const Case& grid = inputs.grid;
    const Horizon& horizon = terms.period.horizon;
    if (const auto demand = demandMw(grid, horizon); !demand) {
        Problem missing = demand.problems().front();
        if (const Horizon forecast = loadHorizon(grid); forecast.hours > 0)
            missing.cause += u' ' + Text::tr("The forecast covers %1 h from %2: choose a start and hours within it.")
                                        .arg(QString::number(forecast.hours), displayTime(forecast.start));
        return missing;
    }
    Warnings said;
    Outcome<HourlyNetwork> network = HourlyNetwork::of(grid, horizon, {terms.delay.begin(), terms.delay.end()});
    if (!said.take(network))
        return said.all();
    Outcome<RucPlan> plan = commitmentPlan(inputs, terms, &*network);
    if (!said.take(plan))
        return said.all();
    said.add(pricer.fuel().warningsFrom(horizon.start));

    const auto rules = inputs.rules.get<RucRules>();
    RucModel model{*std::move(plan), {}, std::make_shared<const HourlyNetwork>(*std::move(network))};
    CommitmentProblem& problem = model.problem;
    problem.network = grid.network ? model.network : nullptr;
    for (int t = 0; t < model.plan.hours(); ++t)
        problem.demandMw.push_back(model.network->demandMw(t));
    for (int r = 0; r < std::ssize(model.plan.resources); ++r) {
        problem.units.push_back(unitOf(grid, model.plan, r, rules, pricer));
        problem.units.back().site = {r, model.network->busOf(r)};
        barLateRestarts(model, r);
    }
    return said.with(std::move(model));
}

} // namespace nodal
