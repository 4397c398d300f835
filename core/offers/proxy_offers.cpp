#include "core/offers/proxy_offers.h"

#include "core/base/text.h"

#include <algorithm>

namespace nodal {
namespace {

// The last two rows that most tables share.
OfferCurve extendedDown(const OfferCurve& curve, double lslMw, const OfferTerms& terms) {
    const OfferPoint& first = curve.points.front();
    const double floor = terms.market.offerFloor;
    OfferCurve result;
    if (lslMw < first.mw)
        result.extendTo(lslMw, std::min(floor, first.price));
    if (first.mw - terms.offers.proxyStepMw > lslMw)
        result.extendTo(first.mw - terms.offers.proxyStepMw,
                        std::min(floor + terms.offers.proxyStepPrice, first.price));
    result.points.insert(result.points.end(), curve.points.begin(), curve.points.end());
    return result;
}

OfferCurve extendedToCap(OfferCurve curve, double hslMw, const OfferTerms& terms) {
    const double topMw = curve.points.back().mw;
    const double cap = terms.market.realTimeOfferCap;
    if (topMw + terms.offers.proxyStepMw < hslMw)
        curve.extendTo(topMw + terms.offers.proxyStepMw, cap - terms.offers.proxyStepPrice);
    if (topMw < hslMw)
        curve.extendTo(hslMw, cap);
    return curve;
}

OfferCurve extendedLevel(OfferCurve curve, double hslMw) {
    if (curve.points.back().mw < hslMw)
        curve.extendTo(hslMw, curve.points.back().price);
    return curve;
}

OfferCurve fullRange(const OfferCurve& submitted, const OfferSituation& unit, const OfferTerms& terms) {
    const OfferCurve lower = extendedDown(submitted, unit.lslMw, terms);
    return terms.offers.extendsToCap ? extendedToCap(lower, unit.hslMw, terms) : extendedLevel(lower, unit.hslMw);
}

// The floor up to `mw`, and a cent more at it.
OfferCurve priceTakerUpTo(double mw, const OfferSituation& unit, const OfferTerms& terms) {
    OfferCurve curve{{{unit.lslMw, terms.market.offerFloor}}};
    curve.extendTo(std::min(mw, unit.hslMw), terms.market.offerFloor + terms.offers.proxyStepPrice);
    return curve;
}

OfferCurve dynamicCurve(const OfferSituation& unit, const OfferTerms& terms) {
    const double scheduleMw = std::min(std::max(*unit.scheduleMw, unit.lslMw), unit.hslMw);
    OfferCurve curve = unit.decremental.between(unit.lslMw, scheduleMw);
    const OfferCurve above =
        unit.incremental.between(std::min(scheduleMw + terms.offers.proxyStepMw, unit.hslMw), unit.hslMw);
    for (const OfferPoint& point : above.flooredAt(curve.points.back().price).points)
        curve.extendTo(point.mw, point.price);
    return curve;
}

OfferCurve rucCurve(const OfferSituation& unit, double floor, const OfferTerms& terms) {
    if (unit.submitted.isEmpty())
        return OfferCurve::level(0, unit.hslMw, floor);
    const OfferPoint top = unit.submitted.points.back();
    const OfferCurve raised = unit.submitted.between(0, std::max(unit.hslMw, top.mw)).flooredAt(floor);
    if (!unit.qseConfigurationHslMw)
        return raised;
    const double qseMw = *unit.qseConfigurationHslMw;
    OfferCurve own = extendedDown(unit.submitted, unit.lslMw, terms);
    if (top.mw < qseMw)
        own.extendTo(qseMw, terms.offers.stepsAtQseConfiguration ? top.price : floor);
    return own.joinedAt(qseMw, raised);
}

ProxyOffer rucOffer(const OfferSituation& unit, const OfferTerms& terms) {
    const OfferRules& rules = terms.offers;
    const double voll = terms.market.valueOfLostLoad;
    if (rules.pricesDelayedOutages &&
        (rules.delayPricesEveryRucUnit ? unit.isAnyOutageDelayed : unit.hasDelayedOutage)) {
        const std::optional<double>& stated = rules.delayPricesEveryRucUnit && rules.everyRucUnitPrice
                                                  ? rules.everyRucUnitPrice
                                                  : rules.delayedOutagePrice;
        const double price = stated ? std::min(*stated, voll) : terms.market.realTimeOfferCap;
        return {OfferCurve::level(0, unit.hslMw, price), ProxyKind::DelayedOutage};
    }
    if (unit.isSwitchable && rules.switchableFloor)
        return {rucCurve(unit, std::min(*rules.switchableFloor, voll), terms), ProxyKind::Switchable};
    if (rules.rucFloor)
        return {rucCurve(unit, *rules.rucFloor, terms),
                unit.qseConfigurationHslMw ? ProxyKind::CombinedCycle : ProxyKind::Ruc};
    return {};
}

OfferCurve storageCurve(const OfferSituation& unit, const MarketRules& market) {
    const OfferCurve floor = OfferCurve::level(unit.lslMw, unit.hslMw, market.offerFloor);
    const OfferCurve cap = OfferCurve::level(unit.lslMw, unit.hslMw, market.realTimeOfferCap);
    if (unit.submitted.isEmpty()) {
        const OfferCurve curve =
            floor.joinedAt(std::min(std::max(unit.scheduleMw.value_or(0), unit.lslMw), unit.hslMw), cap);
        return curve.isEmpty() ? cap : curve;
    }
    const OfferPoint first = unit.submitted.points.front();
    const OfferPoint top = unit.submitted.points.back();
    OfferCurve curve;
    if (unit.lslMw < first.mw) {
        const double floorUntilMw = std::max(unit.lslMw, std::min(first.mw, 0.0));
        if (unit.lslMw < 0)
            curve = OfferCurve::level(unit.lslMw, floorUntilMw, market.offerFloor);
        curve.extendTo(floorUntilMw, first.price);
    }
    for (const OfferPoint& point : unit.submitted.points)
        curve.extendTo(point.mw, point.price);
    const double capFromMw = std::max(top.mw, std::min(unit.hslMw, 0.0));
    curve.extendTo(capFromMw, top.price);
    if (capFromMw < unit.hslMw) {
        curve.extendTo(capFromMw, market.realTimeOfferCap);
        curve.extendTo(unit.hslMw, market.realTimeOfferCap);
    }
    return curve;
}

// The bid is slid to end at the most consumption, and its highest price carried back to the least.
ProxyOffer loadOffer(const OfferSituation& unit, const OfferTerms& terms) {
    const std::vector<OfferPoint>& bid = unit.submitted.points;
    if (bid.empty() && !terms.offers.bidsForSilentLoads)
        return {};
    if (bid.empty())
        return {OfferCurve::level(-unit.hslMw, -unit.lslMw, terms.market.realTimeOfferCap), ProxyKind::Load};
    OfferCurve curve;
    for (auto point = bid.rbegin(); point != bid.rend(); ++point)
        curve.extendTo(bid.back().mw - point->mw - unit.hslMw, point->price);
    const bool isFullRange = curve.points.back().mw >= -unit.lslMw;
    return {extendedLevel(curve, -unit.lslMw), isFullRange ? ProxyKind::None : ProxyKind::Load};
}

} // namespace

Codes<ProxyKind> codesOf(ProxyKind /*tag*/) {
    using K = ProxyKind;
    return {{K::None, "none"},
            {K::Extended, "extended"},
            {K::OutputSchedule, "output_schedule"},
            {K::DynamicSchedule, "dsr"},
            {K::Intermittent, "irr"},
            {K::Ruc, "ruc"},
            {K::DelayedOutage, "delayed_outage"},
            {K::CombinedCycle, "combined_cycle"},
            {K::Switchable, "swgr"},
            {K::Storage, "esr"},
            {K::Load, "clr"},
            {K::Estimate, "estimate"},
            {K::Raised, "raised"},
            {K::Clipped, "clipped"}};
}

QString proxyName(ProxyKind kind) {
    const std::array names{Text::tr("As submitted"),
                           Text::tr("Proxy: extended"),
                           Text::tr("Proxy: Output Schedule"),
                           Text::tr("Proxy: DSR"),
                           Text::tr("Proxy: IRR"),
                           Text::tr("Proxy: RUC"),
                           Text::tr("Proxy: ODI or OSA"),
                           Text::tr("Proxy: combined cycle"),
                           Text::tr("Proxy: SWGR"),
                           Text::tr("Proxy: ESR"),
                           Text::tr("Proxy: CLR"),
                           Text::tr("Estimated from costs"),
                           Text::tr("Raised for reserve"),
                           Text::tr("Clipped to the cap")};
    return names.at(static_cast<size_t>(kind));
}

ProxyOffer proxyOffer(const OfferSituation& situation, const OfferTerms& terms) {
    const auto markedIfChanged = [&situation](const OfferCurve& curve, ProxyKind kind) {
        return ProxyOffer{curve, curve == situation.submitted ? ProxyKind::None : kind};
    };
    const OfferRules& rules = terms.offers;
    if (situation.category == Category::ControllableLoad)
        return loadOffer(situation, terms);
    // Before co-optimisation ERCOT dispatched a battery's output as any generator's, and its charging as a load.
    const bool offersAsGenerator =
        !terms.market.coOptimisesRealTime && situation.lslMw >= 0 && !situation.submitted.isEmpty();
    if (situation.category == Category::Storage && !offersAsGenerator)
        return markedIfChanged(storageCurve(situation, terms.market), ProxyKind::Storage);
    if (situation.isRucCommitted)
        if (ProxyOffer offer = rucOffer(situation, terms); !offer.curve.isEmpty())
            return offer;
    if (rules.hasDynamicSchedules && situation.scheduleMw && !situation.incremental.isEmpty() &&
        !situation.decremental.isEmpty())
        return {dynamicCurve(situation, terms), ProxyKind::DynamicSchedule};
    if (!situation.submitted.isEmpty())
        return markedIfChanged(fullRange(situation.submitted, situation, terms), ProxyKind::Extended);
    if (situation.category == Category::Wind || (situation.category == Category::Solar && rules.solarIsIntermittent)) {
        OfferCurve curve = priceTakerUpTo(situation.hslMw - rules.proxyStepMw, situation, terms);
        curve.extendTo(situation.hslMw, rules.irrTopPrice.value_or(terms.market.realTimeOfferCap));
        return {curve, ProxyKind::Intermittent};
    }
    if (situation.scheduleMw)
        return {extendedToCap(priceTakerUpTo(*situation.scheduleMw, situation, terms), situation.hslMw, terms),
                ProxyKind::OutputSchedule};
    return {};
}

OfferCurve withReserveFloors(const OfferCurve& curve, double hslMw, const ReservedCapacity& reserved,
                             const OfferTerms& terms) {
    if (!terms.offers.hasReserveFloors || curve.isEmpty())
        return curve;
    const std::array<OfferBlock, 3> bands{{{reserved.onLineNonSpinMw, terms.offers.onLineNonSpinFloor},
                                           {reserved.offLineNonSpinMw, terms.offers.offLineNonSpinFloor},
                                           {reserved.atCapMw, terms.market.realTimeOfferCap}}};
    OfferCurve result = curve;
    double fromMw = hslMw - reserved.onLineNonSpinMw - reserved.offLineNonSpinMw - reserved.atCapMw;
    for (const OfferBlock& band : bands) {
        const double edgeMw = std::max(fromMw, result.points.front().mw);
        if (band.mw > 0 && edgeMw < result.points.back().mw && result.priceAbove(edgeMw) < band.price)
            result = result.joinedAt(edgeMw, result.flooredAt(band.price));
        fromMw += band.mw;
    }
    return result;
}

ByService<double> proxyAsPrices(const ByService<std::optional<double>>& highestSubmitted,
                                const ByService<double>& floors, bool isRucCommitted, const OfferRules& rules) {
    ByService<double> prices{};
    for (const Service s : allServices)
        prices[s] = std::max(isRucCommitted ? rules.rucAsFloor : floors[s], highestSubmitted[s].value_or(0));
    if (isRucCommitted)
        return prices;
    // A service is never cheaper than a slower one that the Resource can also give.
    const auto raise = [&](Service faster, Service slower) {
        if (highestSubmitted[slower])
            prices[faster] = std::max(prices[faster], prices[slower]);
    };
    raise(Service::Ecrs, Service::NonSpin);
    for (const Service faster : {Service::RegUp, Service::Rrs}) {
        raise(faster, Service::NonSpin);
        raise(faster, Service::Ecrs);
    }
    return prices;
}

} // namespace nodal
