#include "core/fleet/links.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/outage.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/strong_components.hpp>

namespace nodal {
namespace {

// Row numbers: the outage that names a link, and the one named.
using Link = std::pair<int, int>;

std::vector<QStringList> findCycles(const std::vector<Outage>& outages, const std::vector<Link>& links) {
    using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;
    const Graph graph(links.begin(), links.end(), outages.size());
    std::vector<int> component(outages.size());
    boost::strong_components(graph, component.data());
    std::map<int, QStringList> members;
    for (const auto& [from, to] : links)
        if (component[from] == component[to])
            members[component[from]] << outages[from].id;
    std::vector<QStringList> cycles;
    for (auto& [number, ids] : members) {
        ids.sort();
        cycles.push_back(ids);
    }
    std::sort(cycles.begin(), cycles.end());
    return cycles;
}

QHash<QString, QStringList> findFollowers(const std::vector<Outage>& outages, const std::vector<Link>& links,
                                          Time now) {
    const auto isBranch = [&outages](int row) { return !outages[row].branch.isEmpty(); };
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> graph(outages.size());
    for (const auto& [from, to] : links)
        if (isBranch(from) && isBranch(to))
            boost::add_edge(from, to, graph);
    std::vector<int> component(outages.size());
    std::vector<QStringList> movable(boost::connected_components(graph, component.data()));
    for (size_t row = 0; row < outages.size(); ++row) {
        const Outage& outage = outages[row];
        if (!outage.branch.isEmpty() && outage.type == OutageType::Planned && outage.isInForce() && outage.start > now)
            movable[component[row]] << outage.id;
    }
    QHash<QString, QStringList> followers;
    for (const auto& [from, to] : links) {
        if (isBranch(from) == isBranch(to))
            continue;
        QStringList& list = followers[outages[isBranch(from) ? to : from].id];
        list << movable[component[isBranch(from) ? from : to]];
        list.removeDuplicates();
        list.sort();
    }
    return followers;
}

} // namespace

OutageLinks::OutageLinks(const Case& grid) {
    const std::vector<Outage>& outages = Fleet(grid).outages();
    if (std::all_of(outages.begin(), outages.end(), [](const Outage& one) { return one.linkedOutage.isEmpty(); }))
        return;
    const QHash<QString, int> index = indexBy(outages, &Outage::id);
    std::vector<Link> links;
    for (size_t row = 0; row < outages.size(); ++row)
        if (const int named = index.value(outages[row].linkedOutage, -1); named >= 0)
            links.emplace_back(static_cast<int>(row), named);
    m_cycles = findCycles(outages, links);
    m_followers = findFollowers(outages, links, grid.settings.now);
}

QStringList OutageLinks::withFollowers(const QStringList& outages) const {
    QStringList all = outages;
    for (const QString& outage : outages)
        all << followersOf(outage);
    all.removeDuplicates();
    return all;
}

QString linkCycleText(const QStringList& cycle) {
    return Text::tr("The links of these outages run in a circle: %1. Check which depends on which.")
        .arg(listSome(cycle, 12));
}

} // namespace nodal
