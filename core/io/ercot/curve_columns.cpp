#include "core/io/ercot/curve_columns.h"

#include "core/base/text.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace nodal {

CurveColumns::CurveColumns(TableReader& table, const QStringList& names) : m_list(table.column(names)) {
    for (const QString& name : names)
        for (int point = 1; table.has(name + "MW" + QString::number(point)); ++point)
            m_pairs.emplace_back(table.column({name + "-MW" + QString::number(point)}),
                                 table.requiredColumn({name + "-Price" + QString::number(point)}));
}

CurvePoints CurveColumns::read(TableReader& table) const {
    CurvePoints points;
    for (const auto& [mwColumn, priceColumn] : m_pairs) {
        if (table.isBlank(mwColumn) && table.isBlank(priceColumn))
            continue;
        const std::optional<double> mw = table.requiredNumber(mwColumn);
        const std::optional<double> price = table.requiredNumber(priceColumn);
        // Older reports pad a curve with pairs of zeros.
        if (mw && price && (*mw != 0 || *price != 0 || points.empty() || points.back().first < 0))
            points.emplace_back(*mw, *price);
    }
    if (points == CurvePoints{{0, 0}})
        points.clear();
    if (table.isBlank(m_list))
        return points;
    const QJsonDocument list = QJsonDocument::fromJson(QByteArray::fromStdString(std::string(table.raw(m_list))));
    bool isWellFormed = list.isArray();
    for (const QJsonValueConstRef entry : list.array()) {
        const QJsonArray pair = entry.toArray();
        isWellFormed = isWellFormed && pair.size() == 2 && pair[0].isDouble() && pair[1].isDouble();
        if (isWellFormed)
            points.emplace_back(pair[0].toDouble(), pair[1].toDouble());
    }
    if (!isWellFormed)
        table.fail(m_list, Text::tr("A curve must be a list of points, such as [[0, 20], [100, 35]]."));
    return points;
}

} // namespace nodal
