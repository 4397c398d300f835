#pragma once

#include "core/model/case.h"
#include "core/model/ruc_instruction.h"
#include "core/model/three_part_offer.h"
#include "core/rules/ruc_rules.h"

namespace nodal {

// The hours off from which a start is at least this cold. A Resource with no cooling times is always cold.
double hoursOffUntil(const Resource& resource, Warmth warmth, const RucRules& rules);
Warmth warmthAfter(const Resource& resource, double hoursOff, const RucRules& rules);
// From the instruction to LSL.
double startTimeH(const Resource& resource, Warmth warmth);

struct CommitmentCosts {
    std::array<double, 3> startupByWarmth{}; // $ a start.
    double minEnergy = 0;                    // $/MWh at LSL.

    double startup(Warmth warmth) const { return startupByWarmth.at(static_cast<size_t>(warmth)); }
    CommitmentCosts scaled(double factor) const;
    bool operator==(const CommitmentCosts&) const = default;
};

// The generic caps of 4.4.9.2.3. With no fuel mix the cheaper of gas and oil counts; with no fuel price, 0.
CommitmentCosts genericCosts(const Resource& resource, const CaseSettings& settings, const RucRules& rules,
                             std::optional<double> gasPercent = {});
// Verifiable costs where they are approved, and else generic: what Settlement uses where there is no offer (5.5.2(6)).
CommitmentCosts verifiableElseGeneric(const Resource& resource, const CaseSettings& settings, const RucRules& rules);
// The same for a combined cycle, whose generic start-up cost is for each of its combustion turbines.
CommitmentCosts verifiableElseGeneric(const Resource& resource, const CaseSettings& settings, const RucRules& rules,
                                      int turbines);
CommitmentCosts offeredCosts(const ThreePartOffer& offer);
// The offer, each part held to the greater of its verifiable and generic cost (5.1(4)).
CommitmentCosts cappedOffer(const ThreePartOffer& offer, const Resource& resource, const CaseSettings& settings,
                            const RucRules& rules);

enum class CostBasis { Offer, CappedOffer, NoOffer, ShortStart };
struct RucCosts {
    CommitmentCosts costs;
    CostBasis basis = CostBasis::NoOffer;
};
// What RUC charges for committing the Resource (5.5.2(5) to (7)). `offer` may be null.
RucCosts rucCosts(const Resource& resource, const ThreePartOffer* offer, const CaseSettings& settings,
                  const RucRules& rules);
RucCosts rucCosts(const Resource& resource, const ThreePartOffer* offer, const CaseSettings& settings,
                  const RucRules& rules, int turbines);

} // namespace nodal
