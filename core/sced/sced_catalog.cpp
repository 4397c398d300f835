#include "core/sced/sced_catalog.h"

#include "core/study/catalog.h"

namespace nodal {

void addScedParts(Catalog& /*catalog*/) {}

} // namespace nodal
