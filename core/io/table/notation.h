#pragma once

#include "core/io/table/date_text.h"
#include "core/io/table/source.h"
#include "core/model/table.h"

namespace nodal {

// How one file writes numbers and dates. "1,234" and "03/04/2025" can each be read two ways; the rest of the file
// usually settles which, and is surveyed the first time that it matters. Problems from here have no place.
class Notation {
public:
    // For typed text, which follows the United States.
    Notation() = default;
    Notation(Source source, char separator) : m_source(std::move(source)), m_separator(separator) {}

    Outcome<double> number(std::string_view text);
    Outcome<QDate> date(std::string_view text);
    // With `isUtc`, a time with no offset is UTC and not Central.
    Outcome<Time> time(std::string_view text, Repeat repeat = Repeat::Unknown, bool isUtc = false);
    Outcome<QDate> dateIn(const Stamp& stamp, std::string_view text);
    // Blank, or of the column's type and within its range.
    Outcome<Cell> cell(std::string_view text, const ColumnSchema& column);

    // True once a date was read month first with nothing in the file to confirm it.
    bool hasAssumedMonthFirst() const { return m_hasAssumedMonthFirst; }

private:
    struct Evidence {
        bool point = false;
        bool comma = false;
        bool monthFirst = false;
        bool dayFirst = false;

        void note(std::string_view text);
    };
    const Evidence& evidence();

    std::optional<Source> m_source;
    char m_separator = ',';
    std::optional<Evidence> m_evidence;
    bool m_hasAssumedMonthFirst = false;
};

// One typed value for a column of a case table, as an editor needs it. Blank is refused where a value is required.
Outcome<Cell> parseCell(const QString& text, const ColumnSchema& column);

// A spreadsheet would run "=1+1" as a formula, so CSV files carry it as "'=1+1". These add and remove that mark.
QString guardedText(const QString& text);
QString unguardedText(std::string_view field);

} // namespace nodal
