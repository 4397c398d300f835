#include "core/catalog/outlook.h"

#include "core/model/load.h"
#include "tests/support/small_case.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {

TEST(Outlook, FindsTheWorstHourAndSaysWhatIsShort) {
    const Inputs inputs = twoUnitInputs();
    const Outlook ahead = outlook(inputs.grid);
    EXPECT_EQ(ahead.worstHour(), 3);
    EXPECT_EQ(ahead.marginMw(3), 300 - 350 - 40);
    EXPECT_EQ(std::tuple(ahead.tone(0), ahead.tone(3), ahead.tone(5)),
              std::tuple(Tone::Normal, Tone::Alarm, Tone::Caution));
    EXPECT_EQ(whatNeedsAttention(inputs, ahead).front().text,
              "From 2026-07-01 12:00 CDT, for 4 h: up to 90 MW short of load plus reserve, and 50 MW short of the load "
              "alone.");
}

TEST(Outlook, MissingLoadIsUnknownAndNotZero) {
    Inputs inputs = twoUnitInputs();
    inputs.grid.add(ZoneLoad{at("2026-07-01T18:00"), "1", 100});
    const Outlook ahead = outlook(inputs.grid);
    EXPECT_FALSE(ahead.marginMw(7));
    EXPECT_TRUE(isBlank(outlookTable(ahead).rows[7].cells[1]));
    const std::vector<Notice> notices = whatNeedsAttention(inputs, ahead);
    EXPECT_TRUE(std::any_of(notices.begin(), notices.end(),
                            [](const Notice& n) { return n.text.contains("missing for 2 h"); }));
}

} // namespace nodal::test
