#pragma once

#include "widgets/common/workspace.h"

class QTabWidget;

namespace nodal {

class DispatchPage;

// Real-time dispatch: one SCED run and its prices and offers, a day of runs, rule sets side by side, and constraints.
class DispatchWorkspace : public Workspace {
public:
    explicit DispatchWorkspace(Desk& desk);
    void runMainStudy() override;

protected:
    void refresh() override;
    void reset() override;

private:
    DispatchPage& page(int index) const;

    QTabWidget* m_tabs;
};

} // namespace nodal
