#include "core/io/ercot/hour_numbering.h"

#include "core/base/text.h"

namespace nodal {
namespace {

HourPlace placeInAutumn(const Horizon& day, int hour, bool isFlagged, const DayLabels& labels) {
    if (hour == 25 && isFlagged)
        return {day.at(2)};
    if (labels.hours[25] && !labels.flagged[25])
        return {day.at(hour - 1)};
    // Hour ending 03 twice, and 02 once: the first 03 is the repeated hour, mislabelled.
    if (hour == 3 && labels.flagged[3] && !labels.flagged[2]) {
        if (!isFlagged)
            return {day.at(2)};
        return {day.at(3), Text::tr("The repeated hour is hour ending 02, but this report repeats 03. The first 03 is "
                                    "read as the repeated hour, and this row as hour ending 03.")};
    }
    return {day.at(hour > 2 || (hour == 2 && isFlagged) ? hour : hour - 1)};
}

HourPlace placeInSpring(const Horizon& day, int hour, const DayLabels& labels) {
    const bool countsTo23 = labels.hours[2] && labels.hours[3] && labels.hours[23] && !labels.hours[24];
    if (hour <= 2 || countsTo23)
        return {day.at(hour - 1)};
    // The hour from 01:00 ends as the clocks read 03:00, and some reports name it so.
    if (hour > 3 || (labels.hours[1] && !labels.hours[2]))
        return {day.at(hour - 2)};
    return {std::nullopt, Text::tr("The clocks skip hour ending 03 on this day, so the row is left out.")};
}

} // namespace

bool clocksChangeOn(QDate day) {
    return day.dayOfWeek() == Qt::Sunday && hoursOf(day).hours != 24;
}

HourPlace placeHour(QDate day, int hourEnding, bool isFlagged, const DayLabels& labels) {
    const Horizon hours = hoursOf(day);
    if (hours.hours == 25)
        return placeInAutumn(hours, hourEnding, isFlagged, labels);
    if (hourEnding == 25)
        return {
            std::nullopt,
            Text::tr("%1 has no hour 25: only the day on which the clocks go back has.").arg(day.toString(Qt::ISODate)),
            true};
    return hours.hours == 23 ? placeInSpring(hours, hourEnding, labels) : HourPlace{hours.at(hourEnding - 1)};
}

} // namespace nodal
