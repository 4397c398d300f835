#include "core/model/security_tables.h"

#include "core/base/text.h"

namespace nodal {

QString ContingencyElement::problem() const {
    if (branch.isEmpty() == resource.isEmpty())
        return Text::tr("Each row of contingency %1 must name either a branch or a Resource.").arg(contingency);
    return {};
}

} // namespace nodal
