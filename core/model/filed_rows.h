#pragma once

#include "core/model/cop.h"
#include "core/model/outage.h"

namespace nodal {

// An exported case shows its COP and its outages as they stand. Where instructions have changed them, these tables
// keep what was filed beside them. Reading the case puts them back, so no study or session ever holds them.
struct FiledCopEntry : CopEntry {
    static constexpr const char* tableName = "filed_cop";
};

struct FiledOutage : Outage {
    static constexpr const char* tableName = "filed_outages";
};

} // namespace nodal
