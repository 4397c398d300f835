#pragma once

#include "core/model/resource.h"

#include <array>
#include <map>

namespace nodal {

// For RUC-Committed Hours, then for QSE Clawback Intervals.
using ClawbackFactors = std::array<double, 2>;

// resources/rules/settlement.json says what each is.
struct SettlementRules {
    int startLookbackH = 0;
    int leastOffMinutes = 0;
    int leastOnMinutes = 0;
    int adjustmentOpensHour = 0;
    ClawbackFactors clawbackWithOffer{};
    ClawbackFactors clawbackWithoutOffer{};
    ClawbackFactors eeaClawbackWithOffer{};
    ClawbackFactors eeaClawbackWithoutOffer{};
    bool sparesAdditionalCapacity = false;
    double capacityShortMultiple = 0;
    double leastShortfallMw = 0;
    int lostCapacityGraceH = 0;
    int postingDays = 0;

    bool settlesDelays = false;
    double delayClawback = 0;
    double delayAdder = 0;
    bool hasAdoptedClaims = false;
    bool allowsHedgeLosses = false;
    int claimDays = 0;
    int boardDays = 0;
    int answerDays = 0;
    int invoiceBusinessDays = 0;

    bool hasNprr377 = false;
    double overShare = 0;
    double overMw = 0;
    double overPrice = 0;
    double underShare = 0;
    double underMw = 0;
    double underPrice = 0;
    double underCoefficient = 0;
    double irrShare = 0;
    double frequencyBandHz = 0;
    int shortScedMinutes = 0;
    int quickStartMinutes = 0;

    bool emergencyCoversLoad = false;

    std::map<Category, double> pcrrOptionFactors;
    std::map<Category, double> pcrrObligationFactors;
    bool postsCrrSales = false;

    bool settlesStorageDeviation = false;
    double storageShare = 0;
    double storageMw = 0;
    bool emergencyPaysMeanCost = false;

    static constexpr const char* topic = "settlement";
    static void fields(auto& s, auto& v) {
        constexpr Field given = Field::required();
        constexpr Field share = given.between(0, 1);
        constexpr Field days = given.between(0, 3660);
        constexpr Field minutes = given.between(0, 60);
        v("start_lookback_h", s.startLookbackH, given.between(1, 24));
        v("least_off_minutes", s.leastOffMinutes, given.between(1, 60));
        v("least_on_minutes", s.leastOnMinutes, given.between(1, 60));
        v("adjustment_opens_hour", s.adjustmentOpensHour, given.between(2, 22));
        v("clawback_with_offer", s.clawbackWithOffer, share);
        v("clawback_without_offer", s.clawbackWithoutOffer, share);
        v("eea_clawback_with_offer", s.eeaClawbackWithOffer, share);
        v("eea_clawback_without_offer", s.eeaClawbackWithoutOffer, share);
        v("spares_additional_capacity", s.sparesAdditionalCapacity, given);
        v("capacity_short_multiple", s.capacityShortMultiple, given.between(0, 100));
        v("least_shortfall_mw", s.leastShortfallMw, share);
        v("lost_capacity_grace_h", s.lostCapacityGraceH, given.between(0, 20));
        v("posting_days", s.postingDays, days);
        v("settles_delays", s.settlesDelays, given);
        v("delay_clawback", s.delayClawback, share);
        v("delay_adder", s.delayAdder, given.between(0, 10));
        v("adopted_claims", s.hasAdoptedClaims, given);
        v("allows_hedge_losses", s.allowsHedgeLosses, given);
        v("claim_days", s.claimDays, days);
        v("board_days", s.boardDays, days);
        v("answer_days", s.answerDays, days);
        v("invoice_business_days", s.invoiceBusinessDays, days);
        v("nprr377", s.hasNprr377, given);
        v("over_share", s.overShare, share);
        v("over_mw", s.overMw, given.between(0, 1e4));
        v("over_price", s.overPrice, given.between(0, 1e5));
        v("under_share", s.underShare, share);
        v("under_mw", s.underMw, given.between(0, 1e4));
        v("under_price", s.underPrice, given.between(-1e5, 0));
        v("under_coefficient", s.underCoefficient, given.between(0, 100));
        v("irr_share", s.irrShare, share);
        v("settles_storage_deviation", s.settlesStorageDeviation, given);
        v("storage_share", s.storageShare, share);
        v("storage_mw", s.storageMw, given.between(0, 1e4));
        v("frequency_band_hz", s.frequencyBandHz, share);
        v("short_sced_minutes", s.shortScedMinutes, minutes);
        v("quick_start_minutes", s.quickStartMinutes, minutes);
        v("emergency_covers_load", s.emergencyCoversLoad, given);
        v("emergency_pays_mean_cost", s.emergencyPaysMeanCost, given);
        v("pcrr_option_factors", s.pcrrOptionFactors, share);
        v("pcrr_obligation_factors", s.pcrrObligationFactors, share);
        v("posts_crr_sales", s.postsCrrSales, given);
    }
};

} // namespace nodal
