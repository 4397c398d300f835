#include "app/cli/commands/outage_step.h"
#include "core/io/scenario_file.h"
#include "core/shift/requests.h"
#include "core/shift/stress.h"
#include "core/workflow/handover.h"

namespace nodal::cli {
namespace {

Outcome<Done> runStress(Invocation& call) {
    return call.run<StressStudy>({.runsStudies = call.has("studies")});
}

Outcome<Done> keepNamedScenario(Invocation& call) {
    const Outcome<Session*> session = call.session();
    if (!session)
        return session.problems();
    const Inputs& inputs = (*session)->inputs();
    const Outcome<Scenario> scenario =
        call.argument(2).isEmpty() ? Scenario() : readScenarioFile(inputs, call.argument(2));
    return call.commit(scenario ? keepScenario(inputs, call.argument(1), *scenario) : scenario.problems());
}

Outcome<Done> addLogEntry(Invocation& call) {
    const Outcome<Session*> session = call.session();
    return call.commit(session ? logEntry((*session)->inputs(), call.argument(1)) : session.problems());
}

Outcome<Done> printHandover(Invocation& call) {
    const Outcome<Session*> session = call.session();
    if (!session)
        return session.problems();
    const Report report = handoverReport(**session);
    const Outcome<Change> change = handOver((*session)->inputs(), call.text("to"), call.text("why"));
    if (call.has("to") && !change)
        return change.problems();
    QJsonArray tables;
    for (const ReportTable& table : report.tables) {
        QJsonArray rows;
        for (const ReportRow& row : table.rows) {
            QJsonArray cells;
            for (const Cell& cell : row.cells)
                cells << exactText(cell);
            rows.append(cells);
        }
        tables << QJsonObject{{"title", table.title}, {"rows", rows}};
    }
    // The page comes first, so that a file that cannot be written hands nothing over.
    const Outcome<Done> printed =
        call.print(QJsonObject{{"notes", toJson(report.paragraphs)}, {"tables", tables}}, report);
    return printed && call.has("to") ? (*session)->commit(*change) : printed;
}

std::vector<Command> describeShift() {
    return {{"stress",
             "CASE",
             Text::tr("Try the present instructions against the standard and the kept scenarios."),
             "  nodaldesk-cli stress demo --studies",
             Role::Study,
             {{"studies", {}, Text::tr("Also run RUC and SCED around each scenario's worst hour.")}},
             runStress},
            {"session scenario",
             "SESSION NAME [FILE]",
             Text::tr("Keep a scenario file under a name. With no file, forget the name."),
             {},
             Role::Step,
             {},
             keepNamedScenario},
            {"session note",
             "SESSION TEXT",
             Text::tr("Write a free entry in the journal."),
             {},
             Role::Step,
             {},
             addLogEntry},
            {"handover",
             "SESSION",
             Text::tr("Print what the next shift needs to know."),
             "  nodaldesk-cli handover storm.nodaldesk --export handover.pdf --to \"Night desk\"",
             Role::Report,
             {{"to", "NAME", Text::tr("Record that the shift was handed over to them.")},
              {"who", "NAME", Text::tr("Who hands over.")},
              {"why", "TEXT", Text::tr("A note for the next shift.")}},
             printHandover},
            {"outage requests",
             "CASE [OUTAGE...]",
             Text::tr("Judge each outage that waits for approval, and find safe dates."),
             {},
             Role::Study,
             {},
             [](Invocation& call) { return call.run<RequestsStudy>({call.arguments().mid(1)}); }},
            outageStep("approve", "OUTAGE", Text::tr("Approve an outage request."),
                       Text::tr("One that is not safe needs --why."),
                       {{"start", "TIME", Text::tr("Another start, agreed with its QSE.")}},
                       [](const OutageCall& at) {
                           return approveOutage(at.inputs, at.subject(), at.call.time("start"), at.why());
                       }),
            outageStep("reject", "OUTAGE", Text::tr("Reject an outage request."),
                       Text::tr("Give the reason with --why."), {},
                       [](const OutageCall& at) { return rejectOutage(at.inputs, at.subject(), at.why()); })};
}

const Registration shiftRegistration(describeShift);

} // namespace

} // namespace nodal::cli
