#pragma once

#include "core/model/table.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPushButton;

namespace nodal {

class Desk;
class StatusLabel;
class TableView;

// Any table of the case: adds, edits and deletes rows, each as a checked step that can be undone.
class CaseEditor : public QDialog {
    Q_OBJECT

public:
    CaseEditor(Desk& desk, const QString& table, QWidget* parent);

private:
    const TableSchema& schema() const;
    void layOut();
    void refresh();
    void enableActions();
    void addRow();
    void copyRow();
    void addFrom(const Cells& cells);
    void editCurrentRow();
    void deleteSelectedRows();
    void importFile();
    void exportTable();

    Desk& m_desk;
    QComboBox* m_choice;
    QLabel* m_note;
    TableView* m_table;
    StatusLabel* m_status;
    CaseTablePtr m_shown;
    QPushButton* m_addButton = nullptr;
    QPushButton* m_copyButton = nullptr;
    QPushButton* m_editButton = nullptr;
    QPushButton* m_deleteButton = nullptr;
    QPushButton* m_undoButton = nullptr;
    QPushButton* m_redoButton = nullptr;
};

// `table` is the one shown first, such as "outages".
void showCaseEditor(Desk& desk, const QString& table, QWidget* parent);

} // namespace nodal
