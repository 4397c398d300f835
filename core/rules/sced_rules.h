#pragma once

#include "core/model/ancillary.h"
#include "core/rules/market_rules.h"

namespace nodal {

struct PenaltyStep {
    double upToMw = 0;
    double price = 0;

    static void fields(auto& s, auto& v) {
        v("up_to_mw", s.upToMw, Field::required().between(0, 1e6));
        v("price", s.price, Field::required().between(0, 1e6));
    }
};

// The Constraint Competitiveness Test (3.19).
struct CompetitionRules {
    double concentrationLimit = 0;
    double leastShiftFactor = 0;
    double importShareOfLargest = 0;
    double mitigatedShare = 0;
    bool mitigatesEveryone = false;
    double capMargin = 0;
};

// Attachment P, 3.5 to 3.7. Caps are in $/MW.
struct ShadowCapRules {
    double baseCase = 0;
    double highVoltage = 0;
    double middleVoltage = 0;
    double lowVoltage = 0;
    double highAboveKv = 0;
    double lowBelowKv = 0;
    double triggerRunHours = 0;
    int triggerDays = 0;
    double triggerTotalHours = 0;
    int triggerWindowDays = 0;
    double leastShiftFactor = 0;
    double leastIrresolvableCap = 0;
    double netMarginLimit = 0;
    double netMarginHeatRate = 0;
    double lowOfferCap = 0;
    double irolLeastShiftFactor = 0;
};

struct ReliabilityAdderRules {
    bool applies = false;
    bool pricesRucAtPenalty = false;
    double rampMinutes = 0;
    double loadRampMinutes = 0;
    double loadFirstPrice = 0;
    double loadLastPrice = 0;
    double ersRestoreHours = 0;
    double mostTieImportMw = 0;
};

// resources/rules/sced.json says what each parameter is.
struct ScedRules {
    double regulationRampShare = 0;
    double regulationHeadroomShare = 0;
    double shiftFactorCutoff = 0;
    double activeLoading = 0;
    std::vector<PenaltyStep> penaltySteps;
    bool penaltyAddsVoll = false;
    double penaltyMargin = 0;
    bool capsPricesAtVoll = false;
    double settlementFloor = 0;
    int lookAheadMinutes = 0;

    double responsiveShare = 0;
    double offLineReserveMinutes = 0;
    double nonSpinDeployBelowMw = 0;
    double nonSpinRecallAboveMw = 0;
    int nonSpinStartMinutes = 0;
    ByService<double> responseMinutes;
    ByService<double> durationHours;

    CompetitionRules competition;
    ShadowCapRules caps;
    ReliabilityAdderRules adder;

    static constexpr const char* topic = "sced";
    static void fields(auto& s, auto& v) {
        constexpr Field share = Field::required().between(0, 1);
        constexpr Field amount = Field::required().between(0, 1e6);
        constexpr Field cap = Field::required().between(1, 1e6);
        constexpr Field flag = Field::required();
        v("regulation_ramp_share", s.regulationRampShare, share);
        v("regulation_headroom_share", s.regulationHeadroomShare, Field::required().between(0.01, 1));
        v("shift_factor_cutoff", s.shiftFactorCutoff, share);
        v("active_loading", s.activeLoading, share);
        v("penalty_steps", s.penaltySteps, flag);
        v("penalty_adds_voll", s.penaltyAddsVoll, flag);
        v("penalty_margin", s.penaltyMargin, amount);
        v("caps_prices_at_voll", s.capsPricesAtVoll, flag);
        v("settlement_floor", s.settlementFloor, Field::required().between(-1e6, 0));
        v("look_ahead_minutes", s.lookAheadMinutes, Field::required().between(0, 240));
        v("responsive_share", s.responsiveShare, share);
        v("offline_reserve_minutes", s.offLineReserveMinutes, amount);
        v("nonspin_deploy_below_mw", s.nonSpinDeployBelowMw, Field::required().between(-1e6, 1e6));
        v("nonspin_recall_above_mw", s.nonSpinRecallAboveMw, Field::required().between(-1e6, 1e6));
        v("nonspin_start_minutes", s.nonSpinStartMinutes, amount);
        v("response_minutes", s.responseMinutes, flag);
        v("duration_hours", s.durationHours, flag);
        v("concentration_limit", s.competition.concentrationLimit, amount);
        v("import_shift_factor", s.competition.leastShiftFactor, share);
        v("import_share_of_largest", s.competition.importShareOfLargest, share);
        v("mitigated_share", s.competition.mitigatedShare, share);
        v("mitigates_everyone", s.competition.mitigatesEveryone, flag);
        v("mitigation_margin", s.competition.capMargin, Field::required().between(0, 0.01));
        v("base_case_cap", s.caps.baseCase, cap);
        v("high_voltage_cap", s.caps.highVoltage, cap);
        v("middle_voltage_cap", s.caps.middleVoltage, cap);
        v("low_voltage_cap", s.caps.lowVoltage, cap);
        v("high_above_kv", s.caps.highAboveKv, amount);
        v("low_below_kv", s.caps.lowBelowKv, amount);
        v("trigger_run_hours", s.caps.triggerRunHours, amount);
        v("trigger_days", s.caps.triggerDays, amount);
        v("trigger_total_hours", s.caps.triggerTotalHours, amount);
        v("trigger_window_days", s.caps.triggerWindowDays, Field::required().between(1, 366));
        v("irresolvable_shift_factor", s.caps.leastShiftFactor, Field::required().between(1e-4, 1));
        v("least_irresolvable_cap", s.caps.leastIrresolvableCap, cap);
        v("net_margin_limit", s.caps.netMarginLimit, amount);
        v("net_margin_heat_rate", s.caps.netMarginHeatRate, amount);
        v("low_offer_cap", s.caps.lowOfferCap, cap);
        v("irol_shift_factor", s.caps.irolLeastShiftFactor, Field::required().between(1e-4, 1));
        v("has_reliability_adder", s.adder.applies, flag);
        v("adder_prices_ruc_at_penalty", s.adder.pricesRucAtPenalty, flag);
        v("adder_ramp_minutes", s.adder.rampMinutes, amount);
        v("adder_load_ramp_minutes", s.adder.loadRampMinutes, amount);
        v("adder_load_first_price", s.adder.loadFirstPrice, amount);
        v("adder_load_last_price", s.adder.loadLastPrice, amount);
        v("adder_ers_restore_hours", s.adder.ersRestoreHours, amount);
        v("adder_most_tie_import_mw", s.adder.mostTieImportMw, amount);
    }
    QString problem() const;

    // The top of the Power Balance Penalty Curve, or the single Power Balance Penalty Price.
    double topPenalty(const MarketRules& market) const {
        return market.realTimeOfferCap + (penaltyAddsVoll ? market.valueOfLostLoad : 0) + penaltyMargin;
    }
};

} // namespace nodal
