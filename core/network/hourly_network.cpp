#include "core/network/hourly_network.h"

#include "core/base/text.h"

#include <algorithm>
#include <numeric>

namespace nodal {

HourlyNetwork HourlyNetwork::during(int first, int count) const {
    HourlyNetwork part;
    part.m_network = m_network;
    part.m_busOfResource = m_busOfResource;
    part.m_interfaces = m_interfaces;
    part.m_hours.assign(m_hours.begin() + first, m_hours.begin() + first + count);
    return part;
}

bool HourlyNetwork::prepare(const Progress& progress, int threads) const {
    for (int t = 0; t < hours(); ++t)
        if (!topology(t).prepare(progress.part(1.0 * t / hours(), (t + 1.0) / hours()), threads))
            return false;
    return true;
}

double HourlyNetwork::unservedMw(int hour) const {
    double total = 0;
    for (const Island& island : islands(hour))
        total += island.isEnergised ? 0 : island.loadMw;
    return total;
}

bool HourlyNetwork::isCutOff(int hour, int bus) const {
    const int island = topology(hour).model().islands().islandOfBus[bus];
    return island > 0 && !islands(hour)[island - 1].isEnergised;
}

std::vector<double> HourlyNetwork::injectionMw(int hour, std::span<const double> resourceMw,
                                               std::span<const double> otherMw) const {
    std::vector<double> injection(m_network->buses.size(), 0.0);
    std::copy(otherMw.begin(), otherMw.end(), injection.begin());
    for (size_t r = 0; r < resourceMw.size(); ++r)
        injection[m_busOfResource[r]] += resourceMw[r];
    for (const auto& [bus, mw] : m_hours[hour].tieMw)
        injection[bus] += mw;
    const double total = std::accumulate(injection.begin(), injection.end(), 0.0);
    for (size_t bus = 0; bus < injection.size(); ++bus)
        injection[bus] -= total * m_hours[hour].loadShare[bus];
    return injection;
}

std::vector<double> HourlyNetwork::flowsMw(int hour, std::span<const double> resourceMw,
                                           std::span<const double> otherMw) const {
    return topology(hour).model().flowsMw(injectionMw(hour, resourceMw, otherMw));
}

std::vector<LimitFlow> HourlyNetwork::screen(int hour, std::span<const double> resourceMw, const ScreenOptions& options,
                                             std::span<const double> otherMw) const {
    const std::vector<double> injection = injectionMw(hour, resourceMw, otherMw);
    const std::vector<double> flows = topology(hour).model().flowsMw(injection);
    std::vector<LimitFlow> found = topology(hour).screen(flows, resourceMw, options);
    const auto judge = [&](const LimitFlow& flow) {
        if (std::isfinite(flow.limitMw) &&
            flow.excessMw() > (options.loading - 1) * std::abs(flow.limitMw) + options.toleranceMw)
            found.push_back(flow);
    };
    for (int i = 0; i < std::ssize(m_interfaces); ++i) {
        double mw = 0;
        for (const WeightedBranch& term : m_interfaces[i].flows)
            mw += term.weight * flows[term.branch];
        judge({{LimitKind::Generic, i}, mw, m_hours[hour].genericLimitMw[i]});
    }
    for (const Island& island : islands(hour)) {
        double mw = 0;
        for (const int bus : island.buses)
            mw += injection[bus];
        if (island.isEnergised)
            judge({{LimitKind::Island, island.index}, mw, 0});
    }
    return found;
}

LimitRow HourlyNetwork::row(int hour, const Limit& limit) const {
    const DcModel& model = topology(hour).model();
    LimitRow row;
    if (limit.kind == LimitKind::Branch) {
        row = topology(hour).row(limit.element, limit.contingency);
    } else if (limit.kind == LimitKind::Generic) {
        row.byBus = model.shiftFactors(m_interfaces[limit.element].flows);
        for (const WeightedBranch& term : m_interfaces[limit.element].flows)
            row.constantMw += term.weight * model.circulatingMw()[term.branch];
    } else {
        for (const int island : model.islands().islandOfBus)
            row.byBus.push_back(island == limit.element ? 1 : 0);
    }
    return againstLoad(hour, std::move(row));
}

LimitRow HourlyNetwork::row(int hour, int branch, std::span<const int> contingencies) const {
    return againstLoad(hour, topology(hour).row(branch, contingencies));
}

LimitRow HourlyNetwork::againstLoad(int hour, LimitRow row) const {
    const double ofLoad = std::inner_product(row.byBus.begin(), row.byBus.end(), loadShare(hour).begin(), 0.0);
    for (double& factor : row.byBus)
        factor -= ofLoad;
    for (auto& [resource, factor] : row.lostResources)
        factor -= ofLoad;
    for (const auto& [bus, mw] : m_hours[hour].tieMw)
        row.constantMw += mw * row.byBus[bus];
    return row;
}

std::vector<double> HourlyNetwork::resourceFactors(const LimitRow& row) const {
    std::vector<double> factors;
    factors.reserve(m_busOfResource.size());
    for (const int bus : m_busOfResource)
        factors.push_back(row.byBus[bus]);
    for (const auto& [resource, factor] : row.lostResources)
        factors[resource] = factor;
    return factors;
}

bool HourlyNetwork::isMonitored(int hour, const Limit& limit) const {
    const Topology& grid = topology(hour);
    const auto count = limit.kind == LimitKind::Branch    ? std::ssize(m_network->branches)
                       : limit.kind == LimitKind::Generic ? std::ssize(m_interfaces)
                                                          : std::ssize(islands(hour)) + 1;
    if (limit.element < 0 || limit.element >= count || limit.contingency < -1 ||
        limit.contingency >= std::ssize(grid.contingencies()) || !std::isfinite(limitMw(hour, limit)))
        return false;
    if (limit.kind == LimitKind::Island)
        return limit.contingency < 0 && limit.element > 0 && islands(hour)[limit.element - 1].isEnergised;
    if (limit.kind == LimitKind::Generic)
        return limit.contingency < 0;
    return grid.isClosed(limit.element) && (limit.contingency < 0 || grid.isScreened(limit.contingency));
}

double HourlyNetwork::limitMw(int hour, const Limit& limit) const {
    if (limit.kind == LimitKind::Branch)
        return topology(hour).ratingMw(limit.element, limit.contingency >= 0);
    return limit.kind == LimitKind::Generic ? m_hours[hour].genericLimitMw[limit.element] : 0;
}

std::vector<double> HourlyNetwork::busPrices(int hour, double systemPrice, std::span<const LimitPrice> prices) const {
    std::vector<double> byBus(m_network->buses.size(), systemPrice);
    for (const LimitPrice& each : prices) {
        const LimitRow factors = row(hour, each.limit);
        for (size_t bus = 0; bus < byBus.size(); ++bus)
            byBus[bus] -= each.price * factors.byBus[bus];
    }
    return byBus;
}

QString HourlyNetwork::elementName(int hour, const Limit& limit) const {
    if (limit.kind == LimitKind::Branch)
        return branchName(limit.element);
    return limit.kind == LimitKind::Generic ? m_interfaces[limit.element].name : islands(hour)[limit.element - 1].name;
}

QString HourlyNetwork::contingencyName(const Limit& limit) const {
    return limit.contingency < 0 ? QString() : topology(0).contingencies()[limit.contingency].name;
}

std::optional<Limit> HourlyNetwork::limitNamed(int hour, LimitKind kind, const QString& element,
                                               const QString& contingency) const {
    Limit limit{kind, kind == LimitKind::Branch ? m_network->branchIndex(element) : -1};
    if (const Interface* found = findBy(m_interfaces, &Interface::name, element); found && kind == LimitKind::Generic)
        limit.element = static_cast<int>(found - m_interfaces.data());
    if (const Island* found = findBy(islands(hour), &Island::name, element); found && kind == LimitKind::Island)
        limit.element = found->index;
    if (!contingency.isEmpty()) {
        const std::vector<Contingency>& all = topology(hour).contingencies();
        const Contingency* found = findBy(all, &Contingency::name, contingency);
        if (!found)
            return std::nullopt;
        limit.contingency = static_cast<int>(found - all.data());
    }
    return limit.element < 0 ? std::nullopt : std::optional(limit);
}

QString HourlyNetwork::describe(int hour, const Limit& limit) const {
    return describeLimit(m_network.get(), limit.kind, elementName(hour, limit), contingencyName(limit));
}

QString describeLimit(const Network* network, LimitKind kind, const QString& element, const QString& contingency) {
    if (kind == LimitKind::Generic)
        return Text::tr("generic constraint %1").arg(element);
    if (kind == LimitKind::Island)
        return Text::tr("the balance of the island at %1").arg(element);
    const auto withEnds = [network](const QString& name) {
        const int branch = network ? network->branchIndex(name) : -1;
        return branch < 0 ? name : QStringLiteral("%1 (%2)").arg(name, network->branchEnds(branch));
    };
    return contingency.isEmpty()
               ? Text::tr("branch %1").arg(withEnds(element))
               : Text::tr("branch %1 after the loss of %2").arg(withEnds(element), withEnds(contingency));
}

} // namespace nodal
