#include "core/io/table/table_reader.h"

#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/table/detail/everyday_words.h"
#include "core/io/table/number_text.h"
#include "core/io/table/text_stream.h"

#include <QSet>

#include <algorithm>

namespace nodal {
namespace {

constexpr int mostTitleRows = 40;

// "6:00", "20:00:00" or "8 PM".
bool isTimeOfDay(std::string_view text) {
    return text.find_first_of(":mM") != std::string_view::npos && readStamp("2000-01-01 " + std::string(text));
}

struct HeaderCandidate {
    qint64 line = 0;
    int filled = 0;
    int words = 0;
    int expected = 0;
};

Outcome<qint64> findHeaderLine(const Source& source, const QStringList& expected) {
    QSet<QString> keys;
    for (const QString& name : expected)
        keys << headerKey(name);
    const auto opened = source.records();
    if (!opened)
        return opened.problems();
    Records& records = **opened;
    std::vector<HeaderCandidate> rows;
    int widest = 0;
    while (rows.size() < mostTitleRows && records.next()) {
        HeaderCandidate row{records.line};
        for (const std::string_view field : records.fields) {
            if (field.empty())
                continue;
            ++row.filled;
            if (readNumber(field).withPoint || readStamp(field))
                continue;
            ++row.words;
            row.expected += keys.contains(headerKey(decodeText(field))) ||
                                    keys.contains(headerKey(withoutRemark(decodeText(field))))
                                ? 1
                                : 0;
        }
        if (row.filled > 0)
            rows.push_back(row);
        widest = std::max(widest, row.filled);
    }
    if (rows.empty())
        return Problem::badInput(records.fault.isEmpty() ? Text::tr("There is no table here: it is empty.")
                                                         : records.fault,
                                 source.name, records.fault.isEmpty() ? 0 : records.line);
    const auto known = std::max_element(rows.begin(), rows.end(),
                                        [](const auto& a, const auto& b) { return a.expected < b.expected; });
    if (known->expected >= std::min(2, widest))
        return known->line;
    const auto likely = std::find_if(rows.begin(), rows.end(), [widest](const HeaderCandidate& row) {
        return 4 * row.filled >= 3 * widest && 2 * row.words > row.filled;
    });
    return (likely == rows.end() ? rows.front() : *likely).line;
}

} // namespace

QString headerKey(const QString& header) {
    return header.toLower().removeIf([](QChar c) { return !c.isLetterOrNumber(); });
}

Outcome<TableReader> TableReader::open(const Source& source, const QStringList& expected, const Progress& progress) {
    const Outcome<qint64> headerLine = findHeaderLine(source, expected);
    if (!headerLine)
        return headerLine.problems();
    auto records = source.records();
    if (!records)
        return records.problems();
    while ((*records)->line < *headerLine)
        if (!(*records)->next())
            return Problem::badInput(Text::tr("The file changed while it was being read."), source.name);
    return TableReader(source, std::move(*records), progress);
}

TableReader::TableReader(const Source& source, std::unique_ptr<Records> records, Progress progress)
    : m_name(source.name), m_records(std::move(records)), m_notation(source, m_records->separator),
      m_progress(std::move(progress)), m_rawHeaders(m_records->fields.begin(), m_records->fields.end()),
      m_headerLine(m_records->line), m_headerFields(m_rawHeaders.size()) {
    for (const size_t column : m_records->mergedColumns)
        if (column < m_rawHeaders.size())
            m_rawHeaders[column].clear();
    while (!m_rawHeaders.empty() && m_rawHeaders.back().empty())
        m_rawHeaders.pop_back();
    for (const std::string& header : m_rawHeaders)
        m_headers << decodeText(header);
    indexHeaders();
    if (!m_records->remark.isEmpty())
        warn(-1, m_records->remark);
}

void TableReader::indexHeaders() {
    const int count = static_cast<int>(m_headers.size());
    for (int c = 0; c < count; ++c) {
        const QString key = headerKey(m_headers[c]);
        if (key.isEmpty())
            m_unheaded.insert(c);
        else
            m_columns.insert(key, c);
        m_isUtc.push_back(key.endsWith(u"utc"));
    }
    const auto alias = [this](const QString& key, int column) {
        if (!key.isEmpty() && !m_columns.contains(key))
            m_columns.insert(key, column);
    };
    for (int c = 0; c < count; ++c)
        alias(headerKey(withoutRemark(m_headers[c])), c);
    for (int c = 0; c < count; ++c) {
        QString stem = headerKey(withoutRemark(m_headers[c]));
        stem.chop(m_isUtc[c] ? 3 : 0);
        stem.chop(stem.endsWith(u"date") ? 4 : 0);
        int clock = m_headers.value(c + 1).isEmpty() ? c + 1 : -1;
        for (const char* word : {"hour", "timeutc", "time"})
            clock = m_columns.value(stem + word, clock);
        m_clockOf.push_back(m_headers[c].isEmpty() ? -1 : clock);
        if (m_clockOf[c] >= 0 && !m_headers.value(clock).isEmpty()) {
            alias(stem + "datetime", c);
            m_isUtc[c] = m_isUtc[c] || headerKey(m_headers[clock]).endsWith(u"utc");
        }
    }
}

int TableReader::use(int column) {
    m_used.insert(column);
    return column;
}

std::vector<int> TableReader::unusedColumns() const {
    std::set<int> used = m_used;
    for (int c = 0; c < m_headers.size(); ++c)
        if (m_used.contains(c))
            used.insert(m_clockOf[c]);
    std::vector<int> unused;
    for (int c = 0; c < m_headers.size(); ++c)
        if (!m_headers[c].isEmpty() && !used.contains(c))
            unused.push_back(c);
    return unused;
}

int TableReader::column(const QStringList& names) {
    for (const QString& name : names) {
        const QList<int> found = m_columns.values(headerKey(name));
        if (found.size() > 1)
            fail(found.front(), Text::tr("Two columns have this name."));
        if (!found.isEmpty())
            return use(found.back());
    }
    return -1;
}

int TableReader::requiredColumn(const QStringList& names) {
    const int found = column(names);
    if (found < 0) {
        m_problems.push_back(
            Problem::badInput(Text::tr("This column is missing."), m_name, m_headerLine, names.value(0)));
        ++m_errorCount;
        m_hasStopped = true;
    }
    return found;
}

bool TableReader::next() {
    while (!m_hasStopped) {
        if (m_errorCount >= limits::problems)
            return stop(Problem::badInput(Text::tr("Reading stopped here, after %1 problems.").arg(m_errorCount),
                                          m_name, line()));
        if (m_progress.cancelled())
            return stop(Problem::cancelled());
        if (!m_records->next()) {
            m_hasStopped = true;
            return !m_records->fault.isEmpty() && stop(Problem::badInput(m_records->fault, m_name, line()));
        }
        if (line() > limits::rows)
            return stop(Problem::badInput(
                Text::tr("The table passes the limit of %1 rows.").arg(formatNumber(limits::rows)), m_name, line()));
        if (!isData() || passesOver())
            continue;
        if (++m_rowsRead % 4096 == 0)
            m_progress.report(std::min(1.0, m_records->fractionRead), Text::tr("Reading %1").arg(m_name));
        checkWidth();
        checkCells();
        return true;
    }
    return false;
}

// Not data: an empty row, a "#" comment, the fence of a pasted Markdown block, or the header again where files were
// joined.
bool TableReader::isData() const {
    const std::vector<std::string_view>& fields = m_records->fields;
    const auto isFilled = [](std::string_view field) { return !field.empty(); };
    const auto first = std::find_if(fields.begin(), fields.end(), isFilled);
    if (first == fields.end())
        return false;
    if (m_rawHeaders.size() < 2)
        return true;
    if ((first->starts_with('#') || first->starts_with("```")) && fields.size() < m_rawHeaders.size() &&
        std::none_of(first + 1, fields.end(), isFilled) && spreadsheetFault(*first, 0, 0).isEmpty())
        return false;
    if (fields.size() >= m_rawHeaders.size() && std::equal(m_rawHeaders.begin(), m_rawHeaders.end(), fields.begin()))
        return false;
    // A second row of the header, with "Date" and "Time" under a merged "Start".
    for (size_t c = 0; c < fields.size(); ++c)
        if (m_rowsRead > 0 || !(fields[c].empty() || sameWord(fields[c], "date") || sameWord(fields[c], "time") ||
                                (c < m_rawHeaders.size() && fields[c] == m_rawHeaders[c])))
            return true;
    return false;
}

bool TableReader::passesOver() {
    const Aside aside = m_rawHeaders.size() < 2 ? Aside::None : asideIn(m_records->fields, m_rawHeaders.size());
    if (aside == Aside::Totals) {
        warn(-1, Text::tr("This row holds totals, so it is left out."));
    } else if (aside != Aside::None) {
        warn(-1, Text::tr("This row is a note, so it is left out."));
        m_proseLine = aside == Aside::Prose ? line() : m_proseLine;
    } else if (m_proseLine > 0) {
        m_problems.push_back(Problem::badInput(
            Text::tr("This row has one value, in the middle of the table. Complete it, or start it with #."), m_name,
            std::exchange(m_proseLine, 0)));
        ++m_errorCount;
    }
    return aside != Aside::None;
}

void TableReader::checkCells() {
    const std::vector<std::string_view>& fields = m_records->fields;
    for (size_t c = 0; c < fields.size(); ++c)
        if (fields[c].starts_with('#') && (m_used.empty() || m_used.contains(static_cast<int>(c))))
            if (const QString cause = spreadsheetFault(fields[c], c, line()); !cause.isEmpty())
                fail(m_used.empty() ? -1 : static_cast<int>(c), cause);
    // The first column may be a program's own row numbers.
    std::erase_if(m_unheaded, [this](int column) {
        const bool isLost = column > 0 && !raw(column).empty() && !isTimeOfDay(raw(column));
        if (isLost)
            warn(-1, Text::tr("Column %1 has no header, so it is not used.").arg(column + 1));
        return isLost;
    });
    if (m_records->isHidden && !std::exchange(m_hasWarnedOfHidden, true))
        warn(-1, Text::tr("The sheet has hidden rows. They are read as the others are."));
}

void TableReader::checkWidth() {
    const std::vector<std::string_view>& fields = m_records->fields;
    const size_t width = m_rawHeaders.size();
    if (fields.size() == width)
        return;
    const bool isSheet = m_records->separator == 0;
    const QString counts = Text::tr("The row has %1 values, and the header %2.")
                               .arg(QString::number(fields.size()), QString::number(width));
    if (fields.size() > width) {
        if (std::all_of(fields.begin() + static_cast<qsizetype>(width), fields.end(),
                        [](std::string_view field) { return field.empty(); }))
            return;
        // In a sheet, a note beside the table moves nothing.
        if (!isSheet && fields.size() != m_headerFields)
            fail(-1, counts + u' ' + Text::tr("A value that holds the separator needs quotation marks."));
        else if (!isTimeOfDay(fields[width]) && !std::exchange(m_hasWarnedOfUnheaded, true))
            warn(-1, Text::tr("The last column has no header, so it is not used."));
    } else if (!isSheet && m_shortRows++ == 0) {
        if (m_records->lacksLineEnd && m_rowsRead > 1)
            fail(-1, counts + u' ' + Text::tr("The file seems to be cut short."));
        else
            warn(-1, counts + u' ' + Text::tr("The last columns of short rows are read as blank."));
    }
}

bool TableReader::stop(Problem problem) {
    m_problems.push_back(std::move(problem));
    ++m_errorCount;
    m_hasStopped = true;
    return false;
}

template <class T>
std::optional<T> TableReader::kept(int column, Outcome<T> value) {
    if (value)
        return *std::move(value);
    fail(column, value.problems().front().cause);
    return std::nullopt;
}

int TableReader::filledCount() const {
    const std::vector<std::string_view>& fields = m_records->fields;
    return static_cast<int>(std::count_if(fields.begin(), fields.end(), [](auto field) { return !field.empty(); }));
}

bool TableReader::isBlank(int column) const {
    return meansBlank(raw(column));
}

QString TableReader::text(int column) const {
    return m_records->separator == 0 ? decodeText(raw(column)) : unguardedText(raw(column));
}

std::optional<double> TableReader::number(int column) {
    return isBlank(column) ? std::nullopt : kept(column, m_notation.number(raw(column)));
}

std::optional<bool> TableReader::flag(int column) {
    const Cell value = cell(column, {{}, ColumnType::Flag});
    return nodal::isBlank(value) ? std::nullopt : std::optional(std::get<bool>(value));
}

std::optional<QDate> TableReader::date(int column) {
    return isBlank(column) ? std::nullopt : kept(column, m_notation.date(raw(column)));
}

Outcome<Time> TableReader::readTime(int column, Repeat repeat) {
    const int clock = m_clockOf.at(column);
    const std::string_view text = raw(column);
    if (isBlank(clock) || (m_headers.value(clock).isEmpty() && !isTimeOfDay(raw(clock))))
        return m_notation.time(text, repeat, m_isUtc[column]);
    const std::optional<Stamp> day = readStamp(text);
    if (!day || day->clock.value_or(Seconds(0)) != Seconds(0))
        return m_notation.time(text, repeat, m_isUtc[column]);
    if (!isTimeOfDay(raw(clock))) {
        if (const std::optional<Stamp> whole = readStamp(raw(clock)); whole && whole->clock)
            return m_notation.time(raw(clock), repeat, m_isUtc[column]);
        return Problem::badInput(
            Text::tr("\"%1\" is not a time of day such as 14:00.").arg(decodeText(raw(clock)).left(60)));
    }
    const Outcome<QDate> date = m_notation.dateIn(*day, text);
    if (!date)
        return date.problems();
    return m_notation.time(date->toString(Qt::ISODate).toStdString() + ' ' + std::string(raw(clock)), repeat,
                           m_isUtc[column]);
}

std::optional<Time> TableReader::time(int column, Repeat repeat) {
    return isBlank(column) ? std::nullopt : kept(column, readTime(column, repeat));
}

std::optional<Time> TableReader::timeOrFirst(int column) {
    const std::optional<Time> first = time(column, Repeat::First);
    if (first && !readTime(column, Repeat::Unknown))
        warn(column, Text::tr("This time happens twice as the clocks go back, and is read as the first: %1.")
                         .arg(displayTime(*first)));
    return first;
}

Cell TableReader::cell(int column, const ColumnSchema& schema) {
    if (schema.type == ColumnType::Instant && !isBlank(column)) {
        const std::optional<Time> instant = time(column);
        return instant ? Cell(*instant) : Cell();
    }
    return kept(column, m_notation.cell(raw(column), schema)).value_or(Cell());
}

bool TableReader::require(int column) {
    if (isBlank(column))
        fail(column, Text::tr("A value is required."));
    return !isBlank(column);
}

QString TableReader::requiredText(int column) {
    if (raw(column).empty())
        require(column);
    return text(column);
}

std::optional<double> TableReader::requiredNumber(int column) {
    return require(column) ? number(column) : std::nullopt;
}

void TableReader::fail(int column, const QString& cause) {
    // A cell that holds a spreadsheet's error has been reported as that.
    if (const QString fault = m_used.contains(column) ? spreadsheetFault(raw(column), column, line()) : QString();
        !fault.isEmpty() && cause != fault)
        return;
    m_problems.push_back(Problem::badInput(cause, m_name, line(), m_headers.value(column)));
    ++m_errorCount;
}

void TableReader::warn(int column, const QString& cause) {
    if (m_problems.size() < limits::problems)
        m_problems.push_back(Problem::warning(cause, m_name, line(), m_headers.value(column)));
}

} // namespace nodal
