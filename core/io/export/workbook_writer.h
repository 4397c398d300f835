#pragma once

#include "core/base/report.h"

namespace nodal {

enum class SheetUse {
    Reading, // Opens with a summary sheet; times are Central date cells; tones are marked.
    Data     // Reads back exactly: times are ISO 8601 text with their offset.
};

// A sheet for each table.
Outcome<QByteArray> workbookBytes(const Report& report, SheetUse use);

} // namespace nodal
