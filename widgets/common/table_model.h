#pragma once

#include "core/base/report.h"

#include <QAbstractTableModel>
#include <QSet>

namespace nodal {

// A line for each cell that is not blank, under its column's title.
QString rowText(const ReportTable& table, const ReportRow& row);

// The model behind every table on screen. A subclass may add editing.
class TableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    // Numbers and times as doubles, so that they sort by value.
    static constexpr int sortRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    const ReportTable& table() const { return m_table; }
    void setTable(ReportTable table);
    // Gives each row that has a key a tick box in its first column.
    void setCheckable(bool isCheckable);
    // In the order of the rows.
    QStringList checkedKeys() const;
    // Does not emit checksEdited().
    void setCheckedKeys(const QStringList& keys);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

signals:
    void checksEdited();

private:
    bool hasTickBox(const QModelIndex& index) const;
    void announceAllChanged();

    ReportTable m_table;
    std::vector<bool> m_isNumeric;
    QSet<QString> m_checked;
    bool m_isCheckable = false;
};

} // namespace nodal
