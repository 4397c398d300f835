#pragma once

#include "core/curves/asdc.h"
#include "core/settlement/book/book.h"

namespace nodal {

// What a QSE had to set against its load in one hour (5.7.4.1.1), in MW.
struct QseCapacity {
    double capacityMw = 0;   // RUCCAPSNAP or RUCCAPADJ.
    double asPositionMw = 0; // ASONPOS. This and the next are 0 before co-optimisation.
    double asShortMw = 0;    // RUCASF.
};

// One Resource's offers of Ancillary Service, and the room that they all share.
struct AsCover {
    double roomMw = 0;
    ByService<double> offeredMw;
};
// The most of the positions that the Resources can cover at once: ASMWCAPUQ.
double coveredMw(const ByService<double>& positionsMw, const std::vector<AsCover>& resources);

class QseCapacities {
public:
    explicit QseCapacities(const SettlementBook& book);
    // Both by party.
    std::vector<QseCapacity> atSnapshot(Time hour, const RucRunId& run) const;
    // At the end of the Adjustment Period. An IRR still counts as that run's snapshot had it.
    std::vector<QseCapacity> adjusted(Time hour, const RucRunId& run) const;

private:
    struct Tally;
    std::vector<QseCapacity> totalled(const std::vector<Tally>& tallies) const;
    // These three take the run whose snapshot counts, or none for the end of the Adjustment Period.
    // HASL and the capacity held for Ancillary Services; none where the plant does not count.
    std::optional<ResourceHour> countedHour(const Plant& plant, Time hour, const std::optional<RucRunId>& run) const;
    void addPlant(const Plant& plant, Time hour, const std::optional<RucRunId>& run, Tally& tally) const;
    void addPositions(Time hour, const std::optional<RucRunId>& run, std::vector<Tally>& tallies) const;

    const SettlementBook& m_book;
    std::map<Time, std::vector<const DamAward*>> m_awards;
    std::map<std::pair<RucRunId, Time>, std::vector<const RucSnapshot*>> m_snapshots;
    std::map<const Plant*, std::vector<Interval>> m_losses; // While it was forced out or decommitted.
    std::map<const Plant*, std::vector<const AsOffer*>> m_asOffers;
    std::map<std::pair<QString, Time>, double> m_plannedSocMwh;
};

} // namespace nodal
