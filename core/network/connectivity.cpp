#include "core/network/connectivity.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/connected_components.hpp>

#include <algorithm>
#include <map>
#include <numeric>

namespace nodal {
namespace {

using BusGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                       boost::property<boost::edge_index_t, size_t>>;

} // namespace

std::vector<int> Connectivity::busesOf(int island) const {
    std::vector<int> buses;
    for (size_t bus = 0; bus < islandOfBus.size(); ++bus)
        if (islandOfBus[bus] == island)
            buses.push_back(static_cast<int>(bus));
    return buses;
}

std::vector<bool> closedBranches(const Network& network, const std::vector<int>& out) {
    std::vector<bool> closed;
    closed.reserve(network.branches.size());
    for (const Branch& branch : network.branches)
        closed.push_back(branch.inService && !network.buses[branch.from].isIsolated &&
                         !network.buses[branch.to].isIsolated);
    for (const int branch : out)
        closed.at(branch) = false;
    return closed;
}

Connectivity connectivity(const Network& network, const std::vector<bool>& closed) {
    BusGraph graph(network.buses.size());
    for (size_t k = 0; k < closed.size(); ++k)
        if (closed[k])
            boost::add_edge(network.branches[k].from, network.branches[k].to, k, graph);
    Connectivity found{std::vector<int>(network.buses.size())};
    found.islandCount = boost::connected_components(graph, found.islandOfBus.data());

    std::vector<std::pair<int, double>> size(found.islandCount);
    for (size_t bus = 0; bus < network.buses.size(); ++bus) {
        if (network.buses[bus].isIsolated)
            continue;
        size[found.islandOfBus[bus]].second += network.buses[bus].loadMw;
        ++size[found.islandOfBus[bus]].first;
    }
    const int main = static_cast<int>(std::max_element(size.begin(), size.end()) - size.begin());
    for (int& island : found.islandOfBus)
        island = island == main ? 0 : island + (island < main ? 1 : 0);
    return found;
}

std::vector<bool> bridges(const Network& network, const std::vector<bool>& closed) {
    // Parallel circuits become one edge, which is no bridge however it lies.
    std::map<std::pair<int, int>, std::vector<size_t>> corridors;
    for (size_t k = 0; k < closed.size(); ++k)
        if (closed[k] && network.branches[k].from != network.branches[k].to)
            corridors[std::minmax(network.branches[k].from, network.branches[k].to)].push_back(k);
    BusGraph graph(network.buses.size());
    size_t edge = 0;
    for (const auto& [ends, circuits] : corridors)
        boost::add_edge(ends.first, ends.second, edge++, graph);

    std::vector<size_t> block(corridors.size());
    std::vector<int> edgesInBlock(boost::biconnected_components(
        graph, boost::make_iterator_property_map(block.begin(), boost::get(boost::edge_index, graph))));
    for (const size_t each : block)
        ++edgesInBlock[each];
    std::vector<bool> isBridge(closed.size(), false);
    edge = 0;
    for (const auto& [ends, circuits] : corridors)
        isBridge[circuits.front()] = edgesInBlock[block[edge++]] == 1 && circuits.size() == 1;
    return isBridge;
}

QString busLabel(const Network& network, int bus) {
    const Bus& found = network.buses.at(bus);
    return found.name.isEmpty() ? QString::number(found.number) : found.name;
}

} // namespace nodal
