#include "core/dam/dam_catalog.h"

#include "core/base/text.h"
#include "core/dam/dam_rules.h"
#include "core/dam/dam_study.h"
#include "core/model/crr.h"
#include "core/model/dam_award.h"
#include "core/model/dam_tables.h"
#include "core/study/catalog.h"

namespace nodal {

void addDamParts(Catalog& catalog) {
    catalog.addTables<DamBid, SelfArrangedAs, DamAward, DamPrice, DamAsPrice, Crr, CrrConstraint>();
    catalog.addRules<DamRules>();
    catalog.addStudy<DamStudy>(Text::tr("DAM"), runDam, damReport).unrepeatableKeys = {"seconds"};
}

} // namespace nodal
