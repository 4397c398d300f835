#pragma once

#include "widgets/common/workspace.h"

namespace nodal {

// The shift at a glance, what-ifs on it, and its handover.
class OverviewWorkspace : public Workspace {
public:
    explicit OverviewWorkspace(Desk& desk);

private:
    void askForLogEntry();
    void askToHandOver(const Report& page);
};

} // namespace nodal
