#include "core/io/drills/drill_file.h"
#include "core/training/drill_text.h"
#include "tests/core/training/small_drill.h"
#include "tests/support/files.h"

#include <QTemporaryDir>

#include <random>

namespace nodal::test {
namespace {

struct DrillFile : testing::Test {
    QTemporaryDir folder;
    QString path = folder.filePath("small.json");

    // The message for a file whose sixth line is `line`.
    std::string faultWith(const QByteArray& line) const {
        writeFile(path, "{\n\"title\": \"T\",\n\"case\": \"sample\",\n\"start\": \"2026-04-15T12:00\",\n\"end\": "
                        "\"2026-04-15T18:00\",\n" +
                            line + "\n}");
        return problemsOf(readDrill(path));
    }
};

TEST_F(DrillFile, HoldsItsCaseAndReadsBackTheSame) {
    Drill drill = smallDrill();
    drill.base.rules = valueOf(drill.base.rules.with("training", "ers_mw", 250));
    drill.notes = "Line one\n\"two\" <b>";
    for (const auto& entry : allCodes<EventKind>())
        if (entry.first != EventKind::LineTrip)
            drill.events.push_back({.kind = entry.first,
                                    .trigger = {drill.start, Condition::Eea, 2, 5},
                                    .mw = 10,
                                    .percent = 3,
                                    .text = "Words"});
    valueOf(writeDrill(drill, path));
    const Drill read = valueOf(readDrill(path));
    EXPECT_EQ(toJson(read), toJson(drill));
    EXPECT_TRUE(read.base.grid == drill.base.grid);
    EXPECT_EQ(read.base.rules, drill.base.rules);
    for (const DrillEvent& event : read.events)
        EXPECT_TRUE(eventText(event).endsWith("Words") && !eventName(event.kind).isEmpty());
    drill.end = drill.start;
    EXPECT_THAT(problemsOf(writeDrill(drill, path)), testing::HasSubstr("ends after it starts"));
    EXPECT_TRUE(readDrill(path));
}

TEST_F(DrillFile, AFaultIsRefusedWithItsLineAndCause) {
    for (const auto& [line, cause] : std::vector<std::pair<QByteArray, std::string>>{
             {R"("events": [{"event": "trip", "resource": "NOWHERE"}])", "no Resource named NOWHERE"},
             {R"("events": [{"event": "trip", "resorce": "X", "mw": 5}])", "resorce"},
             {R"("events": [{"event": "meteor"}])", "is not one of: trip"},
             {R"("events": [{"event": "line_trip", "branch": "9999"}])", "Name a branch"},
             {R"("events": [{"event": "derate", "mw": 5, "at": "2027-01-01T00:00"}])", "outside the drill"},
             {R"("reference": [{"action": "confirm", "repeats": true}])", "needs a condition"},
             {R"("setup": {"load_shape": [1, 1]})", "24 numbers"},
             {R"("setup": {"rules": "2013"})", "is not one of: 2012"},
             {R"("setup": {"ratings_mw": {"0": 5}})", "no branch 0"},
             {R"("events": [,])", "not valid JSON"}}) {
        const std::string message = faultWith(line);
        EXPECT_THAT(message, testing::HasSubstr("small.json line 6"));
        EXPECT_THAT(message, testing::HasSubstr(cause));
    }
    EXPECT_THAT(faultWith(R"("setup": {"shift_days": -30})"), testing::HasSubstr("line 5"));
    EXPECT_THAT(problemsOf(readDrill("no-such-drill")), testing::HasSubstr("heat-wave"));
}

TEST_F(DrillFile, ADamagedFileIsRefusedOrPlays) {
    Drill drill = smallDrill();
    drill.end = drill.start + Minutes(10);
    drill.hasAutomaticRuc = false;
    drill.base.grid.settings.now = drill.start;
    drill.events = {{.kind = EventKind::Trip, .resource = "U1"}, {.kind = EventKind::Exemption, .rank = 2}};
    valueOf(writeDrill(drill, path));
    const QByteArray whole = readFile(path);
    std::mt19937 random(7);
    int refused = 0;
    for (int trial = 0; trial < 60; ++trial) {
        QByteArray damaged = whole;
        damaged[random() % whole.size()] = "09-\"x,"[random() % 6];
        const Outcome<Drill> read = readDrill(writeFile(path, damaged));
        const Problems problems =
            read ? playDrill(std::make_shared<const Drill>(*read), 1, read->reference).problems() : read.problems();
        refused += read ? 0 : 1;
        EXPECT_TRUE(read ? problems.empty() : problems.front().file.startsWith(path))
            << describe(problems).toStdString();
    }
    EXPECT_GT(refused, 20);
}

TEST_F(DrillFile, RecordedActionsReadBackTheSame) {
    const Drill drill = smallDrill();
    const std::vector<DrillAction> actions{
        {.kind = ActionKind::Declare, .trigger = {drill.start}},
        {.kind = ActionKind::Inject, .event = DrillEvent{.kind = EventKind::Trip, .mw = 5}}};
    valueOf(writeActions({"other", 7, actions}, path));
    const Outcome<RecordedActions> read = readActions(path, drill);
    EXPECT_TRUE(valueOf(read).actions == actions);
    EXPECT_EQ(read->seed, 7U);
    EXPECT_THAT(problemsOf(read), testing::HasSubstr("recorded in the drill other"));
    writeFile(path, "{\"actions\": [\n{\"action\": \"issue\", \"names\": [\"O9\"]}]}");
    EXPECT_THAT(problemsOf(readActions(path, drill)), testing::HasSubstr("line 2"));
    writeFile(path, "[{\"action\": \"ruc\"},\n\n{\"action\": \"sleep\"}]");
    EXPECT_THAT(problemsOf(readActions(path, drill)), testing::HasSubstr("line 3"));
    EXPECT_EQ(valueOf(readActions(writeFile(path, R"([{"action": "ruc"}])"), drill)).actions.size(), 1U);
}

} // namespace
} // namespace nodal::test
