#include "core/io/grid/network_reader.h"

#include "core/base/text.h"
#include "core/io/grid/matpower.h"
#include "core/io/grid/psse_raw.h"
#include "core/io/limits.h"

#include <algorithm>

namespace nodal {
namespace {

// How MATPOWER writes one.
bool isDispatchableLoad(const NetworkGenerator& unit) {
    return unit.minMw < 0 && unit.maxMw <= 0;
}

Problems generatorWarnings(const Network& network, const QString& file) {
    QStringList loads;
    QStringList isolated;
    for (size_t row = 0; row < network.generators.size(); ++row) {
        const NetworkGenerator& unit = network.generators[row];
        if (unit.inService && network.buses[unit.bus].isIsolated)
            isolated << QString::number(row + 1);
        else if (unit.inService && isDispatchableLoad(unit))
            loads << QString::number(row + 1);
    }
    Problems warnings;
    if (!isolated.isEmpty())
        warnings.push_back(Problem::warning(
            Text::tr("Generators on isolated buses give nothing: rows %1.").arg(listSome(isolated)), file));
    if (!loads.isEmpty())
        warnings.push_back(Problem::warning(
            Text::tr("Dispatchable loads do not become Resources: generator rows %1. Give their load in load.csv.")
                .arg(listSome(loads)),
            file));
    return warnings;
}

} // namespace

bool isNetworkFile(const Source& source) {
    return source.suffix() == u"m" || source.suffix() == u"raw";
}

Outcome<Network> readNetwork(const QString& path) {
    const Outcome<Source> source = fileSource(path);
    return source ? readNetwork(*source) : source.problems();
}

Outcome<Network> readNetwork(const Source& source) {
    QStringList unused;
    return readNetwork(source, unused);
}

Outcome<Network> readNetwork(const Source& source, QStringList& unused) {
    const Outcome<QByteArray> bytes = source.text(limits::heldBytes);
    if (!bytes)
        return bytes.problems();
    const std::string_view text(bytes->constData(), static_cast<size_t>(bytes->size()));
    Outcome<Network> network =
        source.suffix() == u"raw" ? parsePsseRaw(text, source.name, unused) : parseMatpower(text, source.name, unused);
    if (!network)
        return network;
    Problems problems = network.problems();
    append(problems, generatorWarnings(*network, source.name));
    return {*std::move(network), std::move(problems)};
}

std::vector<Resource> generatorResources(const Network& network) {
    std::vector<Resource> resources;
    for (const NetworkGenerator& unit : network.generators) {
        Resource& resource = resources.emplace_back();
        resource.name = u'G' + QString::number(resources.size());
        resource.bus = network.buses.at(unit.bus).number;
        const bool gives = unit.inService && !network.buses[unit.bus].isIsolated && !isDispatchableLoad(unit);
        resource.hslMw = gives ? std::clamp(unit.maxMw, 0.0, 1e6) : 0;
        resource.lslMw = gives ? std::clamp(unit.minMw, -1e6, resource.hslMw) : 0;
        resource.category = resource.lslMw < 0 ? Category::Storage : Category::Other;
        if (unit.costPolynomial.empty() && unit.costPointsMw.empty())
            continue;
        const double costAtLsl = unit.dollarsPerHourAt(resource.lslMw);
        const double rangeMw = resource.hslMw - resource.lslMw;
        resource.startupCost = std::max(0.0, unit.startupCost);
        resource.minEnergyCost = resource.lslMw > 0 ? costAtLsl / resource.lslMw : 0;
        resource.moc = rangeMw > 0 ? (unit.dollarsPerHourAt(resource.hslMw) - costAtLsl) / rangeMw : 0;
    }
    return resources;
}

} // namespace nodal
