#pragma once

#include "core/curves/curve_rules.h"
#include "core/study/inputs.h"

// A variant is a curve with all that is needed to draw it. Those that an analyst names are kept in the case.
namespace nodal {

struct OrdcVariant {
    QString name;
    double voll = 0;
    double mclMw = 0;
    double muMw = 0;
    double sigmaMw = 1;
    double eea1PrcMw = 0;
    OrdcFloor innerFloor; // A price of 0 is no floor.
    OrdcFloor outerFloor;
    double systemLambda = 0;
    double offLineMw = 0;
    bool isInEea1 = false;

    static constexpr const char* tableName = "ordc_variants";
    static void fields(auto& s, auto& v) {
        constexpr Field amount = Field::optional().between(0, 1e6);
        v("variant", s.name, Field::key());
        v("voll", s.voll, Field::required().between(0, 1e6));
        v("mcl_mw", s.mclMw, Field::required().between(0, 1e5));
        v("mu_mw", s.muMw, Field::required().between(-1e5, 1e5));
        v("sigma_mw", s.sigmaMw, Field::required().between(1e-3, 1e5));
        v("eea1_prc_mw", s.eea1PrcMw, amount);
        v("inner_floor_mw", s.innerFloor.upToMw, amount);
        v("inner_floor_price", s.innerFloor.price, amount);
        v("outer_floor_mw", s.outerFloor.upToMw, amount);
        v("outer_floor_price", s.outerFloor.price, amount);
        v("lambda", s.systemLambda, Field::optional().between(-1e6, 1e6));
        v("offline_mw", s.offLineMw, amount);
        v("eea1", s.isInEea1);
    }
    bool operator==(const OrdcVariant&) const = default;

    OrdcParameters parameters() const;
    // Keeps the name and the system's conditions. A variant holds the first two floors.
    void setParameters(const OrdcParameters& curve);
    OrdcAdders addersAt(double onLineMw) const;
    // One adder against On-Line reserve, a point every `stepMw` from 0.
    DemandCurve curve(double OrdcAdders::*adder, double upToMw, double stepMw) const;
};

struct AsdcVariant {
    QString name;
    AsdcParameters parameters;
    AsPlanMw plan;
    AsPlanMw selfArrangedMw; // Negative lengthens the DAM's curve, and positive shortens it.
    bool isForRuc = false;

    static constexpr const char* tableName = "asdc_variants";
    static void fields(auto& s, auto& v) {
        constexpr std::array planned{"regup_mw", "regdown_mw", "rrs_mw", "ecrs_mw", "nonspin_mw"};
        constexpr std::array arranged{"regup_self_mw", "regdown_self_mw", "rrs_self_mw", "ecrs_self_mw",
                                      "nonspin_self_mw"};
        v("variant", s.name, Field::key());
        v("voll", s.parameters.voll, Field::required().between(1, 1e6));
        AsdcParameters::fields(s.parameters, v);
        for (size_t i = 0; i < planned.size(); ++i)
            v(planned[i], s.plan.values[i], Field::required().between(0, 1e6));
        for (size_t i = 0; i < arranged.size(); ++i)
            v(arranged[i], s.selfArrangedMw.values[i], Field::optional().between(-1e6, 1e6));
        v("ruc", s.isForRuc);
    }
    bool operator==(const AsdcVariant&) const = default;

    // `builder` must have this variant's parameters.
    Outcome<Asdcs> build(const AsdcBuilder& builder) const;
    Outcome<Asdcs> build() const { return build(AsdcBuilder(parameters)); }
};

// The rule set's ORDC at the case's time; where it has none, the dated one nearest that time.
OrdcVariant startingOrdc(const Inputs& inputs);
// The rule set's ASDCs for the case's plan at `time`, if it has one. ASDCs belong to co-optimisation, so a rule set
// without it borrows the VOLL of `rtc`.
AsdcVariant startingAsdc(const Inputs& inputs, Time time);

// Saving under a name that is taken replaces that variant.
Outcome<Change> saveVariant(const Case& grid, OrdcVariant variant);
Outcome<Change> saveVariant(const Case& grid, AsdcVariant variant);
Outcome<Change> removeOrdcVariant(const Case& grid, const QString& name);
Outcome<Change> removeAsdcVariant(const Case& grid, const QString& name);

// The rule set with the variant's curve and VOLL, so that dispatch prices by it.
Outcome<RuleSet> rulesWithVariant(const RuleSet& rules, const OrdcVariant& variant);
Outcome<RuleSet> rulesWithVariant(const RuleSet& rules, const AsdcVariant& variant);

} // namespace nodal
