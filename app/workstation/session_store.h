#pragma once

#include "core/session/session.h"

namespace nodal {

// Opens a session; or reads a case and starts a session for it, so that the first action is already saved. That file
// goes in the user's data folder, or with `isScratch` stays in memory.
Outcome<Session> openPath(const QString& path, bool isScratch, const QString& who, const Progress& progress = {});

// Those that still exist, the latest first.
QStringList recentSessions();
void noteRecentSession(const QString& path);

// An unused name in the user's folder of sessions.
QString newSessionPath(const QString& caseName);

} // namespace nodal
