#include "core/base/central_time.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <QTimeZone>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace nodal {
namespace {

constexpr qint64 julianDayOfEpoch = 2440588;
// The database lists changes up to 2037. Later years follow the rule in force since 2007.
constexpr int firstYearByRule = 2038;
constexpr Hours standardOffset{-6};
constexpr Hours daylightOffset{-5};

struct Transition {
    Time at;
    Seconds offset;
};

// The clock reading counted as if it were UTC.
Time asIfUtc(QDate date, Seconds sinceMidnight) {
    return Time(std::chrono::days(date.toJulianDay() - julianDayOfEpoch) + sinceMidnight);
}

QDateTime midnightUtc(int year) {
    return QDate(year, 1, 1).startOfDay(QTimeZone::utc());
}

QDate sundayFrom(QDate date) {
    return date.addDays(Qt::Sunday - date.dayOfWeek());
}

// QTimeZone takes microseconds a call, which a million-row import would feel, so its table is read once.
const std::vector<Transition>& transitions() {
    static const std::vector<Transition> table = [] {
        const QTimeZone zone("America/Chicago");
        if (!zone.isValid())
            throw std::runtime_error("The time zone database lacks America/Chicago; install tzdata.");
        std::vector<Transition> found;
        for (const QTimeZone::OffsetData& change : zone.transitions(midnightUtc(1970), midnightUtc(firstYearByRule)))
            found.push_back({Time(Seconds(change.atUtc.toSecsSinceEpoch())), Seconds(change.offsetFromUtc)});
        for (int year = firstYearByRule; year < 2200; ++year) {
            found.push_back({asIfUtc(sundayFrom({year, 3, 8}), Hours(2)) - standardOffset, daylightOffset});
            found.push_back({asIfUtc(sundayFrom({year, 11, 1}), Hours(2)) - daylightOffset, standardOffset});
        }
        return found;
    }();
    return table;
}

QString clockText(Time time, const char* format) {
    const WallClock clock = wallClock(time);
    const int seconds = static_cast<int>(clock.sinceMidnight.count());
    return QString::asprintf(format, clock.date.year(), clock.date.month(), clock.date.day(), seconds / 3600,
                             seconds / 60 % 60);
}

} // namespace

Horizon Horizon::covering(const Interval& interval) {
    const Time first = floorHour(interval.start);
    return {first, std::max(0, static_cast<int>((ceilHour(interval.end) - first) / Hours(1)))};
}

int Horizon::indexOf(Time time) const {
    return static_cast<int>(std::chrono::floor<Hours>(time - start).count());
}

std::pair<int, int> Horizon::touched(const Interval& interval) const {
    const int first = std::clamp(indexOf(interval.start), 0, hours);
    return {first, std::clamp(indexOf(interval.end - Seconds(1)) + 1, first, hours)};
}

Seconds utcOffset(Time time) {
    const std::vector<Transition>& table = transitions();
    const auto next = std::upper_bound(table.begin(), table.end(), time,
                                       [](Time sought, const Transition& change) { return sought < change.at; });
    return next == table.begin() ? standardOffset : std::prev(next)->offset;
}

WallClock wallClock(Time time) {
    const Time shifted = time + utcOffset(time);
    const auto day = std::chrono::floor<std::chrono::days>(shifted);
    return {QDate::fromJulianDay(julianDayOfEpoch + day.time_since_epoch().count()), shifted - day};
}

std::vector<Time> instantsAt(QDate date, Seconds sinceMidnight) {
    std::vector<Time> found;
    for (const Hours offset : {daylightOffset, standardOffset}) {
        const Time candidate = asIfUtc(date, sinceMidnight) - offset;
        if (utcOffset(candidate) == offset)
            found.push_back(candidate);
    }
    return found;
}

Time centralTime(QDate date, int hour, int minute) {
    const Time reading = asIfUtc(date, Hours(hour) + Minutes(minute));
    return reading - (utcOffset(reading - daylightOffset) == daylightOffset ? daylightOffset : standardOffset);
}

Seconds wallClockBetween(Time from, Time to) {
    return (to + utcOffset(to)) - (from + utcOffset(from));
}

QDate operatingDay(Time time) {
    return wallClock(time).date;
}

Horizon hoursOf(QDate day) {
    return Horizon::covering({centralTime(day), centralTime(day.addDays(1))});
}

Time floorHour(Time time) {
    return std::chrono::floor<Hours>(time);
}

Time ceilHour(Time time) {
    return std::chrono::ceil<Hours>(time);
}

double hoursBetween(Time from, Time to) {
    return static_cast<double>((to - from).count()) / 3600;
}

Seconds fromHours(double hours) {
    return Seconds(std::llround(hours * 3600));
}

Time currentTime() {
    return std::chrono::floor<Seconds>(std::chrono::system_clock::now());
}

QString isoTime(Time time) {
    const int second = static_cast<int>(wallClock(time).sinceMidnight.count() % 60);
    return clockText(time, "%04d-%02d-%02dT%02d:%02d") +
           QString::asprintf(":%02d%s", second, utcOffset(time) == daylightOffset ? "-05:00" : "-06:00");
}

QString displayTime(Time time) {
    return clockText(time, "%04d-%02d-%02d %02d:%02d") + (utcOffset(time) == daylightOffset ? " CDT" : " CST");
}

Outcome<Time> parseIsoTime(const QString& text) {
    static const QRegularExpression form(
        R"(^\s*(\d{4})-(\d\d)-(\d\d)(?:[T ]\s*(\d\d?):(\d\d)(?::(\d\d)(?:\.(\d+))?)?\s*(Z|C[SD]T|([+-])(\d\d):?(\d\d)?)?)?\s*$)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(text);
    const auto part = [&match](int group) { return match.capturedView(group).toInt(); };
    const QDate date(part(1), part(2), part(3));
    Seconds clock = Hours(part(4)) + Minutes(part(5)) + Seconds(part(6));
    if (!match.hasMatch() || !date.isValid() || part(5) > 59 || part(6) > 59 || clock > Hours(24) || part(10) > 14 ||
        part(11) > 59)
        return Problem::badInput(Text::tr("\"%1\" is not a time such as 2026-10-30T14:00.").arg(text));
    const Seconds roundUp(match.capturedView(7).left(1).toInt() >= 5 ? 1 : 0);

    const QString zone = match.captured(8).toUpper();
    if (zone.startsWith(u'C'))
        return asIfUtc(date, clock) + roundUp - (zone == "CDT" ? daylightOffset : standardOffset);
    if (!zone.isEmpty())
        return asIfUtc(date, clock) + roundUp -
               (match.capturedView(9) == u"-" ? -1 : 1) * (Hours(part(10)) + Minutes(part(11)));

    const std::vector<Time> instants = instantsAt(date, clock);
    if (instants.empty())
        return Problem::badInput(Text::tr("%1 does not exist: Central clocks skip that hour.").arg(text));
    if (instants.size() > 1)
        return Problem::badInput(
            Text::tr("%1 happens twice as the clocks go back. Add -05:00 for the first or -06:00 for the second.")
                .arg(text));
    return instants.front() + roundUp;
}

} // namespace nodal
