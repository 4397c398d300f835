#pragma once

#include "core/io/table/source.h"

namespace nodal {

// By its first bytes, whatever its name.
bool isGzip(const Source& source);
// What it holds, in memory, named without the ".gz".
Outcome<Source> gunzipped(const Source& source, qint64 mostBytes);

} // namespace nodal
