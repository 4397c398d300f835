#include "core/outage/outage_catalog.h"

#include "core/model/outage_delay.h"
#include "core/study/catalog.h"

namespace nodal {

void addOutageParts(Catalog& catalog) {
    catalog.addTables<OutageDelay>();
}

} // namespace nodal
