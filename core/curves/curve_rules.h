#pragma once

#include "core/curves/asdc.h"
#include "core/curves/ordc.h"

// The curves that a rule set and a case call for. Each call parses the rules, so keep the answer outside of loops.
namespace nodal {

class Case;
class RuleSet;

struct CurveRules {
    bool hasOrdc = false;
    bool ordcFollowsCalendar = false;
    OrdcParameters ordc; // Its VOLL comes from the market rules.
    AsdcParameters asdc;
    double fitBelowMw = 0;
    int reducedPoints = 0;
    int slotDelaySeconds = 0;

    static constexpr const char* topic = "curves";
    static void fields(auto& s, auto& v) {
        v("has_ordc", s.hasOrdc, Field::required());
        v("ordc_follows_calendar", s.ordcFollowsCalendar, Field::required());
        v("ordc_mcl_mw", s.ordc.mclMw, Field::required().between(0, 1e5));
        v("ordc_mu_mw", s.ordc.muMw, Field::required().between(-1e5, 1e5));
        v("ordc_sigma_mw", s.ordc.sigmaMw, Field::required().between(1, 1e5));
        v("ordc_eea1_prc_mw", s.ordc.eea1PrcMw, Field::required().between(0, 1e5));
        v("ordc_floors", s.ordc.floors, Field::required());
        AsdcParameters::fields(s.asdc, v);
        v("fit_below_mw", s.fitBelowMw, Field::required().between(1, 1e5));
        v("slot_delay_seconds", s.slotDelaySeconds, Field::required().between(0, 60));
        v("reduced_points", s.reducedPoints, Field::required().between(2, 1e6));
    }
};

// With the market's VOLL in both curves.
CurveRules curveRules(const RuleSet& rules);
// None where the rule set has no ORDC.
std::optional<OrdcParameters> ordcFor(const RuleSet& rules, Time time);
AsdcParameters asdcParameters(const RuleSet& rules);

// The plan for the hour that holds `time`. None where the case has no row for that hour; a missing service is 0.
std::optional<AsPlanMw> asPlanAt(const Case& grid, Time time);

} // namespace nodal
