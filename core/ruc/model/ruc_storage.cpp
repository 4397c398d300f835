#include "core/fleet/fleet.h"
#include "core/network/hourly_network.h"
#include "core/ruc/model/ruc_model.h"
#include "core/rules/market_rules.h"

#include <algorithm>

namespace nodal {
namespace {

// The planned state of charge at the top of each hour, the hour after the last included. A row plans its own start.
std::vector<std::optional<double>> plannedSocMwh(const Case& grid, int resource, const Horizon& horizon) {
    std::vector<std::optional<double>> planned(horizon.hours + 1);
    for (const CopEntry* entry : Fleet(grid).planOf(resource))
        if (entry->socMwh && entry->start >= horizon.start && entry->start <= horizon.end())
            planned[horizon.indexOf(entry->start)] = entry->socMwh;
    return planned;
}

} // namespace

void addStorage(const Inputs& inputs, const RucRules& rules, RucModel& model) {
    const Case& grid = inputs.grid;
    if (grid.rows<Storage>().empty() || !inputs.rules.get<MarketRules>().coOptimisesRealTime)
        return;
    const Horizon& horizon = model.plan.period.horizon;
    const QHash<QString, int> index = indexBy(grid.rows<Resource>(), &Resource::name);
    const Availability cop = availability(grid, horizon, model.plan.delayed);
    for (const Storage& storage : grid.rows<Storage>()) {
        const int r = index.value(storage.resource, -1);
        if (r < 0)
            continue;
        const std::vector<std::optional<double>> planned = plannedSocMwh(grid, r, horizon);
        Store store{storage.resource, {r, model.network->busOf(r)}};
        store.initialMwh = std::clamp(planned[0].value_or(storage.initialSocMwh), storage.minSocMwh, storage.maxSocMwh);
        store.chargeEfficiency = storage.roundTripEfficiency;
        double lowestMwh = store.initialMwh;
        double highestMwh = store.initialMwh;
        for (int t = 0; t < horizon.hours; ++t) {
            Store::Hour& hour = store.hours.emplace_back();
            if (const RucHour& standing = model.plan.resources[r].hours[t]; standing.standing == Standing::Storage) {
                hour.chargeMw = std::max(0.0, -cop[r][t].lslMw);
                hour.dischargeMw = standing.highMw;
            }
            hour.leastMwh = storage.minSocMwh;
            hour.mostMwh = storage.maxSocMwh;
            // A plan that cannot be reached from the one before is moved to the nearest that can.
            lowestMwh = std::max(hour.leastMwh, lowestMwh - hour.dischargeMw);
            highestMwh = std::min(hour.mostMwh, highestMwh + hour.chargeMw * store.chargeEfficiency);
            if (planned[t + 1]) {
                hour.targetMwh = lowestMwh = highestMwh = std::clamp(*planned[t + 1], lowestMwh, highestMwh);
                hour.belowTargetCost = hour.aboveTargetCost = rules.socPenalty;
            }
        }
        model.problem.stores.push_back(std::move(store));
        model.storeResources.push_back(r);
    }
}

} // namespace nodal
