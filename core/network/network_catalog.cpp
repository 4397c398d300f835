#include "core/network/network_catalog.h"

#include "core/study/catalog.h"

namespace nodal {

void addNetworkParts(Catalog& /*catalog*/) {}

} // namespace nodal
