#pragma once

#include "core/base/central_time.h"
#include "core/base/fields.h"

#include <vector>

namespace nodal {

// The Startup Offer and Minimum-Energy Offer of a Three-Part Supply Offer (4.4.9.1). The third part is the Resource's
// Energy Offer Curve.
struct ThreePartOffer {
    QString resource;
    std::optional<Time> start; // Blank at either end is open.
    std::optional<Time> end;
    double coldStartup = 0;                    // $ a start.
    std::optional<double> intermediateStartup; // The warmer starts fall back on the next colder one.
    std::optional<double> hotStartup;
    double minEnergy = 0;             // $/MWh at LSL.
    bool isInDam = true;              // DRUC may use only an offer that the DAM saw (5.1(4)).
    std::optional<double> gasPercent; // Of its fuel; the rest is oil. None: the cheaper fuel.

    static constexpr const char* tableName = "three_part_offers";
    static void fields(auto& s, auto& v) {
        constexpr Field dollars = Field::optional().between(0, 1e9);
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("start", s.start, Field::optionalKey());
        v("end", s.end);
        v("startup_offer", s.coldStartup, Field::required().between(0, 1e9));
        v("intermediate_startup_offer", s.intermediateStartup, dollars);
        v("hot_startup_offer", s.hotStartup, dollars);
        v("min_energy_offer", s.minEnergy, Field::required().between(-1e6, 1e6));
        v("in_dam", s.isInDam);
        v("fip_percent", s.gasPercent, Field::optional().between(0, 100));
    }
    bool covers(Time time) const { return start.value_or(time) <= time && (!end || time < *end); }
};

// Null where there is none. Where offers overlap, the one that starts later replaces the other.
inline const ThreePartOffer* threePartOfferAt(const std::vector<ThreePartOffer>& offers, const QString& resource,
                                              Time time) {
    const ThreePartOffer* found = nullptr;
    for (const ThreePartOffer& offer : offers)
        if (offer.covers(time) && offer.resource == resource && (!found || offer.start > found->start))
            found = &offer;
    return found;
}

} // namespace nodal
