#include "core/settlement/book/qse_capacity.h"

#include "core/fleet/fleet.h"
#include "core/model/dam_tables.h"
#include "core/model/outage.h"

#include <algorithm>

namespace nodal {

struct QseCapacities::Tally {
    double haslMw = 0;
    double otherMw = 0;
    double offLineOffersMw = 0;
    double storageOffersMw = 0;
    ByService<double> positionsMw;
    std::vector<AsCover> covers;
};

// A maximum flow from services to Resources, found as the least cut: there are only 32 sets of services to try.
double coveredMw(const ByService<double>& positionsMw, const std::vector<AsCover>& resources) {
    double least = std::numeric_limits<double>::infinity();
    for (unsigned set = 0; set < 1U << allServices.size(); ++set) {
        const auto has = [set](Service service) { return (set >> static_cast<unsigned>(service) & 1U) != 0; };
        double cut = 0;
        for (const Service service : allServices)
            cut += has(service) ? 0 : std::max(0.0, positionsMw[service]);
        for (const AsCover& resource : resources) {
            double offered = 0;
            for (const Service service : allServices)
                offered += has(service) ? resource.offeredMw[service] : 0;
            cut += std::min(resource.roomMw, offered);
        }
        least = std::min(least, cut);
    }
    return least;
}

QseCapacities::QseCapacities(const SettlementBook& book) : m_book(book) {
    const Case& grid = book.inputs.grid;
    for (const DamAward& award : Fleet(grid).awards())
        m_awards[award.start].push_back(&award);
    for (const RucSnapshot& row : grid.rows<RucSnapshot>())
        m_snapshots[{{row.issued, row.process}, row.start}].push_back(&row);
    for (const Outage& outage : Fleet(grid).outages())
        if (outage.type == OutageType::Forced && outage.isInForce())
            m_losses[book.plantOf(outage.resource)].push_back(outage.interval());
    for (const Plant& plant : book.plants)
        for (const RucInstruction* instruction : plant.decommitments)
            m_losses[&plant].push_back(instruction->period());
    for (const AsOffer& offer : grid.rows<AsOffer>())
        m_asOffers[book.plantOf(offer.resource)].push_back(&offer);
    const Fleet fleet(grid);
    for (int r = 0; r < fleet.size(); ++r)
        for (const CopEntry* entry : fleet.planOf(r))
            if (entry->socMwh)
                m_plannedSocMwh[{entry->resource, entry->start}] = *entry->socMwh;
}

std::optional<ResourceHour> QseCapacities::countedHour(const Plant& plant, Time hour,
                                                       const std::optional<RucRunId>& run) const {
    const auto asPlanned = [&](Time time) -> std::optional<ResourceHour> {
        const PlantHour& planned = plant.hours[m_book.span.indexOf(time)];
        const ResourceHour& cop =
            m_book.copAt(planned.replaced >= 0 ? planned.replaced : m_book.configurationAt(plant, time), time);
        const bool isOwn = planned.wasSelfCommittedAt(run ? m_book.snapshotOf(*run, hour) : Time::max()) ||
                           (planned.by == CommittedBy::BuyBack && (!run || planned.run < *run));
        const bool counts = isOwn || (cop.status == CopStatus::OffQuickStart && m_book.rucRules.countsQuickStartOnLine);
        return counts ? std::optional(cop) : std::nullopt;
    };
    if (const auto losses = m_losses.find(&plant); losses != m_losses.end()) {
        for (const Interval& loss : losses->second) {
            const Time lost = loss.start;
            // It keeps what it had before, if it was lost lately, or after the snapshot was taken.
            const bool isExcused = hour <= lost + Hours(m_book.rules.lostCapacityGraceH) || (run && run->issued < lost);
            const Time before = floorHour(lost) - Hours(1);
            if (loss.overlaps({hour, hour + Hours(1)}) && isExcused && m_book.span.interval().contains(before))
                if (const std::optional<ResourceHour> earlier = asPlanned(before))
                    return earlier;
        }
    }
    return asPlanned(hour);
}

void QseCapacities::addPlant(const Plant& plant, Time hour, const std::optional<RucRunId>& run, Tally& tally) const {
    const std::optional<ResourceHour> counted = countedHour(plant, hour, run);
    const Resource& resource = m_book.resource(m_book.configurationAt(plant, hour));
    const double haslMw = counted ? counted->hslMw - counted->asMw : 0;
    tally.haslMw += haslMw;
    if (!m_book.offerTerms.market.coOptimisesRealTime)
        return;
    tally.otherMw += counted ? counted->asMw : 0;

    const ResourceHour& cop = m_book.copAt(m_book.configurationAt(plant, hour), hour);
    const bool isRunning = isOnLine(cop.status) || cop.status == CopStatus::OnLoad;
    AsCover cover{isRunning ? cop.hslMw - cop.lslMw : cop.hslMw};
    double upMw = 0;
    if (const auto offers = m_asOffers.find(&plant); offers != m_asOffers.end()) {
        for (const AsOffer* offer : offers->second) {
            if (offer->resource != resource.name || !offer->covers(hour) ||
                (offer->isOffLine == isRunning && cop.status != CopStatus::OffQuickStart))
                continue;
            cover.offeredMw[offer->service] += offer->mw;
            upMw += offer->service == Service::RegDown ? 0 : offer->mw;
        }
        tally.covers.push_back(cover);
    }
    upMw = std::min(upMw, cover.roomMw);
    if (resource.category == Category::ControllableLoad) {
        tally.otherMw += upMw;
    } else if (resource.category == Category::Storage && counted) {
        // It counts for the discharge that its plan implies, and for the services that it covers, not for its HSL.
        const auto now = m_plannedSocMwh.find({resource.name, hour});
        const auto next = m_plannedSocMwh.find({resource.name, hour + Hours(1)});
        const bool hasPlan = now != m_plannedSocMwh.end() && next != m_plannedSocMwh.end();
        const double dischargeMw = hasPlan ? std::clamp(now->second - next->second, cop.lslMw, cop.hslMw) : 0;
        tally.otherMw += dischargeMw - counted->hslMw;
        tally.storageOffersMw += std::min(upMw, cop.hslMw - dischargeMw);
    } else if (!counted) {
        tally.offLineOffersMw += isRunning ? 0 : upMw;
    }
}

void QseCapacities::addPositions(Time hour, const std::optional<RucRunId>& run, std::vector<Tally>& tallies) const {
    const Case& grid = m_book.inputs.grid;
    if (const auto awards = m_awards.find(hour); awards != m_awards.end()) {
        for (const DamAward* award : awards->second) {
            const Plant* plant = m_book.plantOf(award->resource);
            if (award->qse.isEmpty() && !plant)
                continue;
            Tally& tally = tallies[award->qse.isEmpty() ? plant->party : m_book.partyOf(award->qse)];
            tally.otherMw -= award->netSaleMw();
            if (award->service)
                tally.positionsMw[*award->service] += award->mw;
        }
    }
    for (const SelfArrangedAs& row : grid.rows<SelfArrangedAs>())
        if (row.start <= hour && hour < row.end)
            tallies[m_book.partyOf(row.qse)].positionsMw[row.service] += row.mw;
    for (const QseTrade& trade : grid.rows<QseTrade>())
        if (trade.start <= hour && hour < trade.end && !(run && trade.submitted > m_book.snapshotOf(*run, hour)))
            tallies[m_book.partyOf(trade.qse)].otherMw += trade.mw;
}

std::vector<QseCapacity> QseCapacities::atSnapshot(Time hour, const RucRunId& run) const {
    std::vector<Tally> tallies(m_book.parties.size());
    for (const Plant& plant : m_book.plants)
        addPlant(plant, hour, run, tallies[plant.party]);
    // A snapshot that the run itself kept outranks one rebuilt from today's COP.
    if (const auto kept = m_snapshots.find({run, hour}); kept != m_snapshots.end())
        for (const RucSnapshot* row : kept->second)
            if (m_book.parties.value(m_book.partyOf(row->qse)) == row->qse)
                tallies[m_book.partyOf(row->qse)].haslMw = row->haslMw;
    addPositions(hour, run, tallies);
    return totalled(tallies);
}

std::vector<QseCapacity> QseCapacities::adjusted(Time hour, const RucRunId& run) const {
    std::vector<Tally> tallies(m_book.parties.size());
    for (const Plant& plant : m_book.plants)
        addPlant(plant, hour, isIrr(m_book.registrationOf(plant).category) ? std::optional(run) : std::nullopt,
                 tallies[plant.party]);
    addPositions(hour, {}, tallies);
    return totalled(tallies);
}

std::vector<QseCapacity> QseCapacities::totalled(const std::vector<Tally>& tallies) const {
    std::vector<QseCapacity> capacities;
    for (const Tally& tally : tallies) {
        QseCapacity& capacity = capacities.emplace_back(QseCapacity{tally.haslMw + tally.otherMw});
        if (!m_book.offerTerms.market.coOptimisesRealTime)
            continue;
        const ByService<double>& held = tally.positionsMw;
        const double onLineMw = held[Service::RegUp] + held[Service::Rrs] + held[Service::Ecrs];
        capacity.asPositionMw = onLineMw + std::max(0.0, held[Service::NonSpin] - tally.offLineOffersMw);
        capacity.capacityMw += std::clamp(capacity.asPositionMw, 0.0, tally.storageOffersMw);
        if (const double totalMw = onLineMw + held[Service::NonSpin] + held[Service::RegDown]; totalMw > 0)
            capacity.asShortMw = std::max(0.0, totalMw - coveredMw(held, tally.covers));
    }
    return capacities;
}

} // namespace nodal
