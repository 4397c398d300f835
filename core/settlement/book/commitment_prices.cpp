#include "core/settlement/book/commitment_prices.h"

#include <algorithm>

namespace nodal {

double CommitmentPricing::startup(Warmth warmth, double capShare) const {
    const double cap = caps.startup(warmth) * capShare;
    return offer ? std::min(offer->startup(warmth), cap) : cap;
}

double CommitmentPricing::minEnergy() const {
    return offer ? std::min(offer->minEnergy, caps.minEnergy) : caps.minEnergy;
}

CommitmentPricing commitmentPricing(const Resource& resource, const ThreePartOffer* offer, int turbines,
                                    const CaseSettings& settings, const RucRules& rules) {
    const CommitmentCosts generic = genericCosts(resource, settings, rules, offer ? offer->gasPercent : std::nullopt);
    Resource approved = resource;
    // An RMR Unit has its contract and no generic start-up cap.
    approved.startupCost = resource.startupCost.value_or(resource.isRmr ? 0 : generic.startup(Warmth::Cold) * turbines);
    approved.minEnergyCost = resource.minEnergyCost.value_or(generic.minEnergy);

    CommitmentPricing pricing{verifiableElseGeneric(approved, settings, rules)};
    if (offer)
        pricing.offer = offeredCosts(*offer);
    return pricing;
}

} // namespace nodal
