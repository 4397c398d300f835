#include "core/io/drills/class_records.h"
#include "core/training/drill_history.h"
#include "tests/core/training/small_drill.h"
#include "tests/support/files.h"

#include <QTemporaryDir>

namespace nodal::test {
namespace {

struct ClassFolder : testing::Test {
    QTemporaryDir folder;
    ClassRecords records{folder.filePath("class")};
    Drill drill = smallDrill();

    QString taken(const char* trainee, const char* when, double score) const {
        Attempt attempt = valueOf(records.begin(drill, 1, trainee, at(when)));
        attempt.finish({.hasPassed = score >= 75, .run = {.score = score}}, at(when));
        valueOf(records.save(attempt));
        return attempt.id;
    }
};

TEST_F(ClassFolder, ARunIsTakenUpFromItsFileInTheSameState) {
    DrillHistory history(begun(drill, {}, 4));
    Attempt attempt = valueOf(records.begin(drill, 4, "Ana", drill.start));
    EXPECT_FALSE(history.act({ActionKind::Issue}));
    valueOf(history.runUntil(at("2026-04-15T14:10")));
    valueOf(history.act({ActionKind::Issue}));
    valueOf(history.runUntil(at("2026-04-15T18:25")));
    attempt.run = {history.present().now(), history.present().actions()};
    valueOf(records.save(attempt));
    const Attempt read = valueOf(records.attempt(attempt.id));
    const DrillHistory resumed = valueOf(DrillHistory::replayed(begun(valueOf(records.drillOf(read)), {}, read.seed),
                                                                read.run.actions, read.run.reached));
    expectSameState(resumed.present(), history.present());
}

TEST_F(ClassFolder, TheRosterGivesEachTasksFirstPassOrItsSignOff) {
    drill.tasks = {"T1", "T2"};
    const QString failed = taken("Ana", "2026-05-01T09:00", 60);
    taken("ana ", "2026-05-02T09:00", 80);
    const QString last = taken("Ana", "2026-05-03T09:00", 95);
    taken("Ben", "2026-05-03T09:00", 40);
    writeFile(folder.filePath("class/9.attempt.json"), "{");
    EXPECT_THAT(problemsOf(records.attempts()), testing::HasSubstr("9.attempt.json"));
    std::vector<RosterEntry> roster = rosterOf(*records.attempts());
    ASSERT_EQ(roster.size(), 4U);
    EXPECT_EQ(roster[1].attempts, 3);
    EXPECT_EQ(roster[1].passedAt, at("2026-05-02T09:00"));
    EXPECT_FALSE(roster[2].passedAt);
    EXPECT_THAT(problemsOf(records.review(failed, {}, "Cy", drill.end)), testing::HasSubstr("did not pass"));
    valueOf(records.review(last, "Good.", "Cy", drill.end));
    roster = rosterOf(*records.attempts());
    EXPECT_EQ(roster[0].attempt, last);
    EXPECT_EQ(roster[0].review.signedBy, "Cy");
}

} // namespace
} // namespace nodal::test
