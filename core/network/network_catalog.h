#pragma once

namespace nodal {

struct Catalog;
void addNetworkParts(Catalog& catalog);

} // namespace nodal
