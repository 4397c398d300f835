#include "core/session/input_files.h"
#include "tests/support/files.h"
#include "tests/support/small_case.h"
#include "tests/support/values.h"

#include <QJsonArray>
#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace nodal::test {

class SessionCommands : public testing::Test {
protected:
    void SetUp() override { valueOf(saveInputs(twoUnitInputs(), casePath)); }

    static void expectRefused(const QStringList& arguments, const char* cause) {
        const CommandResult result = runCli(arguments);
        EXPECT_EQ(result.exitCode, 2) << cause;
        EXPECT_EQ(result.out, "");
        EXPECT_THAT(result.err.toStdString(), testing::HasSubstr(cause));
    }

    QTemporaryDir folder;
    QString casePath = folder.filePath("case");
    QString sessionPath = folder.filePath("s.nodaldesk");
};

TEST_F(SessionCommands, TheSampleReplacesOnlyItself) {
    const QByteArray resources = readFile(casePath + "/resources.csv");
    expectRefused({"sample", casePath}, "holds another case");
    EXPECT_EQ(readFile(casePath + "/resources.csv"), resources);
    for (const char* rules : {"2012", "rtc"})
        EXPECT_EQ(runCli({"sample", folder.filePath("sample"), "--rules", rules}).exitCode, 0);
}

TEST_F(SessionCommands, BadUsageExitsWithTwoAndSaysWhy) {
    expectRefused({}, "A command is needed");
    expectRefused({"frobnicate"}, "no command \"frobnicate\"");
    expectRefused({"outlook"}, "CASE is missing");
    expectRefused({"outlook", casePath, "extra"}, "one argument too many");
    expectRefused({"outlook", casePath, "--colour"}, "colour");
    expectRefused({"ode", casePath, "--rules", "pjm"}, "neither a rule set");
    expectRefused({"ode", casePath, "--lang", "fr"}, "not one of: en, es");
    expectRefused({"session", "list", casePath}, "needs a session");
}

TEST_F(SessionCommands, EveryCommandHasHelp) {
    const CommandResult help = runCli({"session", "verify", "--help"});
    EXPECT_EQ(help.exitCode, 0);
    EXPECT_TRUE(help.out.startsWith("Usage: nodaldesk-cli session verify SESSION"));
    EXPECT_TRUE(runCli({"--help"}).out.contains("not affiliated"));
}

TEST_F(SessionCommands, AStudyIsStoredListedShownRerunAndVerified) {
    const JsonObject result =
        runCli({"ode", casePath, "--session", sessionPath, "--who", "night desk", "--json"}).json();
    EXPECT_EQ(result["shortfall_before_mw"].toDouble(), 90);
    EXPECT_EQ(runCli({"session", "show", sessionPath, "ode", "--json"}).json(), result);
    EXPECT_TRUE(runCli({"session", "rerun", sessionPath, "1", "--json"}).json()["same"].toBool());
    EXPECT_EQ(runCli({"session", "verify", sessionPath, "--json"}).json()["entries"].toInt(), 2);
    EXPECT_TRUE(runCli({"session", "journal", sessionPath}).out.contains("night desk"));

    const auto isStale = [this] {
        return runCli({"session", "list", sessionPath, "--json"}).json()["studies"][0]["stale"].toBool();
    };
    ASSERT_EQ(runCli({"session", "rules", sessionPath, "rtc"}).exitCode, 0);
    EXPECT_TRUE(isStale());
    ASSERT_EQ(runCli({"session", "undo", sessionPath}).exitCode, 0);
    EXPECT_FALSE(isStale());
    ASSERT_EQ(runCli({"session", "export", sessionPath, folder.filePath("out")}).exitCode, 0);
    EXPECT_TRUE(valueOf(loadInputs(folder.filePath("out"))).grid == twoUnitInputs().grid);
}

TEST_F(SessionCommands, BadInputMakesNoSessionAndSpoilsNoFile) {
    const QString notes = writeFile(folder.filePath("notes.txt"), "mine");
    expectRefused({"ode", casePath, "--session", notes}, "not a NodalDesk session");
    EXPECT_EQ(readFile(notes), "mine");
    writeFile(casePath + "/load.csv", "start,zone,mw\n2026-07-01T09:00,1,lots\n");
    expectRefused({"ode", casePath, "--session", sessionPath}, "load.csv line 2, column mw");
    EXPECT_FALSE(QFile::exists(sessionPath));
}

TEST_F(SessionCommands, TheSampleTakesACopiedRuleSet) {
    const QString rules = folder.filePath("mine.json");
    ASSERT_EQ(runCli({"rules", "copy", "rtc", rules}).exitCode, 0);
    EXPECT_EQ(runCli({"rules", "show", rules, "--json"}).json()["base"].toString(), "rtc");
    ASSERT_EQ(runCli({"sample", folder.filePath("demo"), "--rules", rules}).exitCode, 0);
    EXPECT_EQ(valueOf(loadInputs(folder.filePath("demo"))).rules.name(), "mine");
}

} // namespace nodal::test
