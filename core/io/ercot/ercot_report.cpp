#include "core/io/ercot/ercot_report.h"

#include "core/base/text.h"
#include "core/io/ercot/detail/postings.h"
#include "core/io/table/number_text.h"
#include "core/io/table/text_stream.h"
#include "core/io/table/unpack.h"

#include <QHashFunctions>

namespace nodal {
namespace {

// Past this many rows, repeats are looked for only on the days of a clock change.
constexpr size_t rememberedRows = 1'000'000;

} // namespace

Outcome<ErcotReport> ErcotReport::open(const Source& source, const Progress& progress) {
    Outcome<TableReader> table = TableReader::open(source, ercotHeaders(), progress);
    if (!table)
        return table.problems();
    return ErcotReport(*std::move(table), source, progress);
}

ErcotReport::ErcotReport(TableReader table, Source source, Progress progress)
    : TableReader(std::move(table)), m_source(std::move(source)), m_progress(std::move(progress)),
      m_layout(layoutOf(*this)), m_date(column({"DeliveryDate", "OperDay", "OperatingDate", "OperatingDay", "Date"})),
      m_hour(column(hourEndingHeaders())), m_quarter(column({"DeliveryInterval"})),
      m_flag(column({"DSTFlag", "RepeatedHourFlag", "RepeatHourFlag"})) {
    if (m_hour < 0)
        m_stamp =
            column({"SCEDTimestamp_utc", "SCEDTimestamp", "SCEDTimestamp_local", "IntervalStart_utc", "IntervalStart",
                    "IntervalStart_local", "IntervalStart_cpt", "timestamp_utc", "timestamp", "slot"});
    if (m_layout.kind == u"table")
        return;
    m_posted = column({"PriceCorrectionTime", "UpdateTime", "LastModifiedTime", "PublishTime_utc", "PublishTime",
                       "PublishTime_local", "PostedDatetime", "SubmitTime", "RUCTimeStamp"});
    m_inUse = column({"InUseFlag"});
    for (const QString& name : m_layout.series + m_layout.subject) {
        const int found = column({name});
        if (found < 0)
            continue;
        m_series.push_back(found);
        // A posting replaces a curve whole, and a forecast whichever model made it.
        if (found != m_posted && name != u"DemandCurvePoint" && name != u"Model")
            m_subject.push_back(found);
    }
    m_series.push_back(m_posted);
}

std::optional<Time> ErcotReport::postedAt() {
    return time(m_posted, Repeat::First);
}

std::optional<size_t> ErcotReport::subject() {
    if ((m_layout.series.contains(u"*") && m_layout.subject.isEmpty()) || readFlag(raw(m_inUse)) == false)
        return std::nullopt;
    size_t key = qHashMulti(1, m_layout.kind, m_layout.subject.isEmpty() ? m_start.time_since_epoch().count() : 0);
    for (const int part : m_subject) {
        // Two files may write one time in two ways.
        const Outcome<Time> time =
            m_layout.subject.isEmpty() || !headers()[part].contains(u"start", Qt::CaseInsensitive)
                ? Problems()
                : notation().time(raw(part), Repeat::First, headerKey(headers()[part]).endsWith(u"utc"));
        key = time ? qHashMulti(key, time->time_since_epoch().count())
                   : qHashBits(raw(part).data(), raw(part).size(), key | 1);
    }
    return key;
}

bool ErcotReport::isTimeColumn(int column) const {
    return column == m_date || column == m_hour || column == m_quarter || column == m_flag || column == m_stamp;
}

bool ErcotReport::next() {
    while (nextPlaced())
        if (!m_stands || m_stands())
            return true;
    return false;
}

bool ErcotReport::nextPlaced() {
    if (std::exchange(m_isDueAgain, false)) {
        m_start += Hours(1);
        return true;
    }
    while (TableReader::next()) {
        if (isFooter())
            continue;
        if (!hasTimes())
            return true;
        // Most rows share their time with the one before.
        std::string timeText;
        for (const int part : {m_date, m_hour, m_quarter, m_flag, m_stamp})
            timeText.append(raw(part)) += '\n';
        if (timeText != m_lastTimeText || !m_lastStart) {
            m_lastStart = readStart();
            m_lastTimeText = std::move(timeText);
        }
        if (!m_lastStart)
            continue;
        m_start = *m_lastStart;
        if (m_layout.series.contains(u"*") || isFirstAt(m_start) || settleRepeat() || m_keepsRepeats) {
            m_isDueAgain = servesRepeatedHourToo();
            return true;
        }
    }
    return false;
}

// ERCOT's workbooks end with a line that says when they were made.
bool ErcotReport::isFooter() const {
    return m_source.openSheet && headers().size() > 4 && !hasTimes() && filledCount() <= 3 && m_layout.kind != u"table";
}

// These two reports may give the autumn day 24 rows. A plan or an outage does not lapse for the hour between two of
// them.
bool ErcotReport::servesRepeatedHourToo() {
    if (m_keepsRepeats || m_hour < 0 || (m_layout.kind != u"outage_capacity" && m_layout.kind != u"cop") ||
        utcOffset(m_start + Hours(1)) >= utcOffset(m_start))
        return false;
    const DayLabels& labels = labelsOf(operatingDay(m_start));
    if (labels.flagged.any() || labels.hours[25] || !labels.hours[3] || labels.extraHourTwos > 0)
        return false;
    if (!std::exchange(m_hasWarnedOfNoFlag, true))
        warn(m_hour, Text::tr("The report has no row for the repeated hour, so hour ending 02 stands for both."));
    return true;
}

std::optional<Time> ErcotReport::readStart() {
    if (m_stamp >= 0) {
        const std::optional<bool> isRepeat = flag(m_flag);
        const Repeat repeat = isRepeat == true ? Repeat::Second : Repeat::First;
        return require(m_stamp) ? time(m_stamp, isRepeat ? repeat : Repeat::Unknown) : std::nullopt;
    }
    if (m_hour < 0) {
        const std::optional<QDate> day = require(m_date) ? date(m_date) : std::nullopt;
        return day ? std::optional(centralTime(*day)) : std::nullopt;
    }
    const std::optional<HourLabel> label = readLabel();
    if (!label)
        return std::nullopt;
    const HourPlace place = placeHour(label->day, label->hourEnding, label->isFlagged, labelsOf(label->day));
    if (place.isError)
        fail(m_hour, place.remark);
    else if (!place.remark.isEmpty())
        warn(m_hour, place.remark);
    if (m_quarter < 0 || !place.start)
        return place.start;
    const Cell quarter = cell(m_quarter, {{}, ColumnType::WholeNumber, Field::required().between(1, 4)});
    if (nodal::isBlank(quarter))
        return std::nullopt;
    return *place.start + Minutes(15) * (static_cast<int>(std::get<double>(quarter)) - 1);
}

std::optional<ErcotReport::HourLabel> ErcotReport::readLabel() {
    const bool isFlagged = flag(m_flag).value_or(false);
    if (!require(m_hour))
        return std::nullopt;
    std::string_view text = raw(m_hour);
    const bool isStarred = text.ends_with('*');
    const std::optional<int> hour = readHourEnding(text.substr(0, text.size() - (isStarred ? 1 : 0)));
    if (!hour || m_date < 0)
        return readJoinedLabel(isFlagged);
    const std::optional<QDate> day = require(m_date) ? date(m_date) : std::nullopt;
    if (!day)
        return std::nullopt;
    return HourLabel{*day, *hour, isFlagged || isStarred};
}

// "11/03/2024 02:00", with " DST" after the repeated hour. Hour 24 is 24:00, or 00:00 of the next day.
std::optional<ErcotReport::HourLabel> ErcotReport::readJoinedLabel(bool isFlagged) {
    std::string_view text = raw(m_hour);
    const bool isMarked = text.size() > 3 && sameWord(text.substr(text.size() - 3), "dst");
    text = trimmedBytes(text.substr(0, text.size() - (isMarked ? 3 : 0)));
    const std::optional<Stamp> stamp = readStamp(text);
    const Seconds clock = stamp ? stamp->clock.value_or(Seconds(0)) + Seconds(stamp->roundsUp ? 1 : 0) : Seconds(0);
    if (!stamp || stamp->offset || clock % Hours(1) != Seconds(0)) {
        fail(m_hour, Text::tr("\"%1\" is not an hour ending of a known day.").arg(decodeText(text.substr(0, 60))));
        return std::nullopt;
    }
    const Outcome<QDate> day = notation().dateIn(*stamp, text);
    if (!day) {
        fail(m_hour, day.problems().front().cause);
        return std::nullopt;
    }
    const int hour = static_cast<int>(clock / Hours(1));
    return HourLabel{hour == 0 ? day->addDays(-1) : *day, hour == 0 ? 24 : hour, isFlagged || isMarked};
}

// A day's numbering shows only in all of its rows, so the first day of change costs one more pass over the file.
const DayLabels& ErcotReport::labelsOf(QDate day) {
    static const DayLabels ordinary;
    if (!clocksChangeOn(day))
        return ordinary;
    if (!m_changeDays) {
        m_changeDays.emplace();
        Outcome<ErcotReport> ahead = open(m_source, m_progress.part(0, 0));
        while (ahead && ahead->TableReader::next()) {
            if (const std::optional<HourLabel> label = ahead->readLabel(); label && clocksChangeOn(label->day)) {
                DayLabels& labels = (*m_changeDays)[label->day];
                labels.hours.set(label->hourEnding);
                labels.extraHourTwos +=
                    static_cast<int>(label->hourEnding == 2) - static_cast<int>(label->hourEnding == 1);
                labels.flagged[label->hourEnding] = labels.flagged[label->hourEnding] || label->isFlagged;
            }
        }
    }
    return (*m_changeDays)[day];
}

bool ErcotReport::isFirstAt(Time time) {
    if (m_seen.size() > rememberedRows && !clocksChangeOn(operatingDay(time)))
        return true;
    const qint64 seconds = time.time_since_epoch().count();
    size_t key = qHashBits(&seconds, sizeof seconds, 1);
    for (const int part : m_series)
        key = qHashBits(raw(part).data(), raw(part).size(), key | 1);
    return m_seen.insert(key).second;
}

// True if the row is the repeated autumn hour of a report that has no flag for it.
bool ErcotReport::settleRepeat() {
    const Time later = m_start + Hours(1);
    if (m_hour >= 0 && utcOffset(later) < utcOffset(m_start) && !labelsOf(operatingDay(m_start)).flagged[2] &&
        !labelsOf(operatingDay(m_start)).hours[25] && isFirstAt(later)) {
        if (!std::exchange(m_hasWarnedOfNoFlag, true))
            warn(m_hour, Text::tr("Hour ending 02 comes twice with no flag. The second is read as the repeated hour."));
        m_start = later;
        return true;
    }
    const QString when = displayTime(m_start);
    warn(-1, m_keepsRepeats ? Text::tr("An earlier row is also for %1.").arg(when)
                            : Text::tr("An earlier row is also for %1, so this one is left out.").arg(when));
    return false;
}

Problems readErcotReports(const QString& path, const QStringList& kinds, const std::function<void(ErcotReport&)>& read,
                          const Progress& progress) {
    const Outcome<std::vector<Source>> sources = unpack(path);
    if (!sources)
        return sources.problems();
    std::vector<Source> wanted;
    Problems unopened;
    for (const Source& source : *sources) {
        const Outcome<ErcotReport> report = ErcotReport::open(source);
        append(unopened, report.problems());
        if (report && (kinds.isEmpty() || kinds.contains(report->kind())))
            wanted.push_back(source);
    }
    if (!wanted.empty()) {
        Problems problems = sources.problems();
        append(problems, readLatestPostings(wanted, read, progress));
        return problems;
    }
    if (!unopened.empty())
        return unopened;
    QStringList titles;
    for (const ErcotLayout& layout : ercotLayouts())
        if (kinds.contains(layout.kind))
            titles << layout.title;
    titles.removeDuplicates();
    return {Problem::badInput(Text::tr("No table here has the columns of: %1.").arg(titles.join("; ")), path)};
}

} // namespace nodal
