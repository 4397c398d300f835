#include "core/io/case_table_reader.h"

#include "core/base/text.h"
#include "core/io/ercot/ercot_report.h"
#include "core/io/limits.h"
#include "core/io/table/detail/everyday_words.h"
#include "core/io/table/number_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace nodal {
namespace {

// Programs that take a column of labels for numbers write 7 as "7.0".
QString withoutZeroFraction(QString label) {
    static const QRegularExpression wholeNumber(R"(^(\d+)[.,]0+$)");
    return label.endsWith(u'0') ? label.replace(wholeNumber, "\\1") : label;
}

// Where one column of a case table gets its values.
struct ColumnFeed {
    int column = -1;
    Cell constant;
    bool isHourEnding = false;
};

ColumnFeed mappedFeed(TableReader& reader, const ColumnSchema& column, const QString& header) {
    if (header == u"=") {
        reader.fail(-1,
                    Text::tr("The mapping remembered for these headers gave every row one %1, and such a value is not "
                             "remembered. Give the mapping again, with this file's value.")
                        .arg(column.name));
        return {};
    }
    if (header.startsWith(u'=')) {
        const Outcome<Cell> constant = parseCell(header.sliced(1), column);
        if (!constant)
            reader.fail(-1, constant.problems().front().text());
        return {-1, constant ? *constant : Cell()};
    }
    if (header.isEmpty() && !column.field.isRequired)
        return {};
    return {reader.requiredColumn({header.isEmpty() ? column.name : header}),
            {},
            column.type == ColumnType::Instant && hourEndingHeaders().contains(headerKey(header))};
}

std::vector<ColumnFeed> feedsFor(TableReader& reader, const TableSchema& schema, const ColumnMap& mapping) {
    std::vector<ColumnFeed> feeds;
    for (const ColumnSchema& column : schema.columns) {
        const QStringList names = spellingsOf(column, schema);
        if (const auto mapped = mapping.find(column.name); mapped != mapping.end())
            feeds.push_back(mappedFeed(reader, column, mapped->second));
        else
            feeds.push_back({column.field.isRequired ? reader.requiredColumn(names) : reader.column(names)});
    }
    // A misspelt header must not pass unseen.
    for (const int unused : reader.unusedColumns())
        reader.warn(unused, Text::tr("The %1 table has no such column, so it is not used.").arg(schema.name));
    return feeds;
}

// Counting rows is far quicker than reading them, and takes no memory.
bool hasTooManyRows(const Source& source) {
    if (source.size < 4 * limits::caseRows)
        return false;
    const auto records = source.records();
    constexpr qint64 mostRows = limits::caseRows + 100; // With room for titles and notes.
    qint64 rows = 0;
    while (records && rows <= mostRows && (*records)->next())
        rows += std::ranges::any_of((*records)->fields, [](std::string_view field) { return !field.empty(); }) ? 1 : 0;
    return rows > mostRows;
}

// `report` is `reader` itself where a column is fed by an hour ending.
void readRows(TableReader& reader, const ErcotReport* report, const ColumnMap& mapping, ReadTable& read) {
    const TableSchema& schema = read.table->schema();
    const std::vector<ColumnFeed> feeds = feedsFor(reader, schema, mapping);
    const std::unique_ptr<TableBuilder> builder = schema.builder();
    Cells cells(feeds.size());
    const int zone = schema.columnIndex("zone");
    std::set<Cell> zoned; // The hours that have had a zone.
    bool hasWarnedOfDates = false;
    int errors = reader.errorCount();
    while (reader.rowsRead() <= limits::caseRows && reader.next()) {
        for (size_t c = 0; c < feeds.size(); ++c) {
            if (report && feeds[c].isHourEnding)
                cells[c] = report->start() + Hours(schema.columns[c].name == u"end" ? 1 : 0);
            else
                cells[c] = feeds[c].column < 0 ? feeds[c].constant : reader.cell(feeds[c].column, schema.columns[c]);
        }
        QString* label = zone < 0 ? nullptr : std::get_if<QString>(&cells[zone]);
        if (label && isTotalLabel(reader.raw(feeds[zone].column)) && zoned.contains(cells.front())) {
            reader.warn(-1, Text::tr("This row holds totals, so it is left out."));
            continue;
        }
        if (label) {
            *label = withoutZeroFraction(*label);
            zoned.insert(cells.front());
        }
        if (std::exchange(errors, reader.errorCount()) < reader.errorCount())
            read.origin.faultyRows.insert(read.origin.lines.size());
        if (reader.notation().hasAssumedMonthFirst() && !std::exchange(hasWarnedOfDates, true))
            reader.warn(-1, Text::tr("Dates such as 03/04 are read with the month first."));
        read.origin.lines.push_back(reader.line());
        builder->add(cells);
    }
    if (reader.rowsRead() > limits::caseRows)
        reader.fail(-1, Text::tr("The table passes the limit of %1 rows.").arg(formatNumber(limits::caseRows)));
    read.origin.isIncomplete = reader.errorCount() > errors || (errors > 0 && reader.rowsRead() == 0);
    read.table = builder->finish();
    read.problems = reader.problems();
    for (const ColumnFeed& feed : feeds)
        read.headers.push_back(reader.headers().value(feed.column, exactText(feed.constant)));
}

QString referenceKey(const QString& name) {
    return withoutZeroFraction(name.simplified().toCaseFolded());
}

// By referenceKey(). A key that two names share is of no use, and has an empty name.
QHash<QString, QString> namesByKey(const Case& grid, const QString& target) {
    QHash<QString, QString> names;
    const auto add = [&names](const QString& name) {
        const QString key = referenceKey(name);
        names.insert(key, names.value(key, name) == name ? name : QString());
    };
    if (target == u"branch" && grid.network)
        for (size_t b = 0; b < grid.network->branches.size(); ++b)
            add(branchName(static_cast<int>(b)));
    if (const CaseTablePtr table = grid.table(target))
        for (size_t row = 0; row < table->size(); ++row)
            add(exactText(table->cells(row).front()));
    return names;
}

const ColumnSchema* columnAt(const Case& grid, const RowProblem& problem) {
    const CaseTablePtr table = grid.table(problem.table);
    return table ? findBy(table->schema().columns, &ColumnSchema::name, problem.column) : nullptr;
}

} // namespace

QStringList spellingsOf(const ColumnSchema& column) {
    QStringList names{column.name};
    for (const char* unit : {"_mw_per_min", "_mwh", "_mw", "_h"})
        if (column.name.endsWith(QLatin1String(unit)))
            names << column.name.chopped(static_cast<qsizetype>(qstrlen(unit)));
    if (column.type == ColumnType::Instant)
        for (const char* ending : {"_utc", "_date_time", "_date", "_date_utc", "_time", "_time_utc"})
            names << column.name + ending;
    if (column.type == ColumnType::Text || column.type == ColumnType::WholeNumber)
        for (const char* ending : {"_id", "_name", "_number", "_no"})
            names << column.name + ending;
    return names;
}

QStringList spellingsOf(const ColumnSchema& column, const TableSchema& schema) {
    static const QHash<QString, QStringList> others{
        {"start", {"interval_start", "hour_starting", "hour_beginning"}},
        {"end", {"interval_end"}},
        {"resource", {"unit", "unit_name"}},
        {"load.start", {"date_time", "timestamp"}},
        {"load.mw", {"load", "demand_mw", "forecast_mw"}},
        {"load.zone", {"area"}},
        {"resources.category", {"resource_type", "type"}},
        {"resources.hsl_mw", {"high_sustained_limit"}},
        {"resources.lsl_mw", {"low_sustained_limit"}},
        {"cop.status", {"resource_status"}},
        {"outages.outage", {"id"}},
        {"outages.submitted", {"submit_time", "date_submitted"}},
        {"outages.mw", {"derate_mw"}},
    };
    QStringList names = spellingsOf(column);
    names << schema.name + column.name;
    if (schema.name.endsWith(u's'))
        names << schema.name.chopped(1) + column.name;
    names << others.value(column.name) << others.value(schema.name + u'.' + column.name);
    names.removeIf([&](const QString& name) { return name != column.name && schema.columnIndex(name) >= 0; });
    return names;
}

QStringList spellingsOf(const TableSchema& schema) {
    QStringList names;
    for (const ColumnSchema& column : schema.columns)
        names << spellingsOf(column, schema);
    return names;
}

ReadTable readCaseTable(const Source& source, const TableSchema& schema, const ColumnMap& mapping,
                        const Progress& progress) {
    ReadTable read{schema.build({}), {source.name}};
    read.origin.isIncomplete = true;
    if (hasTooManyRows(source)) {
        read.problems = {Problem::badInput(
            Text::tr("The table passes the limit of %1 rows.").arg(formatNumber(limits::caseRows)), source.name)};
        return read;
    }
    QStringList expected = spellingsOf(schema);
    bool usesHourEnding = false;
    for (const auto& entry : mapping) {
        expected << entry.second;
        usesHourEnding = usesHourEnding || hourEndingHeaders().contains(headerKey(entry.second));
    }
    if (usesHourEnding) {
        Outcome<ErcotReport> report = ErcotReport::open(source, progress);
        read.problems = report.problems();
        if (report)
            readRows(*report, &*report, mapping, read);
    } else {
        Outcome<TableReader> reader = TableReader::open(source, expected, progress);
        read.problems = reader.problems();
        if (reader)
            readRows(*reader, nullptr, mapping, read);
    }
    return read;
}

void mendReferences(Case& grid, const RowProblems& problems) {
    std::map<QString, QHash<QString, QString>> known;
    std::map<QString, std::vector<Cells>> mended;
    for (const RowProblem& problem : problems) {
        const ColumnSchema* column = columnAt(grid, problem);
        if (!column || column->type != ColumnType::Text || !column->field.target)
            continue;
        const CaseTablePtr table = grid.table(problem.table);
        if (problem.row >= table->size())
            continue;
        const QString target = QString::fromLatin1(column->field.target);
        if (!known.contains(target))
            known[target] = namesByKey(grid, target);
        const int index = table->schema().columnIndex(problem.column);
        const QString written = exactText(table->cells(problem.row)[index]);
        const QString meant = known[target].value(referenceKey(written));
        const bool isNothing = meant.isEmpty() && !column->field.isRequired && meansBlank(written.toStdString());
        if (meant == written || (meant.isEmpty() && !isNothing))
            continue;
        if (!mended.contains(problem.table))
            mended[problem.table] = table->allCells();
        mended[problem.table][problem.row][index] = isNothing ? Cell() : Cell(meant);
    }
    for (const auto& [name, rows] : mended)
        grid.setTable(grid.table(name)->schema().build(rows));
}

Problems locatedProblems(const RowProblems& problems, const Case& grid, const TableOrigins& origins) {
    Problems located;
    for (const RowProblem& problem : problems) {
        const ColumnSchema* column = columnAt(grid, problem);
        if (column && column->field.target) {
            const auto target = origins.find(QString::fromLatin1(column->field.target));
            if (target != origins.end() && target->second.isIncomplete)
                continue;
        }
        Problem placed = asProblems({problem}).front();
        if (const auto origin = origins.find(problem.table); origin != origins.end()) {
            if (origin->second.faultyRows.contains(problem.row))
                continue;
            placed.file = origin->second.file;
            placed.line = problem.row < origin->second.lines.size() ? origin->second.lines[problem.row] : 0;
        }
        if (located.size() == limits::problems) {
            located.push_back({hasErrors(asProblems(problems)) ? Problem::Kind::BadInput : Problem::Kind::Warning,
                               Text::tr("Only the first %1 problems are listed.").arg(limits::problems)});
            break;
        }
        located.push_back(placed);
    }
    return located;
}

} // namespace nodal
