#include "core/io/grid/network_reader.h"

#include "core/io/grid/matpower.h"
#include "core/io/grid/psse_raw.h"
#include "core/io/limits.h"

#include <algorithm>

namespace nodal {

bool isNetworkFile(const Source& source) {
    return source.suffix() == u"m" || source.suffix() == u"raw";
}

Outcome<Network> readNetwork(const QString& path) {
    const Outcome<Source> source = fileSource(path);
    return source ? readNetwork(*source) : source.problems();
}

Outcome<Network> readNetwork(const Source& source) {
    const Outcome<QByteArray> bytes = source.text(limits::heldBytes);
    if (!bytes)
        return bytes.problems();
    const std::string_view text(bytes->constData(), static_cast<size_t>(bytes->size()));
    return source.suffix() == u"raw" ? parsePsseRaw(text, source.name) : parseMatpower(text, source.name);
}

std::vector<Resource> generatorResources(const Network& network) {
    std::vector<Resource> resources;
    for (const NetworkGenerator& unit : network.generators) {
        Resource& resource = resources.emplace_back();
        resource.name = u'G' + QString::number(resources.size());
        resource.bus = network.buses.at(unit.bus).number;
        resource.hslMw = unit.inService ? std::clamp(unit.maxMw, 0.0, 1e6) : 0;
        resource.lslMw = unit.inService ? std::clamp(unit.minMw, -1e6, resource.hslMw) : 0;
        // Only storage may draw power, which is how MATPOWER writes a dispatchable load.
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
