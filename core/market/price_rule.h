#pragma once

#include "core/base/outcome.h"
#include "core/market/cleared_market.h"

// Where awards sit at corners of their offers, many prices support them, and a solver gives any one. This chooses: a
// price is what the next MW would cost or, where only a violation could give that MW, what the last one did.
namespace nodal {

// An award this near a corner of its offer is at it.
inline constexpr double cornerMw = 5e-5;

// The prices at which an offer gives this award. They are infinite at its ends.
struct SupportingPrices {
    double last = 0;
    double next = 0;
};
SupportingPrices supportingPrices(const OfferCurve& offer, double mw);
// What a MW of the award earns.
double earnings(const ClearedMarket& market, const ClearedMarket::Award& award);

struct PriceOrder {
    std::vector<int> products; // Equations, in the order in which they are priced: energy, then the services.
    // Limits, whose prices are never positive, each with the mean of its shift factors over the buses. After the
    // products, the mean LMP is that of the next MW if there is one, and shadow prices are as small as they can be.
    std::vector<ClearedMarket::Term> limits;
};

// Starts from prices that support the awards. True if they moved.
Outcome<bool> settlePrices(ClearedMarket& market, const PriceOrder& order);

} // namespace nodal
