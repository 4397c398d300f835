#include "core/ruc/report/ruc_report.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/ruc/report/ruc_sentences.h"
#include "core/ruc/ruc_study.h"

#include <algorithm>

namespace nodal {
namespace {

QString resourceNames(const std::vector<ResourcePeriod>& periods) {
    QStringList names;
    for (const ResourcePeriod& period : periods)
        names << period.resource;
    names.removeDuplicates();
    return listSome(names);
}

} // namespace

std::vector<RucRecommendation> allRecommendations(const RucResult& result) {
    std::vector<RucRecommendation> all = result.commitments;
    all.insert(all.end(), result.recommendations.begin(), result.recommendations.end());
    return all;
}

ReportTable rucRecommendationTable(const Case& grid, const RucResult& result) {
    ReportTable table{Text::tr("Recommendations"),
                      {{Text::tr("Resource")},
                       {Text::tr("Action")},
                       {Text::tr("From")},
                       {Text::tr("Hours")},
                       {Text::tr("MW")},
                       {Text::tr("Reason")},
                       {Text::tr("Cost ($)")},
                       {Text::tr("Start-up")},
                       {Text::tr("Instruct by")},
                       {QStringLiteral("QSE")},
                       {Text::tr("Why")}},
                      {},
                      Text::tr("RUC recommends nothing.")};
    for (const RucRecommendation& each : allRecommendations(result)) {
        const bool commits = each.action == RucAction::Commit;
        const QString why = whyRecommended(grid, result, each);
        table.rows.push_back({{each.resource, actionName(each.action), each.start, hoursBetween(each.start, each.end),
                               each.mw, reasonName(each.reason), commits ? Cell(each.cost) : Cell(),
                               commits ? Cell(warmthName(each.warmth)) : Cell(), each.instructBy,
                               grid.rows<Resource>().at(Fleet(grid).rowOf(each.resource)).qse, why},
                              commits ? Tone::Normal : Tone::Caution,
                              each.resource,
                              why});
    }
    return table;
}

ReportTable rucViolationTable(const Case& grid, const RucResult& result) {
    ReportTable table{Text::tr("Shortfalls and overloads"),
                      {{Text::tr("Where")},
                       {Text::tr("Worst hour")},
                       {Text::tr("MW"), 1},
                       {Text::tr("Hours")},
                       {Text::tr("What would relieve it")}},
                      {},
                      Text::tr("No shortfall and no overload.")};
    for (const RucViolation& each : result.violations) {
        const QString sentence = violationSentence(grid, result, each);
        table.rows.push_back({{each.limit ? rucLimitText(grid, *each.limit) : Text::tr("Load not served"),
                               result.horizon().at(each.hour), each.mw, 1.0 * each.hours, sentence},
                              Tone::Alarm,
                              each.limit ? each.limit->branch : QString(),
                              sentence});
    }
    return table;
}

ReportTable rucBindingTable(const Case& grid, const RucResult& result) {
    ReportTable table{Text::tr("Binding limits"),
                      {{Text::tr("Limit")},
                       {Text::tr("Hours")},
                       {Text::tr("Dearest hour")},
                       {Text::tr("Flow (MW)"), 1},
                       {Text::tr("Limit (MW)"), 1},
                       {Text::tr("Shadow price ($/MWh)"), 3}},
                      {},
                      Text::tr("No transmission limit binds.")};
    std::map<std::tuple<LimitKind, QString, std::optional<QString>>, std::vector<const RucLimit*>> byLimit;
    for (const RucLimit& each : result.binding)
        byLimit[{each.kind, each.branch, each.contingency}].push_back(&each);
    for (const auto& [key, hours] : byLimit) {
        const RucLimit& dearest =
            **std::max_element(hours.begin(), hours.end(),
                               [](const RucLimit* a, const RucLimit* b) { return a->shadowPrice < b->shadowPrice; });
        table.rows.push_back({{rucLimitText(grid, dearest), static_cast<double>(hours.size()),
                               result.horizon().at(dearest.hour), dearest.flowMw, dearest.limitMw, dearest.shadowPrice},
                              dearest.excessMw >= rucToleranceMw ? Tone::Alarm : Tone::Normal,
                              dearest.branch,
                              Text::tr("The shadow price is what 1 MW more of the limit would save in that hour, with "
                                       "the commitments fixed. RUC prices energy at a thousandth of the Mitigated "
                                       "Offer Cap, so it is no forecast of a market price (5.5.2(4)).")});
    }
    std::stable_sort(table.rows.begin(), table.rows.end(),
                     [](const ReportRow& a, const ReportRow& b) { return a.cells.back() > b.cells.back(); });
    return table;
}

ReportTable rucHourTable(const RucResult& result) {
    ReportTable table{Text::tr("By hour"),
                      {{Text::tr("Hour")},
                       {Text::tr("Demand (MW)")},
                       {Text::tr("Committed before (MW)")},
                       {Text::tr("Recommended (MW)")},
                       {Text::tr("Shortfall (MW)"), 1},
                       {Text::tr("Surplus (MW)"), 1},
                       {Text::tr("Worst overload (MW)"), 1}}};
    for (const auto& [service, mw] : result.reserveShortMw)
        table.columns.push_back({Text::tr("%1 short (MW)").arg(serviceName(service))});
    std::vector<double> overloadMw(result.hours, 0.0);
    for (const RucLimit& overload : result.overloads)
        overloadMw.at(overload.hour) = std::max(overloadMw.at(overload.hour), overload.excessMw);
    for (int t = 0; t < result.hours; ++t) {
        ReportRow row{{result.horizon().at(t), result.demandMw[t], result.plannedMw[t], result.recommendedMw[t],
                       result.shortfallMw[t], result.surplusMw[t], overloadMw[t]}};
        for (const auto& [service, mw] : result.reserveShortMw)
            row.cells.emplace_back(mw.at(t));
        if (std::max(result.shortfallMw[t], overloadMw[t]) >= rucToleranceMw)
            row.tone = Tone::Alarm;
        else if (result.surplusMw[t] >= rucToleranceMw)
            row.tone = Tone::Caution;
        row.explanation = Text::tr("Demand is the load forecast less DC Tie imports. Capacity is HSL less what is held "
                                   "for Ancillary Services (5.5.2(1), (8)).");
        table.rows.push_back(std::move(row));
    }
    return table;
}

ReportTable rucPassedOverTable(const Inputs& inputs, const RucResult& result) {
    ReportTable table{Text::tr("Passed over"),
                      {{Text::tr("Resource")}, {Text::tr("MW")}, {Text::tr("Why")}},
                      {},
                      Text::tr("No Resource was passed over.")};
    for (const PassedOver& each : result.passedOver) {
        const QString why = whyPassedOver(inputs, result, each);
        table.rows.push_back({{each.resource, each.mw, why},
                              each.cause == PassCause::Unavailable ? Tone::Muted : Tone::Normal,
                              each.resource,
                              why});
    }
    return table;
}

ReportTable rucIslandTable(const RucResult& result) {
    ReportTable table{Text::tr("Islands"),
                      {{Text::tr("Hour")},
                       {Text::tr("Island")},
                       {Text::tr("Buses")},
                       {Text::tr("Load (MW)"), 1},
                       {Text::tr("Unserved (MW)"), 1}},
                      {},
                      Text::tr("Every bus is connected.")};
    for (const RucIsland& island : result.islands) {
        QStringList buses;
        for (const int bus : island.buses)
            buses << QString::number(bus);
        table.rows.push_back(
            {{result.horizon().at(island.hour), island.name, listSome(buses), island.loadMw, island.unservedMw},
             island.unservedMw >= rucToleranceMw ? Tone::Alarm : Tone::Caution});
    }
    return table;
}

QString rucTitle(const RucResult& result) {
    return Text::tr("%1 for %2 h from %3")
        .arg(processName(result.process))
        .arg(result.hours)
        .arg(displayTime(result.start));
}

QStringList rucNotes(const RucResult& result) {
    QStringList notes;
    if (!result.delayedOutages.isEmpty())
        notes << Text::tr("A what-if, with these outages delayed: %1.").arg(listSome(result.delayedOutages));
    if (result.options.undoesDelays)
        notes << Text::tr("A what-if, as if no outage had been delayed.");
    if (!result.options.keepOff.empty())
        notes << Text::tr("A what-if, without: %1.").arg(resourceNames(result.options.keepOff));
    if (!result.options.keepOn.empty())
        notes << Text::tr("A what-if, keeping on: %1.").arg(resourceNames(result.options.keepOn));
    if (!result.easedResources.isEmpty())
        notes << Text::tr("The plans of these Resources break their own minimum times or ramps, which gave way: %1.")
                     .arg(listSome(result.easedResources));
    if (result.unscreenedContingencies > 0)
        notes << Text::tr("Contingencies that split the grid, and so were not screened: %1.")
                     .arg(result.unscreenedContingencies);
    if (const double mw = *std::max_element(result.surplusMw.begin(), result.surplusMw.end()); mw >= rucToleranceMw)
        notes << Text::tr("Committed Resources cannot come down far enough: they give up to %1 more than the load.")
                     .arg(formatMw(mw, 1));
    return notes;
}

Report rucReport(const Inputs& inputs, const RucResult& result) {
    Report report{
        rucTitle(result),
        QStringList{rucHeadline(result), rucQuality(result)} + rucNotes(result),
        {rucViolationTable(inputs.grid, result), rucRecommendationTable(inputs.grid, result), rucHourTable(result)}};
    if (inputs.grid.network)
        report.tables.push_back(rucBindingTable(inputs.grid, result));
    if (!result.islands.empty())
        report.tables.push_back(rucIslandTable(result));
    report.tables.push_back(rucPassedOverTable(inputs, result));
    return report;
}

} // namespace nodal
