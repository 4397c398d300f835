#pragma once

#include "widgets/common/workspace.h"
#include "widgets/settlement/settlement_pages.h"

class QComboBox;
class QDateEdit;

namespace nodal {

// Statements by QSE, the market's totals, two rule sets side by side, claims for delayed outages, and the postings.
class SettlementWorkspace : public Workspace {
public:
    explicit SettlementWorkspace(Desk& desk);

protected:
    void reset() override;

private:
    SettleOptions options() const;
    void showPeriod();

    QComboBox* m_period;
    QDateEdit* m_date;
};

} // namespace nodal
