#include "core/market/commitment_pricer.h"

#include "core/fleet/fleet.h"

namespace nodal {

std::vector<ThreePartOffer> usableOffers(const Case& grid, const QString& resource, RucProcess process) {
    std::vector<ThreePartOffer> offers;
    for (const ThreePartOffer& offer : grid.rows<ThreePartOffer>())
        if (offer.resource == resource && (offer.isInDam || process != RucProcess::Druc))
            offers.push_back(offer);
    return offers;
}

CommitmentPricer::CommitmentPricer(const Inputs& inputs, RucProcess process, bool takesOffersAsMade)
    : m_resources(inputs.grid.rows<Resource>()), m_rules(inputs.rules.get<RucRules>()),
      m_fuel(inputs.grid, inputs.rules.get<OfferRules>()), m_turbines(Fleet(inputs.grid).turbines()),
      m_takesOffersAsMade(takesOffersAsMade) {
    for (const Resource& resource : m_resources)
        m_offers.push_back(usableOffers(inputs.grid, resource.name, process));
}

RucCosts CommitmentPricer::at(int resource, Time time) const {
    const Resource& unit = m_resources[resource];
    const ThreePartOffer* offer = threePartOfferAt(m_offers[resource], unit.name, time);
    if (!m_takesOffersAsMade)
        return rucCosts(unit, offer, m_fuel.settingsAt(time), m_rules, m_turbines[resource]);
    if (offer)
        return {offeredCosts(*offer), CostBasis::Offer};
    return {verifiableElseGeneric(unit, m_fuel.settingsAt(time), m_rules, m_turbines[resource]), CostBasis::NoOffer};
}

double CommitmentPricer::scaleOf(CostBasis basis) const {
    if (basis == CostBasis::NoOffer && !m_takesOffersAsMade)
        return m_rules.noOfferScale;
    return basis == CostBasis::ShortStart ? m_rules.shortStartScale : 1;
}

} // namespace nodal
