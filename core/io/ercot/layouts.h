#pragma once

#include "core/io/table/table_reader.h"

namespace nodal {

// One kind of ERCOT report. Columns drift from year to year, so only those that tell it from the others are listed.
struct ErcotLayout {
    QString kind;          // A fixed code, such as "load_forecast".
    QString title;         // Translated.
    QStringList signature; // Each must be present; "A|B" is either, and "A*" any header that starts so.
    QStringList series;    // With the time, those present tell one row from another. "*" where rows may repeat.
    QStringList subject;   // In a list such as outages: what a later posting must share with a row to replace it.
};

std::vector<ErcotLayout> ercotLayouts();
// Every header that marks a layout, to find the header row by.
QStringList ercotHeaders();
// As headerKey() gives them.
QStringList hourEndingHeaders();
// The first layout that fits. A table that fits none has the kind "table".
ErcotLayout layoutOf(const TableReader& table);

} // namespace nodal
