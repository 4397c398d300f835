#include "core/offers/offers_catalog.h"

#include "core/study/catalog.h"

namespace nodal {

void addOffersParts(Catalog& /*catalog*/) {}

} // namespace nodal
