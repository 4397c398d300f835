#pragma once

#include "core/model/case.h"

#include <QSet>

#include <functional>

namespace nodal {

// Runs `edit` while the case's COP holds only these Resources' rows, which then come last. Each change of status copies
// the COP, so this is the way to make many.
void editCopOf(Case& grid, const QSet<QString>& resources, const std::function<void()>& edit);

} // namespace nodal
