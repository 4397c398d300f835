#pragma once

namespace nodal {

struct Catalog;
void addCurvesParts(Catalog& catalog);

} // namespace nodal
