#include "core/outage/clocks.h"
#include "core/outage/steps/declaration.h"
#include "core/outage/steps/responses.h"
#include "core/shift/capacity.h"
#include "core/shift/consequence.h"
#include "core/shift/deadlines.h"
#include "core/shift/requests.h"
#include "core/shift/stress.h"
#include "tests/core/outage/small_desk.h"

namespace nodal::test {
namespace {

using testing::Contains;
using testing::Pair;

std::map<std::string, Time> actBy(const Inputs& inputs) {
    std::map<std::string, Time> found;
    for (const ActBy& each : deadlines(inputs))
        found[each.what.toStdString()] = each.by;
    return found;
}

void addRequest(SmallDesk& desk, const QString& resource, const char* start, double hours) {
    desk.grid().add(Outage{"REQ",
                           resource,
                           {},
                           OutageType::Planned,
                           OutageStatus::Received,
                           at("2026-05-20T09:00"),
                           at(start),
                           at(start) + fromHours(hours)});
}

TEST(CapacityStack, TellsWhatIsOnWhatCanStartAndWhatIsOut) {
    SmallDesk desk;
    editRow(desk.grid(), &Resource::name, "C", [](Resource& unit) { unit.coldStartH = 6; });
    const CapacityStack stack = capacityStack(desk.inputs, {at("2026-06-01T10:00"), 72});
    const auto hour = [&stack](int t) {
        return std::vector{stack.onLineMw[t], stack.startableMw[t], stack.lateMw[t], stack.plannedOutMw[t]};
    };
    EXPECT_THAT(hour(1), ElementsAre(1000, 0, 600, 0));
    EXPECT_THAT(hour(3), ElementsAre(1000, 300, 300, 0));
    EXPECT_THAT(hour(6), ElementsAre(1000, 600, 0, 0));
    EXPECT_THAT(hour(53), ElementsAre(1000, 0, 0, 600));
    std::vector<std::pair<std::string, double>> causes;
    for (const MarginCause& cause : marginCauses(desk.grid(), stack, 53, 1150))
        causes.emplace_back(cause.name.toStdString(), cause.mw);
    EXPECT_THAT(causes, ElementsAre(Pair("Registered", 1600), Pair("Planned outages", -600), Pair("Load", -1150),
                                    Pair("Reserve target", -100)));
}

TEST(ActBy, ListsEachUsefulOutageDrucAndTheLastTimeToDeclare) {
    SmallDesk desk;
    EXPECT_THAT(actBy(desk.inputs), ElementsAre(Pair("Delay OA on A (100 MW)", at("2026-06-03T06:00")),
                                                Pair("Delay OB on B (200 MW)", at("2026-06-02T06:00")),
                                                Pair("Run DRUC for 2026-06-02", at("2026-06-01T14:30"))));
    desk.grid().settings.emergency.reset();
    const std::vector<ActBy> all = deadlines(desk.inputs);
    const auto declare = std::ranges::find_if(all, [](const ActBy& each) { return each.what.startsWith("Give the"); });
    ASSERT_NE(declare, all.end());
    // Declared then, OA can still be instructed; an hour later it cannot.
    for (const int lateH : {0, 1}) {
        SmallDesk trial = desk;
        trial.grid().settings.now = declare->by + Hours(lateH);
        trial.take(declareEmergency(trial.inputs, {.description = "Heat", .actions = "Delay"}));
        trial.take(advanceClock(trial.inputs, waitClocks(trial.inputs)->earliest()));
        EXPECT_EQ(exclusionCode(trial.evaluate(), "OA"), lateH == 0 ? "ranked" : "already_out");
    }
}

TEST(Consequence, GivesTheMarginBeforeAndAfterAndWhomItTouches) {
    SmallDesk desk("rtc");
    desk.grid().settings.emergency->declared = desk.grid().settings.now;
    const Consequence exempt =
        consequenceOf(desk.inputs, valueOf(requestExemption(desk.inputs, {}, "C", "Tube leak")).after);
    EXPECT_EQ(exempt.text(), "The worst margin stays at -250 MW. With every eligible outage delayed, it would be +50 "
                             "MW in place of +350 MW. It touches Q2.");
    EXPECT_FALSE(exempt.doesHarm());

    SmallDesk issued;
    issued.evaluateAndIssue();
    const Consequence withdrawal =
        consequenceOf(issued.inputs, valueOf(withdrawDelays(issued.inputs, {"ODI-2"}, "-")).after);
    EXPECT_EQ(withdrawal.text(), "The worst margin goes from +50 MW to -150 MW. It touches Q1.");
    EXPECT_TRUE(withdrawal.doesHarm());
}

TEST(StressTest, SaysWhatBreaksTheDecisionAndWhatMoreItNeeds) {
    SmallDesk desk;
    desk.evaluateAndIssue(); // 1,300 MW against 1,150 and a target of 100.
    desk.take(keepScenario(desk.inputs, "Hot", {{.kind = ChangeKind::Load, .mw = 200}}));
    EXPECT_THAT(problemsOf(keepScenario(desk.inputs, "Bad", {{.kind = ChangeKind::Trip, .resource = "NONE"}})),
                HasSubstr("no Resource named NONE"));
    const StressResult result = valueOf(runStressTest(desk.inputs, {.runsStudies = true}));
    ASSERT_EQ(result.rows.size(), 4U);
    const auto summary = [&result](int i) {
        const StressRow& row = result.rows[i];
        return std::vector{row.marginMw, row.moreMw, row.stillShortMw, row.rucShortfallMw.value()};
    };
    const auto near = [](const std::vector<double>& mw) { return testing::Pointwise(testing::DoubleNear(0.01), mw); };
    EXPECT_THAT(summary(0), near({50, 0, 0, 0}));
    EXPECT_THAT(summary(1), near({-950, 300, 650, 850})) << "BASE trips";
    EXPECT_NEAR(result.rows[1].unservedMw.value(), 850, 0.01);
    EXPECT_THAT(summary(2), near({15.5, 0, 0, 0})) << "3% is 34.5 MW";
    EXPECT_THAT(summary(3), near({-150, 300, 0, 50}));
    EXPECT_THAT(stressReport(desk.inputs, result).paragraphs[0].toStdString(),
                HasSubstr("These break them: Largest unit, Hot."));
    desk.take(keepScenario(desk.inputs, "Hot", {}));
    EXPECT_THAT(desk.grid().rows<SavedScenario>(), IsEmpty());
}

TEST(OutageRequests, AreJudgedGivenTheNearestSafeDatesAndDecided) {
    SmallDesk desk;
    desk.addUnit("D", "Q3", 300); // The emergency's margin is now 50 MW.
    addRequest(desk, "D", "2026-06-03T08:00", 10);
    const RequestFinding finding = valueOf(reviewRequests(desk.inputs, {})).findings.at(0);
    EXPECT_FALSE(finding.isSafe);
    EXPECT_EQ(finding.lowestMarginMw, -250);
    EXPECT_EQ(finding.nearestStart, at("2026-06-04T08:00"));
    EXPECT_THAT(problemsOf(approveOutage(desk.inputs, "REQ", {}, {})), HasSubstr("250 MW short"));
    EXPECT_THAT(problemsOf(rejectOutage(desk.inputs, "REQ", {})), HasSubstr("reason"));
    EXPECT_THAT(valueOf(rejectOutage(desk.inputs, "REQ", "Peak day")).after.rows<Outage>(),
                Contains(testing::Field(&Outage::status, OutageStatus::Rejected)));
    desk.take(approveOutage(desk.inputs, "REQ", finding.nearestStart, {}));
    EXPECT_EQ(desk.outage("REQ").end, at("2026-06-04T18:00"));
    EXPECT_THAT(problemsOf(approveOutage(desk.inputs, "REQ", {}, {})), HasSubstr("not waiting"));
}

TEST(OutageRequests, OneThatOverloadsALineIsNotSafe) {
    SmallDesk desk;
    // BASE reaches the load over a line of 750 MW, and D stands beside the load.
    auto network = std::make_shared<Network>();
    network->buses = {{.number = 1}, {.number = 2}};
    network->buses[1].loadMw = 1;
    network->buses[0].area = network->buses[1].area = 1;
    network->branches = {{.from = 0, .to = 1}};
    network->branches[0].reactancePu = 0.1;
    network->branches[0].normalMw = 750;
    desk.grid().network = network;
    desk.addUnit("D", "Q3", 100);
    std::vector<Resource> units = desk.grid().rows<Resource>();
    for (Resource& unit : units)
        unit.bus = unit.name == "D" ? 2 : 1;
    desk.grid().set(std::move(units));
    desk.setLoad([](Time hour) { return operatingDay(hour) == QDate(2026, 6, 10) ? 800 : 700; });
    addRequest(desk, "D", "2026-06-10T08:00", 10);
    const RequestFinding finding = valueOf(reviewRequests(desk.inputs, {})).findings.at(0);
    EXPECT_GT(finding.lowestMarginMw, 0);
    EXPECT_NEAR(finding.addedUnmetMw.value(), 50, 0.01);
    EXPECT_EQ(finding.nearestStart, at("2026-06-11T08:00"));
}

} // namespace

} // namespace nodal::test
