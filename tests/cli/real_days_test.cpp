#include "core/model/dam_tables.h"
#include "core/session/input_files.h"
#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QDirIterator>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

const char* const realRun = "data/ercot/sced_gen_resource_2025-06-10_2100_gridstatus.csv";

// ERCOT's own curves for that run clear at $40.92.
TEST(RealDays, AnImportedRunClearsFromItsOffersUnderTheRulesOfItsDate) {
    SHARED_OR_SKIP(report, realRun);
    const QTemporaryDir folder;
    ASSERT_EQ(runCli({"import", folder.filePath("run"), report}).exitCode, 0);
    EXPECT_EQ(valueOf(loadInputs(folder.filePath("run"))).rules.name(), "2025");
    const JsonObject run = runCli({"sced", folder.filePath("run"), "--json"}).json();
    EXPECT_NEAR(run["system_lambda"].toDouble(), 40.92, 1);
    EXPECT_NEAR(run["demand_mw"].toDouble(), 64859.59, 0.01);
}

TEST(RealDays, AHubPriceIsComparedButIsNotCalledLambda) {
    SHARED_OR_SKIP(report, realRun);
    SHARED_OR_SKIP(hub, "data/ercot/hubavg_sced_lmp_2025-06-10.csv");
    const JsonObject backtest = runCli({"backtest", report, hub, "--json"}).json();
    const QJsonObject run = backtest["runs"].toArray().at(0).toObject();
    EXPECT_NEAR(run["system_lambda"].toDouble(), 40.92, 1);
    EXPECT_TRUE(run["published_lambda"].isNull());
    EXPECT_EQ(run["published_hub_price"].toDouble(), 40.75);
    EXPECT_EQ(backtest["compared"].toInt(), 1);
}

TEST(RealDays, EveryLayoutIsKnown) {
    SHARED_OR_SKIP(folder, "data/to-read");
    int files = 0;
    for (QDirIterator each(folder, QDir::Files, QDirIterator::Subdirectories); each.hasNext(); ++files) {
        const QString path = each.next();
        EXPECT_THAT(runCli({"inspect", path, "--json"}).json()["kind"].toString().toStdString(),
                    testing::Not(testing::AnyOf("", "table")))
            << path.toStdString();
    }
    EXPECT_GT(files, 0);
}

TEST(RealDays, TheDamDayImportsWhole) {
    SHARED_OR_SKIP(day, "data/to-read/dam-2025-01-30");
    const QTemporaryDir folder;
    const CommandResult done = runCli({"import", folder.filePath("day"), day});
    ASSERT_EQ(done.exitCode, 0) << done.err.toStdString();
    EXPECT_THAT(done.out.toStdString(), testing::HasSubstr("not given: 60-day DAM Energy-Only Offers"));
    const Case grid = valueOf(loadInputs(folder.filePath("day"))).grid;
    double soldMwh = 0;
    QSet<QString> bidPoints;
    for (const DamAward& award : grid.filed<DamAward>()) {
        soldMwh += award.resource.isEmpty() ? 0 : award.netSaleMw();
        if (award.kind == AwardKind::EnergyBid)
            bidPoints << award.point;
    }
    EXPECT_NEAR(soldMwh, 311760.6, 0.05);
    EXPECT_EQ(bidPoints.size(), 740);
    EXPECT_FALSE(grid.rows<DamBid>().empty());
    EXPECT_FALSE(grid.rows<AsOffer>().empty());
}

// Made by `printf 'a,b\n1,2\n' | gzip -n`.
TEST(RealDays, GzipIsReadAndACutOneRefused) {
    const QByteArray packed = QByteArray::fromHex("1f8b08000000000000034bd449e232d431e202007b07970a08000000");
    const QTemporaryDir folder;
    const auto inspect = [&folder](const QByteArray& bytes) {
        return runCli({"inspect", writeFile(folder.filePath("t.csv.gz"), bytes), "--json"});
    };
    EXPECT_EQ(inspect(packed).json()["sums"]["b"].toDouble(), 2);
    EXPECT_THAT(inspect(packed.chopped(4)).err.toStdString(), testing::HasSubstr("cut short"));
}

} // namespace
} // namespace nodal::test
