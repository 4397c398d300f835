#pragma once

#include "widgets/common/workspace.h"

namespace nodal {

class OutagesWorkspace : public Workspace {
public:
    explicit OutagesWorkspace(Desk& desk) : Workspace(desk) {}

protected:
    void refresh() override {}
};

} // namespace nodal
