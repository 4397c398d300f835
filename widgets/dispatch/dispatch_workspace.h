#pragma once

#include "widgets/common/workspace.h"

namespace nodal {

// Real-time dispatch: one SCED run and its prices and offers, a day of runs, rule sets side by side, and constraints.
class DispatchWorkspace : public Workspace {
public:
    explicit DispatchWorkspace(Desk& desk);
};

} // namespace nodal
