#pragma once

#include "widgets/common/workspace.h"

namespace nodal {

class TrainerWorkspace : public Workspace {
public:
    explicit TrainerWorkspace(Desk& desk) : Workspace(desk) {}

protected:
    void refresh() override {}
};

} // namespace nodal
