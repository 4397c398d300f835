#include "core/curves/curves_catalog.h"

#include "core/study/catalog.h"

namespace nodal {

void addCurvesParts(Catalog& /*catalog*/) {}

} // namespace nodal
