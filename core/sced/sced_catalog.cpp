#include "core/sced/sced_catalog.h"

#include "core/sced/sced_tables.h"
#include "core/sced/settlement_points.h"
#include "core/study/catalog.h"

namespace nodal {

void addScedParts(Catalog& catalog) {
    catalog.addTables<Telemetry, Deployment, DispatchOverride, ConstraintSetting, ConstraintRecord, PublishedDispatch,
                      SettlementPointBus, DeadBusAssignment>();
    catalog.addRules<ScedRules>();
}

} // namespace nodal
