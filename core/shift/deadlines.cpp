#include "core/shift/deadlines.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/load.h"
#include "core/outage/clocks.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/scheduler.h"
#include "core/ruc/report/ruc_sentences.h"
#include "core/ruc/steps/ruc_review.h"
#include "core/rules/ruc_rules.h"

namespace nodal {
namespace {

// The last whole hour at which a declaration's wait ends before the outage begins.
std::optional<Time> lastTimeToDeclare(const Inputs& inputs, const Outage& outage) {
    for (Time at = floorHour(outage.start); at >= inputs.grid.settings.now; at -= Hours(1))
        if (waitClocksIfDeclared(inputs, at).earliestFor(outage) < outage.start)
            return at;
    return std::nullopt;
}

void addOutageDeadlines(Inputs inputs, const OdeResult* current, std::vector<ActBy>& all) {
    const DeskTerms terms(inputs.rules);
    const bool wasDeclared = isDeclared(inputs.grid);
    std::optional<Emergency>& emergency = inputs.grid.settings.emergency;
    if (!emergency || emergency->end <= inputs.grid.settings.now) {
        const std::optional<HoursAtRisk> risk = hoursAtRisk(inputs.grid);
        if (!risk)
            return;
        emergency = Emergency{{}, risk->hours.start, risk->hours.end};
    }
    if (const std::optional<WaitClocks> clocks = waitClocks(inputs); clocks && wasDeclared) {
        if (clocks->postingDue)
            all.push_back({*clocks->postingDue, Text::tr("Post the %1 inputs").arg(terms.study), "outages"});
        if (clocks->earliest() > inputs.grid.settings.now)
            all.push_back({clocks->earliest(), Text::tr("The wait ends: run the %1").arg(terms.study), "outages"});
    }
    const Outcome<OdeResult> ode = current ? *current : runOde(inputs, {});
    if (!ode)
        return;
    const bool losesPicks = outageSet(ode->selected).intersects(outageSet(ode->lostByWait));
    std::optional<Time> declareBy;
    for (const QString& id : losesPicks ? ode->afterWait : pendingPicks(inputs.grid, *ode)) {
        const Outage& outage = *Fleet(inputs.grid).outage(id);
        if (outage.start <= inputs.grid.settings.now)
            continue;
        all.push_back({outage.start,
                       Text::tr("Delay %1 (%2)").arg(outageText(outage), formatMw(outageMw(inputs.grid, outage))),
                       "outages", id});
        if (!wasDeclared)
            declareBy = std::min(declareBy.value_or(Time::max()),
                                 lastTimeToDeclare(inputs, outage).value_or(inputs.grid.settings.now));
    }
    if (declareBy)
        all.push_back(
            {*declareBy, Text::tr("Give the %1, or lose outages that are needed").arg(terms.notice), "outages"});
}

void addStarts(const Inputs& inputs, const std::vector<const RucResult*>& rucs, std::vector<ActBy>& all) {
    const Fleet fleet(inputs.grid);
    std::map<QString, ActBy> byResource;
    const auto add = [&](const RucRecommendation& block) {
        const int r = fleet.rowOf(block.resource);
        if (r < 0 || block.end <= inputs.grid.settings.now)
            return;
        const Time hour = std::max(block.start, floorHour(inputs.grid.settings.now));
        if (const UnitState state = fleet.hoursOf(r, {hour, 1}).front();
            isOnLine(state.status) || state.isWrucInstructed || generationMw(state) == 0)
            return;
        const ActBy due{
            lastTimeToInstruct(inputs, block),
            Text::tr("Start %1 (%2) for %3").arg(block.resource, formatMw(block.mw), rucHourText(block.start)), "ruc",
            block.resource};
        ActBy& kept = byResource.try_emplace(block.resource, due).first->second;
        kept = due.by < kept.by ? due : kept;
    };
    for (const RucResult* ruc : rucs)
        std::ranges::for_each(ruc->commitments, add);
    for (const RucDeselection& each : inputs.grid.rows<RucDeselection>()) {
        const auto isStudiedSince = [&each](const RucResult* ruc) {
            return ruc->snapshot > each.issued && ruc->horizon().interval().contains(each.start);
        };
        if (std::ranges::none_of(rucs, isStudiedSince))
            add({.resource = each.resource,
                 .start = each.start,
                 .end = each.end,
                 .mw = each.hslMw,
                 .instructBy = each.instructBy});
    }
    for (const auto& [resource, deadline] : byResource)
        all.push_back(deadline);
}

void addDruc(const Inputs& inputs, std::vector<ActBy>& all) {
    const QDate tomorrow = operatingDay(inputs.grid.settings.now).addDays(1);
    const Interval day = hoursOf(tomorrow).interval();
    const bool isIssued = std::ranges::any_of(inputs.grid.rows<RucSnapshot>(), [&day](const RucSnapshot& row) {
        return row.process == RucProcess::Druc && day.contains(row.start);
    });
    if (!isIssued && loadHorizon(inputs.grid).interval().contains(day.start))
        all.push_back({dayAheadTime(tomorrow, inputs.rules.get<RucRules>().drucHour),
                       Text::tr("Run DRUC for %1").arg(tomorrow.toString(Qt::ISODate)), "ruc"});
}

} // namespace

std::vector<ActBy> deadlines(const Inputs& inputs, const std::vector<const RucResult*>& rucs, const OdeResult* ode) {
    std::vector<ActBy> all;
    addOutageDeadlines(inputs, ode, all);
    addDruc(inputs, all);
    addStarts(inputs, rucs, all);
    std::ranges::stable_sort(all, {}, &ActBy::by);
    return all;
}

ReportTable deadlinesTable(const std::vector<ActBy>& all, Time now) {
    constexpr Hours soon{2};
    ReportTable table{Text::tr("Act by"),
                      {{Text::tr("By")}, {Text::tr("Left")}, {Text::tr("Action")}},
                      {},
                      Text::tr("Nothing is due.")};
    for (const ActBy& each : all)
        table.rows.push_back({{each.by, each.by < now ? Text::tr("Overdue") : durationText(each.by - now), each.what},
                              each.by < now           ? Tone::Alarm
                              : each.by - now <= soon ? Tone::Caution
                                                      : Tone::Normal,
                              each.key});
    return table;
}

} // namespace nodal
