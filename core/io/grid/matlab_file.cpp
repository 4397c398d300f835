#include "core/io/grid/matlab_file.h"

#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/table/number_text.h"
#include "core/io/table/text_stream.h"

#include <limits>

namespace nodal {
namespace {

constexpr size_t mostMatrixNumbers = 30 * size_t{limits::networkRows};

class MatlabParser {
public:
    MatlabParser(std::string_view text, QString file, QHash<QString, double> constants)
        : m_rest(text), m_file(std::move(file)), m_constants(std::move(constants)) {}

    Outcome<MatlabFile> parse() {
        while (isReading()) {
            skipBlanks();
            if (!takeLineEnd() && !take(";,") && !m_rest.empty())
                statement();
        }
        return {std::move(m_values), std::move(m_problems)};
    }

private:
    bool isReading() const { return !m_rest.empty() && m_problems.size() < limits::problems; }
    bool nextIs(std::string_view anyOf) const {
        return !m_rest.empty() && anyOf.find(m_rest.front()) != std::string_view::npos;
    }
    bool take(std::string_view anyOf) {
        const bool found = nextIs(anyOf);
        m_rest.remove_prefix(found ? 1 : 0);
        return found;
    }
    std::string_view takeUntil(std::string_view anyOf) {
        const std::string_view taken = m_rest.substr(0, m_rest.find_first_of(anyOf));
        m_rest.remove_prefix(taken.size());
        return taken;
    }
    bool takeLineEnd() {
        const bool hadReturn = take("\r");
        const bool found = take("\n") || hadReturn;
        m_line += found ? 1 : 0;
        return found;
    }
    void fail(const QString& cause, qint64 line) { m_problems.push_back(Problem::badInput(cause, m_file, line)); }

    // Spaces, comments and continuations, up to a line end.
    void skipBlanks() {
        while (true) {
            if (m_rest.starts_with("...")) {
                takeUntil("\r\n");
                takeLineEnd();
            } else if (nextIs("%#")) {
                int depth = trimmedBytes(takeUntil("\r\n")) == "%{" ? 1 : 0;
                while (depth > 0 && takeLineEnd()) {
                    const std::string_view line = trimmedBytes(takeUntil("\r\n"));
                    depth += static_cast<int>(line == "%{") - static_cast<int>(line == "%}");
                }
            } else if (!take(" \t\x1a\xC2\xA0")) {
                return;
            }
        }
    }

    void statement() {
        const qint64 line = m_line;
        const std::string_view whole = m_rest.substr(0, 80);
        const std::string_view name = takeUntil(" \t=;,(%\r\n");
        skipBlanks();
        if (name == "function") {
            takeUntil("\r\n");
            return;
        }
        if (name == "define_constants" || name == "end" || name == "endfunction" || name == "return")
            return;
        MatlabValue value{line};
        if (!name.empty() && take("=") && literal(value) && m_values.size() < 1000) {
            m_values[decodeText(name.substr(name.find('.') + 1))] = std::move(value);
            return;
        }
        fail(Text::tr("\"%1\" is a statement, not data, and is not run. Save the case with MATPOWER's savecase.")
                 .arg(decodeText(trimmedBytes(whole.substr(0, whole.find_first_of("\r\n"))))),
             line);
        takeUntil("\r\n");
    }

    // False unless the statement ends with the literal.
    bool literal(MatlabValue& value) {
        skipBlanks();
        if (take("[{")) {
            matrix(value);
        } else if (nextIs("'\"")) {
            value.strings << quoted();
        } else if (const std::optional<double> scalar = numberOf(takeUntil(" \t;,%\r\n"))) {
            value.numbers = {*scalar};
            value.rows = {{0, 1, m_line}};
        } else {
            return false;
        }
        skipBlanks();
        return m_rest.empty() || nextIs(";,\r\n");
    }

    void matrix(MatlabValue& value) {
        bool startsRow = true;
        while (isReading()) {
            skipBlanks();
            if (take("]}"))
                return;
            if (takeLineEnd() || take(";")) {
                startsRow = true;
            } else if (nextIs("'\"")) {
                value.strings << quoted();
            } else if (!take(",") && !m_rest.empty()) {
                if (std::exchange(startsRow, false))
                    value.rows.push_back({value.numbers.size(), 0, m_line});
                const std::string_view word = takeUntil(" \t;,]}%\r\n");
                const std::optional<double> number = numberOf(word);
                if (!number)
                    fail(Text::tr("\"%1\" is not a number.").arg(decodeText(word.substr(0, 60))), m_line);
                value.numbers.push_back(number.value_or(0));
                ++value.rows.back().count;
                ++m_numberCount;
            }
            if (value.rows.size() + value.strings.size() > limits::networkRows || m_numberCount > mostMatrixNumbers) {
                fail(Text::tr("The table passes the limit of %1 rows.").arg(formatNumber(limits::networkRows)), m_line);
                m_rest = {};
                return;
            }
        }
        if (m_rest.empty())
            fail(Text::tr("The table that starts here never ends. The file seems to be cut short."), value.line);
    }

    QString quoted() {
        const std::string_view stops = m_rest.front() == '"' ? "\"\r\n" : "'\r\n";
        const std::string_view mark = stops.substr(0, 1);
        std::string text;
        take(mark);
        while (true) {
            text += takeUntil(stops);
            if (!take(mark))
                fail(Text::tr("A quotation mark opens on this row and never closes."), m_line);
            if (!take(mark))
                return decodeText(text);
            text += mark;
        }
    }

    std::optional<double> numberOf(std::string_view word) const {
        word.remove_prefix(word.starts_with('+') ? 1 : 0);
        if (const std::optional<double> number = plainNumber(word))
            return number;
        const double sign = word.starts_with('-') ? -1 : 1;
        word.remove_prefix(sign < 0 ? 1 : 0);
        if (sameWord(word, "inf"))
            return sign * std::numeric_limits<double>::infinity();
        if (sameWord(word, "nan"))
            return std::numeric_limits<double>::quiet_NaN();
        const auto constant = m_constants.constFind(decodeText(word));
        return constant == m_constants.constEnd() ? std::nullopt : std::optional(sign * *constant);
    }

    std::string_view m_rest;
    QString m_file;
    QHash<QString, double> m_constants;
    qint64 m_line = 1;
    size_t m_numberCount = 0;
    MatlabFile m_values;
    Problems m_problems;
};

} // namespace

Outcome<MatlabFile> parseMatlab(std::string_view text, const QString& file, const QHash<QString, double>& constants) {
    return MatlabParser(text, file, constants).parse();
}

} // namespace nodal
