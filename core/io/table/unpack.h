#pragma once

#include "core/io/table/source.h"

namespace nodal {

// Every file and sheet at a path, in order: a folder's own files, and whatever zips and workbooks hold, to any allowed
// depth. Nothing is written to disk. Hidden files and the leavings of Office and macOS are passed over.
Outcome<std::vector<Source>> unpack(const QString& path);
Outcome<std::vector<Source>> unpack(const Source& source);

} // namespace nodal
