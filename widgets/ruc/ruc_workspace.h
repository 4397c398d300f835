#pragma once

#include "widgets/common/workspace.h"

namespace nodal {

class RucWorkspace : public Workspace {
public:
    explicit RucWorkspace(Desk& desk) : Workspace(desk) {}

protected:
    void refresh() override {}
};

} // namespace nodal
