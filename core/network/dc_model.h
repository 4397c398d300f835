#pragma once

#include "core/base/outcome.h"
#include "core/network/connectivity.h"

#include <array>
#include <memory>
#include <span>

namespace nodal {

struct WeightedBranch {
    int branch = 0;
    double weight = 1;
};

// The DC power flow of one switching state, factored once. Each island's reference bus takes that island's mismatch.
// Buses and branches are indices into the Network. Any thread may use it.
class DcModel {
public:
    // Fails only where negative reactances cancel, so that no flow is defined.
    static Outcome<DcModel> make(const Network& network, const std::vector<bool>& closed);

    const Connectivity& islands() const { return m_islands; }
    // By branch, for net injections by bus.
    std::vector<double> flowsMw(std::span<const double> injectionMw) const;
    // By branch: what the phase shifters drive when nothing is injected.
    const std::vector<double>& circulatingMw() const { return m_circulatingMw; }
    // By bus: the change in a weighted sum of flows for 1 MW injected there and withdrawn at its island's reference.
    std::vector<double> shiftFactors(std::span<const WeightedBranch> flows) const;
    // The same for each of a few branches, which share one pass through the factors. A negative branch gives zeros.
    static constexpr int batchSize = 8;
    using Batch = std::array<double, batchSize>;
    std::vector<Batch> batchShiftFactors(const std::array<int, batchSize>& branches) const;

private:
    struct Factorisation;
    struct Link {
        int from;
        int to;
        double susceptancePu; // 0 when open.
    };

    std::vector<double> angles(std::span<const double> injection) const;

    Connectivity m_islands;
    std::vector<Link> m_links;
    std::vector<int> m_references;
    std::vector<double> m_circulatingMw;
    std::shared_ptr<const Factorisation> m_factors;
};

} // namespace nodal
