#pragma once

#include "widgets/ruc/ruc_pane.h"

class QComboBox;

namespace nodal {

class Banner;
class Plot;
class ReportView;

// The difference between any two stored RUC studies.
class RucComparePane : public RucPane {
    Q_OBJECT

public:
    explicit RucComparePane(Desk& desk);

    // Takes effect when the tab is next presented.
    void choose(int firstId, int secondId);
    void forget();

signals:
    void beforeAndAfterRequested();

protected:
    void showCase() override;

private:
    void compare();
    void offerApproval();

    std::array<int, 2> m_chosen{}; // Study ids; 0 follows the newest studies.
    std::array<ShownRucPtr, 2> m_studies;
    std::array<QComboBox*, 2> m_choices;
    Plot* m_unmet;
    Plot* m_recommended;
    ReportView* m_report;
    Banner* m_request;
};

} // namespace nodal
