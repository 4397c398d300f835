#include "widgets/map/map_content.h"

#include "core/base/text.h"
#include "core/model/security_tables.h"
#include "core/network/hourly_network.h"

#include <algorithm>

namespace nodal {

MapContent loadingMap(const HourlyNetwork& network, int hour, const std::vector<double>& resourceMw,
                      bool withContingencies) {
    const Topology& topology = network.topology(hour);
    MapContent content;
    content.branches.resize(network.network().branches.size());
    for (int bus = 0; bus < std::ssize(network.network().buses); ++bus)
        content.darkBuses.push_back(network.isCutOff(hour, bus) && network.network().buses[bus].loadMw > 0);
    for (int k = 0; k < std::ssize(content.branches); ++k)
        if (!topology.isClosed(k))
            content.branches[k] = {{}, true, false, Text::tr("Out of service")};
    if (resourceMw.empty())
        return content;

    const std::vector<double> flowsMw = network.flowsMw(hour, resourceMw);
    const auto show = [&](const LimitFlow& flow) {
        MapBranch& branch = content.branches[flow.limit.element];
        const double loading = std::abs(flow.flowMw) / flow.limitMw;
        if (branch.isOut || (branch.loading && loading <= *branch.loading + 1e-6))
            return;
        branch.readOut = formatMw(std::abs(flow.flowMw));
        if (!std::isfinite(flow.limitMw))
            return;
        branch.loading = loading;
        branch.readOut = flow.limit.contingency < 0
                             ? Text::tr("%1 of its %2 normal rating").arg(branch.readOut, formatMw(flow.limitMw))
                             : Text::tr("%1 of its %2 emergency rating, after the loss of %3")
                                   .arg(branch.readOut, formatMw(flow.limitMw), network.contingencyName(flow.limit));
    };
    for (int k = 0; k < std::ssize(flowsMw); ++k)
        show({{LimitKind::Branch, k}, flowsMw[k], topology.ratingMw(k, false)});
    if (withContingencies)
        for (const LimitFlow& flow : topology.screen(flowsMw, resourceMw, {.loading = heavyLoading, .worstOnly = true}))
            show(flow);
    return content;
}

void markGenericConstraint(const Case& grid, const QString& name, MapContent& content) {
    for (const GenericTerm& term : grid.rows<GenericTerm>()) {
        const int k = grid.network && term.constraint == name ? grid.network->branchIndex(term.branch) : -1;
        if (k < 0 || k >= std::ssize(content.branches))
            continue;
        content.branches[k].isBinding = true;
        content.branches[k].readOut += " · " + Text::tr("Part of generic constraint %1, which binds").arg(name);
    }
}

ReportTable notableBranches(const Network& network, const MapContent& content) {
    ReportTable table{Text::tr("Branches to watch"),
                      {{Text::tr("Branch")}, {Text::tr("Loading (%)")}, {Text::tr("State")}, {Text::tr("Ends")}},
                      {},
                      Text::tr("No branch is out, and no loading is known.")};
    std::vector<int> notable;
    for (int k = 0; k < std::ssize(content.branches); ++k)
        if (const MapBranch& branch = content.branches[k]; branch.isOut || branch.isBinding || branch.loading)
            notable.push_back(k);
    std::stable_sort(notable.begin(), notable.end(), [&](int a, int b) {
        return content.branches[a].loading.value_or(overLoading) > content.branches[b].loading.value_or(overLoading);
    });
    constexpr size_t leastListed = 20;
    for (const int k : notable) {
        const MapBranch& branch = content.branches[k];
        if (table.rows.size() >= leastListed && !branch.isOut && !branch.isBinding && branch.loading < heavyLoading)
            continue;
        const bool isOver = branch.loading > overLoading;
        const QString state = branch.isOut       ? Text::tr("Out")
                              : isOver           ? Text::tr("Overloaded")
                              : branch.isBinding ? Text::tr("Binding")
                                                 : QString();
        table.rows.push_back(
            {{branchName(k), branch.loading ? Cell(100 * *branch.loading) : Cell(), state, network.branchEnds(k)},
             isOver             ? Tone::Alarm
             : branch.isBinding ? Tone::Caution
                                : Tone::Normal,
             branchName(k),
             branch.readOut});
    }
    return table;
}

} // namespace nodal
