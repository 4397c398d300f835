#pragma once

#include "core/model/resource.h"
#include "core/rules/market_rules.h"

#include <QDate>

#include <map>

namespace nodal {

class RuleSet;

// Prices are in $/MWh and heat rates in MMBtu/MWh. A price left blank is explained in resources/rules/offers.json.
struct OfferRules {
    int mostPoints = 0;
    double leastMw = 0;
    bool hasReserveFloors = false;
    double onLineNonSpinFloor = 0;
    double offLineNonSpinFloor = 0;

    double proxyStepMw = 0;
    double proxyStepPrice = 0;
    bool extendsToCap = false;
    bool solarIsIntermittent = false;
    bool hasDynamicSchedules = false;
    std::optional<double> irrTopPrice;
    std::optional<double> rucFloor;
    bool stepsAtQseConfiguration = false;
    bool pricesDelayedOutages = false;
    bool delayPricesEveryRucUnit = false;
    std::optional<double> delayedOutagePrice;
    std::optional<double> switchableFloor;
    bool bidsForSilentLoads = false;
    double proxyAsFloorCap = 0;
    double proxyAsFloorPlanShare = 0;
    double rucAsFloor = 0;

    double olderHeatRate = 0;
    double newerHeatRate = 0;
    QDate olderUntil;
    double solidFuelPrice = 0;
    double exceptionalFuelMargin = 0;
    std::map<Category, double> mitigatedFloors;
    double qualifyingFacilityFloor = 0;
    std::map<Category, double> costCapHeatRates;
    std::map<Category, double> costCapPrices;

    double estimateRise = 0;
    double estimateFuelPrice = 0;
    double estimateChargePrice = 0;
    double estimateDischargePrice = 0;

    bool barsThreeInARow = false;
    std::optional<double> everyRucUnitPrice;

    static constexpr const char* topic = "offers";
    static void fields(auto& s, auto& v) {
        constexpr Field price = Field::required().between(-1e6, 1e6);
        constexpr Field priceOrBlank = Field::optional().between(0, 1e6);
        constexpr Field amount = Field::required().between(0, 1e6);
        v("most_points", s.mostPoints, Field::required().between(1, 1000));
        v("least_mw", s.leastMw, amount);
        v("bars_three_in_a_row", s.barsThreeInARow, Field::required());
        v("reserve_floors", s.hasReserveFloors, Field::required());
        v("online_nonspin_floor", s.onLineNonSpinFloor, price);
        v("offline_nonspin_floor", s.offLineNonSpinFloor, price);
        v("proxy_step_mw", s.proxyStepMw, amount);
        v("proxy_step_price", s.proxyStepPrice, amount);
        v("extends_to_cap", s.extendsToCap, Field::required());
        v("solar_is_intermittent", s.solarIsIntermittent, Field::required());
        v("dynamic_schedules", s.hasDynamicSchedules, Field::required());
        v("irr_top_price", s.irrTopPrice, priceOrBlank);
        v("ruc_floor", s.rucFloor, priceOrBlank);
        v("steps_at_qse_configuration", s.stepsAtQseConfiguration, Field::required());
        v("prices_delayed_outages", s.pricesDelayedOutages, Field::required());
        v("delay_prices_every_ruc_unit", s.delayPricesEveryRucUnit, Field::required());
        v("delayed_outage_price", s.delayedOutagePrice, priceOrBlank);
        v("every_ruc_unit_price", s.everyRucUnitPrice, priceOrBlank);
        v("switchable_floor", s.switchableFloor, priceOrBlank);
        v("bids_for_silent_loads", s.bidsForSilentLoads, Field::required());
        v("proxy_as_floor_cap", s.proxyAsFloorCap, amount);
        v("proxy_as_floor_plan_share", s.proxyAsFloorPlanShare, Field::required().between(0, 1));
        v("ruc_as_floor", s.rucAsFloor, amount);
        v("older_heat_rate", s.olderHeatRate, amount);
        v("newer_heat_rate", s.newerHeatRate, amount);
        v("older_until", s.olderUntil, Field::required());
        v("solid_fuel_price", s.solidFuelPrice, amount);
        v("exceptional_fuel_margin", s.exceptionalFuelMargin, amount);
        v("mitigated_floors", s.mitigatedFloors, price);
        v("qf_mitigated_floor", s.qualifyingFacilityFloor, price);
        v("cost_cap_heat_rates", s.costCapHeatRates, amount);
        v("cost_cap_prices", s.costCapPrices, amount);
        v("estimate_rise", s.estimateRise, Field::required().between(0, 100));
        v("estimate_fuel_price", s.estimateFuelPrice, amount);
        v("estimate_charge_price", s.estimateChargePrice, price);
        v("estimate_discharge_price", s.estimateDischargePrice, price);
    }
};

// The two topics that offers depend on, parsed once.
struct OfferTerms {
    explicit OfferTerms(const RuleSet& rules);

    MarketRules market;
    OfferRules offers;
};

} // namespace nodal
