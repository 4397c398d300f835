#pragma once

#include "core/curves/asdc.h"
#include "core/model/cop.h"
#include "core/model/settlement_point_tables.h"
#include "core/network/limit.h"
#include "core/offers/proxy_offers.h"

#include <map>

// What a SCED run gives. Prices are in $/MWh, and every Resource's MW is net injection.
namespace nodal {

inline constexpr Minutes scedInterval{5};
inline constexpr Minutes settlementInterval{15};

struct ResourceDispatch {
    QString name;
    CopStatus status = CopStatus::Off;
    bool isInService = false; // SCED gave it a Base Point.
    double lslMw = 0;
    double hslMw = 0;
    double ldlMw = 0;
    double hdlMw = 0;
    double heldMw = 0; // Kept from SCED for Ancillary Services.
    double basePointMw = 0;
    double lmp = 0;
    double referenceLmp = 0;
    double nextMwShare = 0;     // How much of one more MW of system load it would give. Those that move set the price.
    ByService<double> awardsMw; // Real-time awards; before co-optimisation, its responsibilities.
    std::optional<double> socMwh; // At the end of the interval.
    ProxyKind proxy = ProxyKind::None;
    bool isRucCommitted = false;
    bool isMitigated = false; // Step 2 lowered its curve.
    OfferCurve submitted;
    OfferCurve stepOne;
    OfferCurve stepTwo;

    static void fields(auto& s, auto& v) {
        v("resource", s.name);
        v("status", s.status);
        v("in_service", s.isInService);
        v("lsl_mw", s.lslMw);
        v("hsl_mw", s.hslMw);
        v("ldl_mw", s.ldlMw);
        v("hdl_mw", s.hdlMw);
        v("held_mw", s.heldMw);
        v("base_point_mw", s.basePointMw);
        v("lmp", s.lmp);
        v("reference_lmp", s.referenceLmp);
        v("next_mw_share", s.nextMwShare);
        v("awards_mw", s.awardsMw);
        v("soc_mwh", s.socMwh);
        v("proxy", s.proxy);
        v("ruc_committed", s.isRucCommitted);
        v("mitigated", s.isMitigated);
        v("submitted", s.submitted.points);
        v("step_one", s.stepOne.points);
        v("step_two", s.stepTwo.points);
    }
};

// A constraint that binds, or is violated at its cap.
struct BindingConstraint {
    LimitKind kind = LimitKind::Branch;
    QString element;
    QString contingency; // Empty for the intact grid.
    int direction = 1;   // -1 limits the flow from the branch's "to" bus.
    double flowMw = 0;   // In that direction.
    double limitMw = 0;
    double shadowPrice = 0;
    double shadowPriceCap = 0;
    bool isCompetitive = true;
    std::vector<double> byBus; // Shift factors in that direction, against the load-weighted reference.

    static void fields(auto& s, auto& v) {
        v("kind", s.kind);
        v("element", s.element);
        v("contingency", s.contingency);
        v("direction", s.direction);
        v("flow_mw", s.flowMw);
        v("limit_mw", s.limitMw);
        v("shadow_price", s.shadowPrice);
        v("shadow_price_cap", s.shadowPriceCap);
        v("competitive", s.isCompetitive);
        v("shift_factors", s.byBus);
    }
    double violationMw() const { return flowMw > limitMw + 0.005 ? flowMw - limitMw : 0; }
};

// The system-wide figures of a run.
struct ScedSummary {
    Time time;
    double demandMw = 0; // Generation To Be Dispatched: load less DC Tie imports and deployments, without CLRs.
    double systemLambda = 0;
    double uncappedLambda = 0;
    double cost = 0;             // $/h: the area under the Step 2 curves, above LSL.
    double shortfallMw = 0;      // Power balance violation; negative for over-generation.
    double unservedMw = 0;       // The shortfall that held reserve cannot cover, and load that outages cut off.
    double loadShedMw = 0;       // Ordered in the deployments table, and so not in the two above.
    double onLineReserveMw = 0;  // RTOLCAP.
    double offLineReserveMw = 0; // RTOFFCAP.
    double prcMw = 0;            // Physical Responsive Capability.
    double nonSpinDeployedMw = 0;
    double rtorpa = 0;
    double rtoffpa = 0;
    double rtrdpa = 0; // The Reliability Deployment Price Adder.
    ByService<double> mcpc;
    ByService<double> mcpcAdder; // Each service's own Reliability Deployment Price Adder.
    ByService<double> awardedMw;
    ByService<double> planMw;
    int bindingConstraints = 0;
    int violatedConstraints = 0;

    static void fields(auto& s, auto& v) {
        v("time", s.time);
        v("demand_mw", s.demandMw);
        v("system_lambda", s.systemLambda);
        v("uncapped_lambda", s.uncappedLambda);
        v("cost", s.cost);
        v("shortfall_mw", s.shortfallMw);
        v("unserved_mw", s.unservedMw);
        v("load_shed_mw", s.loadShedMw);
        v("rtolcap", s.onLineReserveMw);
        v("rtoffcap", s.offLineReserveMw);
        v("prc_mw", s.prcMw);
        v("nonspin_deployed_mw", s.nonSpinDeployedMw);
        v("rtorpa", s.rtorpa);
        v("rtoffpa", s.rtoffpa);
        v("rtrdpa", s.rtrdpa);
        v("mcpc", s.mcpc);
        v("mcpc_adder", s.mcpcAdder);
        v("awarded_mw", s.awardedMw);
        v("plan_mw", s.planMw);
        v("binding_constraints", s.bindingConstraints);
        v("violated_constraints", s.violatedConstraints);
    }
    // What settlement adds to every LMP.
    double energyAdder() const { return rtorpa + rtrdpa; }
    double systemPrice() const { return systemLambda + energyAdder(); }
};

// A hub or a Load Zone.
struct PointLmp {
    QString name;
    PointKind kind = PointKind::Hub;
    double lmp = 0;
    double loadMw = 0; // Served in a zone.

    static void fields(auto& s, auto& v) {
        v("point", s.name);
        v("type", s.kind);
        v("lmp", s.lmp);
        v("load_mw", s.loadMw);
    }
};

struct ScedRun : ScedSummary {
    std::vector<ResourceDispatch> resources; // By row of the resources table.
    std::vector<double> busLmp;              // By bus index; one bus where there is no network.
    std::vector<PointLmp> points;
    std::vector<BindingConstraint> constraints; // Highest shadow price first.

    static void fields(auto& s, auto& v) {
        ScedSummary::fields(s, v);
        v("resources", s.resources);
        v("bus_lmp", s.busLmp);
        v("points", s.points);
        v("constraints", s.constraints);
    }
};

} // namespace nodal
