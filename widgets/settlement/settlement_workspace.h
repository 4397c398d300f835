#pragma once

#include "widgets/common/workspace.h"

namespace nodal {

class SettlementWorkspace : public Workspace {
public:
    explicit SettlementWorkspace(Desk& desk) : Workspace(desk) {}

protected:
    void refresh() override {}
};

} // namespace nodal
