#include "core/model/settlement_tables.h"

#include "core/base/text.h"

namespace nodal {

QString offTheQuarterHour(Time time) {
    if (time.time_since_epoch() % quarterHour == Seconds(0))
        return {};
    return Text::tr("%1 does not start a 15-minute Settlement Interval.").arg(displayTime(time));
}

QString SystemEvent::problem() const {
    return kind == SystemEventKind::Frequency && !hz ? Text::tr("A frequency event needs its frequency.") : QString();
}

QString EmergencyBasePoint::problem() const {
    if (priorMw || countsFromZero() || cause == EmergencyCause::Retest)
        return {};
    return Text::tr("The Base Point before the event is needed, in prior_mw.");
}

} // namespace nodal
