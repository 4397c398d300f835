#pragma once

#include "core/session/parts.h"

namespace nodal {

// Release 1.0 wrote instructions over the filed rows, and stored rows cannot be rewritten. So what was filed is worked
// out each time that such a revision is loaded.

// In the manifest of a case that has instructions, and keeps them apart.
inline constexpr const char* filedApartMark = "+filed";

// The tables that working it out reads or changes.
const QStringList& combinedTables();

// `stored` with what was filed put back. The journal tells which changes of the COP were instructions.
Outcome<Snapshot> withFiledRows(Snapshot stored, const SessionRecords& records, const PartSource& source);

} // namespace nodal
