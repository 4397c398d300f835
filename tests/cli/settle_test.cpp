#include "tests/support/settled_folder.h"
#include "tests/support/values.h"

#include <QFile>
#include <QJsonArray>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using testing::HasSubstr;

// In cents, over every QSE unless one is named.
qint64 centsCharged(const JsonObject& result, const QString& determinant, const QString& qse = {}) {
    qint64 cents = 0;
    for (const QJsonValue charge : result["charges"].toArray())
        if (charge["determinant"] == determinant && (qse.isEmpty() || charge["qse"] == qse))
            cents += qRound64(100 * JsonValue(charge, "charge")["amount"].toDouble());
    return cents;
}

struct SettleCommands : testing::Test {
    QTemporaryDir scratch;
    QString folder = writeSettledFolder(scratch.filePath("case"));
};

TEST_F(SettleCommands, SettleTablesThatAUserSupplies) {
    const CommandResult run = runCli({"settle", folder, "--json"});
    ASSERT_EQ(run.exitCode, 0) << run.err.toStdString();
    EXPECT_EQ(centsCharged(run.json(), "RUCMWAMT", "=1+1"), -1'400'000);
    EXPECT_EQ(centsCharged(run.json(), "RUCCSAMT", "B"), 16 * 11'667);
    EXPECT_EQ(centsCharged(run.json(), "LARUCAMT"), 16 * 58'333);
    EXPECT_EQ(centsCharged(run.json(), "OPTPAMT", "A"), 16'000);
}

TEST_F(SettleCommands, PrintAndExportAStatement) {
    EXPECT_THAT(runCli({"settle", folder, "--qse", "=1+1"}).out.toStdString(), HasSubstr("RUCG = 26,000"));
    for (const auto& [name, magic] : {std::pair("statement.xlsx", "PK"), std::pair("statement.pdf", "%PDF")}) {
        EXPECT_EQ(runCli({"settle", folder, "--qse", "A", "--export", scratch.filePath(name)}).exitCode, 0);
        EXPECT_TRUE(readFile(scratch.filePath(name)).startsWith(magic));
    }
}

TEST_F(SettleCommands, ReportAMissingPriceUntilItIsImported) {
    const QString prices = scratch.filePath("rt_prices.csv");
    QFile::rename(folder + "/rt_prices.csv", prices);
    const CommandResult without = runCli({"settle", folder, "--json"});
    EXPECT_EQ(without.exitCode, 0);
    EXPECT_THAT(without.err.toStdString(), HasSubstr("No real-time price for <b>x</b>"));
    EXPECT_EQ(centsCharged(without.json(), "RUCMWAMT"), 0);
    EXPECT_EQ(centsCharged(runCli({"settle", folder, "--json", "--with", prices}).json(), "RUCMWAMT"), -1'400'000);
}

TEST_F(SettleCommands, CompareRuleSetsAndPost) {
    EXPECT_THAT(runCli({"settle", "posting", folder, "--month", "2026-07"}).out.toStdString(),
                HasSubstr("Uplifted: $9,333.28"));
    EXPECT_THAT(runCli({"settle", "annual", folder, "--year", "2026"}).out.toStdString(), HasSubstr("-14,000.00"));
    writeSettledFolder(folder, "100");
    const JsonObject both = runCli({"settle", folder, "--compare", "rtc", "--json"}).json();
    EXPECT_EQ(centsCharged(both["first"].toObject(), "RUCCBAMT"), 0);
    EXPECT_EQ(centsCharged(both["second"].toObject(), "RUCCBAMT"), 1'400'000);
}

TEST_F(SettleCommands, AClaimKeptInASessionRaisesThePayment) {
    const QString session = scratch.filePath("desk.nodaldesk");
    for (const QStringList& words : std::vector<QStringList>{
             {"settle", folder, "--session", session},
             {"claim", "add", session, "ODI-1", "--item", "equipment_rental", "--amount", "18000.05", "--why", "Crane"},
             {"claim", "add", session, "ODI-1", "--item", "materials", "--amount", "999"},
             {"claim", "record", session, "ODI-1", "--step", "returned", "--date", "2026-07-26"},
             {"claim", "record", session, "ODI-1", "--step", "documented"}})
        ASSERT_EQ(runCli(words).exitCode, 0) << words.join(u' ').toStdString();
    EXPECT_THAT(runCli({"claim", "list", session}).out.toStdString(), HasSubstr("2026-10-24"));
    EXPECT_EQ(centsCharged(runCli({"settle", session, "--json"}).json(), "RUCMWAMT"), -3'200'005);
    EXPECT_EQ(runCli({"claim", "add", session, "ODI-9", "--item", "staff", "--amount", "1"}).exitCode, 2);
}

TEST_F(SettleCommands, BadInputExitsWithTwo) {
    for (const QStringList& more : std::vector<QStringList>{{"--qse", "NOBODY"},
                                                            {"--month", "July"},
                                                            {"--day", "2026-07-15", "--year", "2026"},
                                                            {"--from", "2026-07-16", "--to", "2026-07-15"},
                                                            {"--compare", "1999"},
                                                            {"--day", "2026-07-01"}})
        EXPECT_EQ(runCli(QStringList{"settle", folder} + more).exitCode, 2) << more.join(u' ').toStdString();
    writeFile(folder + "/meters.csv", "resource,start,mwh\n<b>x</b>,2026-07-15T14:05,25\n");
    EXPECT_THAT(runCli({"settle", folder}).err.toStdString(), HasSubstr("meters.csv line 2"));
}

// November 2025 has 304 peak weekday hours, 176 peak weekend hours and 241 off-peak.
TEST_F(SettleCommands, SettleAnAuctionsPublishedResults) {
    SHARED_OR_SKIP(results, "data/ercot/excerpts/crr_market_results_2025-11_first12.csv");
    const JsonObject json = runCli({"settle", results, "--json"}).json();
    EXPECT_EQ(json["charges"].toArray().size(), 12);
    EXPECT_EQ(centsCharged(json, "OBLPAMT", "XBPEC"), -20'207);     // 0.8 × −1.435182 × 176.
    EXPECT_EQ(centsCharged(json, "OBLPAMT", "XDCEN2"), -4'850'104); // 32 × −4.985715 × 304.
    EXPECT_EQ(centsCharged(json, "OPTPAMT", "XLANP2"), 18'288);     // 0.1 × 7.588288 × 241.
    EXPECT_EQ(centsCharged(json, "OBLPAMT"), -3'940'713);
    EXPECT_EQ(centsCharged(json, "OPTPAMT"), 242'467);
    EXPECT_THAT(runCli({"crr", results}).out.toStdString(), HasSubstr("HB_WEST > LZ_WEST"));
}

TEST_F(SettleCommands, TheSampleSettlesWithNoOtherInputAndHoldsAMakeWholePayment) {
    const QString sample = scratch.filePath("sample");
    ASSERT_EQ(runCli({"sample", sample}).exitCode, 0);
    const CommandResult run = runCli({"settle", sample, "--json"});
    ASSERT_EQ(run.exitCode, 0) << run.err.toStdString();
    const JsonObject json = run.json();
    EXPECT_LT(centsCharged(json, "RUCMWAMT"), 0);
    EXPECT_EQ(centsCharged(json, "RUCMWAMT") + centsCharged(json, "RUCCSAMT") + centsCharged(json, "LARUCAMT"), 0);
    EXPECT_EQ(centsCharged(json, "DAMWAMT") + centsCharged(json, "LADAMWAMT"), 0);
    EXPECT_TRUE(json["missing"].toArray().isEmpty());
}

} // namespace
} // namespace nodal::test
