#include "core/network/topology.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/network/screener.h"

#include <algorithm>
#include <list>
#include <map>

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

bool Topology::isScreened(int contingency) const {
    return m_screener->outageFactors().first(contingency) < m_screener->outageFactors().first(contingency + 1);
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
    return row(branch, std::span(&contingency, 1));
}

LimitRow Topology::row(int branch, std::span<const int> contingencies) const {
    std::vector<WeightedBranch> flows{{branch, 1}};
    std::vector<double> intact;
    std::vector<double> madeUp;
    std::vector<double> factors;
    if (std::any_of(contingencies.begin(), contingencies.end(), [](int c) { return c >= 0; })) {
        intact = m_model.shiftFactors(flows);
        madeUp = m_screener->outageFactors().pickUp(intact);
    }
    flows[0].weight = 0;
    std::map<std::pair<int, int>, double> lostUnits; // By Resource and bus.
    for (const int c : contingencies) {
        if (c >= 0 &&
            std::count(this->contingencies()[c].branches.begin(), this->contingencies()[c].branches.end(), branch) > 0)
            continue;
        ++flows[0].weight;
        if (c < 0)
            continue;
        const OutageFactors& outages = m_screener->outageFactors();
        outages.factorsOf(c, intact, madeUp, factors);
        for (int e = outages.first(c); e < outages.first(c + 1); ++e) {
            if (const OutageFactors::Element& lost = outages.elements()[e]; lost.branch >= 0)
                flows.push_back({lost.branch, factors[e - outages.first(c)]});
            else
                lostUnits[{lost.resource, lost.to}] += factors[e - outages.first(c)];
        }
    }
    LimitRow row{m_model.shiftFactors(flows)};
    for (const auto& [unit, factor] : lostUnits)
        row.lostResources.emplace_back(unit.first, row.byBus[unit.second] + factor);
    for (const WeightedBranch& term : flows)
        row.constantMw += term.weight * m_model.circulatingMw()[term.branch];
    return row;
}

bool Topology::prepare(const Progress& progress, int threads) const {
    progress.report(0, Text::tr("Working out outage factors"));
    forEachIndex(m_screener->batchCount(), threads, [&](int batch, int) {
        if (!progress.cancelled())
            m_screener->prepare(batch);
    });
    return !progress.cancelled();
}

} // namespace nodal
