#pragma once

#include "widgets/common/desk.h"

namespace nodal {

// The case's name, reserve target, fuel price and forecast emergency, as one undoable edit.
void editCaseSettings(Desk& desk, QWidget* parent);
// Chooses, changes, loads and saves a rule set.
void editRules(Desk& desk, QWidget* parent);

} // namespace nodal
