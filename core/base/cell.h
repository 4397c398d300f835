#pragma once

#include "core/base/central_time.h"

#include <QDate>
#include <QString>

#include <variant>
#include <vector>

namespace nodal {

// One value of a case table or a report. Blank is never zero. Whole numbers are doubles, and enums are their codes.
using Cell = std::variant<std::monostate, QString, double, bool, Time, QDate>;
using Cells = std::vector<Cell>;

inline bool isBlank(const Cell& cell) {
    return std::holds_alternative<std::monostate>(cell);
}

// As written to a file, with nothing lost: ISO times, exact numbers, "yes" and "no".
QString exactText(const Cell& cell);
// As shown to a person: Central time, grouped digits. Negative `decimals` shows a number exactly and ungrouped.
QString displayText(const Cell& cell, int decimals);

} // namespace nodal
