#include "core/curves/curves_catalog.h"

#include "core/curves/curve_rules.h"
#include "core/study/catalog.h"

namespace nodal {

void addCurvesParts(Catalog& catalog) {
    catalog.addRules<CurveRules>();
}

} // namespace nodal
