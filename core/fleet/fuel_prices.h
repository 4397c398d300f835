#pragma once

#include "core/model/case.h"
#include "core/rules/offer_rules.h"

namespace nodal {

// The fuel prices of each day: the latest row of the fuel_prices table up to that day, else the case's own, and else
// the rule set's estimate. So every study has a price, and all have the same one.
class FuelPrices {
public:
    FuelPrices(const Case& grid, const OfferRules& rules);

    // The case's settings with that day's prices.
    const CaseSettings& settingsAt(Time time) const;
    double indexPriceAt(Time time) const { return settingsAt(time).fuelIndexPrice.value_or(0); }
    // A warning, if a study that begins at this time rests on the estimate.
    Problems warningsFrom(Time time) const;

private:
    std::map<Time, CaseSettings> m_settingsFrom;
    Time m_estimatedUntil = Time::min();
};

} // namespace nodal
