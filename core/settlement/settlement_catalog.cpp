#include "core/settlement/settlement_catalog.h"

#include "core/settlement/settlement_rules.h"
#include "core/settlement/settlement_tables.h"
#include "core/study/catalog.h"

namespace nodal {

void addSettlementParts(Catalog& catalog) {
    catalog.addTables<MeterReading, BasePointRecord, RealTimePrice, QseLoad, LoadShare, QseTrade, SettlementUnit,
                      StatusRecord, SystemEvent, EmergencyBasePoint, ResourceAmounts>();
    catalog.addRules<SettlementRules>();
}

} // namespace nodal
