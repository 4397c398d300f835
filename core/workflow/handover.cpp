#include "core/workflow/handover.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/step.h"
#include "core/outage/clocks.h"
#include "core/outage/desk_status.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/scheduler.h"
#include "core/ruc/steps/ruc_read_back.h"
#include "core/session/outage_records.h"
#include "core/workflow/situation.h"

namespace nodal {
namespace {

constexpr size_t mostDeadlinesListed = 12;

ReportTable standingTable(const Inputs& inputs) {
    const Case& grid = inputs.grid;
    ReportTable table{Text::tr("Standing instructions"),
                      {{Text::tr("Instruction")},
                       {Text::tr("Resource")},
                       {QStringLiteral("QSE")},
                       {Text::tr("Until")},
                       {Text::tr("Read back")}},
                      {},
                      Text::tr("No instruction stands.")};
    for (const OutageDelay& delay : Fleet(grid).delays()) {
        const bool isConfirmed = delay.state == DelayState::Confirmed;
        if (delay.stands() && delay.end > grid.settings.now)
            table.rows.push_back({{delay.id, delay.resource, qseOf(grid, delay.resource), delay.end,
                                   isConfirmed ? Text::tr("Confirmed") : Text::tr("Not confirmed")},
                                  isConfirmed ? Tone::Normal : Tone::Caution,
                                  delay.outage});
    }
    std::ranges::stable_sort(table.rows, std::greater(), &ReportRow::tone);
    // A DRUC can hold hundreds, so they go by QSE.
    std::map<QString, std::pair<QStringList, Time>> byQse;
    for (const RucInstruction& each : Fleet(grid).rucInstructions()) {
        if (each.period().end <= std::max(grid.settings.now, each.start))
            continue;
        auto& [resources, until] = byQse[qseOf(grid, each.resource)];
        if (!resources.contains(each.resource))
            resources << each.resource;
        until = std::max(until, each.period().end);
    }
    const std::map<QString, QStringList> waiting = awaitingRucReadBack(grid);
    for (const auto& [qse, standing] : byQse)
        table.rows.push_back({{QStringLiteral("RUC"), listSome(standing.first, 3), qse, standing.second,
                               waiting.contains(qse) ? Text::tr("Not confirmed") : Text::tr("Confirmed")}});
    return table;
}

ReportTable sinceLastHandover(const Session& session) {
    constexpr qsizetype longestText = 240;
    ReportTable table{Text::tr("Since the last handover"),
                      {{Text::tr("Case time")}, {Text::tr("Who")}, {Text::tr("What")}, {Text::tr("Why")}},
                      {},
                      Text::tr("Nothing has been done.")};
    const auto brief = [](const QString& text) {
        return text.size() > longestText ? text.left(longestText) + u'…' : text;
    };
    for (const JournalEntry& entry : session.records().journal) {
        const std::optional<Step> step = fromCode<Step>(entry.action);
        if (step == Step::HandOver)
            table.rows.clear();
        if (entry.study == 0 && step != Step::AdvanceClock)
            table.rows.push_back({{entry.caseTime, entry.who, brief(entry.what), brief(entry.why)},
                                  step == Step::Note || step == Step::HandOver ? Tone::Strong : Tone::Normal,
                                  {},
                                  entry.what + u'\n' + entry.why});
    }
    return table;
}

QString emergencyState(const Inputs& inputs) {
    const Case& grid = inputs.grid;
    if (isDeclared(grid))
        return Text::tr("The %1 of %2 stands, for %3.")
            .arg(DeskTerms(inputs.rules).notice, displayTime(*grid.settings.emergency->declared),
                 spanText(grid.settings.emergency->interval()));
    if (const Declaration* ending = endingNotice(grid))
        return Text::tr("The last emergency was ended at %1.").arg(displayTime(ending->at));
    return Text::tr("No %1 stands.").arg(DeskTerms(inputs.rules).notice);
}

} // namespace

Outcome<Change> logEntry(const Inputs& inputs, const QString& text) {
    if (text.trimmed().isEmpty())
        return Problem::badInput(Text::tr("The entry is empty."));
    return Change{inputs.grid, codeOf(Step::Note), text.trimmed()};
}

Outcome<Change> handOver(const Inputs& inputs, const QString& to, const QString& note) {
    if (to.trimmed().isEmpty())
        return Problem::badInput(Text::tr("Name who takes over."));
    return Change{inputs.grid, codeOf(Step::HandOver), Text::tr("Handed over to %1.").arg(to.trimmed()),
                  note.trimmed()};
}

Report handoverReport(const Session& session) {
    const Inputs& inputs = session.inputs();
    Situation now = situationOf(inputs, &session);
    const Outcome<std::optional<OdeResult>> ode = latestOde(session);
    Report report{Text::tr("Handover at %1").arg(displayTime(inputs.grid.settings.now)),
                  {emergencyState(inputs) + u' ' + deskStatus(inputs, ode ? *ode : std::nullopt).next}};
    for (const Notice& notice : now.notices)
        report.paragraphs << notice.text;
    if (now.deadlines.size() > mostDeadlinesListed) {
        report.paragraphs
            << Text::tr("The first %1 of %2 deadlines are listed.").arg(mostDeadlinesListed).arg(now.deadlines.size());
        now.deadlines.resize(mostDeadlinesListed);
    }
    report.tables = {deadlinesTable(now.deadlines, inputs.grid.settings.now), standingTable(inputs),
                     sinceLastHandover(session)};
    return report;
}

} // namespace nodal
