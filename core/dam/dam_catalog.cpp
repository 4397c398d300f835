#include "core/dam/dam_catalog.h"

#include "core/study/catalog.h"

namespace nodal {

void addDamParts(Catalog& /*catalog*/) {}

} // namespace nodal
