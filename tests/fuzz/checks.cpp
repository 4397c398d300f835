#include "tests/fuzz/checks.h"

#include "core/io/ercot/curve_columns.h"
#include "core/io/ercot/ercot_report.h"
#include "core/io/grid/change_table.h"
#include "core/io/grid/matpower.h"
#include "core/io/grid/psse_raw.h"
#include "core/io/table/unpack.h"
#include "core/io/table/workbook.h"
#include "core/session/detail/patch.h"

#include <cmath>
#include <cstdlib>

namespace nodal::fuzz {
namespace {

void mustHold(bool condition) {
    if (!condition)
        std::abort();
}

QByteArray copyOf(std::string_view bytes) {
    return {bytes.data(), static_cast<qsizetype>(bytes.size())};
}

// Every cell is read as every type. What is read must come back the same from its own exact text.
void readEveryCell(const Source& source) {
    Outcome<ErcotReport> report = ErcotReport::open(source);
    if (!report)
        return mustHold(hasErrors(report.problems()));
    const CurveColumns curve(*report, {"SCED1 Curve"});
    while (report->next()) {
        curve.read(*report);
        report->subject();
        report->postedAt();
        for (int column = 0; column < std::min<qsizetype>(report->headers().size(), 8); ++column) {
            report->text(column);
            report->timeOrFirst(report->use(column));
            for (const ColumnType type :
                 {ColumnType::Number, ColumnType::Flag, ColumnType::Instant, ColumnType::Date}) {
                const Outcome<Cell> cell = report->notation().cell(report->raw(column), {{}, type});
                const Outcome<Cell> again = cell ? parseCell(exactText(*cell), {{}, type}) : cell;
                mustHold(!cell || (again && *again == *cell));
            }
        }
    }
    for (const Problem& problem : report->problems())
        mustHold(!problem.file.isEmpty() && !problem.cause.isEmpty());
}

void checkNetwork(const Outcome<Network>& network) {
    if (!network)
        return mustHold(hasErrors(network.problems()));
    for (const Branch& branch : network->branches)
        mustHold(std::isfinite(branch.reactancePu) && std::isfinite(branch.tapRatio) && branch.tapRatio > 0);
    const Outcome<Network> again = parseMatpower(matpowerText(*network).toStdString(), "again.m");
    mustHold(again && again->branches == network->branches && again->generators == network->generators);
}

} // namespace

void table(std::string_view bytes) {
    readEveryCell(memorySource("any.csv", copyOf(bytes)));
}

void tree(std::string_view bytes) {
    readEveryCell(memorySource(bytes.starts_with('<') ? "any.xml" : "any.json", copyOf(bytes)));
}

void patch(std::string_view bytes) {
    const QByteArray first = copyOf(bytes.substr(0, bytes.find('\f')));
    const QByteArray second = copyOf(bytes).mid(first.size() + 1);
    patched(first, second);
    mustHold(patched(first, patchBetween(first, second)) == second);
}

void matpower(std::string_view bytes) {
    checkNetwork(parseMatpower(bytes, "any.m"));
    const auto changes = readChangeTable(memorySource("any.m", copyOf(bytes)));
    mustHold(changes || hasErrors(changes.problems()));
}

void raw(std::string_view bytes) {
    checkNetwork(parsePsseRaw(bytes, "any.raw"));
}

void workbook(std::string_view bytes) {
    const Source file = memorySource("any.xlsx", copyOf(bytes));
    const QByteArrayList texts = copyOf(bytes).split('\f');
    std::vector<Source> parts;
    for (const QString name : {"workbook.xml", "_rels/workbook.xml.rels", "sharedStrings.xml", "styles.xml", "s.xml"})
        parts.push_back(memorySource("any.xlsx/xl/" + name, texts.value(std::ssize(parts))));
    const Outcome<std::vector<Source>> sheets = bytes.starts_with("PK") ? unpack(file) : workbookSheets(file, parts);
    for (const Source& sheet : sheets ? *sheets : std::vector<Source>())
        readEveryCell(sheet);
}

} // namespace nodal::fuzz
