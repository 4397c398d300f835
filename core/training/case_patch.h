#pragma once

#include "core/model/case.h"
#include "core/training/drill.h"

#include <QJsonObject>

// A step taken in a workspace, as JSON that brings the same case to the same state again.
namespace nodal {

// Each changed table is a list of pieces: {"keep": [first row, count]}, or a new row as an object. Refuses a step that
// is not the trainee's to take: an edit of the case, or a QSE's part.
Outcome<QJsonObject> patchOf(const Case& before, const Change& change);
// Refuses a patch that was made for another state of the case, or that leaves it invalid.
Outcome<Change> patched(const Case& before, const QJsonObject& patch);
// True of steps that release 1.0 recorded in the window. They fit only its own bundled drills and read-backs.
bool isFromFirstRelease(const std::vector<DrillAction>& actions);

} // namespace nodal
