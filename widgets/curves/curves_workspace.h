#pragma once

#include "widgets/common/workspace.h"

namespace nodal {

class CurvesWorkspace : public Workspace {
public:
    explicit CurvesWorkspace(Desk& desk) : Workspace(desk) {}

protected:
    void refresh() override {}
};

} // namespace nodal
