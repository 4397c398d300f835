#pragma once

#include "core/io/import/recognise.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QScrollArea;

namespace nodal {

class StatusLabel;

// Says which case table a file holds, and which of its headers feeds each column.
class ColumnMapper : public QWidget {
    Q_OBJECT

public:
    ColumnMapper();
    void setFile(const Recognised& file);

signals:
    // With no table, the layout is to be recognised by its columns again.
    void mapped(const QString& layout, const nodal::TableMapping& mapping);

private:
    void showColumns();
    TableMapping chosenMapping() const;

    Recognised m_file;
    QLabel* m_advice;
    QComboBox* m_table;
    StatusLabel* m_note;
    QScrollArea* m_area;
    QPushButton* m_useButton;
    std::map<QString, QComboBox*> m_headers; // By column.
};

} // namespace nodal
