#include "core/day/day_catalog.h"

#include "core/base/text.h"
#include "core/day/impact.h"
#include "core/settlement/report/settlement_reports.h"
#include "core/study/catalog.h"

namespace nodal {

void addDayParts(Catalog& catalog) {
    catalog.addStudy("day", Text::tr("Operating Day"), runOperatingDay, operatingDayReport);
    catalog.addStudy<ImpactStudy>(Text::tr("Impact"), runImpact, impactReport);
    catalog.addStudy<SettleStudy>(Text::tr("Settlement"), runSettlement, settlementReport);
    catalog.addStudy<SettleRulesStudy>(Text::tr("Settlement under two rule sets"), compareSettlements,
                                       settlementComparisonReport);
}

} // namespace nodal
