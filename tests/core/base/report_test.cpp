#include "core/base/report.h"

#include "core/base/text.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {

TEST(Numbers, AreGroupedAndNeverMinusZero) {
    EXPECT_EQ(formatMw(12345.6), "12,346 MW");
    EXPECT_EQ(formatDollars(-1234.5), "-$1,234.50");
    EXPECT_EQ(formatNumber(-0.004, 2), "0.00");
    EXPECT_EQ(exactNumber(0.1 + 0.2), "0.30000000000000004");
    EXPECT_EQ(listSome({"a", "b", "c"}, 2), "a, b and 1 more");
}

TEST(PlainText, AlignsNumbersRightAndDropsControlCharacters) {
    const Report report{"Title",
                        {"Said."},
                        {{"Units",
                          {{"Name"}, {"MW", 1}, {"On"}},
                          {{{QString("A\033[2J\n"), 1200.0, true}}, {{QString("B"), {}, false}}}},
                         {"Empty", {{"Name"}}, {}, "None."}}};
    EXPECT_EQ(plainText(report), "Title\n\nSaid.\n\nUnits\n"
                                 "  Name         MW  On\n"
                                 "  A [2J   1,200.0  yes\n"
                                 "  B                no\n"
                                 "\nEmpty\n  None.\n");
}

} // namespace nodal::test
