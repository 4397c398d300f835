#include "core/ruc/report/ruc_postings.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/market/lead_times.h"
#include "core/ruc/report/ruc_sentences.h"
#include "core/ruc/steps/ruc_read_back.h"
#include "core/ruc/steps/ruc_review.h"

#include <algorithm>

namespace nodal {
namespace {

QString instructionState(const RucInstruction& instruction) {
    if (instruction.withdrawn)
        return Text::tr("Withdrawn");
    if (instruction.isOptedOut)
        return Text::tr("Opted out");
    return instruction.process == RucProcess::Wruc ? Text::tr("Advance notice") : Text::tr("Issued");
}

QString qseOf(const Case& grid, const QString& resource) {
    const Resource* found = findBy(grid.rows<Resource>(), &Resource::name, resource);
    return found ? found->qse : QString();
}

} // namespace

ReportTable rucInstructionTable(const Case& grid) {
    ReportTable table{
        Text::tr("RUC instructions"),
        {{Text::tr("Instruction")},
         {Text::tr("Resource")},
         {Text::tr("Action")},
         {Text::tr("From")},
         {Text::tr("Hours")},
         {Text::tr("Process")},
         {Text::tr("Reason")},
         {Text::tr("State")},
         {QStringLiteral("QSE")},
         {Text::tr("Read back")},
         {Text::tr("Note")}},
        {},
        Text::tr("No RUC instruction has been issued. Run a study, review its recommendations and issue them.")};
    const QHash<QString, int> repeats = indexBy(grid.rows<RucReadBack>(), &RucReadBack::instruction);
    for (const RucInstruction& each : Fleet(grid).rucInstructions())
        table.rows.push_back(
            {{each.id, each.resource, actionName(each.action), each.start, hoursBetween(each.start, each.end),
              processName(each.process), reasonName(each.reason), instructionState(each),
              grid.rows<Resource>().at(Fleet(grid).rowOf(each.resource)).qse,
              repeats.contains(each.id) ? Cell(grid.rows<RucReadBack>()[repeats[each.id]].at) : Cell(), each.note},
             each.withdrawn ? Tone::Muted : Tone::Normal,
             each.resource,
             Text::tr("Issued at %1. %2").arg(displayTime(each.issued), each.note)});
    return table;
}

ReportTable deselectedByHourTable(const Case& grid) {
    ReportTable table{
        Text::tr("Deselected capacity"),
        {{Text::tr("Process")}, {Text::tr("Issued")}, {Text::tr("Hour")}, {Text::tr("Deselected (MW)"), 1}},
        {},
        Text::tr("Nothing has been deselected.")};
    std::map<std::tuple<Time, RucProcess, Time>, double> totalMw;
    for (const RucDeselection& each : grid.rows<RucDeselection>()) {
        const Horizon hours = Horizon::covering({each.start, each.end});
        for (int t = 0; t < std::min(hours.hours, mostRucHours); ++t)
            totalMw[{each.issued, each.process, hours.at(t)}] += each.hslMw;
    }
    for (const auto& [key, mw] : totalMw)
        table.rows.push_back({{processName(std::get<1>(key)), std::get<0>(key), std::get<2>(key), mw}});
    return table;
}

ReportTable rucNoticeTable(const Case& grid) {
    ReportTable table{
        Text::tr("Deselections and notices"),
        {{Text::tr("Resource")}, {Text::tr("QSE")}, {Text::tr("Operator's reason")}, {Text::tr("RUC Notification")}},
        {},
        Text::tr("Nothing has been deselected.")};
    for (const RucDeselection& each : grid.rows<RucDeselection>()) {
        const QString notice =
            each.isNotified
                ? Text::tr(
                      "%1 recommended %2 from %3 to %4. It is not committed now; a later HRUC may commit it until %5.")
                      .arg(processName(each.process), each.resource, rucHourText(each.start), rucHourText(each.end),
                           rucHourText(each.instructBy))
                : QString();
        table.rows.push_back(
            {{each.resource, qseOf(grid, each.resource), each.why, notice}, Tone::Normal, each.resource, notice});
    }
    return table;
}

ReportTable buyBackTable(const Case& grid) {
    ReportTable table{Text::tr("RUC Buy-Back Hours"),
                      {{Text::tr("Resource")}, {Text::tr("QSE")}, {Text::tr("From")}, {Text::tr("To")}},
                      {},
                      Text::tr("No QSE has opted out.")};
    for (const RucInstruction& each : Fleet(grid).rucInstructions())
        if (each.isOptedOut && each.commitsAt(each.start))
            table.rows.push_back({{each.resource, qseOf(grid, each.resource), each.start, each.period().end},
                                  Tone::Normal,
                                  each.resource});
    return table;
}

ReportTable offLineTable(const Inputs& inputs) {
    ReportTable table{Text::tr("Off-Line and available"),
                      {{Text::tr("Resource")},
                       {Text::tr("HSL (MW)")},
                       {Text::tr("Hours off")},
                       {Text::tr("Start-up")},
                       {Text::tr("Start-up time (h)"), 1},
                       {Text::tr("Short start")}},
                      {},
                      Text::tr("No Resource is Off-Line and available now.")};
    const Time now = inputs.grid.settings.now;
    const auto rules = inputs.rules.get<RucRules>();
    const Outcome<RucPlan> plan = rucPlan(inputs, {RucProcess::Hruc, {floorHour(now), 1}, now});
    for (int r = 0; plan && r < std::ssize(plan->resources); ++r) {
        const Resource& resource = inputs.grid.rows<Resource>()[r];
        const RucHour& hour = plan->resources[r].hours[0];
        if ((hour.standing != Standing::Available && hour.standing != Standing::TooLate) ||
            plan->plannedIn(plan->plantOf(r), 0) >= 0)
            continue;
        const double offH = plannedHoursOff(*plan, r, 0);
        const Warmth warmth = warmthAfter(resource, offH, rules);
        table.rows.push_back(
            {{resource.name, hour.highMw + hour.heldMw, resource.initialH ? Cell(offH) : Cell(), warmthName(warmth),
              startTimeH(resource, warmth), resource.coldStartH <= rules.shortStartH},
             Tone::Normal,
             resource.name});
    }
    std::stable_sort(table.rows.begin(), table.rows.end(),
                     [](const ReportRow& a, const ReportRow& b) { return a.cells[4] < b.cells[4]; });
    return table;
}

Report rucPostings(const Inputs& inputs) {
    return {Text::tr("RUC postings at %1").arg(displayTime(inputs.grid.settings.now)),
            {},
            {rucInstructionTable(inputs.grid), deselectedByHourTable(inputs.grid), rucNoticeTable(inputs.grid),
             buyBackTable(inputs.grid), offLineTable(inputs)}};
}

} // namespace nodal
