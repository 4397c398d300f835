#include "core/workflow/resource_card.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/fleet/outage_moves.h"
#include "core/outage/clocks.h"
#include "core/ruc/report/ruc_sentences.h"
#include "core/settlement/statement.h"
#include "core/workflow/ruc_runs.h"

namespace nodal {
namespace {

ReportTable planTable(const Session& session, int r) {
    const Case& grid = session.inputs().grid;
    const QString& name = grid.rows<Resource>()[r].name;
    ReportTable table{Text::tr("Plan"),
                      {{Text::tr("Hour from")},
                       {Text::tr("Status")},
                       {Text::tr("HSL (MW)")},
                       {Text::tr("Instruction")},
                       {Text::tr("RUC schedule (MW)")}}};
    const StudyRecord* record = mainRucStudy(session);
    const Outcome<QJsonObject> json = record ? session.resultOf(*record) : Problems();
    const Outcome<RucResult> ruc = json ? readResult<RucResult>(*json) : Problems();
    const Horizon horizon{floorHour(grid.settings.now), 72};
    const std::vector<UnitState> states = Fleet(grid).hoursOf(r, horizon);
    for (int t = 0; t < horizon.hours; ++t) {
        const UnitState& state = states[t];
        const bool isScheduled =
            ruc && ruc->horizon().interval().contains(horizon.at(t)) && ruc->resources.contains(name);
        const QString by =
            (state.delay ? state.delay->id + u' ' : QString()) + (state.commitment ? state.commitment->id : QString());
        table.rows.push_back(
            {{horizon.at(t), codeOf(state.status), state.hslMw, by.trimmed(),
              isScheduled ? Cell(ruc->resources.at(name).mw[ruc->horizon().indexOf(horizon.at(t))]) : Cell()}});
    }
    return table;
}

ReportTable moneyTable(const Session& session, const QSet<QString>& names) {
    ReportTable table{Text::tr("Settlement"),
                      {{Text::tr("Determinant")}, {Text::tr("Amount ($)"), 2}},
                      {},
                      Text::tr("The latest settlement has no line for it.")};
    const StudyRecord* record = latestOf<SettleStudy>(session);
    const Outcome<QJsonObject> json = record ? session.resultOf(*record) : Problems();
    const Outcome<Settlement> settled = json ? readResult<Settlement>(*json) : Problems();
    std::map<Determinant, Money> totals;
    for (size_t i = 0; settled && i < settled->lines.size(); ++i)
        if (const StatementLine& line = settled->lines[i]; names.contains(line.item))
            totals[line.determinant] += line.amount;
    for (const auto& [determinant, amount] : totals)
        table.rows.push_back({{codeOf(determinant), amount.dollars()}});
    return table;
}

} // namespace

Report resourceCard(const Session& session, const QString& resource) {
    const Case& grid = session.inputs().grid;
    const Fleet fleet(grid);
    const int r = fleet.rowOf(resource);
    if (r < 0)
        return {resource, {Text::tr("The case has no Resource named %1.").arg(resource)}};
    const Resource& unit = grid.rows<Resource>()[r];
    Report card{resource,
                {Text::tr("%1 of %2: %3 to %4. A cold start takes %5 h.")
                     .arg(codeOf(unit.category), unit.qse, formatMw(unit.lslMw), formatMw(unit.hslMw),
                          exactNumber(unit.coldStartH))}};
    for (const Outage& outage : fleet.outages()) {
        if (outage.resource != resource || (outage.isInForce() && outage.end <= grid.settings.now))
            continue;
        const OutageDelay* delay = standingDelay(grid, outage.id);
        card.paragraphs << Text::tr("Outage %1, %2, %3: %4.")
                               .arg(outage.id, formatMw(outage.mw.value_or(unit.hslMw)), spanText(outage.interval()),
                                    delay ? Text::tr("Delayed by %1").arg(delay->id) : codeOf(outage.status));
    }
    for (const RucInstruction& each : fleet.rucInstructions())
        if (each.resource == resource && each.period().end > std::max(each.start, grid.settings.now))
            card.paragraphs
                << QStringLiteral("%1: %2, %3.").arg(each.id, actionName(each.action), spanText(each.period()));
    card.tables = {planTable(session, r), moneyTable(session, {resource, fleet.plantName(r)})};
    return card;
}

Report qseCard(const Case& grid, const QString& qse) {
    ReportTable table{
        Text::tr("Resources"),
        {{Text::tr("Resource")}, {Text::tr("Status")}, {Text::tr("HSL (MW)")}, {Text::tr("Instruction")}}};
    const std::vector<UnitState> states = Fleet(grid).at(grid.settings.now);
    for (size_t r = 0; r < states.size(); ++r) {
        const Resource& unit = grid.rows<Resource>()[r];
        if (unit.qse != qse)
            continue;
        QStringList standing;
        for (const OutageDelay& delay : Fleet(grid).delays())
            if (delay.resource == unit.name && delay.stands() && delay.end > grid.settings.now)
                standing << delay.id;
        for (const RucInstruction& each : Fleet(grid).rucInstructions())
            if (each.resource == unit.name && each.period().end > std::max(each.start, grid.settings.now))
                standing << each.id;
        table.rows.push_back(
            {{unit.name, codeOf(states[r].status), states[r].hslMw, standing.join(", ")}, Tone::Normal, unit.name});
    }
    return {qse, {Text::tr("As it stands at %1.").arg(displayTime(grid.settings.now))}, {table}};
}

} // namespace nodal
