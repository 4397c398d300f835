#include "core/io/ercot/layouts.h"

#include "core/base/text.h"

#include <algorithm>

namespace nodal {
namespace {

// One entry of a signature: each header that satisfies it, and whether it need only start so.
using HeaderChoices = std::vector<std::pair<QString, bool>>;

// In the order of the layouts. A zip may hold thousands of reports, so this is worked out once.
const std::vector<std::vector<HeaderChoices>>& signatures() {
    static const auto all = [] {
        std::vector<std::vector<HeaderChoices>> parsed;
        for (const ErcotLayout& layout : ercotLayouts()) {
            std::vector<HeaderChoices>& signature = parsed.emplace_back();
            for (const QString& entry : layout.signature) {
                HeaderChoices& choices = signature.emplace_back();
                for (const QString& choice : entry.split(u'|'))
                    choices.emplace_back(headerKey(choice), choice.endsWith(u'*'));
            }
        }
        return parsed;
    }();
    return all;
}

bool hasOneOf(const QStringList& keys, const HeaderChoices& choices) {
    for (const auto& [sought, isPrefix] : choices)
        for (const QString& key : keys)
            if (isPrefix ? key.startsWith(sought) : key == sought)
                return true;
    return false;
}

} // namespace

// The more particular of two layouts comes first.
std::vector<ErcotLayout> ercotLayouts() {
    const QString hour = "HourEnding|IntervalStart*";
    const QString run = "SCEDTimestamp*";
    const QString total = "SystemTotal|Total|ERCOT";
    const QStringList resource{"ResourceName"};
    const QStringList any{"*"};
    const QStringList curvePoint{"ASType", "DemandCurvePoint", "RUCTimeStamp"};
    const QStringList point{"SettlementPointName", "SettlementPoint", "SettlementPointType"};
    // clang-format off
    return {
        {"unplanned_outages", Text::tr("Unplanned Resource outages (NP1-346)"), {"ResourceUnitCode", "ActualOutageStart*", "OutageType"}, any, {"ResourceUnitCode", "ActualOutageStart", "ActualOutageStartUTC"}},
        {"outage_scheduler", Text::tr("Outage Scheduler export"), {"OutageIdentifier", "PlannedStartDate", "EquipmentName"}, any, {"OutageIdentifier", "EquipmentName"}},
        {"cop", Text::tr("Current Operating Plans (NP1-301)"), {hour, "ResourceName", "Status", "HighSustainedLimit"}, resource},
        {"hdl_ldl_overrides", Text::tr("60-day HDL and LDL overrides"), {run, "HDLOriginal", "HDLFinal"}, any},
        {"sced_gen_resource", Text::tr("60-day SCED Generation Resource data (NP3-965)"), {run, "ResourceName", "ResourceType", "HSL"}, resource},
        {"dam_gen_resource", Text::tr("60-day DAM Generation Resource data (NP3-966)"), {hour, "ResourceName", "ResourceType", "HSL"}, resource},
        {"dam_load_resource", Text::tr("60-day DAM Load Resource data"), {hour, "LoadResourceName", "MaxPowerConsumption*"}, {"LoadResourceName"}},
        {"dam_as_offers", Text::tr("60-day DAM Ancillary Service offers"), {hour, "GenerationResourceName|LoadResourceName|ResourceName", "QuantityMW1"}, any},
        {"dam_energy_bids", Text::tr("60-day DAM Energy Bids"), {hour, "EnergyOnlyBidMW1"}, any},
        {"dam_bid_awards", Text::tr("60-day DAM Energy Bid awards"), {hour, "EnergyOnlyBidAwardInMW"}, any},
        {"dam_energy_offers", Text::tr("60-day DAM Energy-Only Offers"), {hour, "EnergyOnlyOfferMW1"}, any},
        {"dam_offer_awards", Text::tr("60-day DAM Energy-Only Offer awards"), {hour, "EnergyOnlyOfferAwardInMW"}, any},
        {"sced_mcpc", Text::tr("Real-time Ancillary Service prices (NP6-332)"), {run, "ASType", "CappedMCPC|MCPC"}, {"ASType"}},
        {"outage_capacity", Text::tr("Hourly Resource outage capacity (NP3-233)"), {hour, "TotalResourceMW*"}, {}},
        {"planned_outage_limit", Text::tr("Planned outage limits (NP3-161, NP3-162)"), {"OperatingDate", "ResourcePOL*"}, {}},
        {"wind_forecast", Text::tr("Wind output and forecast (NP4-732)"), {hour, "STWPF*"}, {}},
        {"solar_forecast", Text::tr("Solar output and forecast (NP4-737)"), {hour, "STPPF*"}, {}},
        {"load_forecast", Text::tr("Load forecast (NP3-560, NP3-561, NP3-565)"), {hour, "SystemTotal"}, {"Model"}},
        {"actual_load", Text::tr("Actual load (NP6-345, NP6-346)"), {hour, total, "North", "West"}, {}},
        {"adequacy", Text::tr("Short-term system adequacy (NP3-763)"), {hour, "TotalCapGenRes*|CapGenRes*"}, {}},
        {"offline_cop_online_sced", Text::tr("On-line in SCED, off-line in the COP (NP3-764)"), {hour, "SumSCEDHSLs*"}, {"RUCTimestamp"}},
        {"asdc", Text::tr("Ancillary Service Demand Curves (NP4-212, NP4-213)"), {"ASType", "DemandCurvePoint", "Quantity", "Price"}, curvePoint},
        {"as_plan", Text::tr("Ancillary Service Plan (NP4-33)"), {hour, "AncillaryType|ASType", "Quantity"}, {"AncillaryType", "ASType"}},
        {"as_plan", Text::tr("Ancillary Service Plan (NP4-33)"), {hour, "PublishTime*", "REGUP", "REGDN"}, {}},
        {"dam_as_prices", Text::tr("DAM Ancillary Service prices"), {hour, "REGUP|RegulationUp|MCPC|MCPCCorrected", "REGDN|RegulationDown|AncillaryType|ASType"}, {"AncillaryType", "ASType", "Market"}},
        {"ruc_constraints", Text::tr("RUC constraints (NP5-754, NP5-755)"), {"RUCTimeStamp", "ConstraintName"}, any},
        {"sced_constraints", Text::tr("SCED constraints (NP6-86)"), {run, "ConstraintName", "ShadowPrice"}, any},
        {"ordc_adders", Text::tr("ORDC adders and reserves (NP6-323)"), {run, "RTORPA|RTRDPA"}, {}},
        {"system_lambda", Text::tr("SCED system lambda (NP6-322)"), {run, "SystemLambda|CappedSystemLambda"}, {}},
        {"rt_prices", Text::tr("Real-Time Settlement Point Prices (NP6-905)"), {"DeliveryInterval", "SettlementPointPrice|SPPCorrected"}, point},
        {"dam_prices", Text::tr("DAM Settlement Point Prices (NP4-180, NP4-190)"), {hour, "SettlementPointPrice|SPPCorrected"}, point},
        {"point_prices", Text::tr("Settlement Point Prices by market"), {hour, "Location", "Market", "SPP"}, {"Location", "LocationType", "Market"}},
        {"crr_results", Text::tr("CRR auction results"), {"CRR_ID", "HedgeType", "Source", "Sink"}, any},
        {"reserve_history", Text::tr("Reserves by interval"), {"slot", "rtolcap*"}, {}},
        {"lmp_history", Text::tr("Hub prices by SCED run"), {"rt_lmp", "timestamp*"}, {}},
        {"implied_adders", Text::tr("Adders implied by settled prices"), {"implied_rtorpa"}, {}},
        {"ordc_parameters", Text::tr("Seasonal ORDC parameters"), {"effective_date", "sigma*"}, any},
    };
    // clang-format on
}

QStringList ercotHeaders() {
    QStringList names{"deliverydate", "operday", "date", "dstflag", "repeatedhourflag"};
    for (const std::vector<HeaderChoices>& signature : signatures())
        for (const HeaderChoices& choices : signature)
            for (const auto& choice : choices)
                names << choice.first;
    names.removeDuplicates();
    return names;
}

QStringList hourEndingHeaders() {
    return {"hourending", "deliveryhour", "he"};
}

ErcotLayout layoutOf(const TableReader& table) {
    QStringList keys;
    for (const QString& header : table.headers())
        keys << headerKey(header);
    const auto isPresent = [&keys](const HeaderChoices& choices) { return hasOneOf(keys, choices); };
    for (size_t i = 0; i < signatures().size(); ++i)
        if (std::all_of(signatures()[i].begin(), signatures()[i].end(), isPresent))
            return ercotLayouts()[i];
    return {"table", Text::tr("A table of no known layout"), {}, {"*"}};
}

} // namespace nodal
