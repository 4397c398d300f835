#include "core/base/text.h"
#include "core/io/inspect.h"
#include "tests/core/io/io_support.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QStringEncoder>

#include <random>

namespace nodal::test {
namespace {

// One way to save a table. Each member picks from the choices below.
struct Spelling {
    int encoding, separator, lineEnd, quoting, padding, letterCase, title, gaps, numbers, dates, order;
};

Spelling randomSpelling(std::mt19937& random) {
    const auto pick = [&random](unsigned count) { return static_cast<int>(random() % count); };
    return {pick(7), pick(4), pick(3), pick(2), pick(3), pick(4), pick(4), pick(3), pick(4), pick(8), pick(2)};
}

QString respeltNumber(const QString& cell, int style) {
    QString whole = cell.section('.', 0, 0);
    const QString fraction = cell.section('.', 1);
    const bool usesComma = style >= 2;
    // A file needs one plain fraction to show its decimal mark, so fractions are padded past three digits.
    if (style % 2 == 1 && whole.size() - whole.count('-') > 3)
        whole.insert(whole.size() - 3, usesComma ? '.' : ',');
    return whole + (usesComma ? ',' : '.') + fraction.leftJustified(4, '0');
}

QString respeltCell(const QString& cell, const QString& header, const Spelling& how) {
    static const QRegularExpression number(R"(^-?(0|[1-9]\d*)(\.\d+)?$)");
    static const QRegularExpression word("^(planned|forced|approved|accepted|yes|no|ON|OUT|WIND|N|Y)$");
    static const QStringList times{"yyyy-MM-ddTHH:mm", "yyyy-MM-dd HH:mm:ss", "M/d/yyyy h:mm AP", "dd.MM.yyyy HH:mm",
                                   "d-MMM-yy H:mm",    "MMM d, yyyy h:mm ap", "yyyy/MM/dd H:mm",  "MM/dd/yy HH:mm:ss"};
    static const QStringList days{"MM/dd/yyyy", "yyyy-MM-dd",  "M/d/yyyy", "dd.MM.yyyy",
                                  "d-MMM-yy",   "MMM d, yyyy", "yyyyMMdd", "M/d/yy"};
    if (const QDateTime time = QDateTime::fromString(cell + 'Z', Qt::ISODate); time.isValid() && cell.size() == 16)
        return time.toString(times[how.dates]);
    if (const QDate day = QDate::fromString(cell, "MM/dd/yyyy"); day.isValid())
        return day.toString(days[how.dates]);
    const bool isLabel = header == "zone" || header.contains("hour", Qt::CaseInsensitive) || header.isEmpty();
    if (number.match(cell).hasMatch() && !isLabel)
        return respeltNumber(cell, how.numbers);
    if (word.match(cell).hasMatch() && how.letterCase > 0)
        return how.letterCase == 1 ? cell.toUpper() : cell.toLower();
    return cell;
}

QByteArray encodedAs(const QString& text, int encoding) {
    using E = QStringConverter;
    constexpr std::array encodings{E::Utf8, E::Utf8, E::Utf16LE, E::Utf16BE, E::Utf32LE, E::Utf16LE, E::Latin1};
    const bool hasMark = encoding >= 1 && encoding <= 4;
    return QStringEncoder(encodings.at(encoding), hasMark ? E::Flag::WriteBom : E::Flag::Default)(text);
}

// `csv` has no quoted commas.
QByteArray respelt(const QByteArray& csv, const Spelling& how) {
    const QChar separator = QString(",;\t|")[how.separator];
    const QStringList lines = QString::fromUtf8(csv).remove('\r').remove('"').split('\n', Qt::SkipEmptyParts);
    const QStringList headers = lines[0].split(',');
    QStringList out = std::array<QStringList, 4>{QStringList(),
                                                 {"Weekly report, draft 2", ""},
                                                 {"Report" + QString(headers.size() - 1, separator),
                                                  "As of" + QString(separator) + "Friday"},
                                                 {"sep=" + QString(separator)}}
                          .at(how.title);
    for (qsizetype r = 0; r < lines.size(); ++r) {
        QStringList cells = lines[r].split(',');
        for (qsizetype c = 0; c < cells.size(); ++c) {
            QString& cell = cells[c];
            if (r > 0)
                cell = respeltCell(cell, headers[c], how);
            else if (how.letterCase > 0)
                cell =
                    how.letterCase == 1 ? cell.toUpper() : cell.toLower().replace('_', how.letterCase == 2 ? ' ' : '-');
            if (how.quoting == 1 || cell.contains(separator))
                cell = '"' + cell + '"';
            cell = std::array<QString, 3>{cell, ' ' + cell + "  ", cell + (cell.endsWith('"') ? " " : "\u00A0")}.at(
                how.padding);
        }
        if (how.order == 1)
            std::reverse(cells.begin(), cells.end());
        out << cells.join(separator);
        if (how.gaps > 0 && r % 2 == 1)
            out << QString(how.gaps == 1 ? 0 : headers.size() - 1, separator);
    }
    const QString end = std::array{"\n", "\r\n", "\r"}.at(how.lineEnd);
    return encodedAs(out.join(end) + (how.gaps == 0 ? "" : end), how.encoding);
}

// Sums, with headers in one spelling.
std::map<QString, qint64> factsOf(const QString& path) {
    const TableFacts facts = valueOf(inspect(path)).front();
    std::map<QString, qint64> found{{facts.kind, facts.rows}};
    for (const Time start : facts.intervals)
        found["starts"] += start.time_since_epoch().count();
    for (const auto& [column, total] : facts.sums)
        found[headerKey(column)] = std::llround(total * 100);
    return found;
}

} // namespace

TEST(Spellings, CaseTablesReadTheSameHoweverSaved) {
    const Case clean = valueOf(smallCaseWith());
    std::mt19937 random(2026);
    for (int trial = 0; trial < 400; ++trial) {
        Files files = smallCaseFiles();
        for (auto& [name, bytes] : files)
            if (name.endsWith(".csv"))
                bytes = respelt(bytes, randomSpelling(random));
        const Outcome<Case> grid = caseOf(files);
        ASSERT_EQ(problemsOf(grid), "") << "trial " << trial;
        ASSERT_TRUE(*grid == clean) << "trial " << trial;
    }
}

TEST(Spellings, ErcotReportsReadTheSameHoweverSaved) {
    SHARED_OR_SKIP(root, "data/ercot");
    const QTemporaryDir folder;
    std::mt19937 random(7);
    int tried = 0;
    for (const QFileInfo& file :
         QDir(root).entryInfoList({"np*.csv", "dam*.csv"}) + QDir(root + "/excerpts").entryInfoList({"*.csv"})) {
        const QByteArray head = readFile(file.filePath()).split('\n').mid(0, 30).join('\n');
        const auto clean = factsOf(writeFile(folder.filePath("report.csv"), head));
        for (int trial = 0; trial < 12; ++trial, ++tried)
            ASSERT_EQ(factsOf(writeFile(folder.filePath("report.csv"), respelt(head, randomSpelling(random)))), clean)
                << file.fileName().toStdString() << " trial " << trial;
    }
    EXPECT_GT(tried, 300);
}

} // namespace nodal::test
