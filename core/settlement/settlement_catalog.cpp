#include "core/settlement/settlement_catalog.h"

#include "core/study/catalog.h"

namespace nodal {

void addSettlementParts(Catalog& /*catalog*/) {}

} // namespace nodal
