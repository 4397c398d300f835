#pragma once

#include "core/base/outcome.h"
#include "core/market/cleared_market.h"

// Judges awards and prices from the market's statement alone. It shares no code with the optimisers or the price rule.
// Awards that pass are the cheapest, and each price lies between the costs of the last MW and of the next.
namespace nodal {

struct PriceFault {
    enum class Rule {
        AwardRange, // Outside its offer, or not a number.
        Equation,   // The awards do not add up to its total.
        AwardPrice, // At these prices more of it, or less, would be chosen.
        PriceCap,   // The equation's price passes its caps, or is not a number.
        IdlePenalty // A penalty sets a price, though nothing is violated.
    };

    Rule rule = Rule::AwardRange;
    int index = 0;    // Of the award or the equation.
    double found = 0; // The MW or the price at fault.
};

std::vector<PriceFault> priceFaults(const ClearedMarket& market);
// A failure that names the first fault, if there is any.
Outcome<Done> checkPrices(const ClearedMarket& market);

} // namespace nodal
