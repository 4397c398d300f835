#pragma once

#include <QIcon>

namespace nodal {

// The line drawing for a workspace, by its --workspace name. It follows the theme.
QIcon workspaceIcon(const QString& name);

} // namespace nodal
