#include "core/network/outage_factors.h"

#include <Eigen/LU>

#include <algorithm>

namespace nodal {
namespace {

std::vector<double> pickUpShares(const Network& network, const Connectivity& islands) {
    // The small constant shares it evenly in an island with no load.
    std::vector<double> share;
    std::vector<double> total(islands.islandCount, 0.0);
    for (size_t bus = 0; bus < network.buses.size(); ++bus) {
        share.push_back(std::max(0.0, network.buses[bus].loadMw) + 1e-12);
        total[islands.islandOfBus[bus]] += share.back();
    }
    for (size_t bus = 0; bus < share.size(); ++bus)
        share[bus] /= total[islands.islandOfBus[bus]];
    return share;
}

// By branch: the share that it carries of a transfer between its own ends.
std::vector<double> ownResponsesOf(const Network& network, const DcModel& model, const std::vector<int>& branches) {
    std::vector<double> responses(network.branches.size());
    for (size_t first = 0; first < branches.size(); first += DcModel::batchSize) {
        std::array<int, DcModel::batchSize> batch{};
        for (size_t lane = 0; lane < batch.size(); ++lane)
            batch[lane] = branches[std::min(first + lane, branches.size() - 1)];
        const std::vector<DcModel::Batch> rows = model.batchShiftFactors(batch);
        for (size_t lane = 0; lane < batch.size(); ++lane) {
            const Branch& branch = network.branches[batch[lane]];
            responses[batch[lane]] = rows[branch.from][lane] - rows[branch.to][lane];
        }
    }
    return responses;
}

} // namespace

OutageFactors::OutageFactors(const Network& network, const std::vector<bool>& closed, const DcModel& model,
                             const std::vector<Contingency>& contingencies)
    : m_islandOfBus(model.islands().islandOfBus), m_pickUpShare(pickUpShares(network, model.islands())),
      m_islandCount(model.islands().islandCount) {
    const std::vector<bool> isBridge = bridges(network, closed);
    double largestMw = 1;
    for (const Branch& branch : network.branches)
        largestMw = std::max(largestMw, branch.normalMw);
    m_losesUnits = std::any_of(contingencies.begin(), contingencies.end(),
                               [](const Contingency& each) { return !each.units.empty(); });

    std::vector<int> lostAlone;
    for (const Contingency& each : contingencies) {
        const auto isClosed = [&closed](int k) { return closed[k]; };
        if (const auto lost = std::ranges::find_if(each.branches, isClosed);
            each.units.empty() && std::ranges::count_if(each.branches, isClosed) == 1 && !isBridge[*lost])
            lostAlone.push_back(*lost);
    }
    const std::vector<double> ownResponses = ownResponsesOf(network, model, lostAlone);

    for (size_t c = 0; c < contingencies.size(); ++c) {
        m_firstCoupling.push_back(m_coupling.size());
        const size_t begin = m_elements.size();
        m_first.push_back(static_cast<int>(begin));
        bool splits = false;
        for (const int k : contingencies[c].branches) {
            const Branch& branch = network.branches[k];
            splits = splits || isBridge[k];
            if (closed[k])
                m_elements.push_back(
                    {k, -1, branch.from, branch.to, branch.normalMw > 0 ? branch.normalMw : largestMw});
        }
        for (const Contingency::Unit& unit : contingencies[c].units)
            m_elements.push_back({-1, unit.resource, unit.bus, unit.bus, std::max(1.0, unit.hslMw)});
        if (splits || !couple(begin, model, ownResponses)) {
            m_elements.resize(begin);
            m_splitting.push_back(static_cast<int>(c));
        }
    }
    m_first.push_back(static_cast<int>(m_elements.size()));
}

// Opening a branch is the same as a transfer between its ends that is just large enough to be its whole flow. With R
// the response of the lost branches to each element, the transfers are (I - R)^-1 times what the elements carried.
// I - R is singular exactly where the branches are a cut.
bool OutageFactors::couple(size_t firstElement, const DcModel& model, const std::vector<double>& ownResponses) {
    const auto count = static_cast<Eigen::Index>(m_elements.size() - firstElement);
    if (count == 0)
        return true;
    if (const int branch = m_elements[firstElement].branch; count == 1 && branch >= 0) {
        const double remainder = 1 - ownResponses[branch];
        if (std::abs(remainder) >= 1e-9)
            m_coupling.push_back(1 / remainder);
        return std::abs(remainder) >= 1e-9;
    }
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Identity(count, count);
    for (Eigen::Index i = 0; i < count; ++i) {
        const WeightedBranch lost{m_elements[firstElement + i].branch};
        if (lost.branch < 0)
            continue;
        const std::vector<double> row = model.shiftFactors({&lost, 1});
        const std::vector<double> madeUp = pickUp(row);
        for (Eigen::Index j = 0; j < count; ++j)
            matrix(i, j) -= response(m_elements[firstElement + j], row, madeUp);
    }
    const Eigen::FullPivLU<Eigen::MatrixXd> factored(matrix);
    if (factored.matrixLU().diagonal().cwiseAbs().minCoeff() < 1e-9)
        return false;
    const Eigen::MatrixXd inverse = factored.inverse();
    for (Eigen::Index i = 0; i < count; ++i)
        for (Eigen::Index j = 0; j < count; ++j)
            m_coupling.push_back(inverse(i, j));
    return true;
}

double OutageFactors::response(const Element& element, std::span<const double> shiftFactors,
                               const std::vector<double>& pickUp) const {
    return (element.branch >= 0 ? shiftFactors[element.from] : pickUp[m_islandOfBus[element.to]]) -
           shiftFactors[element.to];
}

std::vector<double> OutageFactors::pickUp(std::span<const double> shiftFactors) const {
    std::vector<double> mean(m_islandCount, 0.0);
    for (size_t bus = 0; m_losesUnits && bus < shiftFactors.size(); ++bus)
        mean[m_islandOfBus[bus]] += m_pickUpShare[bus] * shiftFactors[bus];
    return mean;
}

void OutageFactors::factorsOf(int contingency, std::span<const double> shiftFactors, const std::vector<double>& madeUp,
                              std::vector<double>& found) const {
    found.assign(first(contingency + 1) - first(contingency), 0.0);
    const double* coupling = m_coupling.data() + m_firstCoupling[contingency];
    for (int i = first(contingency); i < first(contingency + 1); ++i) {
        const double direct = response(m_elements[i], shiftFactors, madeUp);
        for (double& factor : found)
            factor += direct * *coupling++;
    }
}

std::vector<double> OutageFactors::factors(std::span<const double> shiftFactors) const {
    const std::vector<double> madeUp = pickUp(shiftFactors);
    std::vector<double> all;
    std::vector<double> found;
    for (int c = 0; c + 1 < std::ssize(m_first); ++c) {
        factorsOf(c, shiftFactors, madeUp, found);
        all.insert(all.end(), found.begin(), found.end());
    }
    return all;
}

std::vector<DcModel::Batch> OutageFactors::batchFactors(const std::vector<DcModel::Batch>& shiftFactors) const {
    using Lanes = Eigen::Array<double, DcModel::batchSize, 1>;
    const auto at = [&shiftFactors](size_t bus) { return Eigen::Map<const Lanes>(shiftFactors[bus].data()); };
    std::vector<Lanes> madeUp(m_islandCount, Lanes::Zero());
    for (size_t bus = 0; m_losesUnits && bus < shiftFactors.size(); ++bus)
        madeUp[m_islandOfBus[bus]] += m_pickUpShare[bus] * at(bus);
    std::vector<DcModel::Batch> found(m_elements.size());
    const double* coupling = m_coupling.data();
    for (size_t c = 0; c + 1 < m_first.size(); ++c) {
        for (int i = m_first[c]; i < m_first[c + 1]; ++i) {
            const Element& lost = m_elements[i];
            const Lanes direct = lost.branch >= 0 ? Lanes(at(lost.from) - at(lost.to))
                                                  : Lanes(madeUp[m_islandOfBus[lost.to]] - at(lost.to));
            for (int j = m_first[c]; j < m_first[c + 1]; ++j)
                Eigen::Map<Lanes>(found[j].data()) += direct * *coupling++;
        }
    }
    return found;
}

} // namespace nodal
