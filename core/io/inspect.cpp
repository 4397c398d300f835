#include "core/io/inspect.h"

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/catalog/product_catalog.h"
#include "core/io/ercot/ercot_report.h"
#include "core/io/grid/change_table.h"
#include "core/io/grid/network_reader.h"
#include "core/io/import/recognise.h"
#include "core/io/pglib/pglib.h"
#include "core/io/table/unpack.h"

#include <QRegularExpression>

#include <algorithm>

namespace nodal {
namespace {

void addSum(TableFacts& facts, const QString& column, double total) {
    const auto found =
        std::find_if(facts.sums.begin(), facts.sums.end(), [&](const auto& sum) { return sum.first == column; });
    if (found == facts.sums.end())
        facts.sums.emplace_back(column, total);
    else
        found->second += total;
}

// A column is taken for numbers if most of its values are; any other value in it is then a problem.
struct ColumnTotal {
    int column = 0;
    long double sum = 0;
    qint64 numbers = 0;
    qint64 others = 0;
    Problems problems;

    void add(TableReader& table) {
        if (table.isBlank(column) || others > numbers + 20)
            return;
        if (const Outcome<double> value = table.notation().number(table.raw(column))) {
            sum += *value;
            ++numbers;
        } else if (++others <= 20) {
            problems.push_back(
                Problem::badInput(value.problems().front().cause, table.name(), table.line(), table.headers()[column]));
        }
    }
};

// A name such as 0001 is text.
bool namesSomething(const QString& header) {
    static const QRegularExpression endings("(^$|name$|code$|type$|status$|flag$|station$|date$|stamp$|holder$|(crr|"
                                            "constraint|batch)id$|identifier$|label$|"
                                            "^(qse|dme|source|sink|model|settlementpoint)$)");
    return endings.match(headerKey(header)).hasMatch();
}

Problems inspectReport(const Recognised& file, TableFacts& facts, const Progress& progress) {
    Outcome<ErcotReport> opened = ErcotReport::open(file.source, progress);
    if (!opened)
        return opened.problems();
    ErcotReport& report = *opened;
    report.keepRepeats();
    std::vector<ColumnTotal> totals;
    for (int c = 0; c < report.headers().size(); ++c)
        if (!report.isTimeColumn(c) && !namesSomething(report.headers()[c]))
            totals.push_back({c});
    while (report.next()) {
        ++facts.rows;
        if (report.hasTimes())
            facts.intervals.insert(facts.intervals.end(),
                                   report.isByQuarterHour() ? floorHour(report.start()) : report.start());
        for (ColumnTotal& total : totals)
            total.add(report);
    }
    Problems problems = report.problems();
    for (const ColumnTotal& total : totals) {
        if (total.numbers == 0 || total.numbers < total.others)
            continue;
        addSum(facts, report.headers()[total.column], static_cast<double>(total.sum));
        append(problems, total.problems);
    }
    return problems;
}

Problems inspectCaseTable(const Recognised& file, TableFacts& facts, const Progress& progress) {
    const TableSchema& schema = *catalog().table(file.kind);
    const ReadTable read = readCaseTable(file.source, schema, file.mapping.columns, progress);
    const int start = schema.columnIndex("start");
    std::vector<long double> sums(schema.columns.size(), 0);
    for (size_t row = 0; row < read.table->size(); ++row) {
        const Cells cells = read.table->cells(row);
        for (size_t c = 0; c < cells.size(); ++c)
            if (const double* number = std::get_if<double>(&cells[c]))
                sums[c] += *number;
        if (const Time* time = start < 0 ? nullptr : std::get_if<Time>(&cells[start]))
            facts.intervals.insert(floorHour(*time));
    }
    facts.rows += static_cast<qint64>(read.table->size());
    for (size_t c = 0; c < read.headers.size(); ++c)
        if (schema.columns[c].type == ColumnType::Number && !read.headers[c].isEmpty())
            addSum(facts, read.headers[c], static_cast<double>(sums[c]));
    return read.problems;
}

Problems inspectNetwork(const Source& source, TableFacts& facts) {
    const Outcome<Network> network = readNetwork(source);
    if (!network)
        return network.problems();
    facts.counts["buses"] += std::ssize(network->buses);
    facts.counts["branches"] += std::ssize(network->branches);
    facts.counts["generators"] += std::ssize(network->generators);
    facts.rows += std::ssize(network->buses) + std::ssize(network->branches) + std::ssize(network->generators);
    for (const Bus& bus : network->buses)
        addSum(facts, "Pd", bus.loadMw);
    for (const NetworkGenerator& generator : network->generators) {
        addSum(facts, "Pg", generator.inService ? generator.outputMw : 0);
        addSum(facts, "Pmax", generator.inService ? generator.maxMw : 0);
    }
    return network.problems();
}

Problems inspectChanges(const Source& source, TableFacts& facts) {
    const Outcome<std::vector<NetworkChange>> changes = readChangeTable(source);
    if (!changes)
        return changes.problems();
    QSet<int> contingencies;
    QSet<int> hours;
    for (const NetworkChange& change : *changes) {
        const bool isLoss =
            change.kind == NetworkChange::Kind::BranchOut || change.kind == NetworkChange::Kind::GeneratorOut;
        (isLoss ? contingencies : hours) << change.label;
        addSum(facts, "newval", change.value);
    }
    facts.rows += std::ssize(*changes);
    facts.counts["contingencies"] += contingencies.size();
    facts.counts["hours"] += hours.size();
    return {};
}

Outcome<std::vector<TableFacts>> inspectPglib(const QString& path) {
    const Outcome<CommitmentProblem> problem = readPglib(path);
    if (!problem)
        return problem.problems();
    TableFacts facts{"pglib_uc", Text::tr("PGLib-UC benchmark"), {path}, std::ssize(problem->units)};
    facts.counts["hours"] = problem->hours();
    return std::vector{facts};
}

Problems inspectFile(const Recognised& file, TableFacts& facts, const Progress& progress) {
    facts.files << file.source.name;
    if (file.form == Recognised::Form::Table)
        return inspectCaseTable(file, facts, progress);
    if (file.form == Recognised::Form::Network)
        return inspectNetwork(file.source, facts);
    if (file.form == Recognised::Form::ChangeTable)
        return inspectChanges(file.source, facts);
    return inspectReport(file, facts, progress);
}

qint64 intervalCount(const TableFacts& facts) {
    return facts.counts.contains("hours") ? facts.counts.at("hours") : std::ssize(facts.intervals);
}

QJsonObject factsJson(const TableFacts& facts) {
    QJsonObject sums;
    for (const auto& [column, total] : facts.sums)
        sums.insert(column, total);
    QJsonObject json = toJson(facts.counts).toObject();
    json.insert("kind", facts.kind);
    json.insert("files", toJson(facts.files));
    json.insert("rows", facts.rows);
    json.insert("intervals", intervalCount(facts));
    json.insert("sums", sums);
    if (!facts.intervals.empty()) {
        json.insert("first", isoTime(*facts.intervals.begin()));
        json.insert("last", isoTime(*facts.intervals.rbegin()));
    }
    return json;
}

} // namespace

Outcome<std::vector<TableFacts>> inspect(const QString& path, const Mappings& mappings, const Progress& progress) {
    if (const Outcome<Source> file = fileSource(path); file && file->suffix() == u"json" && !file->records())
        return inspectPglib(path);
    const Outcome<std::vector<Source>> sources = unpack(path);
    if (!sources)
        return sources.problems();
    std::vector<Recognised> files;
    for (const Source& source : *sources)
        if (source.stem() != u"case" || sources->size() == 1)
            files.push_back(recognise(source, mappings));
    const auto isKnown = [](const Recognised& file) {
        return file.form != Recognised::Form::Unknown && file.form != Recognised::Form::Unreadable;
    };
    const bool hasKnown = std::any_of(files.begin(), files.end(), isKnown);
    std::vector<TableFacts> tables;
    Problems problems = sources.problems();
    for (size_t i = 0; i < files.size() && !progress.cancelled(); ++i) {
        const Recognised& file = files[i];
        if (hasKnown && !isKnown(file) && !isLostTable(file)) {
            problems.push_back(
                Problem::warning(Text::tr("This is no known table, so it is not counted."), file.source.name));
        } else if (file.form == Recognised::Form::Unreadable) {
            append(problems, file.problems);
        } else {
            TableFacts* facts = findBy(tables, &TableFacts::title, file.title);
            const double share = 1 / static_cast<double>(files.size());
            append(problems,
                   inspectFile(file, facts ? *facts : tables.emplace_back(TableFacts{file.kind, file.title}),
                               progress.part(static_cast<double>(i) * share, static_cast<double>(i + 1) * share)));
        }
    }
    if (progress.cancelled())
        return Problem::cancelled();
    if (files.empty())
        return Problem::badInput(Text::tr("There are no files here."), path);
    return {std::move(tables), std::move(problems)};
}

QJsonObject inspectionJson(const std::vector<TableFacts>& tables) {
    if (tables.size() == 1)
        return factsJson(tables.front());
    TableFacts all{"mixed"};
    QJsonArray each;
    for (const TableFacts& facts : tables) {
        all.files << facts.files;
        all.rows += facts.rows;
        all.intervals.insert(facts.intervals.begin(), facts.intervals.end());
        each.append(factsJson(facts));
    }
    QJsonObject json = factsJson(all);
    json.insert("tables", each);
    return json;
}

Report inspectionReport(const std::vector<TableFacts>& tables) {
    Report report;
    ReportTable summary{
        {},
        {{Text::tr("Read as")}, {Text::tr("Rows")}, {Text::tr("Intervals")}, {Text::tr("First")}, {Text::tr("Last")}}};
    for (const TableFacts& facts : tables) {
        const bool hasTimes = !facts.intervals.empty();
        summary.rows.push_back(
            {{facts.title, static_cast<double>(facts.rows), static_cast<double>(intervalCount(facts)),
              hasTimes ? *facts.intervals.begin() : Cell(), hasTimes ? *facts.intervals.rbegin() : Cell()}});
        ReportTable sums{listSome(facts.files, 2),
                         {{Text::tr("Column")}, {Text::tr("Sum"), 2}},
                         {},
                         Text::tr("No column holds numbers.")};
        for (const auto& [column, total] : facts.sums)
            sums.rows.push_back({{column, total}});
        for (const auto& [name, count] : facts.counts)
            sums.rows.push_back({{name, static_cast<double>(count)}});
        report.tables.push_back(std::move(sums));
    }
    report.tables.insert(report.tables.begin(), summary);
    return report;
}

} // namespace nodal
