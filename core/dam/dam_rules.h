#pragma once

#include "core/model/ancillary.h"

#include <map>
#include <vector>

namespace nodal {

// Penalties and prices are in $/MWh.
struct DamRules {
    double balancePenalty = 0;
    std::vector<double> voltageBandsKv; // The upper end of each band but the last.
    std::vector<double> baseCasePenalties;
    std::vector<double> contingencyPenalties;
    double genericPenalty = 0;
    bool usesDemandCurves = false;
    std::map<Service, double> penaltyBelowCap;
    bool takesAsOnlyOffers = false;
    bool takesLoadCurves = false;
    double obligationTolerance = 0;
    int offerBlocks = 0;
    int demandCurveSteps = 0;
    int pricingRounds = 0;
    double closingHour = 0;

    static constexpr const char* topic = "dam";
    static void fields(auto& s, auto& v) {
        constexpr Field given = Field::required();
        constexpr Field penalty = given.between(1, 1e8);
        v("closing_hour", s.closingHour, given.between(0, 23));
        v("balance_penalty", s.balancePenalty, penalty);
        v("voltage_bands_kv", s.voltageBandsKv, given.between(0, 2000));
        v("base_case_penalties", s.baseCasePenalties, penalty);
        v("contingency_penalties", s.contingencyPenalties, penalty);
        v("generic_penalty", s.genericPenalty, penalty);
        v("uses_demand_curves", s.usesDemandCurves, given);
        v("as_penalty_below_cap", s.penaltyBelowCap, given.between(0, 1));
        v("as_only_offers", s.takesAsOnlyOffers, given);
        v("load_curves", s.takesLoadCurves, given);
        v("ptp_tolerance", s.obligationTolerance, given.between(0, 1e6));
        v("offer_blocks", s.offerBlocks, given.between(1, 100));
        v("demand_curve_steps", s.demandCurveSteps, given.between(5, 1000));
        v("pricing_rounds", s.pricingRounds, given.between(0, 100));
    }
    QString problem() const;
    // An unknown voltage, 0, counts as the highest.
    double branchPenalty(double kv, bool isBaseCase) const;
};

} // namespace nodal
