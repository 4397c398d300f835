#include "core/model/offer_tables.h"

#include "core/base/text.h"

namespace nodal {

QString VerifiableCostPoint::problem() const {
    if (oilPercent + solidFuelPercent > 100)
        return Text::tr("The fuel shares of %1 add up to more than 100%.").arg(resource);
    return {};
}

} // namespace nodal
