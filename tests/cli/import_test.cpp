#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QFile>
#include <QJsonArray>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using testing::HasSubstr;

// Mappings are remembered in the configuration folder, so each test has one of its own.
class ImportCommand : public testing::Test {
protected:
    void SetUp() override {
        qputenv("XDG_CONFIG_HOME", QFile::encodeName(path("config")));
        const CommandResult made =
            runCli({"import", path("week"), file("fleet.csv", "resource,category,hsl_mw\nOAK_1,NUC,900\n"),
                    file("forecast.csv", "DeliveryDate,HourEnding,SystemTotal\n05/03/2025,1:00,600\n"),
                    "--reserve-target", "100", "--json"});
        ASSERT_EQ(made.exitCode, 0) << made.err.toStdString();
        m_made = made.json();
    }
    void TearDown() override {
        m_configBefore.isEmpty() ? qunsetenv("XDG_CONFIG_HOME") : qputenv("XDG_CONFIG_HOME", m_configBefore);
    }

    QString path(const QString& name) const { return m_folder.filePath(name); }
    QString file(const QString& name, const QByteArray& bytes) const { return writeFile(path(name), bytes); }
    double exportedLoadMw(const QString& source) const {
        EXPECT_EQ(runCli({"export", source, path("load.xlsx"), "--table", "load", "--force"}).exitCode, 0);
        return runCli({"inspect", path("load.xlsx"), "--json"}).json()["sums"]["mw"].toDouble();
    }

    QByteArray m_configBefore = qgetenv("XDG_CONFIG_HOME");
    QTemporaryDir m_folder;
    JsonObject m_made;
};

} // namespace

TEST_F(ImportCommand, MakesANewCaseAndShowsItsMargin) {
    EXPECT_EQ(m_made["tightest_hours"][0]["margin_mw"].toDouble(), 200);
    EXPECT_EQ(runCli({"export", path("week"), path("week.xlsx")}).exitCode, 0);
    EXPECT_EQ(exportedLoadMw(path("week.xlsx")), 600);
}

TEST_F(ImportCommand, RemembersAMappingAndUndoesInASession) {
    const QString session = path("study.nodaldesk");
    ASSERT_EQ(runCli({"session", "new", path("week"), session}).exitCode, 0);
    const QString first = file("a.csv", "When,Demand\n2025-05-03 01:00,50\n");
    EXPECT_THAT(runCli({"import", session, first}).err.toStdString(), HasSubstr("no known layout"));
    EXPECT_EQ(runCli({"import", session, first, "--table", "load", "--column", "start=When,mw=Demand"}).exitCode, 0);
    EXPECT_EQ(runCli({"import", session, file("b.csv", "DEMAND;WHEN\n7;2025-05-03 02:00\n")}).exitCode, 0);
    EXPECT_EQ(exportedLoadMw(session), 657);
    EXPECT_EQ(runCli({"session", "undo", session}).exitCode, 0);
    EXPECT_EQ(exportedLoadMw(session), 650);
}

TEST_F(ImportCommand, ListsAndMapsNames) {
    const QString cop = file("plan.csv", "resource,start,end,status\nOAK_G1,2025-05-03,2025-05-04,OUT\n");
    const JsonObject listed = runCli({"import", path("week"), cop, "--dry-run", "--json"}).json();
    EXPECT_EQ(listed["unmatched"][0]["name"].toString(), "OAK_G1");
    const JsonObject mapped =
        runCli({"import", path("week"), cop, "--name", "OAK_G1=OAK_1", "--out", path("next"), "--json"}).json();
    EXPECT_EQ(mapped["tightest_hours"][0]["margin_mw"].toDouble(), -700);
    EXPECT_TRUE(QFile::exists(path("next/cop.csv")));
    EXPECT_FALSE(QFile::exists(path("week/cop.csv")));
}

TEST_F(ImportCommand, BadInputExitsWithTwoAndStoresNothing) {
    const QString bad = file("bad.csv", "DeliveryDate,HourEnding,SystemTotal\n05/03/2025,1,5\n05/03/2025,25,5\n");
    for (const QStringList& arguments : {QStringList{"import", path("other"), bad}, {"inspect", bad}}) {
        const CommandResult result = runCli(arguments);
        EXPECT_EQ(result.exitCode, 2);
        EXPECT_THAT(result.err.toStdString(), HasSubstr("bad.csv line 3, column HourEnding"));
    }
    EXPECT_FALSE(QFile::exists(path("other")));
    EXPECT_THAT(runCli({"import", path("week"), path("fleet.csv")}).err.toStdString(),
                HasSubstr("not changed in place"));
    EXPECT_EQ(runCli({"export", path("week"), path("x.csv"), "--table", "lode"}).exitCode, 2);
}

} // namespace nodal::test
