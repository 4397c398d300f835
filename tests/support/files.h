#pragma once

#include "tests/support/json.h"

#include <QByteArray>
#include <QStringList>

namespace nodal::test {

// A path in the source tree, which holds the build folder.
QString sourcePath(const QString& relative);
// A path in the reference data (public grids and ERCOT reports), which is not part of the project. It is looked for in
// $NODALDESK_REFERENCE_DATA, or else in a folder named "shared" beside the source tree. Empty if it is absent.
QString sharedPath(const QString& relative);

QByteArray readFile(const QString& path);
// Makes the folders that it needs, and gives the path back.
QString writeFile(const QString& path, const QByteArray& bytes);

struct CommandResult {
    int exitCode = -1; // -1 after a crash.
    QString out;
    QString err;

    JsonObject json() const;
};
CommandResult runCli(const QStringList& arguments);

} // namespace nodal::test

// Declares `variable` as the path of a reference file, or skips the GoogleTest test.
#define SHARED_OR_SKIP(variable, relative)                                                                             \
    const QString variable = nodal::test::sharedPath(relative);                                                        \
    if ((variable).isEmpty())                                                                                          \
    GTEST_SKIP() << "Reference data is absent: " << QString(relative).toStdString()
