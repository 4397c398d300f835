#include "core/ruc/ruc_catalog.h"

#include "core/ruc/ruc_instruction.h"
#include "core/ruc/transition.h"
#include "core/study/catalog.h"

namespace nodal {

void addRucParts(Catalog& catalog) {
    catalog.addTables<ThreePartOffer, Transition, RucInstruction, RucSnapshot>();
    catalog.addRules<RucRules>();
}

} // namespace nodal
