#include "core/network/flows_study.h"

#include "core/base/text.h"
#include "core/network/hourly_network.h"

namespace nodal {
namespace {

std::vector<double> fileGenerationMw(const Network& network) {
    std::vector<double> byBus(network.buses.size(), 0.0);
    for (const NetworkGenerator& generator : network.generators)
        if (generator.inService && !network.buses[generator.bus].isIsolated)
            byBus[generator.bus] += generator.outputMw;
    return byBus;
}

SeparatedBuses separated(const Network& network, const std::vector<int>& buses,
                         const std::vector<double>& generationMw) {
    SeparatedBuses part;
    for (const int bus : buses) {
        part.buses.push_back(network.buses[bus].number);
        part.loadMw += network.buses[bus].loadMw + network.buses[bus].shuntMw;
        part.generationMw += generationMw[bus];
    }
    part.unservedMw = std::max(0.0, part.loadMw - part.generationMw);
    return part;
}

// As in MATPOWER, a reference bus with no unit on gives way to the first bus that has one. -1 where it need not.
int standInReference(const Network& network, const Connectivity& parts) {
    int first = -1;
    for (const NetworkGenerator& unit : network.generators) {
        if (!unit.inService || parts.islandOfBus[unit.bus] != 0)
            continue;
        if (network.buses[unit.bus].isReference)
            return -1;
        first = first < 0 ? unit.bus : std::min(first, unit.bus);
    }
    return first;
}

ReportTable branchFlowTable(const Network& network, const FlowsResult& result) {
    ReportTable table{Text::tr("Flows"),
                      {{Text::tr("Branch")},
                       {Text::tr("Ends")},
                       {Text::tr("Flow (MW)"), 3},
                       {Text::tr("Rating (MW)"), 1},
                       {Text::tr("Loading (%)"), 1}}};
    for (int k = 0; k < std::ssize(result.flowsMw); ++k) {
        const double ratingMw = network.branches[k].normalMw;
        const double percent = ratingMw > 0 ? 100 * std::abs(result.flowsMw[k]) / ratingMw : 0;
        table.rows.push_back({{branchName(k), network.branchEnds(k), result.flowsMw[k],
                               ratingMw > 0 ? Cell(ratingMw) : Cell(), ratingMw > 0 ? Cell(percent) : Cell()},
                              percent > 100 ? Tone::Alarm : Tone::Normal,
                              branchName(k)});
    }
    return table;
}

} // namespace

Outcome<FlowsResult> runFlows(const Inputs& inputs, const FlowsOptions& options, const Progress& progress) {
    if (!inputs.grid.network)
        return Problem::badInput(Text::tr("The case has no network."));
    const Network& network = *inputs.grid.network;
    std::vector<int> out;
    for (const QString& name : options.out) {
        out.push_back(network.branchIndex(name));
        if (out.back() < 0)
            return Problem::badInput(Text::tr("The network has no branch %1.").arg(name));
    }
    const auto made = Topology::of(inputs.grid.network, out, everySingleBranch(network));
    if (!made)
        return made.problems();
    const Topology& topology = **made;
    const Connectivity& parts = topology.model().islands();

    FlowsResult result;
    const std::vector<double> generationMw = fileGenerationMw(network);
    std::vector<double> injectionMw = generationMw;
    for (size_t bus = 0; bus < injectionMw.size(); ++bus) {
        injectionMw[bus] -= network.buses[bus].loadMw + network.buses[bus].shuntMw;
        result.mismatchMw -= parts.islandOfBus[bus] == 0 ? injectionMw[bus] : 0;
    }
    if (const int bus = standInReference(network, parts); bus >= 0)
        injectionMw[bus] += result.mismatchMw;
    for (int island = 1; island < parts.islandCount; ++island) {
        const std::vector<int> buses = parts.busesOf(island);
        result.islands.push_back(separated(network, buses, generationMw));
        // With a reference bus of its own an island balances there; with no source at all it is dark.
        const bool hasReference =
            std::any_of(buses.begin(), buses.end(), [&](int bus) { return network.buses[bus].isReference; });
        if (hasReference)
            result.islands.back().unservedMw = 0;
        else if (result.islands.back().generationMw == 0)
            for (const int bus : buses)
                injectionMw[bus] = 0;
    }
    result.flowsMw = topology.model().flowsMw(injectionMw);

    if (options.screensContingencies) {
        if (!topology.prepare(progress))
            return Problem::cancelled();
        for (const int c : topology.splittingContingencies()) {
            result.islands.push_back(separated(network, topology.busesCutOffBy(c), generationMw));
            result.islands.back().contingency = branchName(c);
        }
    }
    for (const LimitFlow& flow :
         topology.screen(result.flowsMw, {}, {.worstOnly = true, .intactOnly = !options.screensContingencies})) {
        result.overloads.push_back({branchName(flow.limit.element), std::nullopt, flow.flowMw, flow.limitMw});
        if (flow.limit.contingency >= 0)
            result.overloads.back().contingency = branchName(flow.limit.contingency);
    }
    return result;
}

Report flowsReport(const Inputs& inputs, const FlowsResult& result) {
    Report report{Text::tr("DC power flow"),
                  {Text::tr("The reference bus takes a mismatch of %1.").arg(formatMw(result.mismatchMw, 2))}};
    ReportTable overloads{Text::tr("Overloads"),
                          {{Text::tr("Limit")}, {Text::tr("Flow (MW)"), 1}, {Text::tr("Rating (MW)"), 1}},
                          {},
                          Text::tr("No branch is overloaded.")};
    for (const BranchOverload& each : result.overloads)
        overloads.rows.push_back(
            {{describeLimit(inputs.grid.network.get(), LimitKind::Branch, each.branch, each.contingency.value_or("")),
              each.flowMw, each.limitMw},
             Tone::Alarm,
             each.branch});
    ReportTable islands{Text::tr("Islands"),
                        {{Text::tr("Buses")},
                         {Text::tr("After the loss of")},
                         {Text::tr("Load (MW)"), 1},
                         {Text::tr("Generation (MW)"), 1},
                         {Text::tr("Unserved (MW)"), 1}},
                        {},
                        Text::tr("Every bus is connected.")};
    for (const SeparatedBuses& each : result.islands) {
        QStringList numbers;
        for (const int bus : each.buses)
            numbers << QString::number(bus);
        islands.rows.push_back(
            {{listSome(numbers), each.contingency.value_or(""), each.loadMw, each.generationMw, each.unservedMw},
             each.contingency ? Tone::Normal : Tone::Caution});
    }
    if (inputs.grid.network && inputs.grid.network->branches.size() == result.flowsMw.size())
        report.tables.push_back(branchFlowTable(*inputs.grid.network, result));
    report.tables.push_back(std::move(overloads));
    report.tables.push_back(std::move(islands));
    return report;
}

} // namespace nodal
