#include "core/training/training_catalog.h"

#include "core/study/catalog.h"

namespace nodal {

void addTrainingParts(Catalog& /*catalog*/) {}

} // namespace nodal
