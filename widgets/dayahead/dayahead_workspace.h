#pragma once

#include "widgets/common/workspace.h"

namespace nodal {

class DayAheadWorkspace : public Workspace {
public:
    explicit DayAheadWorkspace(Desk& desk) : Workspace(desk) {}

protected:
    void refresh() override {}
};

} // namespace nodal
