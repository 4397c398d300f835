#include "core/training/alarms.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

// Raised after ten minutes above 100, and cleared at 97.
struct FlowAlarm : testing::Test {
    AlarmBoard board;
    Time now = at("2026-04-16T12:00");
    AlarmNotice notice{"flow", AlarmPriority::Medium, "Flow is high."};

    AlarmState read(std::initializer_list<double> values, bool isSuppressed = false) {
        for (const double value : values) {
            now += Minutes(5);
            board.expireShelving(now);
            board.measure(notice, value, {100, 97, Minutes(10)}, now, isSuppressed);
        }
        return state();
    }
    AlarmState state() const { return board.find("flow")->state; }
};

TEST_F(FlowAlarm, TheDelayAndTheDeadbandStopChatter) {
    EXPECT_EQ(read({101, 101, 99, 101, 101}), AlarmState::Normal);
    EXPECT_EQ(read({101}), AlarmState::Unacknowledged);
    board.acknowledge({}, now);
    EXPECT_EQ(read({98, 101, 98}), AlarmState::Acknowledged);
    EXPECT_EQ(read({97}), AlarmState::Normal);
    EXPECT_EQ(board.calls().size(), 1U);
}

TEST_F(FlowAlarm, ClearingDoesNotAcknowledge) {
    EXPECT_EQ(read({101, 101, 101, 90}), AlarmState::ReturnedUnacknowledged);
    EXPECT_EQ(read({101, 101, 101}), AlarmState::Unacknowledged);
    read({90});
    EXPECT_EQ(board.acknowledge({"other"}, now), QStringList());
    EXPECT_EQ(board.acknowledge({"flow"}, now), QStringList{"flow"});
    EXPECT_EQ(state(), AlarmState::Normal);
    ASSERT_EQ(board.calls().size(), 1U);
    EXPECT_EQ(board.calls()[0].answered, board.calls()[0].raised + Minutes(25));
}

TEST_F(FlowAlarm, ShelvingNeedsAReasonAndEndsByItself) {
    read({101, 101, 101});
    EXPECT_THAT(problemsOf(board.shelve({"flow"}, now, now + Hours(1), " ")), testing::HasSubstr("Say why"));
    EXPECT_THAT(problemsOf(board.shelve({"flow"}, now, now + Hours(9), "Known")), testing::HasSubstr("up to 8 hours"));
    EXPECT_THAT(problemsOf(board.shelve({"other"}, now, now + Hours(1), "Known")),
                testing::HasSubstr("No alarm named"));
    valueOf(board.shelve({"flow"}, now, now + Minutes(15), "Known"));
    EXPECT_EQ(read({101, 101}), AlarmState::Shelved);
    EXPECT_THAT(plainText(alarmTable(board)).toStdString(),
                testing::HasSubstr("Shelved until 2026-04-16 12:30 CDT: Known"));
    EXPECT_EQ(read({101}), AlarmState::Unacknowledged);
    valueOf(board.shelve({"flow"}, now, now + Hours(1), "Known"));
    read({90});
    board.unshelve({}, now);
    EXPECT_EQ(state(), AlarmState::Normal);
}

TEST_F(FlowAlarm, AGraverAlarmSuppressesItAndCannotBeShelved) {
    EXPECT_EQ(read({101, 101, 101}, true), AlarmState::SuppressedByDesign);
    EXPECT_TRUE(board.calls().empty());
    EXPECT_EQ(read({101}), AlarmState::Unacknowledged);
    board.report({"shed", AlarmPriority::High, "Load is shed."}, now - Hours(1));
    EXPECT_EQ(board.listed().front().notice.key, "shed");
    EXPECT_THAT(problemsOf(board.shelve({"shed"}, now, now + Hours(1), "Known")), testing::HasSubstr("high priority"));
    board.acknowledge({}, now);
    EXPECT_EQ(board.listed().size(), 1U);
}

} // namespace
} // namespace nodal::test
