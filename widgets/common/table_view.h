#pragma once

#include "widgets/common/table_model.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QSortFilterProxyModel;
class QTableView;

namespace nodal {

class Desk;
class StatusLabel;

// A titled table that sorts, filters, copies and exports. Enter or a double click opens a row's explanation, and Space
// ticks it. Rows are always numbered as in the ReportTable, however the view is sorted.
class TableView : public QWidget {
    Q_OBJECT

public:
    // With a desk, it follows and sets the shared selection. It takes over `model`, or makes a plain one.
    explicit TableView(Desk* desk = nullptr, TableModel* model = nullptr);

    void setTable(ReportTable table);
    TableModel& model() const { return *m_model; }
    QTableView& view() const { return *m_view; }
    void setTitleVisible(bool isVisible);
    // A button or other control beside the filter.
    void addControl(QWidget* control);

    // -1 where there is none.
    int currentRow() const;
    QString currentKey() const;
    std::vector<int> selectedRows() const;
    // False if no row that the filter lets through has the key.
    bool selectKey(const QString& key);
    bool selectRow(int row);
    // The selected rows, or with none selected all those shown, with a header: tab-separated, for a spreadsheet.
    QString copiedText() const;

signals:
    void currentRowChanged(int row);
    void rowActivated(int row);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addMenuActions();
    void activateCurrent();
    void tickSelected();
    void fitColumns();
    void showCount();
    ReportTable shownTable(bool onlySelected) const;

    Desk* m_desk;
    TableModel* m_model;
    QSortFilterProxyModel* m_proxy;
    QTableView* m_view;
    StatusLabel* m_title;
    QLineEdit* m_filter;
    QLabel* m_count;
    QLabel* m_whenEmpty;
    bool m_showsTitle = true;
    bool m_isFollowing = false; // The selection is being set from outside, and must not echo.
};

} // namespace nodal
