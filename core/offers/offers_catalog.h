#pragma once

namespace nodal {

struct Catalog;
void addOffersParts(Catalog& catalog);

} // namespace nodal
