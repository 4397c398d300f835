#pragma once

#include "widgets/settlement/settlement_pages.h"

#include <QTreeWidget>

namespace nodal {

// One QSE's statement: determinants, their Resources or RUC runs, the lines, and each line's workings down to its
// inputs. A branch is built when it is first opened.
class StatementTree : public QTreeWidget {
    Q_OBJECT

public:
    enum Column { NameColumn, StartColumn, ValueColumn, SectionColumn, FormulaColumn };

    explicit StatementTree(Desk& desk);
    // A null study empties it.
    void setStatement(std::shared_ptr<const Stored<SettleStudy>> settled, const QString& qse);
    // Opens the way to the line that is largest in size, and selects it.
    void openLargestLine();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::shared_ptr<const Stored<SettleStudy>> m_settled; // The rows point into it.
    Desk& m_desk;
};

} // namespace nodal
