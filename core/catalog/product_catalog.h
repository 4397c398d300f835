#pragma once

#include "core/study/catalog.h"

namespace nodal {

// Every table, check, rule topic and study of the product.
const Catalog& catalog();

} // namespace nodal
