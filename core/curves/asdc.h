#pragma once

#include "core/base/outcome.h"
#include "core/curves/demand_curve.h"
#include "core/model/ancillary.h"

// The Aggregate ORDC, and the Ancillary Service Demand Curves that are cut from it (4.4.12).
namespace nodal {

// One hour's AS Plan, in MW: AsPlanMw{{regUp, regDown, rrs, ecrs, nonSpin}}.
using AsPlanMw = ByService<double>;

enum class AsdcMethod { Blended, Hierarchical };
inline Codes<AsdcMethod> codesOf(AsdcMethod /*tag*/) {
    return {{AsdcMethod::Blended, "blended"}, {AsdcMethod::Hierarchical, "hierarchical"}};
}

// SCED and the DAM use the whole curves. RUC's Non-Spin curve stops at its plan.
enum class AsdcUse { Market, Ruc };

struct AsdcParameters {
    AsdcMethod method = AsdcMethod::Blended;
    double voll = 0; // From the market rules, so it is not among the fields.
    double muMw = 0;
    double sigmaMw = 1;
    double mclMw = 0;
    double lowestPrice = 0; // The AORDC ends where it falls to this.
    double floorPrice = 0;  // Up to each service's plan.
    double regUpShare = 0;
    double rrsMaxShare = 0;
    double ecrsMaxShare = 0;
    double ecrsMinMw = 0;
    double nonSpinMinMw = 0;
    double regUpPremium = 0; // Above VOLL, for the MW inside the MCL.
    double rrsPremium = 0;
    double ecrsPremium = 0;
    double regUpMinPrice = 0;
    double rrsMinPrice = 0;

    static void fields(auto& s, auto& v) {
        constexpr Field share = Field::required().between(0, 1);
        constexpr Field amount = Field::required().between(0, 1e5);
        v("asdc_method", s.method, Field::required());
        v("aordc_mu_mw", s.muMw, Field::required().between(-2e4, 2e4));
        v("aordc_sigma_mw", s.sigmaMw, Field::required().between(1, 2e4));
        v("aordc_mcl_mw", s.mclMw, Field::required().between(0, 2e4));
        v("aordc_lowest_price", s.lowestPrice, Field::required().between(0.001, 1e5));
        v("asdc_floor", s.floorPrice, amount);
        v("regup_share", s.regUpShare, share);
        v("rrs_max_share", s.rrsMaxShare, share);
        v("ecrs_max_share", s.ecrsMaxShare, share);
        v("ecrs_min_mw", s.ecrsMinMw, amount);
        v("nonspin_min_mw", s.nonSpinMinMw, amount);
        v("regup_premium", s.regUpPremium, amount);
        v("rrs_premium", s.rrsPremium, amount);
        v("ecrs_premium", s.ecrsPremium, amount);
        v("regup_min_price", s.regUpMinPrice, amount);
        v("rrs_min_price", s.rrsMinPrice, amount);
    }
    bool operator==(const AsdcParameters&) const = default;
};

// Which of the three cases of 4.4.12(7)(a) split the MCL.
enum class MclBranch { None, NonSpinTakesRest, RrsCutBack, RrsAndEcrsCutBack };

struct Asdcs {
    ByService<DemandCurve> curves; // To the cent.
    AsPlanMw mclShareMw;
    MclBranch branch = MclBranch::None;
    std::vector<Service> segmentOwners; // Who takes each 1 MW segment of the AORDC beyond the MCL.
};

// Prices the AORDC once. Keep one for a whole study: build() is then a single pass over the segments.
class AsdcBuilder {
public:
    explicit AsdcBuilder(const AsdcParameters& parameters);

    const AsdcParameters& parameters() const { return m_parameters; }
    // The price of each MW beyond the MCL, unrounded.
    const std::vector<double>& segments() const { return m_segments; }
    // VOLL up to the MCL, then a point a MW.
    DemandCurve aordc() const;

    // Refuses, with the reason, a plan that the method cannot serve.
    Outcome<Asdcs> build(const AsPlanMw& plan, AsdcUse use = AsdcUse::Market) const;
    // For a linear program: at most `maxSteps` for each service.
    Outcome<ByService<SteppedDemand>> steps(const AsPlanMw& plan, AsdcUse use, int maxSteps) const;

private:
    AsdcParameters m_parameters;
    std::vector<double> m_segments;
};

} // namespace nodal
