#pragma once

namespace nodal {

struct Catalog;
void addSettlementParts(Catalog& catalog);

} // namespace nodal
