#include "core/session/input_files.h"
#include "tests/core/outage/small_desk.h"
#include "tests/support/files.h"

#include <QTemporaryDir>

namespace nodal::test {
namespace {

// A session on the small desk's case, with the emergency foreseen but not declared.
class OutageCommands : public testing::Test {
protected:
    void start(const char* rules) {
        SmallDesk desk(rules);
        desk.grid().settings.now = at("2026-05-29T09:00");
        desk.grid().settings.emergency->declared.reset();
        valueOf(saveInputs(desk.inputs, m_folder.filePath("case")));
        ASSERT_EQ(runCli({"ode", m_folder.filePath("case"), "--session", m_session}).exitCode, 0);
    }
    CommandResult outage(const QString& step, const QStringList& more = {}) const {
        return runCli(QStringList{"outage", step, m_session} + more);
    }
    std::string taken(const QString& step, const QStringList& more = {}) const {
        const CommandResult result = outage(step, more);
        EXPECT_EQ(result.exitCode, 0) << step.toStdString() << ": " << result.err.toStdString();
        return result.out.toStdString();
    }
    std::string refused(const QString& step, const QStringList& more = {}) const {
        const CommandResult result = outage(step, more);
        EXPECT_EQ(result.exitCode, 2) << step.toStdString();
        return result.err.toStdString();
    }

    QTemporaryDir m_folder;
    QString m_session = m_folder.filePath("desk.nodaldesk");
};

} // namespace

TEST(OdeCommand, PrintsItsReleasedKeys) {
    SHARED_OR_SKIP(path, "cases/small-emergency");
    const JsonObject json = runCli({"ode", path, "--order", "lifo", "--json"}).json();
    EXPECT_EQ(json["selected"].toArray(), (QJsonArray{"A05", "A02"}));
    EXPECT_EQ(json["ranked"][0]["bucket"].toString(), "7+");
    EXPECT_EQ(json["excluded"][0]["reason"].toString(), "nuclear");
    EXPECT_EQ(json["shortfall_before_mw"].toDouble(), 490);
    EXPECT_EQ(json["earliest_start"].toString(), "2026-10-30T09:00:00-05:00");
    EXPECT_EQ(runCli({"ode", path, "--order", "fifo"}).exitCode, 2);
}

TEST_F(OutageCommands, CarryTheDraftsProcessAndJournalEveryStep) {
    start("nprr930");
    EXPECT_THAT(refused("issue"), HasSubstr("3.1.6.9(2)"));
    EXPECT_THAT(refused("declare", {"--problem", "Heat", "--actions", "Delay", "--end", "soon"}), HasSubstr("--end"));
    taken("declare", {"--problem", "Heat", "--actions", "Delay"});
    EXPECT_THAT(refused("issue"), HasSubstr("3.1.4.6(1)(b)"));
    taken("update", {"--mw", "300"});
    taken("exempt", {"B", "--why", "Crew booked"});
    taken("refuse", {"EX-1", "--why", "Within the QSE's control"});
    taken("delay", {"OA"});
    taken("clock", {"--to-earliest"});
    EXPECT_EQ(runCli({"ode", m_session, "--verify", "--json"}).json()["selected"].toArray(), QJsonArray{"OB"});
    EXPECT_EQ(outage("status", {"--json"}).json()["current"].toString(), "issue");
    EXPECT_THAT(refused("issue", {"OC"}), HasSubstr("needs a reason"));
    EXPECT_THAT(taken("issue"), HasSubstr("ODI-1 (OB"));
    EXPECT_THAT(taken("read-back", {"ODI-1", "--mw", "20"}), HasSubstr("differs in: MW"));
    for (const char* step : {"reissue", "read-back", "confirm"})
        taken(step);
    EXPECT_THAT(taken("risk"), HasSubstr("Issued"));
    EXPECT_THAT(taken("compare"), HasSubstr("Least cost"));
    EXPECT_THAT(taken("propose"), HasSubstr("2026-06-04 06:00"));
    taken("reschedule", {"OA", "--start", "2026-06-15T06:00"});
    taken("reschedule");
    EXPECT_EQ(outage("status", {"--json"}).json()["current"].toString(), "finished");
    EXPECT_EQ(outage("list", {"--json"}).json()["instructions"][0]["state"].toString(), "confirmed");
    taken("withdraw", {"ODI-1", "--why", "Milder"});
    EXPECT_EQ(runCli({"ode", m_session}).exitCode, 0);
    taken("documents", {m_folder.filePath("papers")});
    for (const char* name : {"declaration", "notice-Q1", "ode-report", "ode-report-study-2"})
        EXPECT_TRUE(readFile(m_folder.filePath("papers/") + name + ".pdf").startsWith("%PDF")) << name;

    QStringList actions;
    for (const auto& entry : runCli({"session", "journal", m_session, "--json"}).json().value("journal").toArray())
        actions << entry.toObject().value("action").toString();
    EXPECT_THAT(actions, testing::IsSupersetOf({"declare", "update_declaration", "request_exemption",
                                                "refuse_exemption", "delay_voluntarily", "advance_clock", "issue_odi",
                                                "read_back", "reissue", "confirm", "reschedule", "withdraw_odi"}));
}

TEST_F(OutageCommands, CarryTheAdoptedProcessInItsOwnWords) {
    start("rtc");
    EXPECT_THAT(taken("declare", {"--problem", "Heat", "--actions", "Delay"}), HasSubstr("Advance Action Notice"));
    taken("post-inputs");
    taken("cancel", {"OA"});
    taken("force", {"OB", "--why", "Cracked rotor"});
    EXPECT_THAT(refused("consent", {"OC"}), HasSubstr("having begun"));
    EXPECT_THAT(refused("clock"), HasSubstr("--to"));
    EXPECT_THAT(taken("issue", {"OC", "--local", "--why", "Overload at the site"}), HasSubstr("OSA-1"));
    EXPECT_THAT(refused("reschedule", {"OC", "--start", "2026-12-01T00:00"}), HasSubstr("must be finished by"));
}

} // namespace nodal::test
