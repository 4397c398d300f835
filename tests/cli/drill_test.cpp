#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QJsonDocument>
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
        runCli({"drill", "run", "firm-load", "--json", "--seed", "3", "--reference", "--record", actions});
    ASSERT_EQ(first.exitCode, 0) << first.err.toStdString();
    EXPECT_GE(first.json()["score"].toDouble(), 75);
    EXPECT_GT(first.json()["timeline"].toArray().size(), 10);
    EXPECT_EQ(runCli({"drill", "run", "firm-load", "--json", "--actions", actions}).out, first.out);
}

TEST(DrillCommands, AnAttemptThatWasCutShortResumesToTheSameBytesAndIsSignedOff) {
    const QTemporaryDir folder;
    const auto inClass = [&folder](const QStringList& words) {
        return runCli(QStringList{"drill"} + words + QStringList{"--class", folder.path(), "--json"});
    };
    const CommandResult whole = inClass({"run", "firm-load", "--reference", "--trainee", "Trainee 7"});
    ASSERT_EQ(whole.exitCode, 0) << whole.err.toStdString();
    // As a kill leaves it.
    QJsonObject record = QJsonDocument::fromJson(readFile(folder.filePath("1.attempt.json"))).object();
    for (const char* key : {"ended", "score", "passed"})
        record.remove(key);
    record["run"] = QJsonObject{{"reached", "2026-04-16T15:00"}};
    writeFile(folder.filePath("1.attempt.json"), QJsonDocument(record).toJson());
    EXPECT_EQ(inClass({"review", "1", "--sign", "Instructor 2"}).exitCode, 2);
    EXPECT_EQ(inClass({"resume", "1"}).out, whole.out);
    EXPECT_EQ(inClass({"review", "1", "--sign", "Instructor 2", "--comment", "Calm."}).exitCode, 0);
    const QJsonArray roster = inClass({"roster"}).json()["roster"].toArray();
    ASSERT_EQ(roster.size(), 3);
    EXPECT_EQ(roster[0]["signed_by"], "Instructor 2");
    EXPECT_EQ(roster[0]["comment"], "Calm.");
    EXPECT_EQ(inClass({"resume", "2"}).exitCode, 2);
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
