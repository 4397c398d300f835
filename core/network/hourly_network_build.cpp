#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/load.h"
#include "core/model/outage.h"
#include "core/model/resource.h"
#include "core/model/security_tables.h"
#include "core/network/hourly_network.h"

#include <algorithm>
#include <numeric>

namespace nodal {
namespace {

std::shared_ptr<const Network> singleBus() {
    static const auto network = std::make_shared<const Network>(Network{.buses = {Bus{.number = 1, .loadMw = 1}}});
    return network;
}

Contingencies contingenciesOf(const Case& grid, const Network& network, const std::vector<int>& busOfResource) {
    if (!grid.network || grid.rows<ContingencyElement>().empty())
        return everySingleBranch(network);
    const QHash<QString, int> resources = indexBy(grid.rows<Resource>(), &Resource::name);
    std::vector<Contingency> list;
    QHash<QString, size_t> position;
    for (const ContingencyElement& row : grid.rows<ContingencyElement>()) {
        if (!position.contains(row.contingency)) {
            position.insert(row.contingency, list.size());
            list.push_back({row.contingency});
        }
        Contingency& lost = list[position.value(row.contingency)];
        if (const int branch = network.branchIndex(row.branch); branch >= 0)
            lost.branches.push_back(branch);
        if (const int r = resources.value(row.resource, -1); r >= 0)
            lost.units.push_back({r, busOfResource[r], grid.rows<Resource>()[r].hslMw});
    }
    return std::make_shared<const std::vector<Contingency>>(std::move(list));
}

std::vector<std::vector<int>> branchesOutByHour(const Case& grid, const Network& network, const Horizon& horizon,
                                                const QSet<QString>& delayed) {
    std::vector<std::vector<int>> out(horizon.hours);
    for (const Outage& outage : Fleet(grid).outages()) {
        const int branch = network.branchIndex(outage.branch);
        if (branch < 0 || !outage.isInForce() || delayed.contains(outage.id))
            continue;
        const auto [first, last] = horizon.touched(outage.interval());
        for (int t = first; t < last; ++t)
            out[t].push_back(branch);
    }
    return out;
}

std::vector<Island> minorIslands(const Topology& topology, const std::vector<double>& loadMw,
                                 const std::vector<int>& busOfResource) {
    const Connectivity& parts = topology.model().islands();
    std::vector<Island> islands(parts.islandCount);
    for (size_t bus = 0; bus < loadMw.size(); ++bus) {
        islands[parts.islandOfBus[bus]].buses.push_back(static_cast<int>(bus));
        islands[parts.islandOfBus[bus]].loadMw += loadMw[bus];
    }
    for (const int bus : busOfResource) {
        Island& island = islands[parts.islandOfBus[bus]];
        island.isEnergised = island.loadMw > 0 && !topology.network().buses[bus].isIsolated;
    }
    for (int i = 1; i < parts.islandCount; ++i) {
        islands[i].index = i;
        islands[i].name =
            busLabel(topology.network(), *std::max_element(islands[i].buses.begin(), islands[i].buses.end(),
                                                           [&](int a, int b) { return loadMw[a] < loadMw[b]; }));
    }
    islands.erase(islands.begin());
    return islands;
}

} // namespace

Outcome<HourlyNetwork> HourlyNetwork::of(const Case& grid, const Horizon& horizon, const QSet<QString>& delayed) {
    HourlyNetwork made;
    made.m_network = grid.network ? grid.network : singleBus();
    const QHash<int, int> buses = made.m_network->busIndexByNumber();
    for (const Resource& resource : grid.rows<Resource>()) {
        if (grid.network && !(resource.bus && buses.contains(*resource.bus)))
            return Problem::badInput(Text::tr("%1 is not at a bus of the network.").arg(resource.name),
                                     "resources.csv");
        made.m_busOfResource.push_back(grid.network ? buses.value(*resource.bus) : 0);
    }
    const Contingencies contingencies = contingenciesOf(grid, *made.m_network, made.m_busOfResource);
    std::map<std::vector<int>, std::shared_ptr<const Topology>> distinct;
    for (const std::vector<int>& out : branchesOutByHour(grid, *made.m_network, horizon, delayed)) {
        std::shared_ptr<const Topology>& topology = distinct[out];
        if (!topology) {
            const Outcome<std::shared_ptr<const Topology>> factored = Topology::of(made.m_network, out, contingencies);
            if (!factored)
                return factored.problems();
            topology = *factored;
        }
        made.m_hours.push_back({topology});
    }
    made.addLoads(grid, horizon);
    made.addGenericConstraints(grid, horizon);
    return made;
}

void HourlyNetwork::addLoads(const Case& grid, const Horizon& horizon) {
    std::vector<std::vector<double>> loadMw = busLoadMw(grid, horizon);
    for (int t = 0; t < hours(); ++t) {
        Hour& hour = m_hours[t];
        hour.islands = minorIslands(*hour.topology, loadMw[t], m_busOfResource);
        hour.loadShare = std::move(loadMw[t]);
        const int busCount = static_cast<int>(hour.loadShare.size());
        for (int bus = 0; bus < busCount; ++bus)
            hour.loadShare[bus] = isCutOff(t, bus) ? 0 : hour.loadShare[bus];
        hour.demandMw = std::accumulate(hour.loadShare.begin(), hour.loadShare.end(), 0.0);
        for (int bus = 0; hour.demandMw <= 0 && bus < busCount; ++bus)
            hour.loadShare[bus] = isCutOff(t, bus) ? 0 : std::max(0.0, m_network->buses[bus].loadMw) + 1e-12;
        const double total = std::accumulate(hour.loadShare.begin(), hour.loadShare.end(), 0.0);
        for (double& share : hour.loadShare)
            share /= total;
    }
    const QHash<int, int> buses = m_network->busIndexByNumber();
    for (const TieSchedule& tie : grid.rows<TieSchedule>()) {
        const int bus = grid.network && tie.bus ? buses.value(*tie.bus, -1) : -1;
        const auto [first, last] = horizon.touched({tie.start, tie.end});
        for (int t = first; t < last; ++t) {
            if (bus >= 0 && isCutOff(t, bus))
                continue;
            const double mw =
                tie.importMw * hoursBetween(std::max(tie.start, horizon.at(t)), std::min(tie.end, horizon.at(t + 1)));
            m_hours[t].demandMw -= mw;
            if (bus >= 0)
                m_hours[t].tieMw.emplace_back(bus, mw);
        }
    }
}

void HourlyNetwork::addGenericConstraints(const Case& grid, const Horizon& horizon) {
    QHash<QString, size_t> position;
    for (const GenericTerm& term : grid.rows<GenericTerm>()) {
        const int branch = m_network->branchIndex(term.branch);
        if (branch < 0)
            continue;
        if (!position.contains(term.constraint)) {
            position.insert(term.constraint, m_interfaces.size());
            m_interfaces.push_back({term.constraint});
        }
        m_interfaces[position.value(term.constraint)].flows.push_back({branch, term.weight});
    }
    for (Hour& hour : m_hours)
        hour.genericLimitMw.assign(m_interfaces.size(), std::numeric_limits<double>::infinity());
    for (const GenericConstraint& row : grid.rows<GenericConstraint>()) {
        const auto [first, last] =
            horizon.touched({row.start.value_or(horizon.start), row.end.value_or(horizon.end())});
        for (int t = first; t < last && position.contains(row.name); ++t) {
            double& limitMw = m_hours[t].genericLimitMw[position.value(row.name)];
            limitMw = std::min(limitMw, row.limitMw);
        }
    }
}

} // namespace nodal
