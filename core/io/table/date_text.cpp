#include "core/io/table/date_text.h"

#include "core/base/text.h"
#include "core/io/table/number_text.h"
#include "core/io/table/text_stream.h"

#include <array>
#include <cmath>

namespace nodal {
namespace {

struct Digits {
    int value = 0;
    int count = 0;
};

class DateCursor {
public:
    explicit DateCursor(std::string_view text) : m_rest(text) {}

    bool atEnd() const { return m_rest.empty(); }
    char peek() const { return m_rest.empty() ? '\0' : m_rest.front(); }
    bool take(std::string_view anyOf) {
        const bool found = !m_rest.empty() && anyOf.find(m_rest.front()) != std::string_view::npos;
        m_rest.remove_prefix(found ? 1 : 0);
        return found;
    }
    void skip(std::string_view anyOf) {
        // Newer systems put a narrow no-break space before AM and PM.
        while (take(anyOf) || take("\xE2\x80\xAF\xC2\xA0")) {
        }
    }
    Digits digits(int most) {
        Digits found;
        for (; found.count < most && peek() >= '0' && peek() <= '9'; ++found.count) {
            found.value = found.value * 10 + (peek() - '0');
            m_rest.remove_prefix(1);
        }
        return found;
    }
    bool takeWord(std::string_view lowerCase) {
        const bool found = sameWord(m_rest.substr(0, lowerCase.size()), lowerCase);
        m_rest.remove_prefix(found ? lowerCase.size() : 0);
        return found;
    }
    // The place, from 1, of the name that comes next, whole or cut to three letters; 0 if none does.
    template <size_t Count>
    int takeName(const std::array<std::string_view, Count>& names) {
        for (size_t i = 0; peek() > '9' && i < Count; ++i)
            if (takeWord(names[i]) || takeWord(names[i].substr(0, 3)))
                return static_cast<int>(i) + 1;
        return 0;
    }

private:
    std::string_view m_rest;
};

constexpr std::array<std::string_view, 12> monthNames{"january",   "february", "march",    "april",
                                                      "may",       "june",     "july",     "august",
                                                      "september", "october",  "november", "december"};
constexpr std::array<std::string_view, 7> weekdayNames{"monday", "tuesday",  "wednesday", "thursday",
                                                       "friday", "saturday", "sunday"};

QDate dateOf(Digits year, int month, int day) {
    if (year.count == 2)
        return {year.value + (year.value < 70 ? 2000 : 1900), month, day};
    return year.count == 4 && year.value >= 1900 ? QDate(year.value, month, day) : QDate();
}

void readDate(DateCursor& cursor, Stamp& stamp) {
    if (cursor.takeName(weekdayNames) > 0)
        cursor.skip(", ");
    if (const int month = cursor.takeName(monthNames)) {
        cursor.skip("t. -");
        const int day = cursor.digits(2).value;
        cursor.skip(", -");
        stamp.monthFirst = stamp.dayFirst = dateOf(cursor.digits(4), month, day);
        return;
    }
    const Digits first = cursor.digits(8);
    if (first.count == 8) {
        stamp.monthFirst = stamp.dayFirst =
            dateOf({first.value / 10000, 4}, first.value / 100 % 100, first.value % 100);
        return;
    }
    const bool isDotted = cursor.peek() == '.';
    const bool isSeparated = cursor.take("-/. ");
    const int namedMonth = cursor.takeName(monthNames);
    const int second = namedMonth > 0 ? namedMonth : cursor.digits(2).value;
    if (!(cursor.take("-/. ") && isSeparated) && namedMonth == 0)
        return;
    const Digits third = cursor.digits(first.count == 4 ? 2 : 4);
    if (first.count == 4) {
        stamp.monthFirst = stamp.dayFirst = dateOf(first, second, third.value);
    } else {
        stamp.dayFirst = dateOf(third, second, first.value);
        stamp.monthFirst = namedMonth > 0 || isDotted ? stamp.dayFirst : dateOf(third, first.value, second);
    }
}

bool readClock(DateCursor& cursor, Stamp& stamp) {
    Digits hour = cursor.digits(2);
    const bool hasColon = cursor.take(":");
    const Digits minute = cursor.digits(2);
    const bool hasSeconds = cursor.take(":");
    const Digits second = cursor.digits(2);
    if (second.count == 2 && cursor.take(".,")) {
        stamp.roundsUp = cursor.digits(1).value >= 5;
        cursor.skip("0123456789");
    }
    cursor.skip(" ");
    const bool isMorning = cursor.takeWord("am") || cursor.takeWord("a.m.");
    if (isMorning || cursor.takeWord("pm") || cursor.takeWord("p.m.")) {
        if (hour.value < 1 || hour.value > 12)
            return false;
        hour.value = hour.value % 12 + (isMorning ? 0 : 12);
    }
    stamp.clock = Hours(hour.value) + Minutes(minute.value) + Seconds(second.value);
    return hour.count > 0 && (minute.count == 2 || (minute.count == 0 && !hasColon)) && minute.value < 60 &&
           (second.count == 2 || (second.count == 0 && !hasSeconds)) && second.value < 60;
}

bool readZone(DateCursor& cursor, Stamp& stamp) {
    cursor.skip(" ");
    if (cursor.takeWord("cdt"))
        stamp.offset = Hours(-5);
    else if (cursor.takeWord("cst"))
        stamp.offset = Hours(-6);
    else if (cursor.takeWord("cpt") || cursor.takeWord("ct"))
        return true;
    else if (cursor.takeWord("z") || cursor.takeWord("utc") || cursor.takeWord("gmt"))
        stamp.offset = Hours(0);
    const int sign = cursor.peek() == '-' ? -1 : 1;
    if (stamp.offset.value_or(Hours(0)) != Hours(0) || !cursor.take("+-"))
        return true;
    const Digits hours = cursor.digits(2);
    cursor.take(":");
    const Digits minutes = cursor.digits(2);
    stamp.offset = sign * (Hours(hours.value) + Minutes(minutes.value));
    return hours.count > 0 && hours.value <= 14 && minutes.count != 1 && minutes.value < 60;
}

// What a spreadsheet shows for a date whose format was lost: days since 1899-12-30, here from 1982 to 2119.
std::optional<Stamp> serialStamp(std::string_view text) {
    const NumberReadings readings = readNumber(text);
    const double days = readings.withPoint.value_or(readings.withComma.value_or(0));
    if (days < 30'000 || days > 80'000)
        return std::nullopt;
    const qint64 minutes = std::llround(days * 1440);
    const QDate date = QDate(1899, 12, 30).addDays(minutes / 1440);
    return Stamp{date, date, Minutes(minutes % 1440)};
}

} // namespace

std::optional<Stamp> readStamp(std::string_view text) {
    DateCursor cursor(text);
    Stamp stamp;
    readDate(cursor, stamp);
    if (!stamp.monthFirst.isValid() && !stamp.dayFirst.isValid())
        return serialStamp(text);
    if (cursor.atEnd())
        return stamp;
    if (!cursor.take("Tt ,_"))
        return std::nullopt;
    cursor.skip(" ");
    if (!readClock(cursor, stamp) || stamp.clock > Hours(24) || !readZone(cursor, stamp) || !cursor.atEnd())
        return std::nullopt;
    return stamp;
}

std::optional<int> readHourEnding(std::string_view text) {
    DateCursor cursor(text);
    cursor.takeWord("he");
    cursor.skip(" ");
    Stamp stamp;
    double hour = 0;
    if (const std::optional<double> number = plainNumber(text))
        hour = *number >= 100 ? *number / 100 : *number;
    else if (readClock(cursor, stamp) && stamp.clock && cursor.atEnd())
        hour = stamp.clock == Hours(0) ? 24 : static_cast<double>(stamp.clock->count()) / 3600;
    if (hour < 1 || hour > 25 || hour != std::floor(hour))
        return std::nullopt;
    return static_cast<int>(hour);
}

Outcome<Time> instantOf(const Stamp& stamp, QDate date, Repeat repeat, std::string_view text) {
    const Seconds clock = stamp.clock.value_or(Seconds(0));
    const Seconds rounding(stamp.roundsUp ? 1 : 0);
    if (stamp.offset)
        return Time(std::chrono::days(QDate(1970, 1, 1).daysTo(date)) + clock + rounding - *stamp.offset);
    const std::vector<Time> instants = instantsAt(date, clock);
    if (instants.empty())
        return Problem::badInput(Text::tr("%1 does not exist: Central clocks skip that hour.").arg(decodeText(text)));
    if (instants.size() > 1 && repeat == Repeat::Unknown)
        return Problem::badInput(
            Text::tr("%1 happens twice as the clocks go back. Add -05:00 for the first or -06:00 for the second.")
                .arg(decodeText(text)));
    return (repeat == Repeat::Second ? instants.back() : instants.front()) + rounding;
}

} // namespace nodal
