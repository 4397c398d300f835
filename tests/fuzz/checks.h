#pragma once

#include <string_view>

// Each gives any bytes to one reader, and aborts if what comes back is unsound.
namespace nodal::fuzz {

void table(std::string_view bytes);
// JSON or XML.
void tree(std::string_view bytes);
// Two texts, parted by a form feed.
void patch(std::string_view bytes);
void matpower(std::string_view bytes);
void raw(std::string_view bytes);
// A zip; or the five XML parts of a workbook, parted by form feeds, since no mutation would get past a zip's checksums.
void workbook(std::string_view bytes);

} // namespace nodal::fuzz
