#pragma once

#include "core/fleet/fuel_prices.h"
#include "core/model/offer_tables.h"
#include "core/offers/offer_costs.h"

namespace nodal {

// A curve as its QSE submitted it.
struct SubmittedCurve {
    int resource = 0; // A row of the resources table.
    OfferKind kind = OfferKind::Offer;
    std::optional<Time> start;
    std::optional<Time> end;
    OfferCurve curve; // By MW. A bid's prices fall, so only its points mean anything.
    std::optional<OfferFuelMix> fuelMix;
    size_t firstRow = 0;    // Of the energy_offers table.
    QStringList rejected;   // Why 4.4.9.3.1 turns it away; empty if it is valid.
    bool isClipped = false; // The case's own rule set allows prices that the one being studied does not.

    bool covers(Time time) const { return start.value_or(time) <= time && (!end || time < *end); }
};

enum class OfferMarket { RealTime, DayAhead };

// A case's offers, gathered by Resource and validated against one market's offer cap. `resource` is always a row of the
// resources table.
class OfferBook {
public:
    OfferBook(const Case& grid, const OfferTerms& terms, OfferMarket market = OfferMarket::RealTime);

    // True where the case has no curve and no Output Schedule at all.
    bool isEmpty() const { return m_curves.empty() && m_grid.rows<OutputSchedule>().empty(); }
    const std::vector<SubmittedCurve>& curves() const { return m_curves; }

    // Of the valid curves that cover the time, the one that starts latest and then ends soonest. So a rejected update
    // leaves the standing curve in use. Null where there is none.
    const SubmittedCurve* curveAt(int resource, Time time, OfferKind kind = OfferKind::Offer) const;
    std::optional<double> outputScheduleAt(int resource, Time time) const;
    // The submitted curve, or else the estimate from costs.
    OfferCurve curveOrEstimateAt(int resource, Time time) const;
    // For the curves that are rejected or clipped in any part of `during`.
    Problems warningsDuring(const Interval& during) const;
    const FuelPrices& fuel() const { return m_fuel; }

private:
    Case m_grid;
    OfferRules m_rules;
    double m_cap;
    FuelPrices m_fuel;
    std::vector<SubmittedCurve> m_curves;
    std::vector<std::vector<size_t>> m_curvesOf;
    std::vector<std::vector<size_t>> m_schedulesOf;
};

// None if there are no names.
Problems estimatedOfferWarnings(const QStringList& resources);

} // namespace nodal
