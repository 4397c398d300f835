#include "core/io/case_edit.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/fleet/contradictions.h"
#include "core/io/case_reader.h"
#include "core/io/case_table_reader.h"
#include "core/io/import/detail/row_changes.h"
#include "core/io/import/table_merge.h"
#include "core/model/cop.h"

namespace nodal {
namespace {

// An import may bring a self-commitment that an ODI overrules, but one that is typed in can only be a mistake.
Problems newSelfCommitments(const Case& before, const Case& after) {
    RowProblems known;
    RowProblems found;
    checkNoSelfCommitment(before, known);
    checkNoSelfCommitment(after, found);
    return found.size() > known.size() ? Problems{Problem::badInput(found.back().cause, {}, 0, found.back().column)}
                                       : Problems();
}

Outcome<Change> checkedEdit(Case after, const TableSchema& schema, const QString& what) {
    if (!isEditable(schema))
        return Problem::refused(Text::tr("The %1 table records instructions, and cannot be edited.").arg(schema.name));
    if (const RowProblems span = spanProblems(after); !span.empty())
        return Problem::badInput(span.front().cause, {}, 0, span.front().column);
    Problems problems;
    RowProblems found = catalog().checkCase(after);
    if (!found.empty()) {
        mendReferences(after, found);
        found = catalog().checkCase(after);
    }
    for (const RowProblem& problem : found) {
        if (problem.isWarning || problems.size() == 20)
            continue;
        if (problem.table == schema.name)
            problems.push_back(Problem::badInput(problem.cause, {}, 0, problem.column));
        else
            problems.push_back(
                Problem::badInput(Text::tr("The %1 table would be wrong: %2").arg(problem.table, problem.cause)));
    }
    return {Change{std::move(after), "edit", what, {}, true}, std::move(problems)};
}

} // namespace

bool isEditable(const TableSchema& schema) {
    static const QStringList records{"outage_delays",   "declarations",     "replaced_statuses",  "outage_moves",
                                     "instruction_log", "ruc_instructions", "ruc_snapshots",      "ruc_deselections",
                                     "exemptions",      "recall_consents",  "approved_decommits", "filed_cop",
                                     "filed_outages",   "spared_outages",   "scenarios",          "ruc_read_backs"};
    return !records.contains(schema.name);
}

Outcome<Change> editRow(const Case& grid, const TableSchema& schema, std::optional<size_t> row,
                        const QStringList& texts) {
    Cells cells;
    Problems problems;
    for (const ColumnSchema& column : schema.columns) {
        const Outcome<Cell> cell = parseCell(texts.value(std::ssize(cells)), column);
        append(problems, cell.problems());
        cells.push_back(cell ? *cell : Cell());
    }
    const CaseTablePtr table = grid.table(schema.name);
    std::vector<Cells> rows = table ? table->allCells() : std::vector<Cells>();
    if (row && *row >= rows.size())
        problems.push_back(Problem::badInput(Text::tr("That row is no longer in the table.")));
    if (!problems.empty())
        return problems;
    const CaseTablePtr typed = schema.build({cells});
    cells = typed->cells(0);

    Case after = grid;
    QString what = Text::tr("Added %1 to %2.").arg(rowLabel(schema, cells), schema.name);
    if (row) {
        const QString changed = changedCells(schema, rows[*row], cells);
        if (changed.isEmpty())
            return Problem::badInput(Text::tr("Nothing was changed."));
        what = Text::tr("Changed %1 in %2: %3.").arg(rowLabel(schema, rows[*row]), schema.name, changed);
        rows[*row] = cells;
    } else {
        rows.push_back(cells);
    }
    // A new plan for some hours takes the place of the old one, which usually covers the whole week.
    const bool isNewPlan = !row && &schema == &schemaOf<CopEntry>() && cells[1] < cells[2];
    after.setTable(isNewPlan ? mergedTable(table, *typed) : schema.build(rows));
    if (Problems barred = newSelfCommitments(grid, after); !barred.empty())
        return barred;
    return checkedEdit(std::move(after), schema, what);
}

Outcome<Change> deleteRows(const Case& grid, const TableSchema& schema, const std::set<size_t>& rows) {
    const CaseTablePtr table = grid.table(schema.name);
    if (!table || rows.empty() || *rows.rbegin() >= table->size())
        return Problem::badInput(Text::tr("That row is no longer in the table."));
    const std::unique_ptr<TableBuilder> kept = schema.builder();
    QStringList labels;
    for (size_t row = 0; row < table->size(); ++row) {
        if (rows.contains(row))
            labels << rowLabel(schema, table->cells(row));
        else
            kept->add(table->cells(row));
    }
    Case after = grid;
    after.setTable(kept->finish());
    return checkedEdit(std::move(after), schema, Text::tr("Deleted %1 from %2.").arg(listSome(labels), schema.name));
}

QString editableText(const Cell& cell) {
    const Time* time = std::get_if<Time>(&cell);
    if (!time)
        return exactText(cell);
    const WallClock clock = wallClock(*time);
    const QString iso = isoTime(*time).replace(u'T', u' ');
    const QString local = iso.left(clock.sinceMidnight % Minutes(1) == Seconds(0) ? 16 : 19);
    return instantsAt(clock.date, clock.sinceMidnight).size() == 1 ? local : local + iso.right(6);
}

} // namespace nodal
