#pragma once

#include "core/base/fields.h"

namespace nodal {

// ERCOT's Resource categories. The 90 marks the size, in MW, of the largest combustion turbine.
enum class Category {
    Other,
    Nuclear,
    Coal,
    CombinedCycleLarge,
    CombinedCycleSmall,
    GasSteamSupercritical,
    GasSteamReheat,
    GasSteamNonReheat,
    SimpleCycleLarge,
    SimpleCycleSmall,
    Reciprocating,
    Hydro,
    Wind,
    Solar,
    OtherRenewable,
    Storage,
    ControllableLoad
};
Codes<Category> codesOf(Category);

// Wind and solar: Intermittent Renewable Resources.
inline bool isIrr(Category category) {
    return category == Category::Wind || category == Category::Solar;
}

// A Resource as registered.
struct Resource {
    QString name;
    QString qse;
    std::optional<int> bus; // A bus number; needed only where the case has a network.
    Category category = Category::Other;
    double hslMw = 0;
    double lslMw = 0;                   // Negative for storage, which charges.
    std::optional<double> rampMwPerMin; // None is no limit.
    double minUpH = 1;
    double minDownH = 1;
    double coldStartH = 0;
    std::optional<double> startupCost;   // Verifiable, $ a cold start. None: the generic cap applies.
    std::optional<double> minEnergyCost; // Verifiable, $/MWh at LSL.
    std::optional<double> moc;           // Mitigated Offer Cap, $/MWh.
    std::optional<double> initialH; // Hours on, or off if negative, at the top of the case's current hour. None: long
                                    // in the state that the COP shows.
    std::optional<double> startupLimitMw;  // The most it gives in its first hour.
    std::optional<double> shutdownLimitMw; // The most it gives in its last hour.
    std::optional<double> hotStartH;       // The warmer starts fall back on the next colder one.
    std::optional<double> intermediateStartH;
    std::optional<double> hotStartupCost;
    std::optional<double> intermediateStartupCost;
    std::optional<double> hotToIntermediateH;
    std::optional<double> intermediateToColdH;
    std::optional<double> forcedOutageRate; // A probability.
    QString train;                          // The Combined Cycle Train of which this is a configuration.
    QString site;
    bool isRmr = false;
    bool isQualifyingFacility = false;

    static constexpr const char* tableName = "resources";
    static void fields(auto& s, auto& v) {
        constexpr Field hours = Field::optional().between(0, 1e5);
        constexpr Field amount = Field::optional().between(0, 1e9);
        constexpr Field signedAmount = Field::optional().between(-1e9, 1e9);
        v("resource", s.name, Field::key());
        v("qse", s.qse);
        v("bus", s.bus, Field::optional().refersTo("bus"));
        v("category", s.category, Field::required());
        v("hsl_mw", s.hslMw, Field::required().between(0, 1e6));
        v("lsl_mw", s.lslMw, signedAmount);
        v("ramp_mw_per_min", s.rampMwPerMin, amount);
        v("min_up_h", s.minUpH, hours);
        v("min_down_h", s.minDownH, hours);
        v("cold_start_h", s.coldStartH, hours);
        v("startup_cost", s.startupCost, amount);
        v("min_energy_cost", s.minEnergyCost, signedAmount);
        v("moc", s.moc, signedAmount);
        v("initial_h", s.initialH, signedAmount);
        v("startup_limit_mw", s.startupLimitMw, amount);
        v("shutdown_limit_mw", s.shutdownLimitMw, amount);
        v("hot_start_h", s.hotStartH, hours);
        v("intermediate_start_h", s.intermediateStartH, hours);
        v("hot_startup_cost", s.hotStartupCost, amount);
        v("intermediate_startup_cost", s.intermediateStartupCost, amount);
        v("hot_to_intermediate_h", s.hotToIntermediateH, hours);
        v("intermediate_to_cold_h", s.intermediateToColdH, hours);
        v("forced_outage_rate", s.forcedOutageRate, Field::optional().between(0, 1));
        v("train", s.train);
        v("site", s.site);
        v("rmr", s.isRmr);
        v("qf", s.isQualifyingFacility);
    }
    QString problem() const;
};

} // namespace nodal
