#include "core/fleet/service_capability.h"
#include "core/sced/model/sced_units.h"

#include <algorithm>

namespace nodal {
namespace {

double capabilityMw(const ScedUnit& unit, Service service, const ScedRules& rules) {
    if (!unit.isInService)
        return service == Service::NonSpin || service == Service::Ecrs ? unit.hslMw : 0;
    return onLineCapabilityMw(rules, service, unit.category, unit.lslMw, unit.hslMw, unit.rampMwPerMin);
}

} // namespace

void addEnergyOffer(ScedUnit& unit, int resource, const ScedFleet& fleet, const ScedTerms& terms,
                    OfferSituation situation, std::optional<double> telemeteredMw, Time time) {
    const Resource& registered = fleet.grid.rows<Resource>()[resource];
    const CaseSettings& priced = fleet.book.fuel().settingsAt(time);
    const bool isLoad = unit.category == Category::ControllableLoad;
    const auto curveOf = [&](OfferKind kind) {
        const SubmittedCurve* found = fleet.book.curveAt(resource, time, kind);
        return found ? found->curve : OfferCurve();
    };
    const SubmittedCurve* submitted = fleet.book.curveAt(resource, time, isLoad ? OfferKind::Bid : OfferKind::Offer);
    situation.submitted = submitted ? submitted->curve : OfferCurve();
    situation.incremental = curveOf(OfferKind::Incremental);
    situation.decremental = curveOf(OfferKind::Decremental);
    situation.scheduleMw = fleet.book.outputScheduleAt(resource, time);
    if (situation.scheduleMw) // 6.5.7.6.2.3(6).
        *situation.scheduleMw += unit.nonSpinOrderedMw;
    // With neither a curve nor a schedule, a unit is scheduled at its output, unless 6.4.3(3) excepts it.
    const bool isExcepted = unit.category == Category::Storage || isIrr(unit.category) ||
                            registered.isQualifyingFacility || unit.status == CopStatus::OnDynamicSchedule;
    if (!situation.scheduleMw && !fleet.book.isEmpty() && !isExcepted)
        situation.scheduleMw = telemeteredMw;
    const bool keepsSchedule = unit.status == CopStatus::OnOutputSchedule && situation.scheduleMw;
    unit.submitted = situation.submitted;
    if (keepsSchedule)
        situation.submitted = {};

    ProxyOffer offer;
    if (!fleet.book.isEmpty() || unit.isRucCommitted || isLoad)
        offer = proxyOffer(situation, terms);
    if (offer.curve.isEmpty() && isLoad) {
        unit.ldlMw = unit.hdlMw = std::clamp(telemeteredMw.value_or(unit.lslMw), unit.lslMw, unit.hslMw);
        unit.followsSced = false;
        offer.curve = OfferCurve::level(unit.lslMw, unit.hslMw, terms.market.realTimeOfferCap);
    } else if (offer.curve.isEmpty()) {
        offer = {estimatedOffer(registered, priced, terms.offers).between(unit.lslMw, unit.hslMw), ProxyKind::Estimate};
    }
    unit.stepOne = std::move(offer.curve);
    unit.proxy = offer.kind == ProxyKind::None && submitted && submitted->isClipped ? ProxyKind::Clipped : offer.kind;
    unit.hasMadeUpSchedule = offer.kind == ProxyKind::OutputSchedule && !fleet.book.outputScheduleAt(resource, time);
    if (isLoad)
        return;
    unit.mitigatedCap =
        mitigatedOfferCap(registered, fleet.grid, priced, terms, submitted ? submitted->fuelMix : std::nullopt);
    unit.mitigatedFloor = mitigatedOfferFloor(registered, terms.offers);
}

// An offer for any hour shows that the Resource is qualified. Its proxy offer covers the rest of what it can give.
void addAsOffers(ScedUnit& unit, const std::vector<const AsOffer*>& offers, const GridMoment& moment,
                 const ScedTerms& terms, Time time) {
    const bool isOffLine = unit.status == CopStatus::Off || unit.status == CopStatus::OffNonSpin;
    if (offers.empty() || !(unit.followsSced || isOffLine))
        return;
    ByService<std::optional<double>> highest;
    for (const AsOffer* offer : offers) {
        if (isOffLine && !offer->isOffLine)
            continue;
        std::optional<double>& price = highest[offer->service];
        price = offer->covers(time) ? offer->price : price.value_or(0);
        OfferCurve& curve = unit.asOffers[offer->service];
        const double fromMw = curve.isEmpty() ? 0 : curve.points.back().mw;
        if (offer->covers(time) && !unit.isRucCommitted) {
            curve.extendTo(fromMw, offer->price);
            curve.extendTo(fromMw + offer->mw, offer->price);
        }
    }
    const ByService<double> prices = proxyAsPrices(highest, moment.proxyAsFloors, unit.isRucCommitted, terms.offers);
    for (const Service service : allServices) {
        OfferCurve& curve = unit.asOffers[service];
        const double mostMw =
            highest[service] && moment.demand[service].totalMw() > 0 ? capabilityMw(unit, service, terms.sced) : 0;
        if (mostMw < 0.01) {
            curve = {};
            continue;
        }
        curve.extendTo(curve.isEmpty() ? 0 : curve.points.back().mw, prices[service]);
        curve.extendTo(mostMw, prices[service]);
        curve = curve.between(0, mostMw);
    }
}

} // namespace nodal
