#include "tests/support/child_process.h"
#include "tests/support/files.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDirIterator>
#include <QProcess>
#include <QTemporaryDir>

#include <gmock/gmock.h>

#ifdef Q_OS_UNIX
#include <sys/resource.h>

namespace nodal::test {
namespace {

// Every way in which the command line writes a file. Each starts with the name that it writes.
const QStringList writingCommands{"out export case out",
                                  "out.xlsx export case out.xlsx",
                                  "out.csv export case out.csv --table resources",
                                  "out sample out",
                                  "out import case more.csv --out out",
                                  "out session export s.nodaldesk out",
                                  "out.nodaldesk session new case out.nodaldesk",
                                  "out.json rules copy rtc out.json",
                                  "out.json drill show heat-wave --copy out.json",
                                  "out.csv asdc case --ercot out.csv",
                                  "out.csv outlook case --export out.csv",
                                  "out.xlsx outlook case --export out.xlsx",
                                  "out.pdf outlook case --export out.pdf"};

class Writing : public testing::Test {
protected:
    void SetUp() override {
        ASSERT_EQ(run("sample case"), 0);
        ASSERT_EQ(run("session new case s.nodaldesk"), 0);
        writeFile(folder.filePath("more.csv"), "start,zone,mw\n2026-04-16T12:00,1,5\n");
    }

    void start(QProcess& program, const QString& command, const std::function<void()>& inChild = {}) const {
        program.setWorkingDirectory(folder.path());
        program.setChildProcessModifier(inChild);
        program.start(QCoreApplication::applicationDirPath() + "/nodaldesk-cli", command.split(u' '));
    }

    // -1 if a signal ended it.
    int run(const QString& command, const std::function<void()>& inChild = {}) {
        QProcess program;
        start(program, command, inChild);
        program.waitForFinished(-1);
        out = program.readAllStandardOutput();
        err = program.readAllStandardError().toStdString();
        return program.exitStatus() == QProcess::NormalExit ? program.exitCode() : -1;
    }

    std::map<QString, QByteArray> contents() const {
        std::map<QString, QByteArray> files;
        for (QDirIterator each(folder.path(), QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                               QDirIterator::Subdirectories);
             each.hasNext();) {
            const QString path = each.next();
            files[path] = each.fileInfo().isDir() ? QByteArray()
                                                  : QCryptographicHash::hash(readFile(path), QCryptographicHash::Md5);
        }
        return files;
    }

    QTemporaryDir folder;
    QByteArray out;
    std::string err;
};

void fillDisk() {
    const rlimit limit{2048, 2048};
    setrlimit(RLIMIT_FSIZE, &limit);
}

} // namespace

TEST_F(Writing, AFullDiskOrAFileInTheWayChangesNothing) {
    for (const QString& line : writingCommands) {
        SCOPED_TRACE(line.toStdString());
        const QString name = line.section(u' ', 0, 0);
        const QString command = line.section(u' ', 1);
        auto before = contents();
        EXPECT_EQ(run(command, fillDisk), 1) << err;
        EXPECT_EQ(contents(), before);

        const QString own = writeFile(folder.filePath(name == u"out" ? "out/load.csv" : name), "mine");
        before = contents();
        EXPECT_EQ(run(command), 2) << err;
        EXPECT_EQ(run(command + " --force", fillDisk), 1) << err;
        EXPECT_EQ(contents(), before);

        EXPECT_EQ(run(command + " --force"), 0) << err;
        EXPECT_NE(readFile(own), "mine");
        QFile::remove(own);
        QDir(folder.filePath("out")).removeRecursively();
    }
    const auto before = contents();
    EXPECT_EQ(run("import s.nodaldesk more.csv", fillDisk), 1) << err;
    EXPECT_EQ(run("session verify s.nodaldesk"), 0) << err;
    EXPECT_EQ(contents(), before);
}

TEST_F(Writing, AReadOnlyFolderFailsAWriteButNotAnAnswer) {
    const auto permissions = QFile::permissions(folder.path());
    QFile::setPermissions(folder.path(), QFile::Permissions(0x5555));
    const auto before = contents();
    const auto asAnyone = [] { dropPrivileges(); };
    if (run("session list s.nodaldesk", asAnyone) != 0) {
        QFile::setPermissions(folder.path(), permissions);
        GTEST_SKIP() << "Another user cannot run the program from where it was built.";
    }
    for (const QString& line : writingCommands)
        EXPECT_EQ(run(line.section(u' ', 1), asAnyone), 1) << line.toStdString() << err;
    EXPECT_EQ(run("ode s.nodaldesk --json", asAnyone), 0);
    EXPECT_TRUE(out.contains("selected"));
    EXPECT_THAT(err, testing::HasSubstr("Nothing was saved"));
    EXPECT_EQ(contents(), before);
    QFile::setPermissions(folder.path(), permissions);
}

TEST_F(Writing, AKilledWriteLeavesTheOldFileOrTheNewAndIsSweptLater) {
    const auto leavings = [this] {
        return QDir(folder.path()).entryList({".nodaldesk-*.part"}, QDir::Dirs | QDir::Hidden);
    };
    int caught = 0;
    for (int attempt = 0; attempt < 20 && caught < 3; ++attempt) {
        const QString own = writeFile(folder.filePath("out.nodaldesk"), "mine");
        QProcess program;
        start(program, "session new case out.nodaldesk --force");
        while (leavings().isEmpty() && !program.waitForFinished(1)) {
        }
        program.kill();
        program.waitForFinished(-1);
        caught += leavings().isEmpty() ? 0 : 1;
        EXPECT_TRUE(readFile(own) == "mine" || run("session verify out.nodaldesk") == 0);
        ASSERT_EQ(run("rules copy rtc r.json --force"), 0);
        EXPECT_TRUE(leavings().isEmpty());
    }
    EXPECT_GT(caught, 0);
}

} // namespace nodal::test
#endif
