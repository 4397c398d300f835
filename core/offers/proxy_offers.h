#pragma once

#include "core/curves/asdc.h"
#include "core/offers/offer_curve.h"
#include "core/rules/offer_rules.h"

// The proxy curves and offers of 6.5.7.3.
namespace nodal {

enum class ProxyKind {
    None,
    Extended,
    OutputSchedule,
    DynamicSchedule,
    Intermittent,
    Ruc,
    DelayedOutage,
    CombinedCycle,
    Switchable,
    Storage,
    Load,
    Estimate, // From costs, where the case has no offer. The Protocols have no such curve.
    Raised,   // As submitted, but for the capacity that it holds in reserve.
    Clipped   // Submitted under a higher cap than this rule set's.
};
Codes<ProxyKind> codesOf(ProxyKind);
QString proxyName(ProxyKind kind);

// What SCED knows of one Resource when it makes the curve. A load's limits are its least and most consumption.
struct OfferSituation {
    Category category = Category::Other;
    double lslMw = 0;
    double hslMw = 0;
    OfferCurve submitted; // For a load, its bid.
    OfferCurve incremental;
    OfferCurve decremental;
    std::optional<double> scheduleMw;
    bool isRucCommitted = false;                 // And not opted out.
    bool hasDelayedOutage = false;               // An ODI or OSA of its own.
    bool isAnyOutageDelayed = false;             // Some Resource has one, and the time is in the period of the notice.
    bool isSwitchable = false;                   // EMRSWGR when the RUC instruction came.
    std::optional<double> qseConfigurationHslMw; // RUC moved its train up from a configuration of this size.
};

struct ProxyOffer {
    OfferCurve curve; // Against net injection, so a load's runs from minus its most consumption.
    ProxyKind kind = ProxyKind::None;
};

// The curve that SCED's first step uses. It is empty where no table applies: the Resource gave neither a curve nor an
// Output Schedule, and the rules make none for its kind.
ProxyOffer proxyOffer(const OfferSituation& situation, const OfferTerms& terms);

// MW of Ancillary Service Resource Responsibility, which sit at the top of the curve in this order, the last highest.
struct ReservedCapacity {
    double onLineNonSpinMw = 0;
    double offLineNonSpinMw = 0;
    double atCapMw = 0; // Reg-Up and RRS.
};
// Raises the curve to the least prices of 6.4.3.1 and 6.4.3.2.
OfferCurve withReserveFloors(const OfferCurve& curve, double hslMw, const ReservedCapacity& reserved,
                             const OfferTerms& terms);

// The price of each service's proxy offer, from the highest price that the Resource submitted for each.
ByService<double> proxyAsPrices(const ByService<std::optional<double>>& highestSubmitted,
                                const ByService<double>& floors, bool isRucCommitted, const OfferRules& rules);

} // namespace nodal
