#include "core/network/screener.h"

#include <algorithm>

namespace nodal {
namespace {

constexpr double shortListShareOfRating = 0.03;
constexpr size_t shortListLength = 96;
constexpr size_t keptWholeEntries = 3'000'000; // 48 MB a topology.
constexpr double negligibleReachMw = 1e-9;

} // namespace

Topology::Screener::Screener(const Topology& topology)
    : m_topology(topology), m_slots(topology.network().branches.size()) {}

const OutageFactors& Topology::Screener::outageFactors() const {
    std::call_once(m_factorsOnce, [this] {
        m_factors.emplace(m_topology.network(), m_topology.m_closed, m_topology.model(), m_topology.contingencies());
    });
    return *m_factors;
}

Topology::Screener::Ranking Topology::Screener::rank(int branch, double leastReachMw, size_t most) const {
    const OutageFactors& outages = outageFactors();
    const WeightedBranch watched{branch};
    const std::vector<double> factors = outages.factors(m_topology.model().shiftFactors({&watched, 1}));
    Ranking ranking;
    const int count = static_cast<int>(m_topology.contingencies().size());
    for (int c = 0; c < count; ++c) {
        double reachMw = negligibleReachMw;
        bool counts = outages.first(c) < outages.first(c + 1);
        for (int e = outages.first(c); e < outages.first(c + 1); ++e) {
            reachMw += std::abs(factors[e]) * outages.elements()[e].scaleMw;
            counts = counts && outages.elements()[e].branch != branch;
        }
        // Rounded up, so that it is still a bound as a float.
        if (counts && reachMw >= leastReachMw)
            ranking.entries.push_back({static_cast<float>(reachMw * (1 + 1e-6)), c});
        else if (counts)
            ranking.unlistedReachMw = std::max(ranking.unlistedReachMw, reachMw);
    }
    std::sort(ranking.entries.begin(), ranking.entries.end(), [](const Ranking::Entry& a, const Ranking::Entry& b) {
        return a.reachMw != b.reachMw ? a.reachMw > b.reachMw : a.contingency < b.contingency;
    });
    if (ranking.entries.size() > most) {
        ranking.unlistedReachMw = ranking.entries[most].reachMw;
        ranking.entries.resize(most);
    }
    ranking.entries.shrink_to_fit();
    ranking.factors.reserve(ranking.entries.size());
    for (const Ranking::Entry& entry : ranking.entries)
        for (int e = outages.first(entry.contingency); e < outages.first(entry.contingency + 1); ++e)
            ranking.factors.push_back(factors[e]);
    return ranking;
}

const Topology::Screener::Ranking& Topology::Screener::shortList(int branch) const {
    Slot& slot = m_slots[branch];
    std::call_once(slot.once, [&] {
        slot.shortList = rank(branch, shortListShareOfRating * m_topology.ratingMw(branch, true), shortListLength);
    });
    return slot.shortList;
}

std::shared_ptr<const Topology::Screener::Ranking> Topology::Screener::wholeRow(int branch) const {
    std::unique_lock lock(m_wholeMutex);
    if (m_slots[branch].whole)
        return m_slots[branch].whole;
    lock.unlock();
    auto whole = std::make_shared<const Ranking>(rank(branch, 0, m_topology.contingencies().size()));
    lock.lock();
    if (m_wholeEntries > keptWholeEntries) {
        for (Slot& slot : m_slots)
            slot.whole.reset();
        m_wholeEntries = 0;
    }
    m_wholeEntries += whole->factors.size();
    m_slots[branch].whole = whole;
    return whole;
}

bool Topology::Screener::scan(const Ranking& ranking, LimitFlow intact, const Carried& carried,
                              const ScreenOptions& options, std::vector<LimitFlow>& found) const {
    const size_t before = found.size();
    double barMw = options.loading * intact.limitMw + options.toleranceMw;
    const auto canPass = [&](double reachMw) {
        return std::abs(intact.flowMw) + reachMw * carried.mostOfScale > barMw;
    };
    const double* factor = ranking.factors.data();
    for (const Ranking::Entry& entry : ranking.entries) {
        if (!canPass(entry.reachMw))
            return true;
        LimitFlow after = intact;
        after.limit.contingency = entry.contingency;
        for (int e = m_factors->first(entry.contingency); e < m_factors->first(entry.contingency + 1); ++e)
            after.flowMw += *factor++ * carried.mw[e];
        if (std::abs(after.flowMw) <= barMw)
            continue;
        if (options.worstOnly) {
            found.resize(before);
            barMw = std::abs(after.flowMw) + 1e-6;
        }
        found.push_back(after);
    }
    if (ranking.unlistedReachMw == 0 || !canPass(ranking.unlistedReachMw))
        return true;
    found.resize(before);
    return false;
}

void Topology::Screener::screen(std::span<const double> flowsMw, std::span<const double> resourceMw,
                                const ScreenOptions& options, std::vector<LimitFlow>& found) const {
    Carried carried;
    if (!options.intactOnly) {
        carried.mw.reserve(outageFactors().elements().size());
        for (const OutageFactors::Element& element : m_factors->elements()) {
            const bool isKnown = element.resource < std::ssize(resourceMw);
            const double mw = element.branch >= 0 ? flowsMw[element.branch]
                              : isKnown           ? resourceMw[element.resource]
                                                  : 0;
            carried.mw.push_back(mw);
            carried.mostOfScale = std::max(carried.mostOfScale, std::abs(mw) / element.scaleMw);
        }
    }
    for (int branch = 0; branch < std::ssize(flowsMw); ++branch) {
        if (!m_topology.isClosed(branch))
            continue;
        LimitFlow flow{{LimitKind::Branch, branch}, flowsMw[branch], m_topology.ratingMw(branch, false)};
        if (std::abs(flow.flowMw) > options.loading * flow.limitMw + options.toleranceMw)
            found.push_back(flow);
        flow.limitMw = m_topology.ratingMw(branch, true);
        if (!carried.mw.empty() && std::isfinite(flow.limitMw) &&
            !scan(shortList(branch), flow, carried, options, found))
            scan(*wholeRow(branch), flow, carried, options, found);
    }
}

} // namespace nodal
