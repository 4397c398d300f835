#include "core/session/input_files.h"
#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

TEST(ScedCommands, RunOfTheSampleBalancesAndHasItsKeys) {
    const JsonObject json = runCli({"sced", samplePath(), "--json", "--at", "2026-04-14T12:00"}).json();
    double totalMw = 0;
    for (const auto mw : json["base_points"].toObject())
        totalMw += mw.toDouble();
    EXPECT_NEAR(totalMw, json["demand_mw"].toDouble(), 0.02);
    EXPECT_EQ(json["lmp"].toObject().size(), 100);
    EXPECT_GT(json["system_lambda"].toDouble(), 0);
    EXPECT_TRUE(json["cost"].isDouble());
}

TEST(ScedCommands, TakesANetworkFileAndAPublishedRun) {
    SHARED_OR_SKIP(network, "data/grids/case5.m");
    SHARED_OR_SKIP(report, "data/ercot/sced_gen_resource_2025-06-10_2100_gridstatus.csv");
    EXPECT_NEAR(runCli({"sced", network, "--json"}).json()["lmp"]["4"].toDouble(), 39.94, 0.005);
    EXPECT_THAT(runCli({"sced", report}).out.toStdString(), testing::HasSubstr("System Lambda is $40.92/MWh"));
}

TEST(ScedCommands, DayOffersAndCapFigures) {
    EXPECT_EQ(runCli({"sced-day", samplePath(), "--json", "--start", "2026-04-14T12:00", "--hours", "1"})
                  .json()["intervals"]
                  .toArray()
                  .size(),
              4);
    EXPECT_THAT(runCli({"offers", samplePath()}).out.toStdString(), testing::HasSubstr("Proxy: Output Schedule"));
    EXPECT_THAT(runCli({"shadow-cap", "reach"}).out.toStdString(), testing::HasSubstr("3,150.60"));
}

TEST(ScedCommands, CapIsKeptInTheSession) {
    const QTemporaryDir folder;
    const QString session = folder.filePath("desk.nodal");
    EXPECT_EQ(runCli({"shadow-cap", "study", samplePath(), "1", "--days", "0", "--json", "--session", session})
                  .json()["generic_cap"]
                  .toDouble(),
              5251);
    EXPECT_THAT(runCli({"shadow-cap", "set", session, "1", "--cap", "2000"}).out.toStdString(),
                testing::HasSubstr("constraint 1 to $2,000.00/MW"));
}

TEST(ScedCommands, BadUsageExitsWithTwo) {
    for (const QStringList& words :
         std::vector<QStringList>{{"sced", samplePath(), "--at", "2031-01-01T00:00"},
                                  {"sced", samplePath(), "--at", "noon"},
                                  {"sced", "no-such-report.csv"},
                                  {"sced-day", samplePath(), "--day", "2026-04-14", "--start", "2026-04-14T01:00"},
                                  {"sced-constraints", samplePath(), "--month", "April"},
                                  {"sced-compare", samplePath(), "--hours", "0"},
                                  {"shadow-cap", "study", samplePath(), "nowhere"}})
        EXPECT_EQ(runCli(words).exitCode, 2) << words.join(u' ').toStdString();
}

} // namespace
} // namespace nodal::test
