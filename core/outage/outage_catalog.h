#pragma once

namespace nodal {

struct Catalog;
void addOutageParts(Catalog& catalog);

} // namespace nodal
