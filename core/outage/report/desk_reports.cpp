#include "core/outage/report/desk_reports.h"

#include "core/base/text.h"
#include "core/fleet/contradictions.h"
#include "core/fleet/fleet.h"
#include "core/fleet/links.h"
#include "core/outage/clocks.h"
#include "core/outage/evaluation/delay_costs.h"
#include "core/outage/steps/read_back.h"
#include "core/outage/steps/scheduler.h"

namespace nodal {
namespace {

bool isShownTo(const std::optional<QString>& qse, const Case& grid, const QString& resource) {
    return !qse || (!resource.isEmpty() && qseOf(grid, resource) == *qse);
}

template <class T>
Cell blankOr(const std::optional<T>& value) {
    return value ? Cell(*value) : Cell();
}

QString moveOutcome(const Outage& outage, const OutageMove& move) {
    if (outage.status == OutageStatus::Delayed)
        return Text::tr("Needs new dates");
    if (!outage.isInForce())
        return Text::tr("Cancelled");
    return outage.end == move.end ? Text::tr("Back on its dates") : Text::tr("Rescheduled");
}

} // namespace

ReportTable declarationsTable(const Inputs& inputs) {
    const DeskTerms terms(inputs.rules);
    ReportTable table{terms.noticeTitle,
                      {{Text::tr("Issued")},
                       {Text::tr("Start")},
                       {Text::tr("End")},
                       {Text::tr("Sought (MW)")},
                       {Text::tr("Problem")},
                       {Text::tr("Actions")}},
                      {},
                      Text::tr("There is no %1 yet.").arg(terms.notice)};
    for (const Declaration& version : declarationVersions(inputs.grid))
        table.rows.push_back(
            {{version.at, version.start, version.end, blankOr(version.soughtMw),
              version.number == 0 ? Text::tr("The case gives no text.") : version.description, version.actions},
             Tone::Normal,
             {},
             version.description + u'\n' + version.actions});
    return table;
}

ReportTable exemptionsTable(const Inputs& inputs, const std::optional<QString>& qse) {
    ReportTable table{Text::tr("Exemptions"),
                      {{Text::tr("Exemption")},
                       {Text::tr("Resource")},
                       {Text::tr("State")},
                       {Text::tr("QSE's reason")},
                       {Text::tr("ERCOT's reason")},
                       {Text::tr("Start")},
                       {Text::tr("End")}},
                      {},
                      Text::tr("No QSE has asked for an exemption.")};
    const QStringList states{Text::tr("To be decided"), Text::tr("Granted"), Text::tr("Refused")};
    for (const Exemption& one : inputs.grid.rows<Exemption>())
        if (isShownTo(qse, inputs.grid, one.resource))
            table.rows.push_back({{one.id, one.resource, states.at(static_cast<int>(one.state)), one.reason, one.answer,
                                   one.start, one.end},
                                  one.state == ExemptionState::Requested ? Tone::Caution : Tone::Normal,
                                  one.id,
                                  one.reason + u'\n' + one.answer});
    if (qse)
        table.whenEmpty = Text::tr("None.");
    return table;
}

ReportTable outageMovesTable(const Inputs& inputs, const std::optional<QString>& qse) {
    const Case& grid = inputs.grid;
    ReportTable table{Text::tr("Moved outages"),
                      {{Text::tr("Outage")},
                       {Text::tr("Equipment")},
                       {Text::tr("State")},
                       {Text::tr("New start")},
                       {Text::tr("New end")},
                       {Text::tr("Moved by")},
                       {Text::tr("Former start")},
                       {Text::tr("Agreed by")}},
                      {},
                      Text::tr("No outage has been delayed or cancelled.")};
    for (const OutageMove& move : Fleet(grid).moves()) {
        const Outage& outage = *Fleet(grid).outage(move.outage);
        if (lastMove(grid, outage.id) != &move || !isShownTo(qse, grid, outage.resource))
            continue;
        QString cause = move.instruction.isEmpty() ? Text::tr("Its QSE") : move.instruction;
        if (!move.leader.isEmpty())
            cause = Text::tr("Link to %1").arg(move.leader);
        table.rows.push_back(
            {{outage.id, outage.resource.isEmpty() ? Text::tr("Branch %1").arg(outage.branch) : outage.resource,
              moveOutcome(outage, move), outage.isInForce() ? Cell(outage.start) : Cell(),
              outage.isInForce() ? Cell(outage.end) : Cell(), cause, move.start, move.agreedBy},
             Tone::Normal,
             outage.id});
    }
    return table;
}

ReportTable instructionsTable(const Inputs& inputs, const std::optional<QString>& qse) {
    const Case& grid = inputs.grid;
    const DeskTerms terms(inputs.rules);
    ReportTable table{Text::tr("Instructions"),
                      {{terms.instruction},
                       {Text::tr("Outage")},
                       {Text::tr("Resource")},
                       {QStringLiteral("QSE")},
                       {QStringLiteral("MW")},
                       {Text::tr("State")},
                       {Text::tr("RUC-only from")},
                       {Text::tr("Until")},
                       {Text::tr("Issued")},
                       {Text::tr("Plan")},
                       {Text::tr("Reason")}},
                      {},
                      Text::tr("No %1 has been issued.").arg(terms.instruction)};
    for (const OutageDelay& delay : Fleet(grid).delays()) {
        if (!isShownTo(qse, grid, delay.resource))
            continue;
        const Tone tone = delay.state == DelayState::Disputed ? Tone::Alarm
                          : delay.stands()                    ? Tone::Normal
                                                              : Tone::Muted;
        table.rows.push_back(
            {{delay.id, delay.outage, delay.resource, qseOf(grid, delay.resource), correctRepeat(grid, delay).mw,
              delayStateText(delay.state), delay.start, delay.end, delay.issued, planUnder(grid, delay), delay.reason},
             tone,
             delay.outage,
             instructionWords(grid, delay) + u'\n' + delay.reason});
        // One reason may cover a batch, and so name other QSEs' Resources.
        if (qse)
            table.rows.back().cells.pop_back();
    }
    if (qse)
        table.columns.pop_back();
    return table;
}

ReportTable instructionLogTable(const Inputs& inputs, const std::optional<QString>& qse) {
    const Case& grid = inputs.grid;
    ReportTable table{Text::tr("Read-back log"),
                      {{Text::tr("Time")},
                       {DeskTerms(inputs.rules).instruction},
                       {Text::tr("Speaker")},
                       {Text::tr("Step")},
                       {Text::tr("Words")}},
                      {},
                      Text::tr("Each instruction, its read-back and its confirmation will be logged here.")};
    for (const InstructionMessage& message : grid.rows<InstructionMessage>()) {
        const OutageDelay* delay = findBy(Fleet(grid).delays(), &OutageDelay::id, message.instruction);
        if (delay && isShownTo(qse, grid, delay->resource))
            table.rows.push_back(
                {{message.at, message.instruction, message.speaker, messageKindText(message.kind), message.words},
                 message.kind == MessageKind::Differs ? Tone::Caution : Tone::Normal,
                 {},
                 message.words});
    }
    return table;
}

ReportTable issuePreviewTable(const Inputs& inputs, const QStringList& outages) {
    const Case& grid = inputs.grid;
    ReportTable table{Text::tr("To be delayed"),
                      {{Text::tr("Outage")},
                       {Text::tr("Resource")},
                       {QStringLiteral("QSE")},
                       {QStringLiteral("MW")},
                       {Text::tr("Est. cost ($)")},
                       {Text::tr("Planned start")},
                       {Text::tr("Linked outages")}}};
    const DelayCosts costs = delayCosts(inputs, outages);
    const OutageLinks links(grid);
    double mw = 0;

    for (const QString& id : outages) {
        const Outcome<Outage> outage = resourceOutage(grid, id);
        if (!outage)
            continue;
        const DelayCost cost = costs.value(id);
        mw += outageMw(grid, *outage);

        table.rows.push_back({{id, outage->resource, qseOf(grid, outage->resource), outageMw(grid, *outage),
                               cost.cell(), outage->start, links.followersOf(id).join(", ")},
                              Tone::Normal,
                              id,
                              cost.explanation});
    }
    table.rows.push_back(
        {{Text::tr("Total"), Cell(), Cell(), mw, totalCost(costs, outages).cell(), Cell(), Cell()}, Tone::Strong});
    return table;
}

} // namespace nodal
