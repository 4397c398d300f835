#include "core/io/ercot/detail/service_columns.h"

#include "core/base/text.h"
#include "core/io/table/detail/everyday_words.h"

namespace nodal {

ServiceColumns::ServiceColumns(TableReader& table, const QStringList& valueNames)
    : m_type(table.column({"AncillaryType", "ASType"})), m_value(m_type < 0 ? -1 : table.requiredColumn(valueNames)) {
    for (int c = 0; m_type < 0 && c < table.headers().size(); ++c)
        if (const std::optional<Service> service =
                fromCode<Service>(choiceMeant(table.headers()[c], codeList<Service>())))
            m_columns.emplace_back(*service, table.column({table.headers()[c]}));
}

std::vector<std::pair<Service, int>> ServiceColumns::ofRow(TableReader& table) const {
    static const ColumnSchema services{{}, ColumnType::Choice, Field::required(), codeList<Service>()};
    if (m_type < 0)
        return m_columns;
    // ERCOT pads the days for which it has no plan yet.
    if (headerKey(table.text(m_type)) == u"notapplicable") {
        table.warn(m_type, Text::tr("This row names no service, so it is left out."));
        return {};
    }
    if (const std::optional<Service> service = fromCode<Service>(exactText(table.cell(m_type, services))))
        return {{*service, m_value}};
    return {};
}

} // namespace nodal
