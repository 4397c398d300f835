#include "core/outage/outage_catalog.h"

#include "core/study/catalog.h"

namespace nodal {

void addOutageParts(Catalog& /*catalog*/) {}

} // namespace nodal
