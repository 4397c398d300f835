#pragma once

#include "core/io/import/import_job.h"

#include <QWidget>

class QComboBox;
class QPushButton;

namespace nodal {

class TableView;

// Lists the names that match no Resource, and those already mapped, and says which Resource each means.
class NameMapper : public QWidget {
    Q_OBJECT

public:
    NameMapper();
    void setNames(const std::vector<UnmatchedName>& unmatched, const std::map<QString, QString>& mapped,
                  const Case& grid);

signals:
    // With no Resource, the mapping is forgotten.
    void mapped(const QString& name, const QString& resource);

private:
    void showName(int row);
    void enableMapping();

    TableView* m_table;
    QComboBox* m_resource;
    QPushButton* m_mapButton;
    QPushButton* m_forgetButton;
    QStringList m_likeliest; // By row.
    int m_unmatchedCount = 0;
    int m_branchCount = 0;
};

} // namespace nodal
