#include "core/model/dam_tables.h"

#include "core/base/text.h"

namespace nodal {

QString offTheHour(Time time) {
    return floorHour(time) == time ? QString() : Text::tr("%1 is not on the hour.").arg(displayTime(time));
}

QString DamBid::problem() const {
    for (const Time time : {start, end})
        if (QString cause = offTheHour(time); !cause.isEmpty())
            return cause;
    if (service.has_value() != (kind == BidKind::Ancillary))
        return Text::tr("An Ancillary Service offer names its service, and no other bid does.");
    if (kind == BidKind::Ancillary)
        return price < 0 ? Text::tr("An Ancillary Service offer cannot have a negative price.") : QString();
    if (point.isEmpty())
        return Text::tr("The bid needs a Settlement Point.");
    if (sink.isEmpty() == (kind == BidKind::Obligation))
        return Text::tr("A PTP Obligation names its sink, and no other bid does.");
    if (!resource.isEmpty())
        return Text::tr(
            "Only an Ancillary Service offer names a Resource. For energy, give the Resource as the point.");
    return point == sink ? Text::tr("The source and the sink are the same.") : QString();
}

QString DamPrice::problem() const {
    return offTheHour(start);
}

QString DamAsPrice::problem() const {
    return offTheHour(start);
}

} // namespace nodal
