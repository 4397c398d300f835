#include "core/model/table.h"

namespace nodal {

int TableSchema::columnIndex(const QString& column) const {
    for (size_t i = 0; i < columns.size(); ++i)
        if (columns[i].name == column)
            return static_cast<int>(i);
    return -1;
}

CaseTablePtr TableSchema::build(const std::vector<Cells>& rows) const {
    const std::unique_ptr<TableBuilder> gatherer = builder();
    for (const Cells& row : rows)
        gatherer->add(row);
    return gatherer->finish();
}

std::vector<Cells> CaseTable::allCells() const {
    std::vector<Cells> rows;
    rows.reserve(size());
    for (size_t row = 0; row < size(); ++row)
        rows.push_back(cells(row));
    return rows;
}

} // namespace nodal
