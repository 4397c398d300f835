#include "app/cli/invocation.h"
#include "core/catalog/product_catalog.h"
#include "core/io/case_writer.h"
#include "core/session/input_files.h"

namespace nodal::cli {
namespace {

Outcome<Done> writeExport(const Inputs& inputs, const QString& table, const QString& path) {
    if (const TableSchema* schema = catalog().table(table))
        return writeCaseTable(inputs.grid, *schema, path);
    if (!table.isEmpty())
        return Problem::badInput(notOneOf(table, caseTableNames()), "--table");
    if (path.endsWith(u".csv", Qt::CaseInsensitive))
        return Problem::badInput(Text::tr("A CSV file holds one table. Name it with --table."), path);
    if (const Outcome<RuleSet> base = RuleSet::builtIn(inputs.rules.base());
        path.endsWith(u".xlsx", Qt::CaseInsensitive) && (!base || *base != inputs.rules))
        return Problem::badInput(Text::tr("A workbook cannot hold a changed rule set. Export a folder."), path);
    return saveInputs(inputs, path);
}

Outcome<Done> exportCase(Invocation& call) {
    const Outcome<Inputs> inputs = call.inputs();
    if (!inputs)
        return inputs.problems();
    const QString path = call.argument(1);
    if (Outcome<Done> written = writeExport(*inputs, call.text("table"), path); !written)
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
