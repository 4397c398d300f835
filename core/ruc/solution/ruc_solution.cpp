#include "core/ruc/solution/ruc_solution.h"

#include "core/network/hourly_network.h"

#include <algorithm>
#include <numeric>

namespace nodal {
namespace {

// A solver's 1e-12 would print as noise, and differ from run to run.
std::vector<double> tidied(std::vector<double> values) {
    for (double& value : values)
        value = std::round(value * 1e6) / 1e6 + 0.0;
    return values;
}

std::map<Service, std::vector<double>> awardsByService(const RucModel& model, const std::vector<ByHour>& byProduct) {
    std::map<Service, std::vector<double>> awards;
    for (size_t p = 0; p < byProduct.size(); ++p)
        if (std::any_of(byProduct[p].begin(), byProduct[p].end(), [](double mw) { return mw > 1e-6; }))
            awards[model.services[p]] = tidied(byProduct[p]);
    return awards;
}

void addSchedules(const RucSolution& solution, RucResult& result) {
    const RucModel& model = solution.model;
    result.plannedMw.assign(result.hours, 0.0);
    result.recommendedMw.assign(result.hours, 0.0);
    for (int r = 0; r < std::ssize(model.problem.units); ++r) {
        const UnitSchedule& unit = solution.solved.schedule.units[r];
        RucSchedule schedule{
            {unit.on.begin(), unit.on.end()}, tidied(unit.mw), {}, awardsByService(model, unit.reserveMw)};
        for (int t = 0; t < result.hours; ++t) {
            const RucHour& hour = solution.planned(r, t);
            schedule.standing += QLatin1Char(static_cast<char>(hour.standing));
            const double plannedMw = isCommitted(hour.standing) ? hour.highMw : 0;
            result.plannedMw[t] += hour.standing == Standing::Storage ? hour.highMw : plannedMw;
            result.recommendedMw[t] += (unit.on[t] ? hour.highMw : 0) - plannedMw;
        }
        result.resources[solution.resource(r).name] = std::move(schedule);
    }
    for (size_t s = 0; s < model.storeResources.size(); ++s) {
        const StoreSchedule& store = solution.solved.schedule.stores[s];
        RucSchedule& schedule = result.resources[model.problem.stores[s].name];
        for (int t = 0; t < result.hours; ++t) {
            schedule.on[t] = schedule.standingAt(t) == Standing::Storage ? 1 : 0;
            schedule.mw[t] = store.dischargeMw[t] - store.chargeMw[t];
        }
        schedule.mw = tidied(schedule.mw);
        schedule.socMwh = tidied(store.storedMwh);
        schedule.reserveMw = awardsByService(model, store.reserveMw);
    }
    for (const auto& [column, r] : model.loadReserveColumns) {
        const SideColumn::Award& award = model.problem.sideColumns[column].awards.front();
        if (const double mw = solution.solved.schedule.sideValues[column]; mw > 1e-6)
            result.resources[solution.resource(r).name]
                .reserveMw.try_emplace(model.services[award.product], result.hours, 0.0)
                .first->second[award.hour] += mw;
    }
    result.plannedMw = tidied(result.plannedMw);
    result.recommendedMw = tidied(result.recommendedMw);
}

void addIslands(const RucSolution& solution, RucResult& result) {
    const RucModel& model = solution.model;
    std::map<std::pair<int, int>, double> shedMw;
    for (const RucModel::UnservedColumn& shed : model.unservedColumns) {
        const double mw = solution.solved.schedule.sideValues[shed.column];
        shedMw[{shed.hour, shed.island}] = mw;
        result.cost -= mw * model.problem.shortfallPenalty;
    }
    for (int t = 0; t < result.hours; ++t) {
        const double darkPenalty = model.network->unservedMw(t) * model.problem.shortfallPenalty;
        result.objective += darkPenalty;
        result.lowerBound += darkPenalty;
        result.demandMw[t] += model.network->unservedMw(t);
        for (int i = 0; i < std::ssize(model.network->islands(t)); ++i) {
            const Island& island = model.network->islands(t)[i];
            RucIsland named{t, island.name, {}, island.loadMw, island.isEnergised ? shedMw[{t, i}] : island.loadMw};
            for (const int bus : island.buses)
                named.buses.push_back(model.network->network().buses[bus].number);
            result.shortfallMw[t] += named.unservedMw;
            if (island.loadMw != 0)
                result.islands.push_back(std::move(named));
        }
    }
}

void addLimits(const RucSolution& solution, RucResult& result) {
    for (const HourFlow& overload : solution.solved.totals.overloads)
        result.overloads.push_back(solution.named(overload.hour, overload.flow));
    if (!solution.solved.prices)
        return;
    const HourlyNetwork& network = *solution.model.network;
    std::vector<BindingLimit> binding = solution.solved.prices->limits;
    std::sort(binding.begin(), binding.end(),
              [](const BindingLimit& a, const BindingLimit& b) { return a.watched < b.watched; });
    for (const BindingLimit& each : binding) {
        const WatchedLimit& watched = each.watched;
        if (watched.limit.kind == LimitKind::Island)
            continue;
        const LimitRow row = network.row(watched.hour, watched.limit);
        const std::vector<double> factors = network.resourceFactors(row);
        const std::vector<double> mw = solution.outputMw(watched.hour);
        const double flowMw = std::inner_product(factors.begin(), factors.end(), mw.begin(), row.constantMw);
        result.binding.push_back(
            solution.named(watched.hour, {watched.limit, flowMw, network.limitMw(watched.hour, watched.limit)}));
        result.binding.back().shadowPrice = each.price;
    }
}

} // namespace

std::vector<double> RucSolution::outputMw(int hour) const {
    std::vector<double> mw;
    mw.reserve(solved.schedule.units.size());
    for (const UnitSchedule& unit : solved.schedule.units)
        mw.push_back(unit.mw[hour]);
    for (size_t s = 0; s < model.storeResources.size(); ++s)
        mw[model.storeResources[s]] =
            solved.schedule.stores[s].dischargeMw[hour] - solved.schedule.stores[s].chargeMw[hour];
    return mw;
}

double RucSolution::marginMw(int hour) const {
    double mw = -model.problem.demandMw[hour];
    for (int r = 0; r < std::ssize(model.problem.units); ++r)
        mw += isOn(r, hour) ? planned(r, hour).highMw : 0;
    for (const StoreSchedule& store : solved.schedule.stores)
        mw += store.dischargeMw[hour] - store.chargeMw[hour];
    return mw;
}

RucLimit RucSolution::named(int hour, const LimitFlow& flow) const {
    RucLimit limit{hour,
                   flow.limit.kind,
                   model.network->elementName(hour, flow.limit),
                   {},
                   flow.flowMw,
                   flow.limitMw,
                   std::max(0.0, flow.excessMw())};
    if (flow.limit.contingency >= 0)
        limit.contingency = model.network->contingencyName(flow.limit);
    return limit;
}

std::vector<double> RucSolution::againstOthers(int hour, std::vector<double> factors) const {
    std::vector<double> mw = outputMw(hour);
    for (double& each : mw)
        each = std::max(0.0, each);
    const double totalMw = std::accumulate(mw.begin(), mw.end(), 0.0);
    const double flowMw = std::inner_product(factors.begin(), factors.end(), mw.begin(), 0.0);
    for (size_t r = 0; r < factors.size(); ++r)
        if (totalMw - mw[r] >= rucToleranceMw)
            factors[r] -= (flowMw - factors[r] * mw[r]) / (totalMw - mw[r]);
    return factors;
}

RucResult basicResult(const RucSolution& solution) {
    const RucModel& model = solution.model;
    const CommitmentResult& solved = solution.solved;
    RucResult result{model.plan.period.horizon.start, model.plan.hours(), solved.totals.cost, solved.totals.objective,
                     solved.lowerBound};
    result.process = model.plan.period.process;
    result.snapshot = model.plan.period.snapshot;
    result.end = solved.end;
    result.unsearchedHours = solved.unsearchedHours;
    result.demandMw = model.problem.demandMw;
    result.shortfallMw = solved.totals.shortfallMw;
    result.surplusMw = tidied(solved.totals.surplusMw);
    result.reserveShortMw = awardsByService(model, solved.totals.reserveShortMw);
    result.watched.limits = solved.watched;
    for (const int r : solved.easedUnits)
        result.easedResources << solution.resource(r).name;
    addSchedules(solution, result);
    addIslands(solution, result);
    addLimits(solution, result);
    result.shortfallMw = tidied(result.shortfallMw);
    result.gap =
        std::clamp((result.objective - result.lowerBound) / std::max(1e-9, std::abs(result.objective)), 0.0, 1.0);
    return result;
}

std::vector<std::pair<int, int>> runsOfHours(int hours, const std::function<bool(int)>& holds) {
    std::vector<std::pair<int, int>> runs;
    for (int t = 0; t < hours; ++t) {
        if (!holds(t))
            continue;
        if (runs.empty() || runs.back().second != t)
            runs.emplace_back(t, t);
        ++runs.back().second;
    }
    return runs;
}

} // namespace nodal
