#pragma once

namespace nodal {

struct Catalog;
void addDamParts(Catalog& catalog);

} // namespace nodal
