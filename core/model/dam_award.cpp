#include "core/model/dam_award.h"

#include "core/base/text.h"

namespace nodal {

QString DamAward::problem() const {
    if (floorHour(start) != start)
        return Text::tr("An award starts on the hour.");
    if (resource.isEmpty() && (kind == AwardKind::ThreePart || kind == AwardKind::ResourceCurve))
        return Text::tr("This kind of award needs a Resource.");
    if (resource.isEmpty() && qse.isEmpty())
        return Text::tr("An award needs a QSE or a Resource.");
    if (service.has_value() != (kind == AwardKind::Ancillary))
        return Text::tr("An Ancillary Service award names its service, and no other award does.");
    if (mw < 0 && kind != AwardKind::ResourceCurve)
        return Text::tr("Only an award on a Resource's own curve may be negative.");
    return {};
}

} // namespace nodal
