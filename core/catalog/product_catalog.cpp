#include "core/catalog/product_catalog.h"

#include "core/backtest/backtest.h"
#include "core/base/text.h"
#include "core/catalog/sweep.h"
#include "core/curves/curves_catalog.h"
#include "core/dam/dam_catalog.h"
#include "core/day/day_catalog.h"
#include "core/model/ancillary.h"
#include "core/model/calendar.h"
#include "core/model/capacity_report.h"
#include "core/model/coordinates.h"
#include "core/model/cop.h"
#include "core/model/filed_rows.h"
#include "core/model/load.h"
#include "core/model/outage.h"
#include "core/model/resource.h"
#include "core/network/network_catalog.h"
#include "core/offers/offers_catalog.h"
#include "core/outage/outage_catalog.h"
#include "core/ruc/ruc_catalog.h"
#include "core/rules/market_rules.h"
#include "core/sced/sced_catalog.h"
#include "core/settlement/settlement_catalog.h"
#include "core/shift/shift_catalog.h"
#include "core/training/training_catalog.h"

namespace nodal {

const Catalog& catalog() {
    static const Catalog all = [] {
        Catalog parts;
        parts.addTables<Resource, CopEntry, Outage, ZoneLoad, TieSchedule, CapacityReport, BusCoordinates, Holiday,
                        AsPlanEntry, AsOffer, Storage, FiledCopEntry, FiledOutage>();
        parts.checks = {checkGrid};
        parts.addRules<MarketRules>();
        addNetworkParts(parts);
        addCurvesParts(parts);
        addOffersParts(parts);
        addRucParts(parts);
        addScedParts(parts);
        addDamParts(parts);
        addSettlementParts(parts);
        addDayParts(parts);
        addOutageParts(parts);
        addShiftParts(parts);
        addTrainingParts(parts);
        addBacktestParts(parts);
        parts.addStudy<SweepStudy>(Text::tr("Sweep"), runSweep, sweepReport);
        return parts;
    }();
    return all;
}

} // namespace nodal
