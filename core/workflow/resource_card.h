#pragma once

#include "core/session/session.h"

namespace nodal {

// One Resource's plan, outages and instructions, with its part in the latest RUC and settlement. It reads stored
// results.
Report resourceCard(const Session& session, const QString& resource);

// A QSE's Resources as they stand now.
Report qseCard(const Case& grid, const QString& qse);

} // namespace nodal
