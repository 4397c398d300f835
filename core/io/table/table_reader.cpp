#include "core/io/table/table_reader.h"

#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/table/number_text.h"
#include "core/io/table/text_stream.h"

#include <QSet>

#include <algorithm>

namespace nodal {
namespace {

constexpr int mostTitleRows = 40;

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
            row.expected += keys.contains(headerKey(decodeText(field))) ? 1 : 0;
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
    while (!m_rawHeaders.empty() && m_rawHeaders.back().empty())
        m_rawHeaders.pop_back();
    for (const std::string& header : m_rawHeaders) {
        const QString key = headerKey(decodeText(header));
        if (!key.isEmpty())
            m_columns.insert(key, static_cast<int>(m_headers.size()));
        m_headers << decodeText(header);
        m_isUtc.push_back(key.endsWith(u"utc"));
    }
}

int TableReader::column(const QStringList& names) {
    for (const QString& name : names) {
        const QList<int> found = m_columns.values(headerKey(name));
        if (found.size() > 1)
            fail(found.front(), Text::tr("Two columns have this name."));
        if (!found.isEmpty())
            return found.back();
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
        if (!isData())
            continue;
        if (++m_rowsRead % 4096 == 0)
            m_progress.report(std::min(1.0, m_records->fractionRead), Text::tr("Reading %1").arg(m_name));
        checkWidth();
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
        std::none_of(first + 1, fields.end(), isFilled))
        return false;
    return fields.size() < m_rawHeaders.size() || !std::equal(m_rawHeaders.begin(), m_rawHeaders.end(), fields.begin());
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
        // In a sheet, a note beside the table moves nothing.
        if (isSheet || std::all_of(fields.begin() + static_cast<qsizetype>(width), fields.end(),
                                   [](std::string_view field) { return field.empty(); }))
            return;
        if (fields.size() != m_headerFields)
            fail(-1, counts + u' ' + Text::tr("A value that holds the separator needs quotation marks."));
        else if (!std::exchange(m_hasWarnedOfUnheaded, true))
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

std::optional<Time> TableReader::time(int column, Repeat repeat) {
    return isBlank(column) ? std::nullopt : kept(column, m_notation.time(raw(column), repeat, m_isUtc.at(column)));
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
    m_problems.push_back(Problem::badInput(cause, m_name, line(), m_headers.value(column)));
    ++m_errorCount;
}

void TableReader::warn(int column, const QString& cause) {
    if (m_problems.size() < limits::problems)
        m_problems.push_back(Problem::warning(cause, m_name, line(), m_headers.value(column)));
}

} // namespace nodal
