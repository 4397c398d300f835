#pragma once

namespace nodal {

struct Catalog;
void addScedParts(Catalog& catalog);

} // namespace nodal
