#include "core/io/import/change_table_import.h"

#include "core/base/text.h"
#include "core/io/case_reader.h"
#include "core/io/grid/change_table.h"
#include "core/io/limits.h"
#include "core/model/load.h"
#include "core/model/resource.h"
#include "core/model/security_tables.h"

#include <algorithm>

namespace nodal {
namespace {

using ChangeKind = NetworkChange::Kind;

// The case's Resources stand for the generators row for row only if they agree bus for bus.
bool resourcesFollowGenerators(const Case& grid) {
    const std::vector<Resource>& resources = grid.rows<Resource>();
    const Network& network = *grid.network;
    return std::equal(resources.begin(), resources.end(), network.generators.begin(), network.generators.end(),
                      [&network](const Resource& resource, const NetworkGenerator& generator) {
                          return resource.bus == network.buses[generator.bus].number;
                      });
}

void importContingencies(ImportJob& job, const std::vector<NetworkChange>& changes, const QString& file) {
    const Network& network = *job.grid.network;
    const bool isInOrder = resourcesFollowGenerators(job.grid);
    std::vector<ContingencyElement> elements;
    QSet<QString> labels;
    for (const NetworkChange& change : changes) {
        const bool isBranch = change.kind == ChangeKind::BranchOut;
        if (!isBranch && change.kind != ChangeKind::GeneratorOut)
            continue;
        const QString label = u'C' + QString::number(change.label);
        const QString row = QString::number(change.target);
        labels << label;
        if (std::cmp_greater(change.target, isBranch ? network.branches.size() : network.generators.size()))
            job.problems.push_back(
                Problem::badInput(Text::tr("The network has no row %1.").arg(row), file, change.line));
        else if (isBranch)
            elements.push_back({label, row, {}});
        else if (isInOrder)
            elements.push_back({label, {}, job.grid.rows<Resource>()[change.target - 1].name});
        else if (const std::optional<QString> resource = job.resourceNamed(u'G' + row, file, change.line))
            elements.push_back({label, {}, *resource});
    }
    std::vector<ContingencyElement> kept = job.grid.rows<ContingencyElement>();
    std::erase_if(kept, [&labels](const ContingencyElement& element) { return labels.contains(element.contingency); });
    job.grid.set(std::move(kept));
    job.merge(std::move(elements));
}

void importAreaLoads(ImportJob& job, const std::vector<NetworkChange>& changes, const QString& file) {
    std::map<int, double> baseMw;
    for (const Bus& bus : job.grid.network->buses)
        baseMw[bus.area] += bus.loadMw;
    std::map<int, std::map<int, double>> hours;
    for (const NetworkChange& change : changes) {
        if (change.kind == ChangeKind::BranchOut || change.kind == ChangeKind::GeneratorOut)
            continue;
        if (!baseMw.contains(change.target) || change.label > limits::hours)
            return job.problems.push_back(Problem::badInput(
                Text::tr("A load change needs an area of the network, and an hour from 1 to %1 as its label.")
                    .arg(formatNumber(limits::hours)),
                file, change.line));
        double& mw = hours.try_emplace(change.label, baseMw).first->second[change.target];
        if (change.kind == ChangeKind::ScaleAreaLoad)
            mw *= change.value;
        else
            mw = change.value + (change.kind == ChangeKind::AddAreaLoad ? mw : 0);
    }
    if (hours.empty())
        return;
    const Time now = job.grid.settings.now == Time() ? undatedCaseClock() : job.grid.settings.now;
    const Time first = job.firstHour.value_or(centralTime({operatingDay(now).year(), 1, 1}));
    std::vector<ZoneLoad> rows;
    for (const auto& [label, areas] : hours)
        for (const auto& [area, mw] : areas)
            rows.push_back({first + Hours(label - 1), QString::number(area), mw});
    job.merge(std::move(rows));
    job.note(Text::tr("A change table has no dates. Its hour 1 is taken to start at %1.").arg(displayTime(first)));
}

} // namespace

void importChangeTables(ImportJob& job) {
    for (const Source& source : job.sources()) {
        const Outcome<std::vector<NetworkChange>> changes = readChangeTable(source);
        append(job.problems, changes.problems());
        if (!job.grid.network)
            job.problems.push_back(
                Problem::badInput(Text::tr("A change table needs its network. Import the two together."), source.name));
        if (!changes || !job.grid.network)
            continue;
        job.rowsRead += static_cast<qint64>(changes->size());
        importContingencies(job, *changes, source.name);
        importAreaLoads(job, *changes, source.name);
    }
}

} // namespace nodal
