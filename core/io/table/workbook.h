#pragma once

#include "core/io/table/source.h"

namespace nodal {

// `entries` are those of the zip `file`.
bool isWorkbook(const Source& file, const std::vector<Source>& entries);
// The visible sheets of an .xlsx workbook. Cells read as text: numbers as stored, but with the percent sign or leading
// zeros that they show, and dates in ISO 8601 with no offset.
Outcome<std::vector<Source>> workbookSheets(const Source& file, const std::vector<Source>& entries);

} // namespace nodal
