#pragma once

#include "widgets/common/workspace.h"

namespace nodal {

class AsdcPanel;
class OrdcPanel;

// The analyst's bench: sliders on the left, and a tab for each way of looking at the curve that they make.
class CurvesWorkspace : public Workspace {
    Q_OBJECT

public:
    explicit CurvesWorkspace(Desk& desk);

protected:
    void refresh() override;
    void reset() override;

private:
    OrdcPanel* m_ordc;
    AsdcPanel* m_asdc;
    bool m_isRefreshing = true; // Also until the first refresh, before which the panels hold no curve.
};

} // namespace nodal
