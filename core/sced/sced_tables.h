#pragma once

#include "core/base/central_time.h"
#include "core/offers/offer_curve.h"

namespace nodal {

// Where a Resource stood. A reading from the five minutes up to a run takes the place of the last Base Point.
struct Telemetry {
    QString resource;
    Time time;
    double mw = 0; // Net injection: negative for a load, and for storage that is charging.
    std::optional<double> socMwh;

    static constexpr const char* tableName = "telemetry";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("time", s.time, Field::key());
        v("mw", s.mw, Field::required().between(-1e6, 1e6));
        v("soc_mwh", s.socMwh, Field::optional().between(0, 1e7));
    }
};

// NonSpin starts Off-Line Non-Spin, and Reserve releases to SCED what is held for RRS and ECRS: of one Resource, or
// with none named of all. The others take `mw` off the Generation To Be Dispatched.
enum class DeploymentKind { NonSpin, Reserve, LoadResource, Ers, TieImport, LoadShed };
inline Codes<DeploymentKind> codesOf(DeploymentKind /*tag*/) {
    using K = DeploymentKind;
    return {{K::NonSpin, "nonspin"}, {K::Reserve, "rrs"},          {K::LoadResource, "load_resource"},
            {K::Ers, "ers"},         {K::TieImport, "tie_import"}, {K::LoadShed, "load_shed"}};
}

// An operator's deployment of reserve, or an emergency measure.
struct Deployment {
    DeploymentKind kind = DeploymentKind::NonSpin;
    Time start;
    Time end;
    double mw = 0;
    QString resource;

    static constexpr const char* tableName = "deployments";
    static void fields(auto& s, auto& v) {
        v("kind", s.kind, Field::required());
        v("start", s.start, Field::required());
        v("end", s.end, Field::required());
        v("mw", s.mw, Field::optional().between(0, 1e6));
        v("resource", s.resource, Field::optional().refersTo("resources"));
    }
};

// An operator's own dispatch limit, in place of the calculated one (6.5.7.1.10).
struct DispatchOverride {
    QString resource;
    Time start;
    Time end;
    std::optional<double> ldlMw;
    std::optional<double> hdlMw;
    QString reason;

    static constexpr const char* tableName = "dispatch_overrides";
    static void fields(auto& s, auto& v) {
        v("resource", s.resource, Field::key().refersTo("resources"));
        v("start", s.start, Field::key());
        v("end", s.end, Field::required());
        v("ldl_mw", s.ldlMw, Field::optional().between(-1e6, 1e6));
        v("hdl_mw", s.hdlMw, Field::optional().between(-1e6, 1e6));
        v("reason", s.reason);
    }
    QString problem() const;
};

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
