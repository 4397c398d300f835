#include "core/io/case_reader.h"
#include "core/io/case_writer.h"
#include "core/model/outage.h"
#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace nodal::test {

TEST(CaseRoundTrip, ReferenceCasesLoadCleanAndReadBackEqual) {
    for (const char* name : {"small-emergency", "texas-october"}) {
        SHARED_OR_SKIP(path, QString("cases/") + name);
        const Outcome<Case> grid = readCase(path);
        ASSERT_EQ(problemsOf(grid), "");
        EXPECT_FALSE(grid->rows<Outage>().empty());
        const QTemporaryDir folder;
        for (const char* copy : {"copy", "copy.xlsx"}) {
            valueOf(writeCase(*grid, folder.filePath(copy)));
            const Outcome<Case> again = readCase(folder.filePath(copy));
            ASSERT_EQ(problemsOf(again), "");
            EXPECT_TRUE(*again == *grid) << name << ' ' << copy;
        }
    }
}

} // namespace nodal::test
