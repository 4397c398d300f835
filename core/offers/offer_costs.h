#pragma once

#include "core/model/case.h"
#include "core/offers/offer_curve.h"
#include "core/rules/offer_rules.h"

namespace nodal {

// The shares of the Fuel Index Price and the Fuel Oil Price stated with an Energy Offer Curve.
struct OfferFuelMix {
    double fipPercent = 0;
    double fopPercent = 0;
};

// The Energy Offer Curve Cap for make-whole purposes (4.4.9.3.3), in $/MWh. With no mix, the cheaper fuel counts. None
// where the category burns fuel and the case has no fuel price.
std::optional<double> offerCostCap(Category category, const std::optional<OfferFuelMix>& mix,
                                   const CaseSettings& settings, const OfferRules& rules);

// The Mitigated Offer Cap against MW (4.4.9.4.1): the Resource's `moc` if it has one; else from its verifiable costs;
// else the generic heat rate. Storage's is the offer cap.
OfferCurve mitigatedOfferCap(const Resource& resource, const Case& grid, const OfferTerms& terms,
                             const std::optional<OfferFuelMix>& mix = {});
// The same at the fuel prices of `priced`, which FuelPrices gives for any day.
OfferCurve mitigatedOfferCap(const Resource& resource, const Case& grid, const CaseSettings& priced,
                             const OfferTerms& terms, const std::optional<OfferFuelMix>& mix = {});
double mitigatedOfferFloor(const Resource& resource, const OfferRules& rules);

// Stands in for an offer that the case does not have. It starts at the verifiable minimum-energy cost, or else the
// generic cost cap, and rises by a set share up to the registered HSL, never past the Resource's `moc`.
OfferCurve estimatedOffer(const Resource& resource, const CaseSettings& settings, const OfferRules& rules);

} // namespace nodal
