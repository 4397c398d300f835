#include "core/io/grid/raw_records.h"

#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/table/number_text.h"
#include "core/io/table/text_stream.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

// A name may hold an apostrophe, so only a quote before a separator closes it; between commas, before a comma if any
// is.
size_t closingQuote(std::string_view text, bool followsComma) {
    size_t beforeSpace = std::string_view::npos;
    for (size_t at = text.find(text.front(), 1); at != std::string_view::npos; at = text.find(text.front(), at + 1)) {
        const size_t next = text.find_first_not_of(" \t", at + 1);
        if (next == std::string_view::npos || text[next] == ',' || text[next] == '/')
            return at;
        if (next > at + 1 && !followsComma)
            return at;
        if (next > at + 1)
            beforeSpace = std::min(beforeSpace, at);
    }
    return beforeSpace;
}

} // namespace

std::string_view RawRecords::takeLine() {
    const std::string_view line = m_rest.substr(0, m_rest.find_first_of("\r\n"));
    m_rest.remove_prefix(line.size());
    m_rest.remove_prefix(m_rest.starts_with("\r\n") ? 2 : std::min<size_t>(1, m_rest.size()));
    ++m_line;
    return trimmedBytes(line);
}

void RawRecords::split(std::string_view line) {
    m_fields.clear();
    bool followsComma = false;
    while (!line.empty() && line.front() != '/' && m_fields.size() < 200) {
        const bool isQuoted = line.front() == '\'' || line.front() == '"';
        size_t end = isQuoted ? closingQuote(line, followsComma) : line.find_first_of(", \t/");
        if (isQuoted && end == std::string_view::npos)
            fail(Text::tr("A quotation mark opens on this row and never closes."));
        end = std::min(end, line.size());
        m_fields.push_back(trimmedBytes(isQuoted ? line.substr(1, end - 1) : line.substr(0, end)));
        line = trimmedBytes(line.substr(std::min(line.size(), end + (isQuoted ? 1 : 0))));
        followsComma = line.starts_with(',');
        if (followsComma)
            line = trimmedBytes(line.substr(1));
    }
    m_comment = line;
}

bool RawRecords::next() {
    if (std::exchange(m_isPutBack, false))
        return !m_hasEnded;
    while (!m_hasEnded) {
        if (m_problems.size() >= limits::problems)
            stop(Text::tr("Reading stopped here, after %1 problems.").arg(limits::problems));
        else if (m_rest.empty())
            stop(Text::tr("The file seems to be cut short."));
        else if (const std::string_view line = takeLine(); !line.starts_with("@!")) {
            split(line);
            m_hasEnded = m_fields.size() == 1 && sameWord(m_fields.front(), "q");
            if (!m_fields.empty())
                return !m_hasEnded;
        }
    }
    return false;
}

bool RawRecords::nextInSection() {
    return next() && m_fields.front() != "0";
}

bool RawRecords::isAtEnd() const {
    return m_hasEnded || trimmedBytes(m_rest).empty();
}

QString RawRecords::text(size_t field) const {
    return field < m_fields.size() ? decodeText(m_fields[field]) : QString();
}

QString RawRecords::comment() const {
    return decodeText(m_comment).toUpper();
}

double RawRecords::number(size_t field, const char* name, std::optional<double> otherwise, const Field& range) {
    std::string written(field < m_fields.size() ? m_fields[field] : std::string_view());
    if (written.empty() && otherwise)
        return *otherwise;
    std::replace(written.begin(), written.end(), 'D', 'E'); // Fortran's double-precision exponent.
    const std::optional<double> value = plainNumber(std::string_view(written).substr(written.starts_with('+') ? 1 : 0));
    QString cause = written.empty() ? Text::tr("A value is required.")
                                    : Text::tr("\"%1\" is not a number.").arg(text(field).left(60));
    if (value)
        cause = range.between(std::max(range.minimum, -1e12), std::min(range.maximum, 1e12)).rangeProblem(*value);
    if (value && cause.isEmpty())
        return *value;
    fail(cause, name);
    return otherwise.value_or(0);
}

int RawRecords::whole(size_t field, const char* name, std::optional<int> otherwise, int lowest, int highest) {
    const double value = number(field, name, otherwise, Field().between(lowest, highest));
    if (value != std::floor(value))
        fail(Text::tr("\"%1\" is not a whole number.").arg(text(field)), name);
    return static_cast<int>(value);
}

void RawRecords::fail(const QString& cause, const char* name) {
    m_problems.push_back(Problem::badInput(cause, m_file, m_line, name));
}

void RawRecords::warn(const QString& cause) {
    if (std::ranges::none_of(m_problems, [&cause](const Problem& told) { return told.cause == cause; }))
        m_problems.push_back(Problem::warning(cause, m_file, m_line));
}

void RawRecords::stop(const QString& cause) {
    fail(cause);
    m_hasEnded = true;
}

} // namespace nodal
