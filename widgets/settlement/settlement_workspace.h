#pragma once

#include "widgets/common/workspace.h"
#include "widgets/settlement/settlement_page.h"

class QComboBox;
class QDateEdit;
class QTabWidget;

namespace nodal {

class StudyBar;

// Statements by QSE, the market's totals, two rule sets side by side, claims for delayed outages, and the postings.
class SettlementWorkspace : public Workspace {
public:
    explicit SettlementWorkspace(Desk& desk);
    void runMainStudy() override;

protected:
    void refresh() override;
    void reset() override;

private:
    SettleOptions options() const;
    void showPeriod();
    SettlementPage& page(int index) const;

    QComboBox* m_period;
    QDateEdit* m_date;
    StudyBar* m_bar;
    QTabWidget* m_tabs;
    SettlementView m_settled;
};

} // namespace nodal
