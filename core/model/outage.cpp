#include "core/model/outage.h"

#include "core/base/text.h"

namespace nodal {

QString Outage::problem() const {
    if (resource.isEmpty() == branch.isEmpty())
        return Text::tr("Outage %1 must name either a Resource or a branch.").arg(id);
    return {};
}

} // namespace nodal
