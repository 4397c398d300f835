#pragma once

#include "core/io/table/source.h"

namespace nodal {

// Delimited text in any encoding, with commas, semicolons, tabs or bars, and any line ends.
std::unique_ptr<Records> csvRecords(std::unique_ptr<QIODevice> device, qint64 size);

} // namespace nodal
