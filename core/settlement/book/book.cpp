#include "core/settlement/book/book.h"

#include "core/market/commitment_plan.h"

#include <algorithm>

#include "core/fleet/fleet.h"

namespace nodal {

void PriceList::sort() {
    for (auto& prices : m_prices)
        if (!std::is_sorted(prices.begin(), prices.end()))
            std::sort(prices.begin(), prices.end());
}

std::optional<double> PriceList::at(const QStringList& points, Time start) const {
    for (const QString& point : points) {
        const auto prices = m_prices.constFind(point);
        if (prices == m_prices.constEnd())
            continue;
        const auto found =
            std::partition_point(prices->begin(), prices->end(),
                                 [start](const std::pair<Time, double>& each) { return each.first < start; });
        return found != prices->end() && found->first == start ? std::optional(found->second) : std::nullopt;
    }
    return std::nullopt;
}

const Plant* SettlementBook::plantOf(const QString& name) const {
    const int row = m_resourceIndex.value(name, -1);
    return row < 0 ? nullptr : &plants[Fleet(inputs.grid).plantOf(row)];
}

int SettlementBook::configurationAt(const Plant& plant, Time time) const {
    const int committed = plant.hours[span.indexOf(time)].resource;
    return committed < 0 ? plant.resources.front() : committed;
}

ResourceHour SettlementBook::limitsAt(int row, Time time) const {
    const ResourceHour& cop = copAt(row, time);
    return givesCapacity(cop.status) ? cop : ResourceHour{cop.status, resource(row).hslMw, resource(row).lslMw};
}

CommitmentPricing SettlementBook::pricingOf(const Plant& plant, int row, Time time) const {
    return commitmentPricing(resource(row), threePartOfferAt(plant.offers, resource(row).name, time),
                             m_units[row].turbines, m_fuel.settingsAt(time), rucRules);
}

Time SettlementBook::snapshotOf(const RucRunId& run, Time hour) const {
    return run.process == RucProcess::Druc ? std::min(run.issued, dayAheadTime(operatingDay(hour), rucRules.drucHour))
                                           : run.issued;
}

PlantReading SettlementBook::readingAt(const Plant& plant, Time interval) const {
    if (plant.readings.empty() || !span.interval().contains(interval))
        return {};
    return plant.readings[(interval - span.start) / quarterHour];
}

std::optional<Exact> SettlementBook::meteredMwh(const Plant& plant, Time interval) {
    if (const double mwh = readingAt(plant, interval).mwh; !std::isnan(mwh))
        return Exact::of(mwh);
    ledger.noteMissing(GapKind::Meter, plant.name, quarterFrom(interval));
    return std::nullopt;
}

std::optional<Exact> SettlementBook::realTimePrice(const Plant& plant, Time interval) {
    if (const std::optional<double> price = m_realTimePrices.at(plant.points, interval))
        return Exact::of(*price);
    ledger.noteMissing(GapKind::RealTimePrice, plant.points.front(), quarterFrom(interval));
    return std::nullopt;
}

std::optional<Exact> SettlementBook::dayAheadPrice(const Plant& plant, const DamAward& award) {
    const std::optional<double> listed = award.service
                                             ? m_dayAheadPrices.at({"MCPC " + codeOf(*award.service)}, award.start)
                                             : m_dayAheadPrices.at(plant.points, award.start);
    if (listed || award.price)
        return Exact::of(listed ? *listed : award.price.value_or(0));
    ledger.noteMissing(award.service ? GapKind::ServicePrice : GapKind::DayAheadPrice,
                       award.service ? serviceName(*award.service) : plant.points.front(),
                       {award.start, award.start + Hours(1)});
    return std::nullopt;
}

std::optional<Exact> SettlementBook::minEnergyPrice(const Plant& plant, int row, Time time) {
    return Exact::of(pricingOf(plant, row, time).minEnergy());
}

std::optional<Exact> SettlementBook::energyCost(int row, Time time, double mw, bool byOffer) {
    const Resource& unit = resource(row);
    const SubmittedCurve* offer = offers(byOffer ? OfferMarket::DayAhead : OfferMarket::RealTime).curveAt(row, time);
    const std::optional<double> cap =
        offerCostCap(unit.category, offer ? offer->fuelMix : std::nullopt, m_fuel.settingsAt(time), offerTerms.offers);
    const bool isUncapped = unit.isRmr && offer;
    if (!byOffer && !isUncapped)
        return Exact::of(cap.value_or(0));
    // With no curve, the DAM cleared the estimated one.
    OfferCurve curve = offer ? offer->curve : estimatedOffer(unit, m_fuel.settingsAt(time), offerTerms.offers);
    if (!isUncapped)
        curve = curve.cappedAt(cap.value_or(0));
    const double lslMw = limitsAt(row, time).lslMw;
    return Exact::of(mw > lslMw ? curve.costBetween(lslMw, mw) / (mw - lslMw) : curve.priceAt(lslMw));
}

std::optional<Exact> SettlementBook::mitigatedCap(int row, Time time, double mw, bool withoutOm) {
    Case grid = inputs.grid;
    if (withoutOm) {
        std::vector<VerifiableCostPoint> costs = grid.rows<VerifiableCostPoint>();
        for (VerifiableCostPoint& cost : costs)
            cost.variableOm = 0;
        grid.set(std::move(costs));
    }
    const SubmittedCurve* offer = offers(OfferMarket::RealTime).curveAt(row, time);
    return Exact::of(mitigatedOfferCap(resource(row), grid, m_fuel.settingsAt(time), offerTerms,
                                       offer ? offer->fuelMix : std::nullopt)
                         .priceAt(mw));
}

const std::vector<std::int64_t>* SettlementBook::loadsAt(Time interval) const {
    const size_t i = (interval - period.start) / quarterHour;
    return m_hasAllLoads[i] ? &m_loads[i] : nullptr;
}

void SettlementBook::noteMissingLoad(Time interval) {
    const std::vector<std::int64_t>& loads = m_loads[(interval - period.start) / quarterHour];
    const bool hasAny = std::any_of(loads.begin(), loads.end(), [](std::int64_t load) { return load > 0; });
    if (!hasAny)
        ledger.noteMissing(GapKind::Load, {}, quarterFrom(interval));
    for (int party = 0; party < parties.size() && hasAny; ++party)
        if (loads[party] == noLoad)
            ledger.noteMissing(GapKind::Load, parties[party], quarterFrom(interval));
}

bool SettlementBook::hasEvent(SystemEventKind kind, const Interval& during) const {
    const auto events = m_events.find(kind);
    return events != m_events.end() && std::any_of(events->second.begin(), events->second.end(),
                                                   [&during](const Interval& event) { return event.overlaps(during); });
}

const OfferBook& SettlementBook::offers(OfferMarket market) {
    return m_offers.try_emplace(market, inputs.grid, offerTerms, market).first->second;
}

} // namespace nodal
