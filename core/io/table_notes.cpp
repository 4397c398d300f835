#include "core/io/table_notes.h"

#include "core/base/text.h"

#include <QHash>

namespace nodal {

QString tableNote(const QString& table) {
    // clang-format off
    const QHash<QString, QString> notes{
        {"resources", Text::tr("Each Resource as registered: limits, times and costs.")},
        {"cop", Text::tr("Current Operating Plans: each Resource's status over time. An hour with no row is OFF.")},
        {"outages", Text::tr("Planned, maintenance and forced outages of Resources and branches.")},
        {"load", Text::tr("The load forecast, by zone and hour.")},
        {"dc_ties", Text::tr("DC Tie Schedules. An export is negative.")},
        {"capacity_reports", Text::tr("The hours that imported wind, solar and outage reports cover.")},
        {"coordinates", Text::tr("Where each bus lies on the map.")},
        {"holidays", Text::tr("Dates added to the standard holidays, or taken from them.")},
        {"fuel_prices", Text::tr("Gas and oil prices by Operating Day.")},
        {"storage", Text::tr("What each Energy Storage Resource can hold.")},
        {"contingencies", Text::tr("The branches and Resources that each contingency loses.")},
        {"generic_constraints", Text::tr("Stability limits on a weighted sum of branch flows.")},
        {"generic_constraint_branches", Text::tr("The branches and weights of each generic constraint.")},
        {"as_plan", Text::tr("The Ancillary Service Plan, by service and hour.")},
        {"as_offers", Text::tr("Each Resource's offers of Ancillary Services.")},
        {"as_responsibilities", Text::tr("The Ancillary Services that each Resource must carry.")},
        {"as_shortfalls", Text::tr("The part of the AS Plan that the DAM could not buy.")},
        {"self_arranged_as", Text::tr("Ancillary Services that QSEs provide for themselves.")},
        {"energy_offers", Text::tr("The points of each Energy Offer Curve.")},
        {"three_part_offers", Text::tr("Startup Offers and Minimum-Energy Offers.")},
        {"output_schedules", Text::tr("Output Schedules, for Resources with no offer curve.")},
        {"verifiable_costs", Text::tr("Approved costs, from which Mitigated Offer Caps follow.")},
        {"transitions", Text::tr("The moves that a Combined Cycle Train can make between configurations.")},
        {"dam_bids", Text::tr("Bids and offers in the DAM that are not a Resource's own curve.")},
        {"dam_awards", Text::tr("What each offer or bid cleared in the DAM, by hour.")},
        {"dam_commitments", Text::tr("The hours for which the DAM committed each Resource.")},
        {"dam_prices", Text::tr("Day-ahead Settlement Point Prices.")},
        {"dam_as_prices", Text::tr("Day-ahead prices of Ancillary Services.")},
        {"crrs", Text::tr("CRR Auction bids and awards, and Pre-Assigned CRRs.")},
        {"crr_constraints", Text::tr("The elements that bound in each CRR Auction.")},
        {"declarations", Text::tr("Each version of the emergency declaration or AAN.")},
        {"exemptions", Text::tr("QSEs' requests for exemption, and the decisions.")},
        {"recall_consents", Text::tr("Resources on outage whose QSEs agree that they could return.")},
        {"spared_outages", Text::tr("Picks that the operator passed over, and why.")},
        {"scenarios", Text::tr("The what-ifs that have been kept, by name.")},
        {"outage_delays", Text::tr("The ODIs or OSAs that have been issued.")},
        {"outage_moves", Text::tr("Each delayed or cancelled outage, as it stood before.")},
        {"replaced_statuses", Text::tr("COP statuses that an instruction replaced.")},
        {"instruction_log", Text::tr("The words of each instruction, read-back and confirmation.")},
        {"ruc_instructions", Text::tr("The RUC instructions that have been issued.")},
        {"ruc_read_backs", Text::tr("The RUC instructions that their QSEs have repeated.")},
        {"ruc_snapshots", Text::tr("Each QSE's committed capacity, as each RUC run saw it.")},
        {"ruc_deselections", Text::tr("Recommended commitments that the operator did not issue.")},
        {"telemetry", Text::tr("Measured output and state of charge, from which SCED starts.")},
        {"deployments", Text::tr("The operator's deployments of reserve, and emergency measures.")},
        {"dispatch_overrides", Text::tr("The operator's own dispatch limits, in place of the calculated ones.")},
        {"constraint_settings", Text::tr("A constraint's own Shadow Price cap, and whether it is competitive.")},
        {"constraint_history", Text::tr("The Shadow Price and flow of each constraint, by SCED run.")},
        {"published_dispatch", Text::tr("A SCED run as ERCOT published it.")},
        {"settlement_points", Text::tr("The buses of each hub and Load Zone.")},
        {"dead_bus_assignments", Text::tr("The bus whose LMP a dead bus takes.")},
        {"reserve_history", Text::tr("Reserves at each past SCED run.")},
        {"lambda_history", Text::tr("System lambda at each past SCED run.")},
        {"implied_adders", Text::tr("The ORDC adders that settled prices imply.")},
        {"posted_asdcs", Text::tr("The points of the ASDCs that ERCOT posted.")},
        {"ordc_variants", Text::tr("Saved variants of the ORDC.")},
        {"asdc_variants", Text::tr("Saved variants of the ASDCs.")},
        {"meters", Text::tr("Each Resource's metered energy, by Settlement Interval.")},
        {"base_points", Text::tr("Base Points and telemetered output, by SCED run.")},
        {"rt_prices", Text::tr("Real-time Settlement Point Prices.")},
        {"qse_loads", Text::tr("Each QSE's metered load, by Settlement Interval.")},
        {"qse_trades", Text::tr("Trades between QSEs. Bought is positive.")},
        {"load_shares", Text::tr("Each QSE's share of the load, where the studies make the meters.")},
        {"load_outturn", Text::tr("Real-time load as a share of its forecast, where the studies make the meters.")},
        {"settlement_units", Text::tr("Each Resource's Settlement Point, and whether it is a quick start.")},
        {"status_history", Text::tr("Telemetered Resource Status, which outranks the COP in settlement.")},
        {"system_events", Text::tr("EEAs, reserve deployments and frequency events that settlement must know of.")},
        {"emergency_base_points", Text::tr("Emergency Base Points.")},
        {"resource_amounts", Text::tr("Amounts that are settled elsewhere and enter the formulas here.")},
        {"claim_items", Text::tr("The costs claimed for each delayed outage.")},
        {"claim_events", Text::tr("The day on which each step of a claim was taken.")},
    };
    // clang-format on
    return notes.value(table);
}

} // namespace nodal
