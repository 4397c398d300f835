#include "core/session/input_files.h"
#include "tests/support/files.h"

#include <QCoreApplication>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QScopeGuard>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace nodal::test {
namespace {

// Every solver that the program starts is killed after that long, wherever the search has then got to.
TEST(DyingSolver, TheVerifiedOdeGivesTheSameAnswerOrAnError) {
    const QStringList command{"ode", samplePath(), "--verify", "--json"};
    const QString whole = runCli(command).out;
    const auto selection = [](const QString& json) {
        return QJsonDocument::fromJson(json.toUtf8())["selected"].toArray();
    };
    ASSERT_FALSE(selection(whole).isEmpty());

    const QTemporaryDir folder;
    const auto restore = qScopeGuard([] { qunsetenv("NODALDESK_SOLVER"); });
    int errors = 0;
    for (const char* seconds : {"0.001", "0.01", "0.02", "0.04", "0.08", "0.15", "0.3"}) {
        const QString script = writeFile(folder.filePath(seconds),
                                         QStringLiteral("#!/bin/sh\nexec timeout -s KILL %1 '%2/nodaldesk-solver'\n")
                                             .arg(seconds, QCoreApplication::applicationDirPath())
                                             .toUtf8());
        QFile::setPermissions(script, QFile::ReadOwner | QFile::ExeOwner);
        qputenv("NODALDESK_SOLVER", script.toUtf8());
        const CommandResult run = runCli(command);
        errors += run.exitCode == 1 ? 1 : 0;
        EXPECT_TRUE(run.exitCode == 1 || (run.exitCode == 0 && selection(run.out) == selection(whole)))
            << seconds << run.err.toStdString();
    }
    EXPECT_GT(errors, 0) << "No solver was killed";
}

} // namespace

} // namespace nodal::test
