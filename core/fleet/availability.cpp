#include "core/fleet/availability.h"

#include "core/model/outage.h"
#include "core/model/resource.h"

#include <algorithm>

namespace nodal {
namespace {

bool givesLess(const ResourceHour& a, const ResourceHour& b) {
    const auto rank = [](const ResourceHour& hour) {
        return std::tuple(givesCapacity(hour.status), hour.status != CopStatus::Out, hour.hslMw - hour.asMw,
                          isOnLine(hour.status));
    };
    return rank(a) < rank(b);
}

Availability fromCop(const Case& grid, const Horizon& horizon, const QHash<QString, int>& index) {
    const std::vector<Resource>& resources = grid.rows<Resource>();
    Availability plan;
    plan.reserve(resources.size());
    for (const Resource& resource : resources) {
        const CopStatus idle = resource.category == Category::ControllableLoad ? CopStatus::OutLoad : CopStatus::Off;
        plan.emplace_back(horizon.hours, ResourceHour{idle, resource.hslMw, resource.lslMw});
    }
    std::vector<std::vector<bool>> planned(resources.size(), std::vector<bool>(horizon.hours, false));
    for (const CopEntry& entry : grid.rows<CopEntry>()) {
        const auto [first, last] = horizon.touched(entry.interval());
        const int r = first < last ? index.value(entry.resource, -1) : -1;
        if (r < 0)
            continue;
        ResourceHour stated{entry.status, entry.hslMw.value_or(resources[r].hslMw),
                            entry.lslMw.value_or(resources[r].lslMw), entry.asMw};
        if (resources[r].category == Category::ControllableLoad)
            stated.status =
                isOnLine(entry.status) || entry.status == CopStatus::OnLoad ? CopStatus::OnLoad : CopStatus::OutLoad;
        for (int t = first; t < last; ++t) {
            if (!planned[r][t] || givesLess(stated, plan[r][t]))
                plan[r][t] = stated;
            planned[r][t] = true;
        }
    }
    return plan;
}

void takeOut(ResourceHour& hour, const Outage& outage, double registeredMw) {
    hour.hslMw = outage.mw ? std::max(0.0, hour.hslMw - *outage.mw) : 0;
    if (!outage.mw || *outage.mw >= registeredMw)
        hour.status = hour.status == CopStatus::OnLoad ? CopStatus::OutLoad : CopStatus::Out;
}

} // namespace

Availability availability(const Case& grid, const Horizon& horizon, const QSet<QString>& delayed) {
    const std::vector<Resource>& resources = grid.rows<Resource>();
    const QHash<QString, int> index = indexBy(resources, &Resource::name);
    Availability plan = fromCop(grid, horizon, index);
    // Delays come first, so that an outage that stays can take the hour back.
    for (const bool delays : {true, false}) {
        for (const Outage& outage : grid.rows<Outage>()) {
            const int r = index.value(outage.resource, -1);
            if (r < 0 || delayed.contains(outage.id) != delays || !(delays || outage.isInForce()))
                continue;
            const auto [first, last] = horizon.touched(outage.interval());
            for (int t = first; t < last; ++t) {
                if (!delays)
                    takeOut(plan[r][t], outage, resources[r].hslMw);
                else if (plan[r][t].status == CopStatus::Out)
                    plan[r][t].status = CopStatus::Off;
            }
        }
    }
    for (std::vector<ResourceHour>& hours : plan) {
        for (ResourceHour& hour : hours) {
            if (!givesCapacity(hour.status) && hour.status != CopStatus::OnLoad)
                hour.hslMw = hour.lslMw = 0;
            hour.lslMw = std::min(hour.lslMw, hour.hslMw);
            hour.asMw = std::min(hour.asMw, hour.hslMw);
        }
    }
    return plan;
}

std::vector<double> availableMw(const Case& grid, const Availability& hours, int hourCount) {
    const std::vector<Resource>& resources = grid.rows<Resource>();
    std::vector<double> total(hourCount, 0.0);
    std::map<QString, std::vector<double>> largestOfTrain;
    for (size_t r = 0; r < resources.size(); ++r) {
        const QString& train = resources[r].train;
        std::vector<double>* counted =
            train.isEmpty() ? nullptr : &largestOfTrain.try_emplace(train, hourCount, 0.0).first->second;
        for (int t = 0; t < hourCount; ++t) {
            const double mw = givesCapacity(hours[r][t].status) ? hours[r][t].hslMw : 0;
            total[t] += counted ? std::max(0.0, mw - (*counted)[t]) : mw;
            if (counted)
                (*counted)[t] = std::max((*counted)[t], mw);
        }
    }
    return total;
}

} // namespace nodal
