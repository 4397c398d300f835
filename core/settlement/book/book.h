#pragma once

#include "core/fleet/availability.h"
#include "core/fleet/fuel_prices.h"
#include "core/offers/offer_book.h"
#include "core/settlement/book/commitment_prices.h"
#include "core/settlement/book/ledger.h"
#include "core/settlement/book/plant.h"
#include "core/settlement/settlement_rules.h"
#include "core/study/inputs.h"

namespace nodal {

// Prices by Settlement Point and time.
class PriceList {
public:
    void add(const QString& point, Time start, double price) { m_prices[point].emplace_back(start, price); }
    // Call once, after the last add().
    void sort();
    // At the first of `points` that has any price at all.
    std::optional<double> at(const QStringList& points, Time start) const;

private:
    QHash<QString, std::vector<std::pair<Time, double>>> m_prices;
};

// A case's tables, arranged for settling some Operating Days, and the ledger that the amounts go into. A look-up that
// gives nothing has already noted the gap there.
class SettlementBook {
public:
    // `heading` gives the days, and says whose lines to keep.
    SettlementBook(const Inputs& given, const Settlement& heading);

    const Resource& resource(int row) const { return m_resources[row]; }
    // Its first configuration, for what they all share.
    const Resource& registrationOf(const Plant& plant) const { return resource(plant.resources.front()); }
    const SettlementUnit& unitOf(int row) const { return m_units[row]; }
    int rowOf(const QString& resource) const { return m_resourceIndex.value(resource); }
    int partyOf(const QString& name) const { return m_partyIndex.value(name); }
    // Null for a name that is no Resource.
    const Plant* plantOf(const QString& name) const;
    // The configuration committed in that hour, or else the first.
    int configurationAt(const Plant& plant, Time time) const;
    const ResourceHour& copAt(int row, Time time) const { return m_cop[row][span.indexOf(time)]; }
    // The same, but with the registered limits where it has since been forced out and the COP shows none.
    ResourceHour limitsAt(int row, Time time) const;
    CommitmentPricing pricingOf(const Plant& plant, int row, Time time) const;

    // When the COP and trades of that run were taken, for this hour. DRUC's are never later than its own hour (5.3(2)).
    Time snapshotOf(const RucRunId& run, Time hour) const;

    PlantReading readingAt(const Plant& plant, Time interval) const;
    std::optional<Exact> meteredMwh(const Plant& plant, Time interval);
    std::optional<Exact> realTimePrice(const Plant& plant, Time interval);
    std::optional<Exact> dayAheadPrice(const Plant& plant, const DamAward& award);
    std::optional<Exact> minEnergyPrice(const Plant& plant, int row, Time time);
    // The mean cost of energy from LSL to `mw` that make-whole allows (4.4.9.3.3): the cap, or with `byOffer` the
    // Energy Offer Curve held to it. An RMR Unit's cap is its own curve.
    std::optional<Exact> energyCost(int row, Time time, double mw, bool byOffer);
    // The Mitigated Offer Cap at that output. `withoutOm` leaves out the variable O&M (6.6.9(4)).
    std::optional<Exact> mitigatedCap(int row, Time time, double mw, bool withoutOm = false);
    // RTAML by party, in millionths of a MWh. Null unless every QSE with load has a value, and some load is positive.
    const std::vector<std::int64_t>* loadsAt(Time interval) const;
    void noteMissingLoad(Time interval);
    // Whether an event of that kind touches the time.
    bool hasEvent(SystemEventKind kind, const Interval& during) const;

    const Inputs inputs;
    const SettlementRules rules;
    const RucRules rucRules;
    const OfferTerms offerTerms;
    const Horizon period;
    const Horizon span; // The period, a day either side, and the whole of each delay that touches it.
    const QStringList parties;
    std::vector<Plant> plants;
    Ledger ledger;

    const OfferBook& offers(OfferMarket market);
    const FuelPrices& fuel() const { return m_fuel; }

private:
    Plant* findPlant(const QString& name);
    void gatherPlants();
    void gatherPlan(Plant& plant, int row) const;
    void gatherCommitments();
    // The other configuration of its train that the QSE filed as On-Line in this hour, or -1.
    int selfCommittedBeside(const Plant& plant, int row, Time hour) const;
    void gatherInstructions();
    void gatherMeters();
    void gatherPrices();
    void gatherRecords();
    void gatherLoads();
    void applyBuyBacks(Plant& plant) const;

    const std::vector<Resource>& m_resources = inputs.grid.rows<Resource>();
    QHash<QString, int> m_partyIndex;
    QHash<QString, int> m_resourceIndex;
    std::vector<SettlementUnit> m_units;
    Availability m_cop;
    FuelPrices m_fuel;
    PriceList m_realTimePrices;
    PriceList m_dayAheadPrices;
    std::vector<std::vector<std::int64_t>> m_loads; // By interval of the period, then party.
    std::vector<bool> m_hasAllLoads;
    std::map<SystemEventKind, std::vector<Interval>> m_events;
    std::map<OfferMarket, OfferBook> m_offers;
};

// The QSE that settles for a Resource: itself, where it has none.
inline const QString& settlingQse(const Resource& resource) {
    return resource.qse.isEmpty() ? resource.name : resource.qse;
}
// Every QSE and CRR Account Holder of a case, in order.
QStringList settlementParties(const Case& grid);
// The value of a load that the case does not have.
inline constexpr std::int64_t noLoad = -1;

} // namespace nodal
