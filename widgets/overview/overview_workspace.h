#pragma once

#include "core/catalog/outlook.h"
#include "widgets/common/workspace.h"

class QVBoxLayout;

namespace nodal {

class Banner;
class Plot;
class TableView;

// The week at a glance: load against capacity, the reserve, and what needs attention.
class OverviewWorkspace : public Workspace {
public:
    explicit OverviewWorkspace(Desk& desk);

protected:
    void refresh() override;

private:
    void showNextStep(const Outlook& ahead);
    void showNotices(const std::vector<Notice>& notices);

    Banner* m_nextStep;
    Plot* m_capacity;
    Plot* m_reserve;
    QVBoxLayout* m_notices;
    std::vector<Banner*> m_noticeBanners;
    TableView* m_hours;
    Horizon m_horizon;
};

} // namespace nodal
