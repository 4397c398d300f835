#pragma once

#include "core/base/progress.h"
#include "core/io/table/notation.h"

#include <QHash>
#include <set>

namespace nodal {

// A header with its letter case, spaces and punctuation removed: "HSL (MW)" and "hsl_mw" are both "hslmw".
QString headerKey(const QString& header);

// The one reader behind every table. It streams, finds the header below any title rows, and passes over empty rows,
// and with a warning over totals and footnotes. A spreadsheet's error in a column that was asked for is a problem.
//
//     const int mw = table.column({"MW", "Quantity"});
//     while (table.next())
//         total += table.number(mw).value_or(0);
//     return {total, table.problems()};
//
// Column -1, which stands for one that is absent, is always blank. A value that is blank comes back empty. So does a
// wrong one, and a problem with its file, line and column is kept.
class TableReader {
public:
    // The header is the early row that holds most of the `expected` names, or else the first that looks like one.
    static Outcome<TableReader> open(const Source& source, const QStringList& expected = {},
                                     const Progress& progress = {});
    TableReader(TableReader&&) = default;
    TableReader& operator=(TableReader&&) = default;
    virtual ~TableReader() = default;

    const QString& name() const { return m_name; }
    // As headed, trimmed.
    const QStringList& headers() const { return m_headers; }
    qint64 headerLine() const { return m_headerLine; }
    // The first of these names that is present, compared by headerKey(), or -1. One that is headed twice is a problem.
    int column(const QStringList& names);
    // As column(), but absence is a problem too.
    int requiredColumn(const QStringList& names);
    bool has(const QString& name) const { return m_columns.contains(headerKey(name)); }
    // Those that no call of column() or use() has asked for.
    std::vector<int> unusedColumns() const;
    int use(int column);

    // False at the end, after Cancel, or when the file cannot be read further; problems() says which.
    virtual bool next();
    qint64 line() const { return m_records->line; }
    qint64 rowsRead() const { return m_rowsRead; }

    // Lasts until next().
    std::string_view raw(int column) const {
        return static_cast<size_t>(column) < m_records->fields.size() ? m_records->fields[column] : std::string_view();
    }
    // How many cells of the row hold anything.
    int filledCount() const;
    bool isBlank(int column) const;
    QString text(int column) const;
    std::optional<double> number(int column);
    std::optional<bool> flag(int column);
    std::optional<QDate> date(int column);
    // A column whose name ends in "UTC" is read as such. The time of day may have a column of its own: "Start Time"
    // beside "Start Date", or one with no header.
    std::optional<Time> time(int column, Repeat repeat = Repeat::Unknown);
    // For a report that has no way to mark the repeated hour: a time in it is the first, with a warning.
    std::optional<Time> timeOrFirst(int column);
    Cell cell(int column, const ColumnSchema& schema);
    // For these, blank is a problem too.
    QString requiredText(int column);
    std::optional<double> requiredNumber(int column);
    bool require(int column);
    Notation& notation() { return m_notation; }

    // About the present row, or before the first, the header.
    void fail(int column, const QString& cause);
    void warn(int column, const QString& cause);
    const Problems& problems() const { return m_problems; }
    int errorCount() const { return m_errorCount; }

private:
    TableReader(const Source& source, std::unique_ptr<Records> records, Progress progress);
    void indexHeaders();
    bool isData() const;
    bool passesOver();
    void checkWidth();
    void checkCells();
    Outcome<Time> readTime(int column, Repeat repeat);
    bool stop(Problem problem);
    template <class T>
    std::optional<T> kept(int column, Outcome<T> value);

    QString m_name;
    std::unique_ptr<Records> m_records;
    Notation m_notation;
    Progress m_progress;
    QStringList m_headers;
    std::vector<std::string> m_rawHeaders;
    std::vector<bool> m_isUtc;
    std::vector<int> m_clockOf; // The column that may hold each one's time of day, or -1.
    std::set<int> m_used;
    std::set<int> m_unheaded; // Until they have been warned of.
    QMultiHash<QString, int> m_columns;
    qint64 m_headerLine = 0;
    size_t m_headerFields = 0; // With any blank ones at its end.
    qint64 m_rowsRead = 0;
    qint64 m_shortRows = 0;
    Problems m_problems;
    int m_errorCount = 0;
    bool m_hasStopped = false;
    bool m_hasWarnedOfUnheaded = false;
    bool m_hasWarnedOfHidden = false;
    qint64 m_proseLine = 0;
};

} // namespace nodal
