#pragma once

#include "widgets/common/workspace.h"

namespace nodal {

class DispatchWorkspace : public Workspace {
public:
    explicit DispatchWorkspace(Desk& desk) : Workspace(desk) {}

protected:
    void refresh() override {}
};

} // namespace nodal
