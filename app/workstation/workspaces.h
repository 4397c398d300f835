#pragma once

#include "widgets/common/workspace.h"

namespace nodal {

struct WorkspaceEntry {
    QString name; // As --workspace takes it.
    QString title;
    QString helpPage; // Under docs/.
    Workspace* (*create)(Desk&) = nullptr;
};

// In the order of the rail.
std::vector<WorkspaceEntry> workspaceEntries();
// -1 if there is none. Letter case and hyphens do not matter.
int workspaceIndex(const QString& name);

} // namespace nodal
