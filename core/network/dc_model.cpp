#include "core/network/dc_model.h"

#include "core/base/text.h"

#include <Eigen/SparseCholesky>
#include <Eigen/SparseLU>

#include <numbers>

namespace nodal {
namespace {

// Stands in for the zero reactance of a bus tie, and moves no flow by a hundredth of a MW in a thousand.
constexpr double leastReactancePu = 1e-6;

double susceptanceOf(const Branch& branch) {
    const double reactance = branch.reactancePu * (branch.tapRatio == 0 ? 1 : branch.tapRatio);
    return 1 / (std::abs(reactance) < leastReactancePu ? leastReactancePu : reactance);
}

std::vector<int> referenceBuses(const Network& network, const Connectivity& islands) {
    std::vector<int> references(islands.islandCount, -1);
    for (size_t bus = 0; bus < network.buses.size(); ++bus) {
        int& chosen = references[islands.islandOfBus[bus]];
        if (chosen < 0 || (network.buses[bus].isReference && !network.buses[chosen].isReference))
            chosen = static_cast<int>(bus);
    }
    return references;
}

} // namespace

// LDLT is several times faster, but does not pivot, and a series capacitor can put a zero on its diagonal.
struct DcModel::Factorisation {
    using Matrix = Eigen::SparseMatrix<double>;

    bool factor(const Matrix& matrix) {
        symmetric.compute(matrix);
        if (symmetric.info() == Eigen::Success) {
            diagonal = symmetric.vectorD();
            if (isAccurate(matrix))
                return true;
        }
        pivoted.emplace(matrix);
        return pivoted->info() == Eigen::Success && isAccurate(matrix);
    }

    Eigen::VectorXd solve(const Eigen::VectorXd& right) const {
        if (pivoted)
            return pivoted->solve(right);
        const Eigen::VectorXi& place = symmetric.permutationP().indices();
        Eigen::VectorXd values(right.size());
        for (Eigen::Index bus = 0; bus < right.size(); ++bus)
            values[place[bus]] = right[bus];
        substitute(values.data(), [](double value) { return value == 0; });
        return values(place);
    }

    // Solves in place, in the factors' order. Eigen's own solve takes one right-hand side at a time, and spends as
    // long on permuting it as on solving.
    template <class Value>
    void substitute(Value* values, const auto& isZero) const {
        const Matrix& lower = symmetric.matrixL().nestedExpression();
        const int* starts = lower.outerIndexPtr();
        const int* rows = lower.innerIndexPtr();
        const double* entries = lower.valuePtr();
        for (Eigen::Index column = 0; column < lower.cols(); ++column) {
            const Value known = values[column];
            if (isZero(known))
                continue;
            for (int k = starts[column]; k < starts[column + 1]; ++k)
                values[rows[k]] -= entries[k] * known;
            values[column] = known / diagonal[column];
        }
        for (Eigen::Index column = lower.cols() - 1; column >= 0; --column) {
            Value sum = values[column];
            for (int k = starts[column]; k < starts[column + 1]; ++k)
                sum -= entries[k] * values[rows[k]];
            values[column] = sum;
        }
    }

    bool isAccurate(const Matrix& matrix) const {
        const Eigen::VectorXd right = Eigen::VectorXd::LinSpaced(matrix.rows(), 1, 2) / matrix.rows();
        const Eigen::VectorXd found = solve(right);
        return found.allFinite() && found.lpNorm<Eigen::Infinity>() < 1e9 &&
               (matrix * found - right).lpNorm<Eigen::Infinity>() < 1e-7;
    }

    Eigen::SimplicialLDLT<Matrix> symmetric;
    Eigen::VectorXd diagonal;
    std::optional<Eigen::SparseLU<Matrix>> pivoted;
};

Outcome<DcModel> DcModel::make(const Network& network, const std::vector<bool>& closed) {
    if (network.buses.empty())
        return Problem::badInput(Text::tr("The network has no buses."));
    DcModel model;
    model.m_islands = connectivity(network, closed);
    model.m_references = referenceBuses(network, model.m_islands);

    // A reference bus keeps its row, as the equation "angle = 0", so that buses need no second numbering.
    std::vector<Eigen::Triplet<double>> entries;
    for (const int bus : model.m_references)
        entries.emplace_back(bus, bus, 1.0);
    const auto add = [&](int row, int column, double value) {
        const int reference = model.m_references[model.m_islands.islandOfBus[row]];
        if (row != reference && column != reference)
            entries.emplace_back(row, column, value);
    };
    QStringList negative;
    for (size_t k = 0; k < closed.size(); ++k) {
        const Branch& branch = network.branches[k];
        const double susceptance = closed[k] ? susceptanceOf(branch) : 0;
        model.m_links.push_back({branch.from, branch.to, susceptance});
        if (!closed[k])
            continue;
        if (susceptance < 0)
            negative << branchName(static_cast<int>(k));
        add(branch.from, branch.from, susceptance);
        add(branch.to, branch.to, susceptance);
        add(branch.from, branch.to, -susceptance);
        add(branch.to, branch.from, -susceptance);
    }
    Factorisation::Matrix matrix(network.buses.size(), network.buses.size());
    matrix.setFromTriplets(entries.begin(), entries.end());
    const auto factors = std::make_shared<Factorisation>();
    if (!factors->factor(matrix))
        return Problem::badInput(
            Text::tr("The network has no DC power flow, because reactances cancel round a loop. Branches with a "
                     "negative reactance: %1.")
                .arg(listSome(negative)));
    model.m_factors = factors;

    // A shift is a fixed flow on its branch, balanced by injections at the branch's ends.
    std::vector<double> injection(network.buses.size(), 0.0);
    for (size_t k = 0; k < closed.size(); ++k) {
        const Link& link = model.m_links[k];
        const double mw =
            -link.susceptancePu * network.baseMva * network.branches[k].shiftDegrees * std::numbers::pi / 180;
        model.m_circulatingMw.push_back(mw);
        injection[link.from] -= mw;
        injection[link.to] += mw;
    }
    model.m_circulatingMw = model.flowsMw(injection);
    return model;
}

std::vector<double> DcModel::angles(std::span<const double> injection) const {
    Eigen::VectorXd right = Eigen::Map<const Eigen::VectorXd>(injection.data(), std::ssize(injection));
    for (const int bus : m_references)
        right[bus] = 0;
    const Eigen::VectorXd found = m_factors->solve(right);
    return {found.data(), found.data() + found.size()};
}

std::vector<double> DcModel::flowsMw(std::span<const double> injectionMw) const {
    const std::vector<double> angle = angles(injectionMw);
    std::vector<double> flows = m_circulatingMw;
    for (size_t k = 0; k < flows.size(); ++k)
        flows[k] += m_links[k].susceptancePu * (angle[m_links[k].from] - angle[m_links[k].to]);
    return flows;
}

std::vector<double> DcModel::shiftFactors(std::span<const WeightedBranch> flows) const {
    // The matrix is symmetric, so a row of its inverse costs one solve.
    std::vector<double> right(m_islands.islandOfBus.size(), 0.0);
    for (const WeightedBranch& term : flows) {
        const Link& link = m_links[term.branch];
        right[link.from] += term.weight * link.susceptancePu;
        right[link.to] -= term.weight * link.susceptancePu;
    }
    return angles(right);
}

std::vector<DcModel::Batch> DcModel::batchShiftFactors(const std::array<int, batchSize>& branches) const {
    using Lanes = Eigen::Array<double, batchSize, 1>;
    const std::size_t buses = m_islands.islandOfBus.size();
    std::vector<Batch> found(buses);
    if (m_factors->pivoted) {
        for (int lane = 0; lane < batchSize; ++lane) {
            const WeightedBranch flow{std::max(0, branches[lane]), branches[lane] < 0 ? 0.0 : 1.0};
            const std::vector<double> row = shiftFactors({&flow, 1});
            for (std::size_t bus = 0; bus < buses; ++bus)
                found[bus][lane] = row[bus];
        }
        return found;
    }
    const int* place = m_factors->symmetric.permutationP().indices().data();
    thread_local std::vector<Lanes> values; // Fresh pages would cost more than the solve.
    values.assign(buses, Lanes::Zero());
    for (int lane = 0; lane < batchSize; ++lane) {
        if (branches[lane] < 0)
            continue;
        const Link& link = m_links[branches[lane]];
        values[place[link.from]][lane] += link.susceptancePu;
        values[place[link.to]][lane] -= link.susceptancePu;
    }
    for (const int bus : m_references)
        values[place[bus]].setZero();
    m_factors->substitute(values.data(), [](const Lanes& lanes) { return lanes.abs().sum() == 0; });
    for (std::size_t bus = 0; bus < buses; ++bus)
        Eigen::Map<Lanes>(found[bus].data()) = values[place[bus]];
    return found;
}

} // namespace nodal
