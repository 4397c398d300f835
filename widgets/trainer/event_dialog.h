#pragma once

#include "core/training/drill.h"

class QWidget;

namespace nodal {

// Asks for an event's details, showing only those that its kind uses. `hours` are those in which it may be placed. With
// `isLive` it may also happen at once. Nothing if cancelled.
std::optional<DrillEvent> askForEvent(QWidget* parent, const DrillEvent& initial, const Case& grid,
                                      const Interval& hours, bool isLive);

} // namespace nodal
