#include "core/io/inspect.h"
#include "app/cli/invocation.h"
#include "app/cli/terminal.h"

namespace nodal::cli {
namespace {

Outcome<Done> inspectPath(Invocation& call) {
    const Outcome<Mappings> mappings = loadMappings();
    const Outcome<std::vector<TableFacts>> tables =
        mappings ? inspect(call.argument(0), withoutConstants(*mappings), call.progress()) : mappings.problems();
    if (!tables)
        return tables.problems();
    printProblems(tables.problems());
    return call.print(inspectionJson(*tables), inspectionReport(*tables));
}

Command inspectCommand() {
    return {
        "inspect",
        "FILE",
        Text::tr("Say what a file is, with its rows, intervals and column totals."),
        Text::tr("FILE is an ERCOT report, a case table, a network or a change table, as text, a workbook, a zip or "
                 "a folder. Every row is read and checked, and nothing is stored.") +
            "\n  nodaldesk-cli inspect load_forecast.zip --json",
        Role::Report,
        {},
        inspectPath};
}

const Registration inspectRegistration(inspectCommand);

} // namespace
} // namespace nodal::cli
