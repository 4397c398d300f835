#include "core/session/input_files.h"
#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

TEST(DamCommands, SampleClearsWithEveryPriceByHour) {
    const JsonObject json = runCli({"dam", samplePath(), "--json", "--rules", "rtc"}).json();
    EXPECT_EQ(json["system_lambda"].toArray().size(), 24);
    for (const char* service : {"regup", "regdown", "rrs", "ecrs", "nonspin"}) {
        const QJsonArray prices = json["mcpc"][service].toArray();
        EXPECT_EQ(prices.size(), 24) << service;
        for (const auto price : prices)
            EXPECT_THAT(price.toDouble(), testing::AllOf(testing::Gt(0), testing::Le(5000))) << service;
    }
    EXPECT_LE(json["gap"].toDouble(), 0.005);
}

TEST(DamCommands, AwardsArePublishedFromASessionOnce) {
    SHARED_OR_SKIP(small, "cases/small-emergency");
    const QTemporaryDir folder;
    const QString session = folder.filePath("desk.nodal");
    EXPECT_THAT(runCli({"dam", small, "--session", session}).out.toStdString(),
                testing::HasSubstr("each zone bids its load forecast"));
    EXPECT_THAT(runCli({"dam", "publish", session}).out.toStdString(), testing::HasSubstr("Published the DAM"));
    EXPECT_THAT(runCli({"dam", "publish", session}).err.toStdString(), testing::HasSubstr("has changed since"));
}

TEST(DamCommands, BadUsageExitsWithTwo) {
    for (const auto& [option, value] : {std::pair("--day", "2031-01-01"), {"--day", "tomorrow"}, {"--gap", "2"}})
        EXPECT_EQ(runCli({"dam", samplePath(), option, value}).exitCode, 2) << value;
}

} // namespace
} // namespace nodal::test
