#include "core/model/ruc_instruction.h"

#include "core/base/text.h"

namespace nodal {

QString reasonName(RucReason reason) {
    const std::array names{Text::tr("Capacity"),     Text::tr("Constraint"), Text::tr("AS shortage"),
                           Text::tr("Cold weather"), Text::tr("Inertia"),    Text::tr("Outage emergency")};
    return names.at(static_cast<size_t>(reason));
}

QString actionName(RucAction action) {
    const std::array names{Text::tr("Commit"), Text::tr("Decommit"), Text::tr("Release AS capacity")};
    return names.at(static_cast<size_t>(action));
}

} // namespace nodal
