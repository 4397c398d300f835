#pragma once

#include "core/curves/curve_rules.h"
#include "core/fleet/availability.h"
#include "core/network/settlement_points.h"
#include "core/offers/offer_book.h"
#include "core/sced/sced_run.h"
#include "core/sced/sced_tables.h"
#include "core/study/inputs.h"

// What many SCED runs share, worked out once and never changed.
namespace nodal {

struct ScedTerms : OfferTerms {
    explicit ScedTerms(const RuleSet& rules);

    RuleSet ruleSet;
    ScedRules sced;
    std::optional<AsdcBuilder> demandCurves; // Only where Ancillary Services are co-optimised.
};

// A case, indexed by row of its resources table.
struct ScedFleet {
    ScedFleet(const Case& from, const OfferTerms& terms);

    Case grid;
    QHash<QString, int> index;
    OfferBook book;
    std::vector<const Storage*> storage;
    std::vector<std::vector<const AsOffer*>> asOffers;
    std::vector<int> owner; // The Decision Making Entity, taken to be the QSE, as a number from 0.
    int ownerCount = 0;
};

// One service's Ancillary Service Demand Curve.
class ServiceDemand {
public:
    ServiceDemand() = default;
    explicit ServiceDemand(const DemandCurve& curve);

    double totalMw() const { return m_ends.empty() ? 0 : m_ends.back(); }
    // The top price at 0 and below, and 0 beyond the end.
    double priceAt(double mw) const;
    // The cost of going without, against MW short of the whole curve. It has the curve's own steps near `awardedMw`,
    // and ever longer chords away from there.
    OfferCurve shortageCurve(double awardedMw) const;
    // Whether the whole curve would take this many MW at this price.
    bool clearsAt(double awardedMw, double price) const;

private:
    std::vector<double> m_ends; // Of each step.
    std::vector<double> m_prices;
};

// The grid while no COP row or outage starts or ends, within one hour.
struct GridMoment {
    Interval lasts;
    Time hour;
    Case grid; // With only the COP rows and outages that are in force.
    HourlyNetwork network;
    std::vector<ResourceHour> resources;
    std::vector<SettlementPoint> points;
    std::vector<int> zoneOf; // By Resource: the point over which its energy is spread, or -1.
    bool hasDeadBuses = false;
    double loadMw = 0;                                   // The whole forecast, with what outages cut off.
    std::array<double, 2> loadChangeMw{};                // To the hour before, and to the hour after.
    std::vector<std::array<double, 2>> forecastChangeMw; // The same for each IRR's HSL.
    std::optional<OrdcParameters> ordc;
    AsPlanMw planMw;
    bool coOptimises = false;
    ByService<ServiceDemand> demand;
    ByService<double> proxyAsFloors;

    // How far a value that is given by the hour has moved, at this time, towards its neighbour.
    double smoothing(const std::array<double, 2>& change, Time time) const;
};

Outcome<std::shared_ptr<const GridMoment>> gridMomentAt(const Case& grid, const ScedTerms& terms, Time time);
// Keeps the COP rows and outages that hold at this very time.
Case caseInForceAt(const Case& grid, Time time);

} // namespace nodal
