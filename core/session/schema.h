#pragma once

#include "core/base/outcome.h"
#include "core/io/export/save_file.h"

#include <QStringList>
#include <chrono>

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

// Refuses, without writing to it, a file that is damaged, foreign or newer. Gives its format.
Outcome<int> checkSchema(const QString& path, const Migrations& migrations = sessionMigrations());
// Copies a file of an older format to "<name>.format<n>.bak", and then migrates it in one transaction.
Outcome<Done> upgradeSchema(const QString& path, std::chrono::milliseconds patience,
                            const Migrations& migrations = sessionMigrations());
// Both of those.
Outcome<Done> prepareSchema(const QString& path, const Migrations& migrations = sessionMigrations());

// As placeFile(), and sees to it that no journal of an earlier file of that name is rolled into the new one.
Outcome<Done> placeDatabase(const QString& path, IfExists ifExists, const FillFile& fill);

} // namespace nodal
