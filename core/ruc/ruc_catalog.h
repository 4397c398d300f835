#pragma once

namespace nodal {

struct Catalog;
void addRucParts(Catalog& catalog);

} // namespace nodal
