#pragma once

#include "core/offers/offer_curve.h"

#include <QString>

#include <limits>
#include <vector>

namespace nodal {

// A market as SCED or the DAM cleared it, with commitments and blocks fixed: awards along their offers, and equations
// with their prices. Room under a limit is an award that costs nothing, and a violation is one that costs its penalty.
struct ClearedMarket {
    struct Equation {
        QString name;
        double total = 0;
        double price = 0;       // The rise in cost for each unit that the total rises.
        bool isPrivate = false; // One Resource's own limit, whose price is never published.
        double leastPrice = -std::numeric_limits<double>::infinity(); // The rule set's caps.
        double mostPrice = std::numeric_limits<double>::infinity();
    };
    struct Term {
        int equation = 0;
        double factor = 0;
    };
    struct Award {
        QString name;
        OfferCurve offer; // From the least that may be awarded to the most.
        double mw = 0;
        std::vector<Term> terms;
        bool isPenalty = false; // Any MW of it is a violation.
    };

    std::vector<Equation> equations;
    std::vector<Award> awards;
};

} // namespace nodal
