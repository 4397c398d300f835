#pragma once

#include "widgets/common/workspace.h"

class QStackedWidget;
class QTabWidget;

namespace nodal {

class AsdcPanel;
class CurvePage;
class OrdcPanel;

// The analyst's bench: sliders on the left, and a tab for each way of looking at the curve that they make.
class CurvesWorkspace : public Workspace {
    Q_OBJECT

public:
    explicit CurvesWorkspace(Desk& desk);
    void runMainStudy() override;

protected:
    void refresh() override;
    void reset() override;

private:
    CurvePage& page() const;
    void redraw();

    OrdcPanel* m_ordc;
    AsdcPanel* m_asdc;
    QStackedWidget* m_panels;
    QTabWidget* m_tabs;
    std::vector<QWidget*> m_panelOfTab;
    bool m_isRefreshing = true; // Also until the first refresh, before which the panels hold no curve.
};

} // namespace nodal
