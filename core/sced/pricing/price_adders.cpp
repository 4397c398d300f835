#include "core/sced/pricing/price_adders.h"

#include <algorithm>

namespace nodal {
namespace {

// What it could add and keep up for a Settlement Interval.
double sustainedHeadroomMw(const ScedUnit& unit, double basePointMw) {
    const double hours = hoursBetween({}, Time(settlementInterval));
    const double mostMw =
        unit.storage ? std::min(unit.hslMw, (unit.startSocMwh - unit.storage->minSocMwh) / hours) : unit.hslMw;
    return std::max(0.0, mostMw - basePointMw);
}

bool isOutOfMarket(const ScedUnit& unit) {
    return unit.isRucCommitted || (unit.isRmr && unit.isInService);
}

void relaxLimits(ScedUnit& unit, double basePointMw, const ReliabilityAdderRules& rules) {
    if (!unit.followsSced || !unit.startMw || *unit.startMw < unit.lslMw - 0.05 * std::abs(unit.lslMw))
        return;
    const bool isStorage = unit.category == Category::Storage;
    if (!isStorage || basePointMw < unit.hdlMw - 1e-3)
        unit.rampHighMw = *unit.startMw + rules.rampMinutes * unit.rampMwPerMin;
    if (!isStorage || basePointMw > unit.ldlMw + 1e-3)
        unit.rampLowMw = *unit.startMw - rules.rampMinutes * unit.rampMwPerMin;
    const double laslMw = std::min(unit.lslMw + unit.awardsMw[Service::RegDown], unit.hslMw);
    setDispatchLimits(unit, laslMw, std::max(laslMw, unit.hslMw - unit.heldMw));
}

} // namespace

LoadRelief LoadRelief::at(const Case& grid, const ReliabilityAdderRules& rules, Time time) {
    LoadRelief relief;
    for (const Deployment& row : grid.rows<Deployment>()) {
        if (time < row.start)
            continue;
        const double mw = time < row.end ? row.mw : 0;
        const double minutes = 60 * hoursBetween(row.start, time + scedInterval);
        const double restored = rules.ersRestoreHours > 0 ? hoursBetween(row.end, time) / rules.ersRestoreHours : 1;
        if (row.kind == DeploymentKind::LoadResource)
            relief.loadResourceMw += minutes < rules.loadRampMinutes ? mw * minutes / rules.loadRampMinutes : mw;
        else if (row.kind == DeploymentKind::Ers)
            relief.ersMw += time < row.end ? mw : row.mw * std::max(0.0, 1 - restored);
        else if (row.kind == DeploymentKind::TieImport)
            relief.tieImportMw += mw;
        else if (row.kind == DeploymentKind::LoadShed)
            relief.loadShedMw += mw;
    }
    return relief;
}

void addReserves(ScedRun& run, const std::vector<ScedUnit>& units, const GridMoment& moment, const ScedRules& rules) {
    double heldMw = 0;
    for (size_t r = 0; r < units.size(); ++r) {
        const ScedUnit& unit = units[r];
        const ByService<double>& awardsMw = run.resources[r].awardsMw;
        run.offLineReserveMw += unit.isOffLineReserve ? unit.hslMw : 0;
        if (unit.isNonSpinDeployed && unit.category == Category::ControllableLoad)
            run.nonSpinDeployedMw += unit.nonSpinOrderedMw;
        else if (unit.isNonSpinDeployed)
            run.nonSpinDeployedMw += moment.coOptimises ? unit.hslMw : awardsMw[Service::NonSpin];
        if (!unit.followsSced)
            continue;
        const double headroomMw = sustainedHeadroomMw(unit, run.resources[r].basePointMw);
        const double responsiveMw = awardsMw[Service::RegUp] + awardsMw[Service::Rrs];
        run.onLineReserveMw += headroomMw;
        heldMw += std::min(headroomMw, unit.heldMw + (moment.coOptimises ? responsiveMw : 0));
        if (unit.category == Category::Storage || unit.category == Category::ControllableLoad)
            run.prcMw += headroomMw;
        else if (unit.category != Category::Nuclear && !isIrr(unit.category) && unit.status != CopStatus::OffQuickStart)
            run.prcMw += std::min(headroomMw, std::max(rules.responsiveShare * unit.hslMw, responsiveMw));
    }
    // Frequency response makes up a shortfall out of the reserve.
    const double coveredMw = std::clamp(run.shortfallMw, 0.0, heldMw);
    run.unservedMw = std::max(0.0, run.shortfallMw) - coveredMw + moment.network.unservedMw(0);
    for (const BindingConstraint& constraint : run.constraints)
        run.unservedMw +=
            constraint.kind == LimitKind::Island && constraint.direction < 0 ? constraint.violationMw() : 0;
    run.unservedMw = tidyFigure(run.unservedMw);
    run.onLineReserveMw = tidyFigure(std::max(0.0, run.onLineReserveMw - coveredMw));
    run.prcMw = tidyFigure(std::max(0.0, run.prcMw - coveredMw));
    if (!moment.ordc)
        return;
    const OrdcAdders adders =
        ordcAdders(*moment.ordc, run.systemLambda, {run.onLineReserveMw, run.offLineReserveMw, run.prcMw});
    run.rtorpa = tidyFigure(adders.rtorpa);
    run.rtoffpa = tidyFigure(adders.rtoffpa);
    run.offLineReserveMw = adders.isOffLineZeroed ? 0 : run.offLineReserveMw;
}

Outcome<Done> addReliabilityAdders(ScedRun& run, TwoStepRun binding, const LoadRelief& relief, const ScedTerms& terms) {
    const ReliabilityAdderRules& rules = terms.sced.adder;
    std::vector<ScedUnit>& units = binding.units();
    if (!rules.applies || (relief.totalMw() <= 0 && std::none_of(units.begin(), units.end(), isOutOfMarket)))
        return Done{};
    const double voll = terms.market.valueOfLostLoad;
    double lambda = voll;
    ByService<double> mcpc{{voll, voll, voll, voll, voll}};
    if (relief.loadShedMw <= 0) {
        std::map<size_t, double> stepOnePrices;
        for (size_t r = 0; r < units.size(); ++r) {
            relaxLimits(units[r], run.resources[r].basePointMw, rules);
            if (!isOutOfMarket(units[r]))
                continue;
            units[r].lslMw = units[r].ldlMw = std::min(0.0, units[r].ldlMw);
            units[r].asOffers = {};
            if (rules.pricesRucAtPenalty)
                stepOnePrices[r] = binding.demand().topPenalty;
        }
        StepDemand& demand = binding.demand();
        demand.energyMw += relief.loadResourceMw + relief.ersMw + std::min(relief.tieImportMw, rules.mostTieImportMw);
        if (relief.loadResourceMw > 0)
            demand.virtualOffer = {{{0, rules.loadFirstPrice}, {relief.loadResourceMw, rules.loadLastPrice}}};
        if (Outcome<Done> cleared = binding.clear(stepOnePrices); !cleared)
            return cleared;
        lambda = binding.outcome().lambda;
        mcpc = binding.outcome().mcpc;
    }
    const auto adderTo = [](double price, double rerun, double most) {
        const double adder = std::min(rerun, most) - price;
        return adder < 1e-3 ? 0 : tidyFigure(adder);
    };
    run.rtrdpa = adderTo(run.systemLambda, lambda, voll - run.rtorpa);
    for (const Service service : allServices)
        run.mcpcAdder[service] = binding.demand().services ? adderTo(run.mcpc[service], mcpc[service], voll) : 0;
    return Done{};
}

} // namespace nodal
