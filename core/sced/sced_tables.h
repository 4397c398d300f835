#pragma once

#include "core/base/central_time.h"
#include "core/model/real_time_tables.h"
#include "core/offers/offer_curve.h"

namespace nodal {

// What is known of a branch or generic constraint beyond the generic rules: the cap of an irresolvable constraint or an
// IROL, or the Independent Market Monitor's word on its competitiveness.
struct ConstraintSetting {
    QString constraint;
    std::optional<double> shadowPriceCap;
    std::optional<bool> isCompetitive;

    static constexpr const char* tableName = "constraint_settings";
    static void fields(auto& s, auto& v) {
        v("constraint", s.constraint, Field::key());
        v("shadow_price_cap", s.shadowPriceCap, Field::optional().between(1, 1e6));
        v("competitive", s.isCompetitive);
    }
};

// One constraint in one SCED run: ours, or from ERCOT's report of shadow prices and binding constraints.
struct ConstraintRecord {
    Time time;
    QString constraint;
    QString contingency; // Blank for the intact grid.
    double shadowPrice = 0;
    double shadowPriceCap = 0;
    double limitMw = 0;
    double flowMw = 0;         // In the direction that is limited.
    bool isOverridden = false; // An operator set dispatch limits by hand to resolve it.

    static constexpr const char* tableName = "constraint_history";
    static void fields(auto& s, auto& v) {
        v("time", s.time, Field::key());
        v("constraint", s.constraint, Field::key());
        v("contingency", s.contingency, Field::optionalKey());
        v("shadow_price", s.shadowPrice, Field::required());
        v("shadow_price_cap", s.shadowPriceCap);
        v("limit_mw", s.limitMw, Field::required());
        v("flow_mw", s.flowMw, Field::required());
        v("overridden", s.isOverridden);
    }
};

// One Resource in a SCED run that ERCOT published.
struct PublishedDispatch {
    QString resource;
    Time time;
    double ldlMw = 0;
    double hdlMw = 0;
    double basePointMw = 0;
    QString curve; // Its first-step curve, as MW and price in turn, with spaces between.

    static constexpr const char* tableName = "published_dispatch";
    static void fields(auto& s, auto& v) {
        constexpr Field mw = Field::required().between(-1e6, 1e6);
        v("resource", s.resource, Field::key());
        v("time", s.time, Field::key());
        v("ldl_mw", s.ldlMw, mw);
        v("hdl_mw", s.hdlMw, mw);
        v("base_point_mw", s.basePointMw, mw);
        v("curve", s.curve);
    }
    // None if the text is no curve. A point that would make it fall is raised.
    std::optional<OfferCurve> offerCurve() const;
    QString problem() const;
};

} // namespace nodal
