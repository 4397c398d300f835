#include "core/io/table/csv_records.h"

#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/table/text_stream.h"

#include <algorithm>
#include <map>

namespace nodal {
namespace {

struct RowScan {
    size_t length = 0; // With its line end.
    int lines = 1;
    bool isEnded = false;
    bool isInQuotes = false;
    bool hasQuotes = false;
};

// The position after the quote that closes the one at `open`, or npos.
size_t afterQuoted(std::string_view text, size_t open) {
    size_t at = text.find('"', open + 1);
    while (at != std::string_view::npos && at + 1 < text.size() && text[at + 1] == '"')
        at = text.find('"', at + 2);
    return at == std::string_view::npos ? at : at + 1;
}

// Splits the first row of `text`, leaving quotes in place. A quote is special only at the start of a field.
RowScan scanRow(std::string_view text, char separator, std::vector<std::string_view>& fields) {
    RowScan scan;
    fields.clear();
    size_t start = 0;
    for (size_t at = 0; at < text.size() && fields.size() <= limits::columns; ++at) {
        const char c = text[at];
        if (c == separator) {
            fields.emplace_back(text.data() + start, at - start);
            start = at + 1;
        } else if (c > '"') {
            continue;
        } else if (c == '\n' || c == '\r') {
            fields.emplace_back(text.data() + start, at - start);
            scan.length = at + (text.substr(at, 2) == "\r\n" ? 2 : 1);
            scan.isEnded = true;
            return scan;
        } else if (c == '"' && (at == start || (at - start < 64 && text.find_first_not_of(" \t", start) == at))) {
            const size_t end = afterQuoted(text, at);
            scan.hasQuotes = true;
            scan.isInQuotes = end == std::string_view::npos;
            if (scan.isInQuotes)
                break;
            scan.lines += static_cast<int>(std::count(text.data() + at, text.data() + end, '\n'));
            at = end - 1;
        }
    }
    fields.push_back(text.substr(start));
    scan.length = text.size();
    return scan;
}

bool looksLikeNames(const std::vector<std::string_view>& fields) {
    return std::none_of(fields.begin(), fields.end(), [](std::string_view field) {
        const size_t first = field.find_first_not_of(" \"");
        return first != std::string_view::npos && field[first] >= '0' && field[first] <= '9';
    });
}

// The right separator gives most rows one width, starting at a row of names. Decimal commas give rows one width too,
// but the header does not share it.
char likeliestSeparator(std::string_view head) {
    std::pair<int, size_t> best{0, 0};
    char chosen = ',';
    std::vector<std::string_view> fields;
    for (const char separator : {',', ';', '\t', '|'}) {
        std::map<size_t, int> scoreByWidth;
        std::string_view rest = head;
        for (int row = 0; row < 60 && !rest.empty(); ++row) {
            rest.remove_prefix(scanRow(rest, separator, fields).length);
            if (fields.size() < 2)
                continue;
            int& score = scoreByWidth[fields.size()];
            score += score == 0 && looksLikeNames(fields) ? 3 : 1;
            if (const std::pair found{score, fields.size()}; found > best) {
                best = found;
                chosen = separator;
            }
        }
    }
    return chosen;
}

class CsvRecords final : public Records {
public:
    CsvRecords(std::unique_ptr<QIODevice> device, qint64 size) : m_stream(std::move(device)), m_size(size) {
        refill();
        // Excel reads and writes a first line such as "sep=;".
        if (unread().starts_with("sep=") && unread().find_first_of("\r\n") == 5) {
            separator = unread()[4];
            m_position = scanRow(unread(), '\0', fields).length;
            ++m_nextLine;
        } else {
            separator = likeliestSeparator(unread());
        }
    }

    bool next() override {
        line = m_nextLine;
        RowScan scan = scanRow(unread(), separator, fields);
        // A row that reaches the end of the buffer may go on, if only by the "\n" of "\r\n".
        while (scan.length == unread().size() && !m_isExhausted && isWithinLimits(scan)) {
            refill();
            scan = scanRow(unread(), separator, fields);
        }
        if (!m_stream.fault().isEmpty())
            fault = m_stream.fault();
        else if (scan.isInQuotes)
            fault = Text::tr("A quotation mark opens on this row and never closes.");
        else if (!isWithinLimits(scan))
            fault = Text::tr("This row passes the limit of %1 columns or 1 MB.").arg(formatNumber(limits::columns));
        if (!fault.isEmpty() || scan.length == 0)
            return false;
        m_position += scan.length;
        m_nextLine += scan.lines;
        lacksLineEnd = !scan.isEnded;
        for (std::string_view& field : fields) {
            if (!field.empty() &&
                (field.front() <= ' ' || field.back() <= ' ' || (field.front() | field.back()) & 0x80))
                field = trimmedBytes(field);
            if (scan.hasQuotes && field.starts_with('"'))
                field = unquoted(field, scan.lines > 1);
        }
        return fault.isEmpty();
    }

private:
    std::string_view unread() const { return {m_buffer.constData() + m_position, m_buffer.size() - m_position}; }

    bool isWithinLimits(const RowScan& scan) const {
        return fields.size() <= limits::columns && scan.length <= limits::rowBytes;
    }

    void refill() {
        m_buffer = m_buffer.sliced(static_cast<qsizetype>(std::exchange(m_position, 0)));
        m_isExhausted = !m_stream.appendTo(m_buffer);
        fractionRead = m_size > 0 ? static_cast<double>(m_stream.bytesRead()) / static_cast<double>(m_size) : 0;
    }

    // In place: the result is never longer than the field.
    std::string_view unquoted(std::string_view field, bool spansLines) {
        const size_t end = afterQuoted(field, 0);
        if (end != field.size()) {
            // A stray quote that met the next one some rows on would swallow the rows between.
            if (spansLines)
                fault = Text::tr("A quotation mark opens on this row and never closes.");
            return field;
        }
        char* const first = m_buffer.data() + (field.data() - m_buffer.constData());
        size_t length = 0;
        for (size_t at = 1; at + 1 < end; ++at) {
            const char c = field[at];
            first[length++] = c;
            at += c == '"' ? 1 : 0;
        }
        return trimmedBytes({first, length});
    }

    TextStream m_stream;
    qint64 m_size;
    QByteArray m_buffer;
    size_t m_position = 0;
    qint64 m_nextLine = 1;
    bool m_isExhausted = false;
};

} // namespace

std::unique_ptr<Records> csvRecords(std::unique_ptr<QIODevice> device, qint64 size) {
    return std::make_unique<CsvRecords>(std::move(device), size);
}

} // namespace nodal
