#include "core/rules/offer_rules.h"

#include "core/rules/rule_set.h"

namespace nodal {

OfferTerms::OfferTerms(const RuleSet& rules) : market(rules.get<MarketRules>()), offers(rules.get<OfferRules>()) {}

} // namespace nodal
