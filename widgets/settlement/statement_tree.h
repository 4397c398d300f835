#pragma once

#include "widgets/settlement/settlement_page.h"

#include <QTreeWidget>

namespace nodal {

// One QSE's statement: determinants, their Resources or RUC runs, the lines, and each line's workings down to its
// inputs. A branch is built when it is first opened.
class StatementTree : public QTreeWidget {
    Q_OBJECT

public:
    enum Column { NameColumn, StartColumn, ValueColumn, SectionColumn, FormulaColumn };

    explicit StatementTree(Desk& desk);
    // A null view empties it.
    void setStatement(SettlementView settled, const QString& qse);
    // Opens the way to the line that is largest in size, and selects it.
    void openLargestLine();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    SettlementView m_settled; // The rows point into it.
    Desk& m_desk;
};

} // namespace nodal
