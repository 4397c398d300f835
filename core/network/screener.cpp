#include "core/network/screener.h"

#include <Eigen/Core>

#include <algorithm>

namespace nodal {
namespace {

constexpr double shortListShareOfRating = 0.03;
constexpr size_t shortListLength = 96;
constexpr size_t keptWholeEntries = 3'000'000; // 48 MB a topology.
constexpr double negligibleReachMw = 1e-9;
constexpr double infinite = std::numeric_limits<double>::infinity();

// So that it is still a bound as a float.
float roundedUp(double reachMw) {
    return static_cast<float>(reachMw * (1 + 1e-6));
}

bool loses(const OutageFactors& outages, int contingency, int branch) {
    for (int e = outages.first(contingency); e < outages.first(contingency + 1); ++e)
        if (outages.elements()[e].branch == branch)
            return true;
    return false;
}

} // namespace

Topology::Screener::Screener(const Topology& topology)
    : m_topology(topology), m_slots(topology.network().branches.size()),
      m_batchesOnce((m_slots.size() + DcModel::batchSize - 1) / DcModel::batchSize) {}

const OutageFactors& Topology::Screener::outageFactors() const {
    std::call_once(m_factorsOnce, [this] {
        m_factors.emplace(m_topology.network(), m_topology.m_closed, m_topology.model(), m_topology.contingencies());
    });
    return *m_factors;
}

Topology::Screener::Ranking Topology::Screener::rank(Ranking candidates, size_t most,
                                                     const std::function<double(int)>& factorOf) const {
    Ranking ranking = std::move(candidates);
    const auto reachesFurther = [](const Ranking::Entry& a, const Ranking::Entry& b) {
        return a.reachMw != b.reachMw ? a.reachMw > b.reachMw : a.contingency < b.contingency;
    };
    if (ranking.entries.size() > most) {
        std::ranges::nth_element(ranking.entries, ranking.entries.begin() + static_cast<long>(most), reachesFurther);
        ranking.unlistedReachMw = ranking.entries[most].reachMw;
        ranking.entries.resize(most);
    }
    std::ranges::sort(ranking.entries, reachesFurther);
    ranking.entries.shrink_to_fit();
    ranking.factors.reserve(ranking.entries.size());
    for (const Ranking::Entry& entry : ranking.entries)
        for (int e = m_factors->first(entry.contingency); e < m_factors->first(entry.contingency + 1); ++e)
            ranking.factors.push_back(factorOf(e));
    return ranking;
}

void Topology::Screener::listBatch(int batch) const {
    using Lanes = Eigen::Array<double, DcModel::batchSize, 1>;
    std::array<int, DcModel::batchSize> branches{};
    Lanes leastMw;
    for (int lane = 0; lane < DcModel::batchSize; ++lane) {
        const int branch = batch * DcModel::batchSize + lane;
        const bool isClosed = branch < std::ssize(m_slots) && m_topology.isClosed(branch);
        leastMw[lane] = isClosed ? shortListShareOfRating * m_topology.ratingMw(branch, true) : infinite;
        branches[lane] = std::isfinite(leastMw[lane]) ? branch : -1;
    }
    if (std::ranges::max(branches) < 0)
        return;
    const OutageFactors& outages = outageFactors();
    const std::vector<DcModel::Batch> factors = outages.batchFactors(m_topology.model().batchShiftFactors(branches));
    std::array<Ranking, DcModel::batchSize> candidates;
    Lanes unlistedMw = Lanes::Zero();
    const int count = static_cast<int>(m_topology.contingencies().size());
    for (int c = 0; c < count; ++c) {
        if (outages.first(c) == outages.first(c + 1))
            continue;
        Lanes reachMw = Lanes::Constant(negligibleReachMw);
        for (int e = outages.first(c); e < outages.first(c + 1); ++e)
            reachMw += Eigen::Map<const Lanes>(factors[e].data()).abs() * outages.elements()[e].scaleMw;
        if ((reachMw - leastMw).maxCoeff() < 0) {
            unlistedMw = unlistedMw.max(reachMw);
            continue;
        }
        for (int lane = 0; lane < DcModel::batchSize; ++lane) {
            if (reachMw[lane] < leastMw[lane])
                unlistedMw[lane] = std::max(unlistedMw[lane], reachMw[lane]);
            else if (!loses(outages, c, branches[lane]))
                candidates[lane].entries.push_back({roundedUp(reachMw[lane]), c});
        }
    }
    for (int lane = 0; lane < DcModel::batchSize; ++lane) {
        candidates[lane].unlistedReachMw = unlistedMw[lane];
        if (branches[lane] >= 0)
            m_slots[branches[lane]].shortList =
                rank(std::move(candidates[lane]), shortListLength, [&](int e) { return factors[e][lane]; });
    }
}

void Topology::Screener::prepare(int batch) const {
    std::call_once(m_batchesOnce[batch], [&] { listBatch(batch); });
}

std::shared_ptr<const Topology::Screener::Ranking> Topology::Screener::wholeRow(int branch) const {
    std::unique_lock lock(m_wholeMutex);
    if (m_slots[branch].whole)
        return m_slots[branch].whole;
    lock.unlock();
    const OutageFactors& outages = outageFactors();
    const WeightedBranch watched{branch};
    const std::vector<double> factors = outages.factors(m_topology.model().shiftFactors({&watched, 1}));
    Ranking all;
    for (int c = 0; c < std::ssize(m_topology.contingencies()); ++c) {
        double reachMw = negligibleReachMw;
        for (int e = outages.first(c); e < outages.first(c + 1); ++e)
            reachMw += std::abs(factors[e]) * outages.elements()[e].scaleMw;
        if (outages.first(c) < outages.first(c + 1) && !loses(outages, c, branch))
            all.entries.push_back({roundedUp(reachMw), c});
    }
    auto whole = std::make_shared<const Ranking>(
        rank(std::move(all), m_topology.contingencies().size(), [&factors](int e) { return factors[e]; }));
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
    for (int batch = 0; !carried.mw.empty() && batch < batchCount(); ++batch)
        prepare(batch);
    for (int branch = 0; branch < std::ssize(flowsMw); ++branch) {
        if (!m_topology.isClosed(branch))
            continue;
        LimitFlow flow{{LimitKind::Branch, branch}, flowsMw[branch], m_topology.ratingMw(branch, false)};
        if (std::abs(flow.flowMw) > options.loading * flow.limitMw + options.toleranceMw)
            found.push_back(flow);
        flow.limitMw = m_topology.ratingMw(branch, true);
        if (!carried.mw.empty() && std::isfinite(flow.limitMw) &&
            !scan(m_slots[branch].shortList, flow, carried, options, found))
            scan(*wholeRow(branch), flow, carried, options, found);
    }
}

} // namespace nodal
