#pragma once

#include "core/shift/requests.h"
#include "widgets/common/page.h"
#include "widgets/common/study_watch.h"

class QPushButton;

namespace nodal {

class StudyBar;
class TableView;

// Outages that wait for approval, and what approving each would do.
class RequestsPage : public Page {
public:
    explicit RequestsPage(Desk& desk);

private:
    void refresh() override;
    void decide(bool approves);
    const RequestFinding* currentFinding() const;

    StudyBar* m_bar;
    TableView* m_table;
    QPushButton* m_approveButton;
    QPushButton* m_rejectButton;
    StudyWatch<RequestsStudy> m_study{desk()};
    int m_askedAtRevision = 0;
};

} // namespace nodal
