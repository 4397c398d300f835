#pragma once

#include <QtGlobal>

// Input past one of these is refused. Each lies well above real use; docs/importing.md lists them.
namespace nodal::limits {

inline constexpr qint64 megabyte = 1 << 20;

inline constexpr qint64 fileBytes = 4096 * megabyte;     // A table, which is streamed.
inline constexpr qint64 unpackedBytes = 8192 * megabyte; // Everything in one zip or workbook.
inline constexpr qint64 heldBytes = 256 * megabyte;      // What must be held whole: a network, or zips within a zip.
inline constexpr qint64 settingsBytes = megabyte;
inline constexpr qint64 rowBytes = megabyte;
inline constexpr int nesting = 4;
inline constexpr int files = 20'000;
inline constexpr int columns = 16'384;
inline constexpr qint64 rows = 50'000'000;
inline constexpr qint64 caseRows = 5'000'000; // In one table of a case.
inline constexpr int hours = 10 * 8784;
inline constexpr int buses = 200'000;
inline constexpr int networkRows = 1'000'000; // In any other table of a network file.
inline constexpr int problems = 1000;         // Reading a file stops after this many.

} // namespace nodal::limits
