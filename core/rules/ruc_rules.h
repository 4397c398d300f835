#pragma once

#include "core/base/fields.h"
#include "core/model/resource.h"

#include <map>

namespace nodal {

struct RucRules {
    double drucHour = 0;
    double wrucDeadlineHour = 0;
    double hrucLeadH = 0;
    int wrucDays = 0;
    double noOfferScale = 0;
    bool scalesShortStarts = false;
    double shortStartH = 0;
    double shortStartScale = 0;
    double proxyEnergyScale = 0;
    double asOfferScale = 0;
    double balancePenalty = 0;
    double overloadPenalty = 0;
    double asShortagePenalty = 0;
    double socPenalty = 0;
    double asDurationH = 0;
    bool prioritisesDelayed = false;
    bool countsQuickStartOnLine = false;
    bool commitsTransitions = false;
    bool notifiesDeselected = false;
    bool allowsOptOut = false;
    bool optsOutBySnapshot = false;
    double adjustmentLeadH = 0;
    bool coldTimeFollowsIntermediate = false;
    // A category that is not listed has 0. Minimum energy is its price plus its heat rate times the fuel price.
    std::map<Category, double> genericStartup;
    std::map<Category, double> genericMinEnergyPrice;
    std::map<Category, double> genericHeatRate;

    static constexpr const char* topic = "ruc";
    static void fields(auto& s, auto& v) {
        constexpr Field given = Field::required();
        constexpr Field clockHour = given.between(0, 24);
        constexpr Field amount = given.between(0, 1e9);
        v("druc_hour", s.drucHour, clockHour);
        v("wruc_deadline_hour", s.wrucDeadlineHour, clockHour);
        v("hruc_lead_h", s.hrucLeadH, clockHour);
        v("wruc_days", s.wrucDays, given.between(1, 31));
        v("no_offer_scale", s.noOfferScale, given.between(0, 100));
        v("scales_short_starts", s.scalesShortStarts, given);
        v("short_start_h", s.shortStartH, clockHour);
        v("short_start_scale", s.shortStartScale, given.between(0, 100));
        v("proxy_energy_scale", s.proxyEnergyScale, given.between(0, 1));
        v("as_offer_scale", s.asOfferScale, given.between(0, 1));
        v("balance_penalty", s.balancePenalty, amount);
        v("overload_penalty", s.overloadPenalty, amount);
        v("as_shortage_penalty", s.asShortagePenalty, amount);
        v("soc_penalty", s.socPenalty, amount);
        v("as_duration_h", s.asDurationH, clockHour);
        v("prioritises_delayed", s.prioritisesDelayed, given);
        v("counts_quick_start_on_line", s.countsQuickStartOnLine, given);
        v("commits_transitions", s.commitsTransitions, given);
        v("notifies_deselected", s.notifiesDeselected, given);
        v("allows_opt_out", s.allowsOptOut, given);
        v("opts_out_by_snapshot", s.optsOutBySnapshot, given);
        v("adjustment_lead_h", s.adjustmentLeadH, clockHour);
        v("cold_time_follows_intermediate", s.coldTimeFollowsIntermediate, given);
        v("generic_startup", s.genericStartup, amount);
        v("generic_min_energy_price", s.genericMinEnergyPrice, amount);
        v("generic_heat_rate", s.genericHeatRate, amount);
    }
};

} // namespace nodal
