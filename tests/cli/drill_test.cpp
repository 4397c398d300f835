#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

TEST(DrillCommands, ListNamesTheBundledDrills) {
    const QJsonArray drills = runCli({"drill", "list", "--json"}).json()["drills"].toArray();
    EXPECT_GE(drills.size(), 6);
    EXPECT_EQ(drills.first(), "heat-wave");
}

TEST(DrillCommands, ARunAndTheReplayOfItsRecordPrintTheSameBytes) {
    const QTemporaryDir folder;
    const QString actions = folder.filePath("actions.json");
    const CommandResult first =
        runCli({"drill", "run", "winter-storm", "--json", "--seed", "3", "--reference", "--record", actions});
    ASSERT_EQ(first.exitCode, 0) << first.err.toStdString();
    EXPECT_GE(first.json()["score"].toDouble(), 75);
    EXPECT_GT(first.json()["timeline"].toArray().size(), 10);
    EXPECT_EQ(runCli({"drill", "run", "winter-storm", "--json", "--actions", actions}).out, first.out);
}

TEST(DrillCommands, AFaultyFileExitsWithTwoAndItsLine) {
    const QTemporaryDir folder;
    const QString copy = folder.filePath("mine.json");
    ASSERT_EQ(runCli({"drill", "show", "second-round", "--copy", copy}).exitCode, 0);
    QByteArray text = readFile(copy);
    const qsizetype line = text.left(text.indexOf("\"NUC\"")).count('\n') + 1;
    const CommandResult result = runCli({"drill", "run", writeFile(copy, text.replace("\"NUC\"", "\"FUSION\""))});
    EXPECT_EQ(result.exitCode, 2);
    EXPECT_THAT(result.err.toStdString(), testing::HasSubstr("mine.json line " + std::to_string(line)));
    EXPECT_EQ(runCli({"drill", "run", "heat-wave", "--seed", "1.5"}).exitCode, 2);
}

} // namespace
} // namespace nodal::test
