#include "tests/core/session/session_fixture.h"

#ifdef Q_OS_UNIX
#include <csignal>
#include <random>
#include <sys/resource.h>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>

namespace nodal::test {
using testing::HasSubstr;

namespace {

// Runs `work` in a copy of this process, whose exit status is 0 if it gives true.
pid_t startChild(const std::function<bool()>& work) {
    const pid_t child = fork();
    if (child != 0)
        return child;
    try {
        _exit(work() ? 0 : 1);
    } catch (const std::exception&) {
        _exit(2);
    }
}

bool childSucceeded(pid_t child) {
    int status = -1;
    waitpid(child, &status, 0);
    return status == 0;
}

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
        // Permissions do not bind root.
        constexpr uid_t nobody = 65534;
        if (geteuid() == 0 && setuid(nobody) != 0)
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
