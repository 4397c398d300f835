#pragma once

#include "core/io/table/table_reader.h"

namespace nodal {

using CurvePoints = std::vector<std::pair<double, double>>; // MW and price.

// An offer curve in a 60-day report: ERCOT's pairs of columns ("SCED1 Curve-MW1", "SCED1 Curve-Price1"...), or one
// column that holds "[[MW, price], ...]".
class CurveColumns {
public:
    // Each name is tried in both forms.
    CurveColumns(TableReader& table, const QStringList& names);
    // Of the present row. A blank curve has no points.
    CurvePoints read(TableReader& table) const;

private:
    std::vector<std::pair<int, int>> m_pairs;
    int m_list = -1;
};

} // namespace nodal
