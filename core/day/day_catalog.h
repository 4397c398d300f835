#pragma once

namespace nodal {

struct Catalog;
void addDayParts(Catalog& catalog);

} // namespace nodal
