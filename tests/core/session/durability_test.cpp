#include "core/session/schema.h"
#include "tests/core/session/session_fixture.h"
#include "tests/support/child_process.h"

#ifdef Q_OS_UNIX
#include <csignal>
#include <random>
#include <sys/resource.h>
#include <sys/stat.h>
#include <thread>
#include <unistd.h>

namespace nodal::test {
using testing::HasSubstr;

namespace {

// Times the child's first step, kills it at a random moment within about as long again, and gives the steps confirmed.
size_t killDuringLaterStep(pid_t child, int confirmations, std::mt19937& random) {
    char byte = 0;
    EXPECT_EQ(read(confirmations, &byte, 1), 1);
    const auto began = std::chrono::steady_clock::now();
    EXPECT_EQ(read(confirmations, &byte, 1), 1);
    std::this_thread::sleep_for((std::chrono::steady_clock::now() - began) * (random() % 1200) / 1000);
    kill(child, SIGKILL);
    waitpid(child, nullptr, 0);
    size_t confirmed = 1;
    while (read(confirmations, &byte, 1) == 1)
        ++confirmed;
    close(confirmations);
    return confirmed;
}

} // namespace

TEST_F(SessionFile, KilledAtRandomMomentsItLosesNoConfirmedStep) {
    constexpr int kills = 200;
    const QByteArray fresh = readFile(path);
    std::mt19937 random(930);
    size_t allConfirmed = 0;
    int midTransaction = 0;
    for (int round = 0; round < kills; ++round) {
        if (round % 10 == 0)
            session = valueOf(Session::open(writeFile(path, fresh)));
        std::array<int, 2> pipeEnds{};
        ASSERT_EQ(pipe(pipeEnds.data()), 0);
        const pid_t child = startChild([&] {
            while (write(pipeEnds[1], "+", 1) == 1)
                valueOf(session.commit(addUnit(session, QString::number(unitsOf(session)))));
            return false;
        });
        close(pipeEnds[1]);
        const size_t confirmed = killDuringLaterStep(child, pipeEnds[0], random);
        midTransaction += QFile::exists(path + "-journal") ? 1 : 0;
        allConfirmed += confirmed;

        const size_t before = unitsOf(session);
        session = reopened();
        // A step can be on disk a moment before it is confirmed, but never after.
        ASSERT_THAT(unitsOf(session) - before, testing::AnyOf(confirmed, confirmed + 1)) << "round " << round;
        ASSERT_EQ(session.records().journal.size(), unitsOf(session) - 1);
        ASSERT_EQ(problemsOf(verifySession(session)), "");
        QFile::remove(path + "-journal");
    }
    std::printf("%d kills, %d inside a transaction; %zu confirmed steps, none lost\n", kills, midTransaction,
                allConfirmed);
}

TEST_F(SessionFile, KilledDuringAMigrationItKeepsTheOldSessionOrTheNew) {
    constexpr int kills = 200;
    Database(path).run("ALTER TABLE parts DROP COLUMN base");
    Database(path).run("ALTER TABLE parts DROP COLUMN patch_hash");
    Database(path).run("PRAGMA user_version = 1");
    const QByteArray old = readFile(path);
    const QString backup = path + ".format1.bak";
    std::mt19937 random(930);
    std::chrono::steady_clock::duration wholeStep{};
    std::map<int, int> formats;
    for (int round = 0; round <= kills; ++round) {
        QFile::remove(backup);
        QFile::remove(path + "-journal");
        session = valueOf(Session::open(writeFile(path, old)));
        const auto began = std::chrono::steady_clock::now();
        const pid_t child = startChild([&] { return bool(session.commit(addUnit(session, "ASH"))); });
        // The first round is left to finish, which times the others.
        if (round > 0) {
            std::this_thread::sleep_for(wholeStep * (random() % 1200) / 1000);
            kill(child, SIGKILL);
        }
        const bool isConfirmed = childSucceeded(child);
        wholeStep = round == 0 ? std::chrono::steady_clock::now() - began : wholeStep;

        const Session after = reopened();
        ++formats[after.format()];
        ASSERT_EQ(problemsOf(verifySession(after)), "") << "round " << round;
        ASSERT_THAT(unitsOf(after), testing::AnyOf(3U, isConfirmed ? 3U : 2U));
        if (after.format() > 1 || QFile::exists(backup)) {
            const Session kept = valueOf(Session::open(backup));
            ASSERT_EQ(std::pair(kept.format(), unitsOf(kept)), std::pair(1, size_t{2}));
        }
    }
    std::printf("%d kills: %d left format 1, %d format 2\n", kills, formats[1], formats[2] - 1);
}

TEST_F(SessionFile, AStaleJournalDoesNotReachANewSession) {
    const Session fresh = valueOf(Session::create({}, twoUnitInputs(), "afresh"));
    for (const bool deletesFirst : {true, false}) {
        ASSERT_TRUE(childSucceeded(startChild([&]() -> bool {
            // With no room in its cache, SQLite writes to the file before the commit.
            Database database(path);
            database.run("PRAGMA cache_size = 1");
            database.run("BEGIN IMMEDIATE");
            database.run("DROP TABLE journal");
            database.run("INSERT INTO parts VALUES ('x', zeroblob(900000), '', '')");
            _exit(0);
        })));
        ASSERT_TRUE(QFile::exists(path + "-journal"));
        ASSERT_TRUE(deletesFirst ? QFile::remove(path) && Session::create(path, twoUnitInputs(), "afresh")
                                 : bool(fresh.saveAs(path)));
        EXPECT_EQ(valueOf(verifySession(reopened())).size(), 64);
        EXPECT_EQ(reopened().records().journal.back().why, "afresh");
    }
}

TEST_F(SessionFile, TheUmaskDecidesWhoMayWrite) {
    const mode_t before = umask(002);
    valueOf(Session::create(folder.filePath("new.nodaldesk"), session.inputs(), {}));
    valueOf(session.saveAs(folder.filePath("copy.nodaldesk")));
    umask(before);
    for (const char* name : {"new.nodaldesk", "copy.nodaldesk"})
        EXPECT_TRUE(QFile::permissions(folder.filePath(name)).testFlag(QFile::WriteGroup)) << name;
}

TEST_F(SessionFile, AFullDiskRefusesTheStepAndKeepsTheRest) {
    const QByteArray before = readFile(path);
    EXPECT_TRUE(childSucceeded(startChild([&] {
        // No file may grow past the session's present size.
        const rlimit limit{static_cast<rlim_t>(before.size()), static_cast<rlim_t>(before.size())};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &limit);
        const Outcome<Done> step = session.commit(addUnit(session, QString(100'000, u'x')));
        return describe(step.problems()).contains("disk is full") && unitsOf(session) == 2;
    })));
    EXPECT_EQ(unitsOf(reopened()), 2U);
    EXPECT_EQ(readFile(path), before);
}

TEST_F(SessionFile, AReadOnlyFolderOpensButRefusesSteps) {
    constexpr auto readable = QFile::ReadOwner | QFile::ReadGroup | QFile::ReadOther;
    constexpr auto enterable = QFile::ExeOwner | QFile::ExeGroup | QFile::ExeOther;
    const QByteArray before = readFile(path);
    QFile::setPermissions(path, readable);
    QFile::setPermissions(folder.path(), readable | enterable);
    EXPECT_TRUE(childSucceeded(startChild([&] {
        if (!dropPrivileges())
            return false;
        Session opened = reopened();
        return describe(opened.commit(addUnit(opened, "ASH")).problems()).contains("cannot be written to") &&
               unitsOf(opened) == 2 && !Session::create(folder.filePath("new.nodaldesk"), opened.inputs(), {});
    })));
    QFile::setPermissions(folder.path(), readable | enterable | QFile::WriteOwner);
    EXPECT_EQ(readFile(path), before);
}

TEST_F(SessionFile, AStepBuiltOnAnOutdatedCaseIsRefusedButAStudyIsKept) {
    Session other = reopened();
    ASSERT_TRUE(other.commit(addUnit(other, "THEIRS")));
    EXPECT_THAT(problemsOf(session.commit(addUnit(session, "MINE"))), HasSubstr("Another program has changed"));
    EXPECT_EQ(session.inputs().grid.rows<Resource>().back().name, "THEIRS");
    ASSERT_TRUE(other.commit(addUnit(other, "THEIRS TOO")));
    const Inputs earlier = session.inputs();
    ASSERT_TRUE(session.record(valueOf(runStudy("ode", earlier, {})), earlier));
    EXPECT_TRUE(reopened().isStale(*session.latest("ode")));
    EXPECT_EQ(unitsOf(reopened()), 4U);
}

TEST_F(SessionFile, TwoProgramsWritingAtOnceLoseNothing) {
    constexpr int stepsEach = 20;
    const auto writer = [this](const QString& prefix) {
        return startChild([this, prefix] {
            for (int done = 0, tries = 0; done < stepsEach; ++tries) {
                done += session.commit(addUnit(session, prefix + QString::number(done))) ? 1 : 0;
                if (tries > 100 * stepsEach)
                    return false;
            }
            return true;
        });
    };
    const pid_t first = writer("A");
    const pid_t second = writer("B");
    EXPECT_TRUE(childSucceeded(first));
    EXPECT_TRUE(childSucceeded(second));
    EXPECT_EQ(unitsOf(reopened()), 2U + 2 * stepsEach);
    EXPECT_TRUE(verifySession(reopened()));
}

} // namespace nodal::test
#endif
