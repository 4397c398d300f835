#include "core/offers/offer_costs.h"

#include "core/base/text.h"
#include "core/model/offer_tables.h"
#include "core/rules/rule_set.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

double verifiableCap(const VerifiableCostPoint& cost, const CaseSettings& settings, const OfferRules& rules,
                     const std::optional<OfferFuelMix>& mix) {
    const double fip = settings.fuelIndexPrice.value_or(rules.estimateFuelPrice);
    const double fop = settings.fuelOilPrice.value_or(fip);
    const bool isExceptional =
        cost.exceptionalFuelPrice && *cost.exceptionalFuelPrice > fip + rules.exceptionalFuelMargin + cost.fuelAdder;
    const double gas = isExceptional ? *cost.exceptionalFuelPrice : fip + cost.fuelAdder;
    const double solid = rules.solidFuelPrice + cost.fuelAdder;
    const double fuel = mix ? gas * mix->fipPercent + fop * mix->fopPercent
                            : gas * (100 - cost.oilPercent - cost.solidFuelPercent) + fop * cost.oilPercent +
                                  solid * cost.solidFuelPercent;
    const bool isOlder = cost.commercialDate.isValid() && cost.commercialDate <= rules.olderUntil;
    return std::max((isOlder ? rules.olderHeatRate : rules.newerHeatRate) * (isExceptional ? gas : fip),
                    cost.incrementalHeatRate * fuel / 100 + cost.variableOm);
}

} // namespace

std::optional<double> offerCostCap(Category category, const std::optional<OfferFuelMix>& mix,
                                   const CaseSettings& settings, const OfferRules& rules) {
    const auto heatRate = rules.costCapHeatRates.find(category);
    if (heatRate == rules.costCapHeatRates.end()) {
        const auto price = rules.costCapPrices.find(category);
        return price == rules.costCapPrices.end() ? 0 : price->second;
    }
    if (!settings.fuelIndexPrice)
        return std::nullopt;
    const double fip = *settings.fuelIndexPrice;
    const double fop = settings.fuelOilPrice.value_or(fip);
    return heatRate->second * (mix ? (mix->fipPercent * fip + mix->fopPercent * fop) / 100 : std::min(fip, fop));
}

OfferCurve mitigatedOfferCap(const Resource& resource, const Case& grid, const OfferTerms& terms,
                             const std::optional<OfferFuelMix>& mix) {
    return mitigatedOfferCap(resource, grid, grid.settings, terms, mix);
}

OfferCurve mitigatedOfferCap(const Resource& resource, const Case& grid, const CaseSettings& priced,
                             const OfferTerms& terms, const std::optional<OfferFuelMix>& mix) {
    if (resource.category == Category::Storage)
        return {{{resource.lslMw, terms.market.realTimeOfferCap}}};
    if (resource.moc)
        return {{{resource.lslMw, *resource.moc}}};
    std::map<double, double> priceByMw;
    for (const VerifiableCostPoint& cost : grid.rows<VerifiableCostPoint>())
        if (cost.resource == resource.name)
            priceByMw[cost.mw] = verifiableCap(cost, priced, terms.offers, mix);
    if (priceByMw.empty())
        priceByMw[resource.lslMw] = verifiableCap({}, priced, terms.offers, mix);
    OfferCurve cap;
    for (const auto& [mw, price] : priceByMw)
        cap.extendTo(mw, price);
    return cap;
}

double mitigatedOfferFloor(const Resource& resource, const OfferRules& rules) {
    if (resource.isQualifyingFacility)
        return rules.qualifyingFacilityFloor;
    auto floor = rules.mitigatedFloors.find(resource.category);
    if (floor == rules.mitigatedFloors.end())
        floor = rules.mitigatedFloors.find(Category::Other);
    return floor == rules.mitigatedFloors.end() ? rules.qualifyingFacilityFloor : floor->second;
}

OfferCurve estimatedOffer(const Resource& resource, const CaseSettings& settings, const OfferRules& rules) {
    if (resource.category == Category::Storage) {
        const double discharge = rules.estimateDischargePrice;
        const OfferCurve charging = OfferCurve::level(std::min(resource.lslMw, 0.0), 0, rules.estimateChargePrice);
        return charging.joinedAt(
            0, {{{0, discharge}, {resource.hslMw, discharge + rules.estimateRise * std::abs(discharge)}}});
    }
    CaseSettings priced = settings;
    priced.fuelIndexPrice = settings.fuelIndexPrice.value_or(rules.estimateFuelPrice);
    const bool hasGenericCost = resource.category != Category::Other || !resource.moc;
    // A unit from a network file with no Pmin has no minimum energy to take a cost from.
    const bool hasOnlyMoc = !hasGenericCost && resource.lslMw == 0 && resource.minEnergyCost == 0;
    const double generic =
        hasGenericCost ? offerCostCap(resource.category, {}, priced, rules).value_or(0) : *resource.moc;
    const double low = hasOnlyMoc ? generic : resource.minEnergyCost.value_or(generic);
    const OfferCurve curve{{{resource.lslMw, low}, {resource.hslMw, low + rules.estimateRise * std::abs(low)}}};
    return resource.moc ? curve.cappedAt(*resource.moc) : curve;
}

} // namespace nodal
