#include "app/cli/commands/outage_step.h"
#include "core/io/report_export.h"
#include "core/model/desk_tables.h"
#include "core/model/outage_delay.h"
#include "core/outage/desk_status.h"
#include "core/outage/evaluation/compare.h"
#include "core/outage/report/desk_reports.h"

#include "core/fleet/fleet.h"
#include "core/outage/evaluation/risk.h"
#include "core/outage/steps/reschedule.h"
#include "core/session/schema.h"

#include <QDir>

// The desk's listings, studies and documents.
namespace nodal::cli {
namespace {

Outcome<Done> printDeskStatus(Invocation& call) {
    const Outcome<Inputs> inputs = call.inputs();
    if (!inputs)
        return inputs.problems();
    const auto ode = namesSession(call.argument(0)) ? latestOde(**call.session()) : std::optional<OdeResult>();
    if (!ode)
        return ode.problems();
    const DeskStatus status = deskStatus(*inputs, *ode);
    return call.print(toJson(status), deskStatusReport(status));
}

Outcome<Done> printDeskRecords(Invocation& call) {
    const Outcome<Inputs> inputs = call.inputs();
    if (!inputs)
        return inputs.problems();
    const Case& grid = inputs->grid;
    return call.print(QJsonObject{{"declarations", toJson(grid.rows<Declaration>())},
                                  {"exemptions", toJson(grid.rows<Exemption>())},
                                  {"instructions", toJson(Fleet(grid).delays())},
                                  {"log", toJson(grid.rows<InstructionMessage>())},
                                  {"moves", toJson(Fleet(grid).moves())},
                                  {"outages", toJson(Fleet(grid).outages())}},
                      {grid.settings.name,
                       {},
                       {declarationsTable(*inputs), exemptionsTable(*inputs), instructionsTable(*inputs),
                        instructionLogTable(*inputs), outageMovesTable(*inputs)}});
}

Outcome<Done> writeDeskDocuments(Invocation& call) {
    const Outcome<Session*> opened = call.session();
    if (!opened)
        return opened.problems();
    const Outcome<std::vector<NamedDocument>> documents = deskDocuments(**opened);
    if (!documents)
        return documents.problems();
    if (documents->empty())
        return Problem::badInput(Text::tr("The session has no declaration, evaluation or instruction to print."));
    const Outcome<FileSet> files = documentFiles(*documents, call.argument(1));
    if (Outcome<Done> saved = files ? saveFiles(*files, call.ifExists()) : files.problems(); !saved)
        return saved;
    QStringList paths;
    for (const NamedDocument& document : *documents)
        paths << QDir(files->folder).filePath(document.fileName + ".pdf");
    return call.print(QJsonObject{{"files", toJson(paths)}}, {{}, paths});
}

Outcome<Done> runRiskStudy(Invocation& call) {
    return call.run<RiskStudy>(RiskOptions{call.has("delay") ? std::optional(call.list("delay")) : std::nullopt});
}

std::vector<Command> describeReviewing() {
    const Option rules{"rules", "NAME", Text::tr("The rule set, in place of the case's.")};
    return {{"outage status",
             "CASE",
             Text::tr("Show the step that is next and the clocks that are running."),
             {},
             Role::Report,
             {rules},
             printDeskStatus},
            {"outage list",
             "CASE",
             Text::tr("List declarations, exemptions, instructions, read-backs and moved outages."),
             {},
             Role::Report,
             {rules},
             printDeskRecords},
            {"outage risk",
             "CASE",
             Text::tr("Loss-of-load probability and unserved energy, before and after each delay."),
             {},
             Role::Study,
             {{"delay", "ID,ID",
               Text::tr("The outages to delay in turn, after any instructed. The default is the plain selection.")}},
             runRiskStudy},
            {"outage compare",
             "CASE",
             Text::tr("Compare bucket-then-LIFO, plain LIFO and the least-cost selection."),
             {},
             Role::Study,
             {},
             [](Invocation& call) { return call.run<OrdersStudy>({}); }},
            {"outage propose",
             "CASE [OUTAGE...]",
             Text::tr("Propose new dates that keep every hour's margin."),
             {},
             Role::Study,
             {},
             [](Invocation& call) { return call.run<RescheduleStudy>(ProposalOptions{call.arguments().mid(1)}); }},
            {"outage documents",
             "SESSION FOLDER",
             Text::tr("Write the declaration, each QSE's notice and the evaluation's report as PDF."),
             {},
             Role::Plain,
             {},
             writeDeskDocuments}};
}

const Registration reviewingRegistration(describeReviewing);

} // namespace
} // namespace nodal::cli
