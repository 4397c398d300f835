#include "core/io/case_writer.h"

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/fleet/combined_form.h"
#include "core/io/case_reader.h"
#include "core/io/case_settings_reader.h"
#include "core/io/export/csv_writer.h"
#include "core/io/export/workbook_writer.h"
#include "core/io/grid/matpower.h"
#include "core/model/resource.h"

#include <QDir>
#include <QJsonDocument>

namespace nodal {
namespace {

QByteArray tableCsv(const Case& grid, const TableSchema& schema) {
    Cells header;
    for (const ColumnSchema& column : schema.columns)
        header.emplace_back(column.name);
    QByteArray text = csvRow(header);
    const CaseTablePtr table = grid.table(schema.name);
    for (size_t row = 0; table && row < table->size(); ++row)
        text += csvRow(table->cells(row));
    return text;
}

ReportTable tableSheet(const Case& grid, const TableSchema& schema) {
    ReportTable sheet{schema.name};
    for (const ColumnSchema& column : schema.columns)
        sheet.columns.push_back({column.name, -1});
    const CaseTablePtr table = grid.table(schema.name);
    for (size_t row = 0; table && row < table->size(); ++row)
        sheet.rows.push_back({table->cells(row)});
    return sheet;
}

// The resources table is written even when empty, since its absence would bring in the network's generators.
std::vector<const TableSchema*> schemasToWrite(const Case& grid) {
    std::vector<const TableSchema*> schemas{&schemaOf<Resource>()};
    for (const auto& [name, table] : grid.tables())
        if (name != QLatin1String(Resource::tableName))
            schemas.push_back(&table->schema());
    return schemas;
}

Outcome<QByteArray> caseWorkbook(const Case& grid) {
    Report book;
    ReportTable settings{"case", {{"key", -1}, {"value", -1}}};
    for (const Cells& row : settingsRows(grid.settings))
        settings.rows.push_back({row});
    book.tables.push_back(std::move(settings));
    for (const TableSchema* schema : schemasToWrite(grid))
        book.tables.push_back(tableSheet(grid, *schema));
    if (grid.network) {
        ReportTable lines{"network", {{"% MATPOWER", -1}}};
        for (const QByteArray& line : matpowerText(*grid.network).split('\n'))
            lines.rows.push_back({{QString::fromUtf8(line).replace(u'\t', u' ')}});
        book.tables.push_back(std::move(lines));
    }
    return workbookBytes(book, SheetUse::Data);
}

bool namesWorkbook(const QString& path) {
    return path.endsWith(u".xlsx", Qt::CaseInsensitive);
}

} // namespace

Outcome<FileSet> caseFiles(const Case& apart, const QString& folder) {
    const Case grid = combinedCase(apart);
    if (namesWorkbook(folder)) {
        const Outcome<QByteArray> book = caseWorkbook(grid);
        if (!book)
            return book.problems();
        return FileSet{QFileInfo(folder).path(), {{QFileInfo(folder).fileName(), *book}}};
    }
    // Whatever else would be read as a part of the case has to go.
    FileSet set{.folder = folder, .obsolete = casePartsIn(folder)};
    set.files["case.json"] = QJsonDocument(toJson(grid.settings).toObject()).toJson();
    if (grid.network)
        set.files["network.m"] = matpowerText(*grid.network);
    for (const TableSchema* schema : schemasToWrite(grid))
        set.files[schema->name + ".csv"] = tableCsv(grid, *schema);
    return set;
}

Outcome<Done> writeCase(const Case& grid, const QString& folder) {
    const Outcome<FileSet> set = caseFiles(grid, folder);
    return set ? saveFiles(*set, IfExists::Replace) : set.problems();
}

QStringList caseTableNames() {
    QStringList names;
    for (const TableSchema* schema : catalog().tables)
        names << schema->name;
    return names;
}

Outcome<Done> writeCaseTable(const Case& apart, const TableSchema& schema, const QString& path) {
    const Case grid = combinedCase(apart);
    if (namesWorkbook(path))
        return saveFile(path, workbookBytes({{}, {}, {tableSheet(grid, schema)}}, SheetUse::Data));
    if (!path.endsWith(u".csv", Qt::CaseInsensitive))
        return Problem::badInput(Text::tr("The file name must end in .csv or .xlsx."), path);
    return saveFile(path, tableCsv(grid, schema));
}

} // namespace nodal
