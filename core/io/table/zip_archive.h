#pragma once

#include "core/io/table/source.h"

namespace nodal {

bool isZip(const Source& source);
// The files of a zip, each named "<zip>/<path>". `path` is where the zip lies on disk; if empty, it is read into
// memory.
Outcome<std::vector<Source>> zipEntries(const Source& zip, const QString& path = {});

} // namespace nodal
