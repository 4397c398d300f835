#include "core/model/real_time_tables.h"

#include "core/base/text.h"

namespace nodal {

QString DispatchOverride::problem() const {
    if (!ldlMw && !hdlMw)
        return Text::tr("The override of %1 gives neither an LDL nor an HDL.").arg(resource);
    if (ldlMw && hdlMw && *ldlMw > *hdlMw)
        return Text::tr("The override of %1 has an LDL above its HDL.").arg(resource);
    return {};
}

} // namespace nodal
