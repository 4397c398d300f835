#pragma once

#include "core/io/table/table_reader.h"
#include "core/model/ancillary.h"

namespace nodal {

// A report's figure for each Ancillary Service: either a row for each, or a column for each.
class ServiceColumns {
public:
    // `valueNames` head the figure where each service has a row.
    ServiceColumns(TableReader& table, const QStringList& valueNames);

    bool hasRowForEach() const { return m_type >= 0; }
    // The services of the present row, each with the column of its figure.
    std::vector<std::pair<Service, int>> ofRow(TableReader& table) const;

private:
    int m_type;
    int m_value;
    std::vector<std::pair<Service, int>> m_columns;
};

} // namespace nodal
