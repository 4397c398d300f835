#include "core/session/input_files.h"
#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using testing::HasSubstr;

CommandResult runCurveWords(const QString& words, const QStringList& more = {}) {
    return runCli(words.split(u' ') + more);
}

TEST(CurveCommands, OrdcGivesTheAddersWithNoFloors) {
    const QString curve = "ordc --json --voll 5000 --mcl 3000 --mu 904 --sigma 1333 --lambda 120";
    const JsonObject json = runCurveWords(curve + " --online 4500 --offline 900").json();
    EXPECT_EQ(json["rtorpa"].toDouble(), 644.01);
    EXPECT_EQ(json["rtoffpa"].toDouble(), 319.33);
    EXPECT_LT(runCurveWords(curve + " --online 6500 --offline 5000").json()["rtorpa"].toDouble(), 3);
    EXPECT_EQ(runCurveWords("ordc --json --date 2024-01-01 --online 6500 --offline 5000").json()["rtorpa"].toDouble(),
              20);
}

TEST(CurveCommands, AsdcGivesEveryPoint) {
    const JsonObject curves =
        runCurveWords("asdc --json --regup 700 --regdown 400 --rrs 2800 --ecrs 1500 --nonspin 3000")
            .json()["curves"]
            .toObject();
    EXPECT_EQ(curves["rrs"][1], (QJsonArray{2320, 7051}));
    EXPECT_EQ(curves["ecrs"].toArray().last(), (QJsonArray{1500, 179.70}));
    EXPECT_EQ(curves["nonspin"].toArray().last(), (QJsonArray{5703, 0.01}));
}

TEST(CurveCommands, BadOptionsAndUnservablePlansExitWithTwo) {
    for (const auto& [words, cause] : std::vector<std::pair<QString, std::string>>{
             {"ordc --sigma 0 --online 1", "--sigma"},
             {"ordc --date 2012-01-01 --online 1", "no ORDC then"},
             {"ordc --voll nan --online 1", "--voll"},
             {"asdc --regup 500", "--nonspin"},
             {"asdc --regup 500 --regdown 0 --rrs 2300 --ecrs 9000 --nonspin 0", "segments"},
             {"asdc --regup 1 --regdown 1 --rrs 1 --ecrs 1 --nonspin 1 --self-arranged rrs", "such as rrs=-100"},
             {"curves fit", "no reserve history"}}) {
        const CommandResult result = runCurveWords(words);
        EXPECT_EQ(result.exitCode, 2) << words.toStdString();
        EXPECT_THAT(result.err.toStdString(), HasSubstr(cause));
    }
}

TEST(CurveCommands, ASessionKeepsVariantsAndImportedCurves) {
    const QTemporaryDir folder;
    const QString session = folder.filePath("curves.db");
    const QString file = folder.filePath("asdc.csv");
    ASSERT_EQ(runCurveWords("session new", {samplePath(), session}).exitCode, 0);
    ASSERT_EQ(runCurveWords("asdc --voll 2000 --save low", {session}).exitCode, 0);
    ASSERT_EQ(runCurveWords("asdc --variant low --ercot", {file, session}).exitCode, 0);
    ASSERT_EQ(runCurveWords("curves import", {session, file}).exitCode, 0);
    EXPECT_THAT(runCurveWords("curves compare --variant low", {session}).out.toStdString(),
                HasSubstr("0 of 5 posted curves"));
    EXPECT_THAT(runCurveWords("curves compare", {session}).out.toStdString(), HasSubstr("5 of 5 posted curves"));
    EXPECT_EQ(runCurveWords("curves plan --json", {session}).json()["hours"].toArray().size(), 168);
    EXPECT_THAT(runCurveWords("curves variants", {session}).out.toStdString(), HasSubstr("low"));
    ASSERT_EQ(runCurveWords("curves remove", {session, "asdc", "low"}).exitCode, 0);
    EXPECT_THAT(runCurveWords("curves variants", {session}).out.toStdString(), HasSubstr("No variants"));
}

} // namespace
} // namespace nodal::test
