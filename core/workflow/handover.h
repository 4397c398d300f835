#pragma once

#include "core/session/session.h"

namespace nodal {

// A free entry in the journal, under the operator's name.
Outcome<Change> logEntry(const Inputs& inputs, const QString& text);

// Marks the end of a shift. The next page lists what has happened since.
Outcome<Change> handOver(const Inputs& inputs, const QString& to, const QString& note);

// The state of the emergency, standing instructions, deadlines, and the steps since the last handover.
Report handoverReport(const Session& session);

} // namespace nodal
