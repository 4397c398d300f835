#include "widgets/common/table_model.h"

#include "core/catalog/glossary.h"
#include "widgets/common/labels.h"
#include "widgets/common/theme.h"

#include <QFont>

namespace nodal {
namespace {

QVariant sortValue(const Cell& cell) {
    if (const auto* number = std::get_if<double>(&cell))
        return *number;
    if (const auto* time = std::get_if<Time>(&cell))
        return static_cast<double>(time->time_since_epoch().count());
    return isBlank(cell) ? QVariant() : exactText(cell);
}

QVariant alignmentFor(bool isNumeric) {
    return static_cast<int>(Qt::AlignVCenter | (isNumeric ? Qt::AlignRight : Qt::AlignLeft));
}

} // namespace

QString rowText(const ReportTable& table, const ReportRow& row) {
    QStringList lines;
    for (size_t c = 0; c < row.cells.size(); ++c)
        if (!isBlank(row.cells[c]))
            lines << table.columns[c].title.simplified() + ": " + displayText(row.cells[c], table.columns[c].decimals);
    return lines.join(u'\n');
}

void TableModel::setTable(ReportTable table) {
    // A table of the same shape keeps its selection and scroll position.
    const bool keepsShape = table.rows.size() == m_table.rows.size() && table.columns.size() == m_table.columns.size();
    if (!keepsShape)
        beginResetModel();
    m_table = std::move(table);
    m_isNumeric.assign(m_table.columns.size(), false);
    for (ReportRow& row : m_table.rows) {
        row.cells.resize(m_table.columns.size());
        for (size_t c = 0; c < row.cells.size(); ++c)
            m_isNumeric[c] = m_isNumeric[c] || std::holds_alternative<double>(row.cells[c]);
    }
    if (keepsShape)
        announceAllChanged();
    else
        endResetModel();
}

void TableModel::announceAllChanged() {
    if (columnCount() == 0)
        return;
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

void TableModel::setCheckable(bool isCheckable) {
    m_isCheckable = isCheckable;
    announceAllChanged();
}

QStringList TableModel::checkedKeys() const {
    QStringList keys;
    for (const ReportRow& row : m_table.rows)
        if (m_checked.contains(row.key))
            keys << row.key;
    return keys;
}

void TableModel::setCheckedKeys(const QStringList& keys) {
    m_checked = QSet<QString>(keys.begin(), keys.end());
    announceAllChanged();
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_table.rows.size());
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
}

bool TableModel::hasTickBox(const QModelIndex& index) const {
    return m_isCheckable && index.column() == 0 && !m_table.rows[index.row()].key.isEmpty();
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const ReportRow& row = m_table.rows[index.row()];
    const Cell& cell = row.cells[index.column()];
    const auto text = [&] { return displayText(cell, m_table.columns[index.column()].decimals); };
    switch (role) {
    case Qt::DisplayRole:
        return index.column() == 0 ? symbolOf(row.tone) + text() : text();
    case sortRole:
        return sortValue(cell);
    case Qt::ToolTipRole:
        return plainToolTip(row.explanation.isEmpty() ? text() : row.explanation);
    case Qt::TextAlignmentRole:
        return alignmentFor(m_isNumeric[index.column()]);
    case Qt::ForegroundRole:
        return colorOf(inkOf(row.tone));
    case Qt::BackgroundRole:
        return row.tone >= Tone::Strong ? QVariant(washOf(row.tone)) : QVariant();
    case Qt::FontRole: {
        QFont font;
        font.setBold(true);
        return row.tone == Tone::Strong ? QVariant(font) : QVariant();
    }
    case Qt::CheckStateRole:
        return hasTickBox(index) ? QVariant(m_checked.contains(row.key) ? Qt::Checked : Qt::Unchecked) : QVariant();
    default:
        return {};
    }
}

bool TableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || !hasTickBox(index))
        return false;
    const QString& key = m_table.rows[index.row()].key;
    if (value.toInt() == Qt::Checked)
        m_checked.insert(key);
    else
        m_checked.remove(key);
    emit dataChanged(index, index, {role});
    emit checksEdited();
    return true;
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    const QString& title = m_table.columns[section].title;
    if (role == Qt::ToolTipRole)
        return plainToolTip((title + "\n" + definitionsIn(title)).trimmed());
    if (role == Qt::TextAlignmentRole)
        return alignmentFor(m_isNumeric[section]);
    return role == Qt::DisplayRole ? QVariant(title) : QVariant();
}

Qt::ItemFlags TableModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | (hasTickBox(index) ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

} // namespace nodal
