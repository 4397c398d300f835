#include "core/io/import/importers.h"

#include "core/io/curves/curve_import.h"
#include "core/io/disclosure/disclosure_import.h"
#include "core/io/import/change_table_import.h"
#include "core/io/import/fleet_import.h"
#include "core/io/import/forecast_import.h"
#include "core/io/import/outage_import.h"
#include "core/io/market/market_import.h"
#include "core/io/sced/sced_reports.h"

namespace nodal {

const std::vector<ImporterEntry>& importers() {
    static const std::vector<ImporterEntry> all{
        {{"sced_gen_resource", "dam_gen_resource"}, importResourceData, true},
        {{"dam_load_resource"}, importLoadResources, true},
        {{"change_table"}, importChangeTables},
        {{"cop"}, importCop},
        {{"unplanned_outages"}, importUnplannedOutages},
        {{"outage_scheduler"}, importOutageScheduler},
        {{"load_forecast"}, importLoad},
        {{"actual_load"}, importLoad},
        {{"sced_gen_resource"}, importDisclosedRuns},
        {{"sced_mcpc"}, importPublishedMcpcs},
        {{"as_plan"}, importAsPlan},
        {curveReportKinds(), importCurveData},
        {{"sced_constraints"}, importConstraintHistory},
        {{"hdl_ldl_overrides"}, importDispatchOverrides},
        {{"rt_prices", "dam_prices", "point_prices", "dam_as_prices"}, importMarketPrices},
        {{"crr_results"}, importCrrResults},
        {{"dam_gen_resource", "dam_load_resource"}, importDamAwards},
        {damDisclosureKinds(), importDamDisclosure},
        // These three spread a total over what the reports above leave in service.
        {{"wind_forecast"}, importWind},
        {{"solar_forecast"}, importSolar},
        {{"outage_capacity"}, importOutageCapacity},
    };
    return all;
}

} // namespace nodal
