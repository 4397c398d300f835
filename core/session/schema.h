#pragma once

#include "core/base/outcome.h"

#include <QStringList>

namespace nodal {

inline constexpr const char* sessionSuffix = ".nodaldesk";

// Entry n holds the statements that take a session from format n to format n + 1; an empty file is format 0.
// A released entry never changes. A new format adds one, and a file of that format to tests/cases/sessions.
using Migrations = std::vector<QStringList>;
const Migrations& sessionMigrations();

// Tells a session from a case. True for any SQLite file and any with our suffix, so that a foreign or a damaged one
// gets its own message.
bool namesSession(const QString& path);

// Lays out the latest format in a new, empty file.
Outcome<Done> createSchema(const QString& path, const Migrations& migrations = sessionMigrations());

// Refuses, without writing to it, a file that is damaged, foreign or newer. An older one is first copied to
// "<name>.format<n>.bak" and then migrated in one transaction.
Outcome<Done> prepareSchema(const QString& path, const Migrations& migrations = sessionMigrations());

} // namespace nodal
