#include "core/training/training_catalog.h"

#include "core/study/catalog.h"
#include "core/training/training_rules.h"

namespace nodal {

void addTrainingParts(Catalog& catalog) {
    catalog.addRules<TrainingRules>();
}

} // namespace nodal
