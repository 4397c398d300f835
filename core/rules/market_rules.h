#pragma once

#include "core/base/fields.h"

namespace nodal {

// What every market study shares. Prices are in $/MWh.
struct MarketRules {
    bool coOptimisesRealTime = false;
    double realTimeOfferCap = 0;
    double dayAheadOfferCap = 0;
    double offerFloor = 0;
    double valueOfLostLoad = 0;

    static constexpr const char* topic = "market";
    static void fields(auto& s, auto& v) {
        constexpr Field price = Field::required().between(1, 1e6);
        v("co_optimises_real_time", s.coOptimisesRealTime, Field::required());
        v("real_time_offer_cap", s.realTimeOfferCap, price);
        v("day_ahead_offer_cap", s.dayAheadOfferCap, price);
        v("offer_floor", s.offerFloor, Field::required().between(-1e6, 0));
        v("voll", s.valueOfLostLoad, price);
    }
};

} // namespace nodal
