#pragma once

#include "core/market/commitment_costs.h"

namespace nodal {

// What settlement allows for a commitment (5.7.1.1, 4.6.2.3): the Three-Part Supply Offer held to the caps, or with no
// offer the caps. The caps are the verifiable costs, or else the generic ones of 4.4.9.2.3.
struct CommitmentPricing {
    CommitmentCosts caps;
    std::optional<CommitmentCosts> offer;

    // SUPR. `capShare` is the part of an Aggregate Generation Resource that ran.
    double startup(Warmth warmth, double capShare = 1) const;
    // MEPR.
    double minEnergy() const;
};

// `offer` may be null. The generic start-up cap of a combined cycle is for each of its `turbines`.
CommitmentPricing commitmentPricing(const Resource& resource, const ThreePartOffer* offer, int turbines,
                                    const CaseSettings& settings, const RucRules& rules);

} // namespace nodal
