#include "core/network/topology.h"

#include "core/base/text.h"
#include "core/network/screener.h"

#include <algorithm>
#include <future>
#include <list>

namespace nodal {
namespace {

// Counted in branches: some thirty topologies of a 2,000-bus grid, or eight of a 10,000-bus one.
constexpr size_t keptBranches = 100'000;
constexpr size_t keptTopologies = 64;

template <class T>
bool sameValue(const std::shared_ptr<const T>& a, const std::shared_ptr<const T>& b) {
    return a == b || *a == *b;
}

} // namespace

Contingencies everySingleBranch(const Network& network) {
    std::vector<Contingency> list;
    list.reserve(network.branches.size());
    for (int k = 0; k < std::ssize(network.branches); ++k)
        list.push_back({branchName(k), {k}});
    return std::make_shared<const std::vector<Contingency>>(std::move(list));
}

Outcome<std::shared_ptr<const Topology>> Topology::of(const std::shared_ptr<const Network>& network,
                                                      std::vector<int> branchesOut,
                                                      const Contingencies& contingencies) {
    std::sort(branchesOut.begin(), branchesOut.end());
    branchesOut.erase(std::unique(branchesOut.begin(), branchesOut.end()), branchesOut.end());

    static std::mutex mutex;
    static std::list<std::shared_ptr<const Topology>> recent;
    const std::lock_guard lock(mutex);
    const auto known = std::find_if(recent.begin(), recent.end(), [&](const std::shared_ptr<const Topology>& each) {
        return each->m_branchesOut == branchesOut && sameValue(each->m_network, network) &&
               sameValue(each->m_contingencies, contingencies);
    });
    if (known != recent.end()) {
        recent.splice(recent.begin(), recent, known);
        return recent.front();
    }
    Outcome<DcModel> model = DcModel::make(*network, closedBranches(*network, branchesOut));
    if (!model)
        return model.problems();
    recent.emplace_front(new Topology(network, std::move(branchesOut), contingencies, *std::move(model)));
    const size_t kept = std::clamp<size_t>(keptBranches / (network->branches.size() + 1), 1, keptTopologies);
    recent.resize(std::min(recent.size(), kept));
    return recent.front();
}

Topology::Topology(std::shared_ptr<const Network> network, std::vector<int> branchesOut, Contingencies contingencies,
                   DcModel model)
    : m_network(std::move(network)), m_branchesOut(std::move(branchesOut)), m_contingencies(std::move(contingencies)),
      m_closed(closedBranches(*m_network, m_branchesOut)), m_model(std::move(model)),
      m_screener(std::make_unique<Screener>(*this)) {}

Topology::~Topology() = default;

double Topology::ratingMw(int branch, bool afterContingency) const {
    const Branch& rated = m_network->branches[branch];
    if (afterContingency && rated.emergencyMw > 0)
        return rated.emergencyMw;
    return rated.normalMw > 0 ? rated.normalMw : std::numeric_limits<double>::infinity();
}

const std::vector<int>& Topology::splittingContingencies() const {
    return m_screener->outageFactors().splitting();
}

std::vector<int> Topology::busesCutOffBy(int contingency) const {
    std::vector<bool> closed = m_closed;
    for (const int branch : contingencies().at(contingency).branches)
        closed[branch] = false;
    const Connectivity after = connectivity(*m_network, closed);
    std::vector<int> buses;
    for (size_t bus = 0; bus < after.islandOfBus.size(); ++bus)
        if (m_model.islands().islandOfBus[bus] == 0 && after.islandOfBus[bus] != 0)
            buses.push_back(static_cast<int>(bus));
    return buses;
}

std::vector<LimitFlow> Topology::screen(std::span<const double> flowsMw, std::span<const double> resourceMw,
                                        const ScreenOptions& options) const {
    std::vector<LimitFlow> found;
    m_screener->screen(flowsMw, resourceMw, options, found);
    return found;
}

LimitRow Topology::row(int branch, int contingency) const {
    std::vector<WeightedBranch> flows{{branch, 1}};
    LimitRow row{m_model.shiftFactors(flows)};
    if (contingency >= 0) {
        const OutageFactors& outages = m_screener->outageFactors();
        const std::vector<double> factors = outages.factors(row.byBus);
        const int begin = outages.first(contingency);
        const int end = outages.first(contingency + 1);
        for (int e = begin; e < end; ++e) {
            if (outages.elements()[e].branch == branch)
                return {std::vector<double>(row.byBus.size(), 0.0)};
            if (outages.elements()[e].branch >= 0)
                flows.push_back({outages.elements()[e].branch, factors[e]});
        }
        row.byBus = m_model.shiftFactors(flows);
        for (int e = begin; e < end; ++e)
            if (const OutageFactors::Element& lost = outages.elements()[e]; lost.resource >= 0)
                row.lostResources.emplace_back(lost.resource, row.byBus[lost.to] + factors[e]);
    }
    for (const WeightedBranch& term : flows)
        row.constantMw += term.weight * m_model.circulatingMw()[term.branch];
    return row;
}

bool Topology::prepare(const Progress& progress, int threads) const {
    const int count = static_cast<int>(m_closed.size());
    std::atomic<int> next = 0;
    const auto work = [&] {
        for (int branch = next++; branch < count && !progress.cancelled(); branch = next++)
            if (m_closed[branch] && std::isfinite(ratingMw(branch, true)))
                m_screener->prepare(branch);
    };
    progress.report(0, Text::tr("Working out outage factors"));
    std::vector<std::future<void>> others;
    for (int i = 1; i < threads; ++i)
        others.push_back(std::async(std::launch::async, work));
    work();
    return !progress.cancelled();
}

} // namespace nodal
