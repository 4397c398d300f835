#include "app/cli/invocation.h"
#include "core/catalog/product_catalog.h"
#include "core/io/case_writer.h"
#include "core/session/input_files.h"

namespace nodal::cli {
namespace {

Outcome<Done> writeExport(const Invocation& call, const Inputs& inputs, const QString& path) {
    const QString table = call.text("table");
    if (const TableSchema* schema = catalog().table(table))
        return call.mayWrite(path) ? writeCaseTable(inputs.grid, *schema, path) : call.mayWrite(path);
    if (!table.isEmpty())
        return Problem::badInput(notOneOf(table, caseTableNames()), "--table");
    if (path.endsWith(u".csv", Qt::CaseInsensitive))
        return Problem::badInput(Text::tr("A CSV file holds one table. Name it with --table."), path);
    return saveInputs(inputs, path, call.ifExists());
}

Outcome<Done> exportCase(Invocation& call) {
    const Outcome<Inputs> inputs = call.inputs();
    if (!inputs)
        return inputs.problems();
    const QString path = call.argument(1);
    if (Outcome<Done> written = writeExport(call, *inputs, path); !written)
        return written;
    return call.print(QJsonObject{{"path", path}}, {{}, {Text::tr("Wrote %1.").arg(path)}});
}

Command exportCommand() {
    return {"export",
            "CASE OUT",
            Text::tr("Write a case, or one of its tables, as CSV or a workbook."),
            Text::tr("CASE is a case or a session. OUT is a folder, or a workbook ending in .xlsx; either reads back "
                     "equal. A table that the case lacks gives its header, to fill in.") +
                "\n  nodaldesk-cli export study.nodaldesk copy\n  nodaldesk-cli export study.nodaldesk outages.xlsx "
                "--table "
                "outages",
            Role::Plain,
            {{"table", "NAME", Text::tr("Write only this table, to a .csv or .xlsx file.")}},
            exportCase};
}

const Registration exportRegistration(exportCommand);

} // namespace
} // namespace nodal::cli
