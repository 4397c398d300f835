#include "core/io/import/table_import.h"

#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/io/case_edit.h"
#include "core/io/import/table_merge.h"
#include "core/io/table/number_text.h"
#include "core/model/load.h"
#include "core/model/resource.h"

namespace nodal {
namespace {

// False if the row names a Resource that the case does not have.
bool matchResources(ImportJob& job, const TableSchema& schema, Cells& cells, const QString& file, qint64 line) {
    bool isMatched = true;
    for (size_t c = 0; c < cells.size(); ++c) {
        const Field& field = schema.columns[c].field;
        const QString* name = std::get_if<QString>(&cells[c]);
        if (!name || qstrcmp(field.target, Resource::tableName) != 0 ||
            (!field.isRequired && meansBlank(name->toStdString())))
            continue;
        const std::optional<QString> resource = job.resourceNamed(*name, file, line);
        isMatched = isMatched && resource;
        cells[c] = resource.value_or(QString());
    }
    return isMatched;
}

// Leaves out the rows with unmatched names, and fills in from the case what the file has no column for.
void completeRows(ImportJob& job, ReadTable& read) {
    const TableSchema& schema = read.table->schema();
    const CaseTablePtr present = job.grid.table(schema.name);
    std::map<Cells, size_t> presentRows;
    for (size_t row = 0; present && row < present->size(); ++row)
        if (Cells key = keyOfRow(schema, present->cells(row)); !key.empty())
            presentRows.emplace(std::move(key), row);
    const std::unique_ptr<TableBuilder> builder = schema.builder();
    TableOrigin kept{read.origin.file};
    for (size_t row = 0; row < read.table->size(); ++row) {
        Cells cells = read.table->cells(row);
        if (read.origin.faultyRows.contains(row) ||
            !matchResources(job, schema, cells, kept.file, read.origin.lines[row]))
            continue;
        if (const auto found = presentRows.find(keyOfRow(schema, cells)); found != presentRows.end()) {
            const Cells before = present->cells(found->second);
            for (size_t c = 0; c < cells.size(); ++c)
                cells[c] = read.headers[c].isEmpty() ? before[c] : cells[c];
        }
        builder->add(cells);
        kept.lines.push_back(read.origin.lines[row]);
    }
    read.table = builder->finish();
    read.origin = std::move(kept);
}

// The system's load and its zones' are two accounts of one thing, so in any hour the one takes the place of the other.
void dropOtherAccountOfLoad(ImportJob& job, const std::vector<ZoneLoad>& incoming) {
    const auto isWhole = [](const ZoneLoad& row) {
        return QStringList{"", "ercot", "total", "system", "systemtotal"}.contains(headerKey(row.zone));
    };
    std::map<Time, bool> hasWhole;
    std::set<std::pair<Time, QString>> updated;
    for (const ZoneLoad& row : incoming) {
        hasWhole[row.start] = hasWhole[row.start] || isWhole(row);
        updated.emplace(row.start, row.zone);
    }
    std::vector<ZoneLoad> rows = job.grid.rows<ZoneLoad>();
    const size_t dropped = std::erase_if(rows, [&](const ZoneLoad& row) {
        const auto hour = hasWhole.find(row.start);
        return hour != hasWhole.end() && (hour->second || isWhole(row)) && !updated.contains({row.start, row.zone});
    });
    if (dropped == 0)
        return;
    job.grid.set(std::move(rows));
    job.note(Text::tr("A system total and load by zone are not added together. Rows of the earlier load replaced: %1.")
                 .arg(dropped));
}

QString mappingText(const TableMapping& mapping) {
    QStringList pairs;
    for (const auto& [column, header] : mapping.columns)
        if (!header.isEmpty())
            pairs << column + u'=' + header;
    return pairs.join(", ");
}

} // namespace

void importCaseTable(ImportJob& job, const Recognised& file, const Progress& progress) {
    const TableSchema& schema = *catalog().table(file.mapping.table);
    if (!isEditable(schema))
        return job.problems.push_back(Problem::badInput(
            Text::tr("The %1 table records instructions, and cannot be edited.").arg(schema.name), file.source.name));
    if (file.isRemembered)
        job.note(Text::tr("%1 is read as %2, by the mapping remembered for its headers (%3).")
                     .arg(file.source.name, schema.name, mappingText(file.mapping)));
    ReadTable read = readCaseTable(file.source, schema, file.mapping.columns, progress);
    append(job.problems, read.problems);
    job.rowsRead += static_cast<qint64>(read.table->size());
    completeRows(job, read);

    // Checked before they are merged, while each row still has its line.
    Case alone = job.grid;
    alone.setTable(read.table);
    const auto ownProblems = [&] {
        RowProblems found = catalog().checkCase(alone);
        std::erase_if(found, [&schema](const RowProblem& problem) {
            const ColumnSchema* column = findBy(schema.columns, &ColumnSchema::name, problem.column);
            const bool mayNameTheCase = column && QLatin1String(column->field.target) == schema.name;
            return problem.table != schema.name || mayNameTheCase;
        });
        return found;
    };
    RowProblems found = ownProblems();
    if (!found.empty()) {
        mendReferences(alone, found);
        found = ownProblems();
    }
    append(job.problems, locatedProblems(found, alone, {{schema.name, read.origin}}));
    if (&schema == &schemaOf<ZoneLoad>())
        dropOtherAccountOfLoad(job, alone.rows<ZoneLoad>());
    if (const CaseTablePtr mended = alone.table(schema.name))
        job.mergeTable(mended);
}

} // namespace nodal
