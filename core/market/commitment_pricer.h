#pragma once

#include "core/fleet/fuel_prices.h"
#include "core/market/commitment_costs.h"
#include "core/study/inputs.h"

namespace nodal {

// Each of the Resource's offers that this process may use.
std::vector<ThreePartOffer> usableOffers(const Case& grid, const QString& resource, RucProcess process);

// What a study charges for committing each Resource, at the fuel prices of the day.
class CommitmentPricer {
public:
    // Offers capped, and the costs of a Resource with none scaled (5.5.2(5) to (7)).
    static CommitmentPricer ofRuc(const Inputs& inputs, RucProcess process) { return {inputs, process, false}; }
    // Offers as made, and otherwise costs as they are.
    static CommitmentPricer ofDam(const Inputs& inputs) { return {inputs, RucProcess::Druc, true}; }

    RucCosts at(int resource, Time time) const;
    // The multiple of its cost at which a commitment on that basis is priced.
    double scaleOf(CostBasis basis) const;
    const FuelPrices& fuel() const { return m_fuel; }

private:
    CommitmentPricer(const Inputs& inputs, RucProcess process, bool takesOffersAsMade);

    std::vector<Resource> m_resources;
    RucRules m_rules;
    FuelPrices m_fuel;
    std::vector<int> m_turbines;
    std::vector<std::vector<ThreePartOffer>> m_offers;
    bool m_takesOffersAsMade;
};

} // namespace nodal
