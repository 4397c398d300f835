#pragma once

#include "core/io/ercot/hour_numbering.h"
#include "core/io/ercot/layouts.h"

#include <map>
#include <unordered_set>

namespace nodal {

// A table that knows its ERCOT layout and each row's true time.
//
//     const int price = report.requiredColumn({"Settlement Point Price"});
//     while (report.next())
//         prices[report.start()] = report.requiredNumber(price).value_or(0);
//
// next() passes over a row that has no place in time or that repeats another, and keeps a problem that says so.
class ErcotReport final : public TableReader {
public:
    static Outcome<ErcotReport> open(const Source& source, const Progress& progress = {});

    const ErcotLayout& layout() const { return m_layout; }
    const QString& kind() const { return m_layout.kind; }
    bool next() override;

    // False for lists such as outages and CRR results, whose rows have no start().
    bool hasTimes() const { return m_hour >= 0 || m_stamp >= 0 || m_date >= 0; }
    // The start of the row's hour, 15-minute interval or day; or its SCED timestamp.
    Time start() const { return m_start; }
    // True for the columns that start() is made from.
    bool isTimeColumn(int column) const;
    bool isByQuarterHour() const { return m_quarter >= 0; }
    // For counting: next() then gives repeated rows too.
    void keepRepeats() { m_keepsRepeats = true; }

    // When the row was posted, updated or corrected, where a column says.
    bool hasPostings() const { return m_posted >= 0; }
    std::optional<Time> postedAt();
    // The same for every row, of any file, that a later posting replaces as one. None where nothing can replace the
    // row.
    std::optional<size_t> subject();
    // next() then passes over each row that `stands` gives false for.
    void keepOnly(std::function<bool()> stands) { m_stands = std::move(stands); }

private:
    struct HourLabel {
        QDate day;
        int hourEnding = 0;
        bool isFlagged = false;
    };

    ErcotReport(TableReader table, Source source, Progress progress);
    std::optional<Time> readStart();
    std::optional<HourLabel> readLabel();
    std::optional<HourLabel> readJoinedLabel(bool isFlagged);
    const DayLabels& labelsOf(QDate day);
    bool isFooter() const;
    bool nextPlaced();
    bool servesRepeatedHourToo();
    bool isFirstAt(Time time);
    bool settleRepeat();

    Source m_source;
    Progress m_progress;
    ErcotLayout m_layout;
    int m_date = -1;
    int m_hour = -1;
    int m_quarter = -1;
    int m_flag = -1;
    int m_stamp = -1;
    int m_posted = -1;
    int m_inUse = -1;
    std::vector<int> m_subject;
    std::function<bool()> m_stands;
    bool m_isDueAgain = false;
    std::vector<int> m_series;
    std::string m_lastTimeText;
    std::optional<Time> m_lastStart;
    Time m_start;
    std::optional<std::map<QDate, DayLabels>> m_changeDays;
    std::unordered_set<size_t> m_seen;
    bool m_keepsRepeats = false;
    bool m_hasWarnedOfNoFlag = false;
};

// Calls `read` for each table at a path (CSV, workbook, zip or folder) that is of one of these kinds, or for every
// table if none is given. Gives all their problems, and one if there was no such table.
Problems readErcotReports(const QString& path, const QStringList& kinds, const std::function<void(ErcotReport&)>& read,
                          const Progress& progress = {});

} // namespace nodal
