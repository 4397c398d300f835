#include "core/model/transition.h"

#include "core/base/text.h"
#include "core/model/resource.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>

namespace nodal {

void checkTransitions(const Case& grid, RowProblems& problems) {
    const std::vector<Resource>& resources = grid.rows<Resource>();
    const std::vector<Transition>& rows = grid.rows<Transition>();
    if (rows.empty())
        return;
    // Every train shares one vertex for "off", and a usable configuration lies on a cycle through it.
    const int off = static_cast<int>(resources.size());
    QHash<QString, int> vertex = indexBy(resources, &Resource::name);
    vertex.insert(QString(), off);
    boost::adjacency_list<> graph(resources.size() + 1);
    QHash<QString, size_t> firstRowOfTrain;
    for (size_t i = 0; i < rows.size(); ++i) {
        const int from = vertex.value(rows[i].from, -1);
        const int to = vertex.value(rows[i].to, -1);
        if (from < 0 || to < 0)
            continue;
        const QString train = from == to ? QString() : resources[std::min(from, to)].train;
        if (train.isEmpty() || (std::max(from, to) != off && resources[std::max(from, to)].train != train)) {
            problems.push_back(
                {Transition::tableName, i, "to",
                 Text::tr(
                     "A transition joins two configurations of one train, or one configuration and off (blank).")});
            continue;
        }
        boost::add_edge(from, to, graph);
        firstRowOfTrain.insert(train, firstRowOfTrain.value(train, i));
    }
    std::vector<int> component(resources.size() + 1);
    boost::strong_components(graph, component.data());
    for (int r = 0; r < off; ++r)
        if (firstRowOfTrain.contains(resources[r].train) && component[r] != component[off])
            problems.push_back(
                {Transition::tableName,
                 firstRowOfTrain.value(resources[r].train),
                 {},
                 Text::tr("No chain of transitions leads from off to %1 and back.").arg(resources[r].name),
                 true});
}

} // namespace nodal
