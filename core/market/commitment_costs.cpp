#include "core/market/commitment_costs.h"

#include <algorithm>

namespace nodal {
namespace {

double ofCategory(const std::map<Category, double>& values, Category category) {
    const auto found = values.find(category);
    return found == values.end() ? 0 : found->second;
}

double genericFuelPrice(const CaseSettings& settings, std::optional<double> gasPercent) {
    const double gas = settings.fuelIndexPrice.value_or(settings.fuelOilPrice.value_or(0));
    const double oil = settings.fuelOilPrice.value_or(gas);
    return gasPercent ? (*gasPercent * gas + (100 - *gasPercent) * oil) / 100 : std::min(gas, oil);
}

CommitmentCosts verifiableOr(const Resource& resource, const CommitmentCosts& generic) {
    const double cold = resource.startupCost.value_or(generic.startup(Warmth::Cold));
    const double intermediate = resource.intermediateStartupCost.value_or(cold);
    return {{resource.hotStartupCost.value_or(intermediate), intermediate, cold},
            resource.minEnergyCost.value_or(generic.minEnergy)};
}

CommitmentCosts forTurbines(CommitmentCosts generic, int turbines) {
    for (double& startup : generic.startupByWarmth)
        startup *= turbines;
    return generic;
}

CommitmentCosts cappedAt(const ThreePartOffer& offer, const Resource& resource, const CommitmentCosts& generic) {
    const CommitmentCosts verifiable = verifiableOr(resource, generic);
    CommitmentCosts costs = offeredCosts(offer);
    for (size_t i = 0; i < costs.startupByWarmth.size(); ++i)
        costs.startupByWarmth[i] =
            std::min(costs.startupByWarmth[i], std::max(generic.startupByWarmth[i], verifiable.startupByWarmth[i]));
    costs.minEnergy = std::min(costs.minEnergy, std::max(generic.minEnergy, verifiable.minEnergy));
    return costs;
}

} // namespace

double hoursOffUntil(const Resource& resource, Warmth warmth, const RucRules& rules) {
    const double hotH = resource.hotToIntermediateH.value_or(0);
    const double coolingH = resource.intermediateToColdH.value_or(0);
    if (warmth == Warmth::Cold)
        return rules.coldTimeFollowsIntermediate ? hotH + coolingH : std::max(hotH, coolingH);
    return warmth == Warmth::Hot ? 0 : hotH;
}

Warmth warmthAfter(const Resource& resource, double hoursOff, const RucRules& rules) {
    if (hoursOff >= hoursOffUntil(resource, Warmth::Cold, rules))
        return Warmth::Cold;
    return hoursOff >= hoursOffUntil(resource, Warmth::Intermediate, rules) ? Warmth::Intermediate : Warmth::Hot;
}

double startTimeH(const Resource& resource, Warmth warmth) {
    const double intermediateH = resource.intermediateStartH.value_or(resource.coldStartH);
    if (warmth == Warmth::Hot)
        return resource.hotStartH.value_or(intermediateH);
    return warmth == Warmth::Cold ? resource.coldStartH : intermediateH;
}

CommitmentCosts CommitmentCosts::scaled(double factor) const {
    return {{factor * startupByWarmth[0], factor * startupByWarmth[1], factor * startupByWarmth[2]},
            factor * minEnergy};
}

CommitmentCosts genericCosts(const Resource& resource, const CaseSettings& settings, const RucRules& rules,
                             std::optional<double> gasPercent) {
    const double startup = ofCategory(rules.genericStartup, resource.category);
    return {{startup, startup, startup},
            ofCategory(rules.genericMinEnergyPrice, resource.category) +
                ofCategory(rules.genericHeatRate, resource.category) * genericFuelPrice(settings, gasPercent)};
}

CommitmentCosts verifiableElseGeneric(const Resource& resource, const CaseSettings& settings, const RucRules& rules) {
    return verifiableElseGeneric(resource, settings, rules, 1);
}

CommitmentCosts verifiableElseGeneric(const Resource& resource, const CaseSettings& settings, const RucRules& rules,
                                      int turbines) {
    return verifiableOr(resource, forTurbines(genericCosts(resource, settings, rules), turbines));
}

CommitmentCosts offeredCosts(const ThreePartOffer& offer) {
    const double intermediate = offer.intermediateStartup.value_or(offer.coldStartup);
    return {{offer.hotStartup.value_or(intermediate), intermediate, offer.coldStartup}, offer.minEnergy};
}

CommitmentCosts cappedOffer(const ThreePartOffer& offer, const Resource& resource, const CaseSettings& settings,
                            const RucRules& rules) {
    return cappedAt(offer, resource, genericCosts(resource, settings, rules, offer.gasPercent));
}

RucCosts rucCosts(const Resource& resource, const ThreePartOffer* offer, const CaseSettings& settings,
                  const RucRules& rules) {
    return rucCosts(resource, offer, settings, rules, 1);
}

RucCosts rucCosts(const Resource& resource, const ThreePartOffer* offer, const CaseSettings& settings,
                  const RucRules& rules, int turbines) {
    const CommitmentCosts costs = verifiableElseGeneric(resource, settings, rules, turbines);
    if (rules.scalesShortStarts && resource.coldStartH <= rules.shortStartH)
        return {costs.scaled(rules.shortStartScale), CostBasis::ShortStart};
    if (!offer)
        return {costs.scaled(rules.noOfferScale), CostBasis::NoOffer};
    const CommitmentCosts capped =
        cappedAt(*offer, resource, forTurbines(genericCosts(resource, settings, rules, offer->gasPercent), turbines));
    return {capped, capped == offeredCosts(*offer) ? CostBasis::Offer : CostBasis::CappedOffer};
}

} // namespace nodal
