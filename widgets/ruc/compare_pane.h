#pragma once

#include "widgets/ruc/ruc_bench.h"

class QComboBox;

namespace nodal {

class Banner;
class Plot;
class ReportView;

// The difference between any two stored RUC studies.
class RucComparePane : public Page {
    Q_OBJECT

public:
    explicit RucComparePane(Desk& desk);

    // Study ids; 0 follows the newest studies.
    void choose(int firstId, int secondId);

signals:
    void beforeAndAfterRequested();

protected:
    void refresh() override;
    void reset() override { m_chosen = {}; }

private:
    const StudyRecord* chosen(size_t side) const;
    void offerApproval();

    std::array<int, 2> m_chosen{};
    StudyWatch<RucStudy> m_first{desk(), [this] { return chosen(0); }};
    StudyWatch<RucStudy> m_second{desk(), [this] { return chosen(1); }};
    std::array<QComboBox*, 2> m_choices;
    Plot* m_unmet;
    Plot* m_recommended;
    ReportView* m_report;
    Banner* m_request;
};

} // namespace nodal
