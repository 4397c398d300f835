#include "core/ruc/ruc_catalog.h"

#include "core/study/catalog.h"

namespace nodal {

void addRucParts(Catalog& /*catalog*/) {}

} // namespace nodal
