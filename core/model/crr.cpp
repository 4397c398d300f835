#include "core/model/crr.h"

#include "core/base/text.h"
#include "core/model/calendar.h"

namespace nodal {

bool isNercHoliday(QDate date) {
    const int year = date.year();
    for (const QDate fixed : {QDate(year, 1, 1), QDate(year, 7, 4), QDate(year, 12, 25)})
        if (date == (fixed.dayOfWeek() == Qt::Sunday ? fixed.addDays(1) : fixed))
            return true;
    return date == nthWeekday(year, 5, Qt::Monday, -1) || date == nthWeekday(year, 9, Qt::Monday, 1) ||
           date == nthWeekday(year, 11, Qt::Thursday, 4);
}

TimeOfUse timeOfUseAt(Time hour) {
    const WallClock clock = wallClock(hour);
    if (clock.sinceMidnight < Hours(6) || clock.sinceMidnight >= Hours(22))
        return TimeOfUse::OffPeak;
    const bool isWorkingDay = clock.date.dayOfWeek() <= Qt::Friday && !isNercHoliday(clock.date);
    return isWorkingDay ? TimeOfUse::PeakWeekday : TimeOfUse::PeakWeekend;
}

bool Crr::holdsAt(Time hour) const {
    const QDate day = operatingDay(hour);
    return firstDay <= day && day <= lastDay && (timeOfUse == TimeOfUse::AllHours || timeOfUse == timeOfUseAt(hour));
}

QString Crr::problem() const {
    if (lastDay < firstDay)
        return Text::tr("The last day is before the first.");
    if (kind == CrrKind::Flowgate ? flowgate.isEmpty() : source.isEmpty() || sink.isEmpty())
        return Text::tr("A Flowgate Right needs its flowgate, and any other CRR its source and sink.");
    if (side != CrrSide::PreAssigned)
        return hasRefund ? Text::tr("Only a PCRR can have the refund option.") : QString();
    if (kind == CrrKind::Flowgate)
        return Text::tr("A Flowgate Right cannot be pre-assigned.");
    if (!technology)
        return Text::tr("A PCRR needs the technology of its Resource.");
    const bool isBaseLoad = technology == Category::Nuclear || technology == Category::Coal ||
                            technology == Category::CombinedCycleLarge || technology == Category::CombinedCycleSmall;
    if (hasRefund && isBaseLoad)
        return Text::tr("The refund option is not open to solid-fuel or combined-cycle Resources (7.4.2.2).");
    return {};
}

} // namespace nodal
