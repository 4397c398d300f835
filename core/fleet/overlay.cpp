#include "core/model/case.h"

namespace nodal {

CaseTablePtr Case::standingTable(const QString& name) const {
    return table(name);
}

} // namespace nodal
