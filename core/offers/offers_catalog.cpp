#include "core/offers/offers_catalog.h"

#include "core/model/offer_tables.h"
#include "core/rules/offer_rules.h"
#include "core/study/catalog.h"

namespace nodal {

void addOffersParts(Catalog& catalog) {
    catalog.addTables<EnergyOfferPoint, OutputSchedule, AsResponsibility, DayAheadCommitment, VerifiableCostPoint>();
    catalog.addRules<OfferRules>();
}

} // namespace nodal
