#include "tests/support/files.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

TEST(Help, ItsExamplesRunInOrder) {
    const QTemporaryDir folder;
    const auto goBack = qScopeGuard([before = QDir::currentPath()] { QDir::setCurrent(before); });
    QDir::setCurrent(folder.path());
    QStringList examples = runCli({"--help"}).out.split(u'\n');
    examples.removeIf([](const QString& line) { return !line.startsWith("  nodaldesk-cli "); });
    ASSERT_GE(examples.size(), 12);
    for (const QString& example : examples) {
        const CommandResult run = runCli(example.section(u'#', 0, 0).split(u' ', Qt::SkipEmptyParts).mid(1));
        EXPECT_EQ(run.exitCode, 0) << example.toStdString() << run.err.toStdString();
    }
}

TEST(JsonOfACommand, AMissingKeyOrAnotherTypeFailsTheTest) {
    const JsonObject json = CommandResult{0, R"({"hours": [{"mw": 0}]})"}.json();
    EXPECT_EQ(json["hours"][0]["mw"].toDouble(), 0);
    EXPECT_ANY_THROW(json["gap"]);
    EXPECT_ANY_THROW(json["hours"][1]);
    EXPECT_ANY_THROW(json["hours"].toDouble());
}

} // namespace
} // namespace nodal::test
