#include "tests/support/files.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

#include <QJsonArray>
#include <QTemporaryDir>

namespace nodal::test {
namespace {

using testing::HasSubstr;

// A is self-committed. For 30 MW more in two hours, B costs 1.5 * (1,000 + 40 * 30), and C $3,000 more than that.
class RucCommands : public testing::Test {
protected:
    RucCommands() {
        writeFile(m_folder.filePath("case/case.json"), R"({"name": "Small", "now": "2026-06-01T14:30"})");
        writeFile(m_folder.filePath("case/resources.csv"),
                  "resource,qse,category,hsl_mw,lsl_mw,cold_start_h,startup_cost,min_energy_cost,initial_h\n"
                  "A,Q,CLLIG,100,0,9,0,0,50\nB,Q,GSREH,50,20,2,1000,30,-50\nC,Q,GSREH,60,20,2,3000,30,-50\n");
        writeFile(m_folder.filePath("case/cop.csv"),
                  "resource,start,end,status\nA,2026-06-01T00:00,2026-06-03T00:00,ON\n");
        writeFile(m_folder.filePath("case/load.csv"),
                  "start,zone,mw\n2026-06-02T00:00,1,90\n2026-06-02T01:00,1,130\n2026-06-02T02:00,1,130\n");
    }
    QString path(const char* name) const { return m_folder.filePath(name); }
    CommandResult study(const QStringList& more = {}) const {
        return runCli(QStringList{"ruc", path("case"), "--hours", "3"} + more);
    }
    CommandResult step(const char* name, const QStringList& more = {}) const {
        return runCli(QStringList{"ruc", name, path("s.nodaldesk")} + more);
    }

private:
    QTemporaryDir m_folder;
};

TEST_F(RucCommands, TheJsonHasTheKeysThatScriptsRead) {
    const JsonObject json = study({"--json", "--gap", "0", "--threads", "1", "--time-limit", "600"}).json();
    EXPECT_EQ(json["start"].toString(), "2026-06-02T00:00:00-05:00");
    EXPECT_EQ(json["hours"].toInt(), 3);
    for (const char* key : {"cost", "objective", "lower_bound"})
        EXPECT_NEAR(json[key].toDouble(), 3300, 0.01) << key;
    for (const char* key : {"delayed_outages", "overloads", "recommendations"})
        EXPECT_EQ(json[key], QJsonArray()) << key;
    EXPECT_EQ(json["shortfall_mw"], QJsonArray({0, 0, 0}));
    EXPECT_EQ(json["resources"]["B"]["on"], QJsonArray({0, 1, 1}));
    EXPECT_THAT(study().out.toStdString(), HasSubstr("Without it the system would be 30 MW short"));
}

TEST_F(RucCommands, BadOptionsExitWithTwo) {
    for (const QStringList& options : {QStringList{"--gap", "2"},
                                       {"--process", "daily"},
                                       {"--delay", "X"},
                                       {"--start", "soon"},
                                       {"--warm-start", path("case/case.json")}})
        EXPECT_EQ(study(options).exitCode, 2) << options[0].toStdString();
    EXPECT_THAT(runCli({"ruc", path("x.json"), "--hours", "3"}).err.toStdString(), HasSubstr("solved whole"));
}

TEST_F(RucCommands, StudiesAreComparedAndWarmStarted) {
    writeFile(path("with.json"), study({"--json"}).out.toUtf8());
    writeFile(path("without.json"),
              study({"--json", "--keep-off", "B", "--warm-start", path("with.json")}).out.toUtf8());
    EXPECT_THAT(runCli({"ruc", "compare", path("with.json"), path("without.json")}).out.toStdString(),
                HasSubstr("Cost changes by $3,000.00"));
    EXPECT_THAT(runCli({"ruc", "without", path("case"), "B", "--hours", "3"}).out.toStdString(),
                HasSubstr("Cost changes by $3,000.00"));
}

TEST_F(RucCommands, AStoredStudyIsReviewedIssuedAndFollowedUp) {
    ASSERT_EQ(study({"--session", path("s.nodaldesk")}).exitCode, 0);
    EXPECT_THAT(step("issue", {"--deselect", "B"}).err.toStdString(), HasSubstr("Say why"));
    EXPECT_THAT(step("issue", {"--deselect", "C", "--why", "x"}).err.toStdString(),
                HasSubstr("no such recommendation for C"));
    EXPECT_EQ(step("issue", {"--json"}).json()["instructions"][0]["resource"].toString(), "B");
    EXPECT_THAT(step("issue").err.toStdString(), HasSubstr("Run RUC again"));

    EXPECT_EQ(step("add", {"C", "--from", "2026-06-02T05:00", "--to", "2026-06-02T08:00", "--reason", "cold_weather",
                           "--why", "Freeze"})
                  .exitCode,
              0);
    EXPECT_EQ(step("opt-out", {"RUC-1"}).exitCode, 0);
    EXPECT_EQ(step("withdraw", {"RUC-2", "--why", "Thaw"}).exitCode, 0);
    EXPECT_EQ(step("approve", {"A", "--from", "2026-06-02T20:00", "--to", "2026-06-02T22:00"}).exitCode, 0);
    EXPECT_THAT(step("list").out.toStdString(),
                testing::AllOf(HasSubstr("Opted out"), HasSubstr("Withdrawn"), HasSubstr("Cold weather")));

    ASSERT_EQ(runCli({"ruc", path("s.nodaldesk"), "--hours", "3"}).exitCode, 0);
    EXPECT_THAT(step("compare", {"1", "2"}).out.toStdString(), HasSubstr("Cost changes by -$3,300.00"));
}

TEST(RucOnTexas, OctobersPeakIsShortWithoutItsNineteenDelaysAndNotWithThem) {
    SHARED_OR_SKIP(october, "cases/texas-october");
    const auto delays = valueOf(fromJson<QStringList>(runCli({"ode", october, "--json"}).json()["selected"]));
    ASSERT_EQ(delays.size(), 19);
    const auto worstShortfallMw = [&](const QStringList& more) {
        const QStringList peak{"--start", "2016-10-06T15:00", "--hours", "2",
                               "--quick", "--time-limit",     "900",     "--json"};
        const JsonObject json = runCli(QStringList{"ruc", october} + peak + more).json();
        return std::ranges::max(valueOf(fromJson<std::vector<double>>(json["shortfall_mw"])));
    };
    EXPECT_GT(worstShortfallMw({}), 1);
    EXPECT_EQ(worstShortfallMw({"--delay", delays.join(u',')}), 0);
}

TEST(FlowsCommand, TheTexasGridHasItsPublishedFlowsAndBridges) {
    SHARED_OR_SKIP(grid, "data/grids/case_ACTIVSg2000.m");
    const JsonObject json = runCli({"flows", grid, "--contingencies", "--json"}).json();
    const std::vector<double> flows = valueOf(fromJson<std::vector<double>>(json["flows_mw"]));
    ASSERT_EQ(flows.size(), 3206U);
    EXPECT_NEAR(flows[0], 66.230, 1e-3);
    EXPECT_NEAR(std::max(*std::max_element(flows.begin(), flows.end()), -*std::min_element(flows.begin(), flows.end())),
                2438.741, 1e-3);
    EXPECT_EQ(json["islands"].toArray().size(), 450);
}

} // namespace
} // namespace nodal::test
