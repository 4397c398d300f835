#include "core/session/schema.h"
#include "tests/core/session/session_fixture.h"

#include <random>

namespace nodal::test {
using testing::HasSubstr;

namespace {

// Refused with this cause, and with not a byte changed nor a file added.
void expectRefusedUntouched(const QString& path, const char* cause) {
    const QByteArray before = readFile(path);
    const QStringList neighbours = QFileInfo(path).dir().entryList();
    EXPECT_THAT(problemsOf(Session::open(path)), HasSubstr(cause));
    EXPECT_EQ(readFile(path), before);
    EXPECT_EQ(QFileInfo(path).dir().entryList(), neighbours);
}

} // namespace

TEST_F(SessionFile, ForeignFilesAreRefusedUntouched) {
    const QString other = folder.filePath("other.db");
    Database(other).run("CREATE TABLE recipes (name)");
    expectRefusedUntouched(other, "another program's database");
    expectRefusedUntouched(writeFile(other, "outage,resource\n"), "not a NodalDesk session");
    expectRefusedUntouched(writeFile(other, ""), "not a NodalDesk session");
    EXPECT_THAT(problemsOf(Session::open(folder.filePath("absent.nodaldesk"))), HasSubstr("no such session"));
}

TEST_F(SessionFile, ANewerFormatIsRefusedUntouched) {
    tamper("PRAGMA user_version = 99");
    expectRefusedUntouched(path, "format 99, from a newer NodalDesk");
}

TEST_F(SessionFile, DamageIsRefusedUntouchedOrChangesNothingShown) {
    const QByteArray sound = readFile(path);
    expectRefusedUntouched(writeFile(path, sound.left(sound.size() / 2)), "damaged");
    expectRefusedUntouched(writeFile(path, QByteArray(sound).replace("\"OAK\"", "\"OAT\"")), "checksum");

    std::mt19937 random(930);
    int refused = 0;
    for (int trial = 0; trial < 150; ++trial) {
        QByteArray bytes = sound;
        const auto place = static_cast<qsizetype>(random() % (bytes.size() - 8));
        for (qsizetype i = place; i < place + 8; ++i)
            bytes[i] = static_cast<char>(random());
        const Outcome<Session> opened = Session::open(writeFile(path, bytes));
        refused += opened ? 0 : 1;
        EXPECT_TRUE(!opened || opened->inputs().grid == session.inputs().grid) << "byte " << place;
        EXPECT_EQ(readFile(path), bytes) << "byte " << place;
    }
    EXPECT_GT(refused, 0);
}

TEST_F(SessionFile, NothingIsWrittenToASessionWhoseHistoryIsDamaged) {
    const Case first = session.inputs().grid;
    valueOf(session.commit(addUnit(session, "ASH")));
    valueOf(session.commit({first, "edit", "Took ASH away."}));
    const QByteArray sound = readFile(path);
    for (const auto& [from, to] : {std::pair("\"ASH\"", "\"ASP\""), std::pair("testing ASH", "testing ASP")}) {
        const QByteArray damaged = QByteArray(sound).replace(from, to);
        Session opened = valueOf(Session::open(writeFile(path, damaged)));
        EXPECT_THAT(problemsOf(opened.commit(addUnit(opened, "YEW"))), HasSubstr("damaged"));
        EXPECT_EQ(readFile(path), damaged);
    }
    // Damage that comes while it is open is found when the part would be used again.
    writeFile(path, QByteArray(sound).replace("\"ASH\"", "\"ASP\""));
    EXPECT_THAT(problemsOf(session.commit(addUnit(session, "ASH"))), HasSubstr("damaged"));
}

TEST_F(SessionFile, OpeningAnOlderFormatWritesNothingAndTheFirstStepMigratesIt) {
    const QByteArray old = readFile(sourcePath("tests/cases/sessions/format1.nodaldesk"));
    Session opened = valueOf(Session::open(writeFile(path, old)));
    EXPECT_EQ(readFile(path), old);
    const QString lastHash = opened.records().journal.back().hash;
    valueOf(opened.commit({opened.inputs().grid, "edit", "Nothing."}));
    EXPECT_EQ(reopened().format(), 2);
    EXPECT_EQ(valueOf(verifySession(valueOf(Session::open(path + ".format1.bak")))), lastHash);
}

TEST_F(SessionFile, AMigrationBacksUpFirst) {
    Migrations next = sessionMigrations();
    next.push_back({"CREATE TABLE notes (text)"});
    ASSERT_TRUE(prepareSchema(path, next));
    EXPECT_EQ(Database(path).value("SELECT count(*) FROM notes"), 0);
    EXPECT_EQ(Database(path).value("PRAGMA user_version").toULongLong(), next.size());
    const Session backup = valueOf(Session::open(path + QStringLiteral(".format%1.bak").arg(next.size() - 1)));
    EXPECT_TRUE(backup.inputs().grid == session.inputs().grid);
}

TEST_F(SessionFile, AMigrationThatFailsLeavesTheOldFormat) {
    Migrations next = sessionMigrations();
    next.push_back({"DROP TABLE journal", "NOT A STATEMENT"});
    EXPECT_FALSE(prepareSchema(path, next));
    EXPECT_TRUE(verifySession(reopened()));
}

// tests/cases/sessions/README.md says what each file holds.
TEST_F(SessionFile, EveryReleasedFormatOpensWhole) {
    for (size_t format = 1; format <= sessionMigrations().size(); ++format) {
        writeFile(path, readFile(sourcePath(QStringLiteral("tests/cases/sessions/format%1.nodaldesk").arg(format))));
        Session old = reopened();
        EXPECT_TRUE(verifySession(old));
        EXPECT_EQ(unitsOf(old), 150U);
        EXPECT_EQ(old.inputs().grid.network->buses.size(), 100U);
        ASSERT_NE(old.latest("ruc"), nullptr);
        EXPECT_NE(findBy(old.records().journal, &JournalEntry::who, "fixture"), nullptr);
        for (const StudyRecord& study : old.records().studies)
            EXPECT_EQ(problemsOf(storedReport(old, study)), "") << study.kind.toStdString();
        EXPECT_EQ(problemsOf(old.commit({old.inputs().grid, "edit", "Still valid, and still writable."})), "");
    }
}

} // namespace nodal::test
