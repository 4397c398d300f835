#include "core/io/inspect.h"
#include "core/io/limits.h"
#include "core/io/table/unpack.h"
#include "tests/core/io/io_support.h"

#include <QFile>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace nodal::test {
namespace {

// While it lasts, the process may map only 200 MB more, so input that is held rather than refused fails the test.
// Sanitizers reserve their own vast address space, and run without the cap.
class Limits : public testing::Test {
protected:
#if defined(Q_OS_LINUX) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
    void SetUp() override {
        const rlim_t mappedPages = readFile("/proc/self/statm").split(' ').front().toULongLong();
        ASSERT_EQ(getrlimit(RLIMIT_AS, &m_before), 0);
        const rlimit capped{std::min<rlim_t>(m_before.rlim_cur, mappedPages * getpagesize() + 200 * limits::megabyte),
                            m_before.rlim_max};
        ASSERT_EQ(setrlimit(RLIMIT_AS, &capped), 0);
    }
    void TearDown() override {
        setrlimit(RLIMIT_AS, &m_before);
    }

    rlimit m_before{};
#endif

    // With `size`, the file is stretched to that without using the disk.
    std::string refusal(const QString& name, const QByteArray& bytes, qint64 size = 0) const {
        const QString path = writeFile(m_folder.filePath(name), bytes);
        if (size > 0)
            QFile::resize(path, size);
        const auto tables = inspect(path);
        EXPECT_FALSE(tables);
        return problemsOf(tables);
    }

    QTemporaryDir m_folder;
};

} // namespace

TEST_F(Limits, FileSize) {
    EXPECT_THAT(refusal("big.csv", "a,b\n", limits::fileBytes + 1), HasSubstr("limit of 4,096 MB"));
    EXPECT_THAT(refusal("big.m", "%\n", limits::heldBytes + 1), HasSubstr("limit of 256 MB"));
}

TEST_F(Limits, UnpackedSizeIsJudgedBeforeUnpacking) {
    const Files three{{"a.csv", "a,b\n"}, {"b.csv", "a,b\n"}, {"c.csv", "a,b\n"}};
    EXPECT_THAT(refusal("big.zip", zipOf(three, 3'000'000'000)), HasSubstr("limit of 8,192 MB"));
    EXPECT_THAT(refusal("inner.zip", zipOf({{"a.zip", zipOf(three)}}, 300'000'000)), HasSubstr("limit of 256 MB"));
    EXPECT_THAT(refusal("liar.zip", zipOf({{"a.csv", QByteArray("a,b\n").repeated(100)}}, 8)), HasSubstr("damaged"));
}

TEST_F(Limits, NestingAndFileCount) {
    QByteArray bytes = "a,b\n1,2\n";
    for (int depth = 0; depth < limits::nesting; ++depth)
        bytes = zipOf({{"inner", bytes}});
    EXPECT_TRUE(unpack(memorySource("deep.zip", bytes)));
    EXPECT_THAT(refusal("deeper.zip", zipOf({{"inner", bytes}})), HasSubstr("nested deeper than the limit of 4"));
    Files many;
    for (int file = 0; file <= limits::files; ++file)
        many[QString::number(file)] = {};
    EXPECT_THAT(refusal("many.zip", zipOf(many)), HasSubstr("limit of 20,000 files"));
}

TEST_F(Limits, RowWidthAndLength) {
    EXPECT_THAT(refusal("wide.csv", "a,b\n" + QByteArray(limits::columns + 1, ',')),
                HasSubstr("line 2: This row passes"));
    EXPECT_THAT(refusal("long.csv", "a,b\n1," + QByteArray(2 * limits::rowBytes, 'x')),
                HasSubstr("line 2: This row passes"));
    EXPECT_THAT(refusal("far.xlsx", workbookOf({{"S", "<row><c r='ZZZZ1'><v>1</v></c></row>"}})),
                HasSubstr("This row passes"));
}

TEST_F(Limits, Rows) {
    // Lines within quotes count, which reaches the limit in few records.
    const QByteArray record = "\"" + QByteArray(1'000'000, '\n') + "\",1\n";
    QFile file(writeFile(m_folder.filePath("tall.csv"), QByteArray("a,b\n") + QByteArray("x,1\n").repeated(50)));
    ASSERT_TRUE(file.open(QIODevice::Append));
    for (qint64 rows = 0; rows <= limits::rows; rows += 1'000'000)
        file.write(record);
    file.close();
    TableReader table = valueOf(TableReader::open(valueOf(fileSource(file.fileName()))));
    while (table.next()) {
    }
    EXPECT_THAT(describe(table.problems()).toStdString(), HasSubstr("limit of 50,000,000 rows"));
}

TEST_F(Limits, Problems) {
    const std::string problems = refusal("load.csv", "start,mw\n" + QByteArray("x,y\n").repeated(100'000));
    EXPECT_THAT(problems, HasSubstr("Reading stopped here"));
    EXPECT_EQ(std::count(problems.begin(), problems.end(), '\n'), limits::problems);
}

TEST_F(Limits, HoursAndBuses) {
    EXPECT_THAT(problemsOf(smallCaseWith({{"load.csv", "start,mw\n2026-10-30,1\n9026-10-30,1\n"}})),
                HasSubstr("load.csv line 3, column start: This spans more than the limit of 87,840 hours"));
    EXPECT_THAT(
        refusal("buses.m", "baseMVA = 1; branch = []; bus = [" + QByteArray("1;").repeated(limits::buses + 1) + "];"),
        HasSubstr("from 1 to 200,000 buses"));
    QByteArray raw = "0,100,33\n\n\n";
    for (int bus = 1; bus <= limits::buses + 1; ++bus)
        raw += QByteArray::number(bus) + '\n';
    EXPECT_THAT(refusal("buses.raw", raw), HasSubstr("from 1 to 200,000 buses"));
}

} // namespace nodal::test
