#pragma once

#include "core/study/catalog.h"

namespace nodal {

void addShiftParts(Catalog& catalog);

} // namespace nodal
