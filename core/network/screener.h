#pragma once

#include "core/network/outage_factors.h"
#include "core/network/topology.h"

#include <atomic>
#include <mutex>

namespace nodal {

// Exact contingency screening without a branch-by-contingency matrix.
//
// A contingency's reach on a branch is the most it could add with its elements at their scale. Each branch lists the
// contingencies of greatest reach, in order, and a scan stops at the first that cannot use up the branch's headroom:
// for most branches, at once. Only a branch so near its limit that the scan runs off the short list has its whole row
// worked out, and those rows are kept while a memory budget lasts.
class Topology::Screener {
public:
    explicit Screener(const Topology& topology);

    const OutageFactors& outageFactors() const;
    // Short lists are made for a batch of branches at a time.
    int batchCount() const { return static_cast<int>(m_batchesOnce.size()); }
    void prepare(int batch) const;
    void screen(std::span<const double> flowsMw, std::span<const double> resourceMw, const ScreenOptions& options,
                std::vector<LimitFlow>& found) const;

private:
    struct Ranking {
        struct Entry {
            float reachMw;
            int contingency;
        };
        std::vector<Entry> entries;
        std::vector<double> factors; // For each element of each entry, in order.
        double unlistedReachMw = 0;
    };
    struct Slot {
        Ranking shortList;
        std::shared_ptr<const Ranking> whole; // Guarded by m_wholeMutex.
    };
    struct Carried {
        std::vector<double> mw; // By element.
        double mostOfScale = 0;
    };

    // From every contingency that might count, with its reach. `factorOf` is by element.
    Ranking rank(Ranking candidates, size_t most, const std::function<double(int)>& factorOf) const;
    void listBatch(int batch) const;
    std::shared_ptr<const Ranking> wholeRow(int branch) const;
    // False, with nothing added, where a contingency that is not listed might count.
    bool scan(const Ranking& ranking, LimitFlow intact, const Carried& carried, const ScreenOptions& options,
              std::vector<LimitFlow>& found) const;

    const Topology& m_topology;
    mutable std::once_flag m_factorsOnce;
    mutable std::optional<OutageFactors> m_factors;
    mutable std::vector<Slot> m_slots;
    mutable std::vector<std::once_flag> m_batchesOnce;
    mutable std::mutex m_wholeMutex;
    mutable size_t m_wholeEntries = 0;
};

} // namespace nodal
