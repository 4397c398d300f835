#include "core/workflow/stored_study.h"

#include "core/ruc/ruc_result.h"

namespace nodal {

template <>
Outcome<RucResult> readResult<RucResult>(const QJsonObject& json) {
    return rucResultFromJson(json);
}

} // namespace nodal
