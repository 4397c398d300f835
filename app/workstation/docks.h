#pragma once

#include "widgets/common/desk.h"

#include <QDockWidget>

class QMainWindow;

namespace nodal {

// Adds the journal, the stored studies and the alarms below, and the explanation at the side. All start closed; the
// last two open by themselves when they have something to show.
std::vector<QDockWidget*> addDocks(QMainWindow& window, Desk& desk);

} // namespace nodal
