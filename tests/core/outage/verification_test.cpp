#include "core/outage/report/ode_report.h"
#include "core/ruc/ruc_study.h"
#include "tests/core/outage/small_desk.h"

namespace nodal::test {
namespace {

constexpr OdeOptions verified{std::nullopt, true};

// All load and BASE lie at bus 1. Bus 2 reaches it over two lines, each rated `lineMw`, so `lineMw` is all that may
// flow.
SmallDesk congestedDesk(double lineMw, const QStringList& behindTheLine) {
    SmallDesk desk;
    const Branch line{0, 1, 0.1, 1, 0, lineMw};
    desk.grid().network =
        std::make_shared<Network>(Network{100, {{1, "CITY", 1, 100, 0, 345, true}, {2, "HILLS"}}, {line, line}});
    for (const char* name : {"BASE", "A", "B", "C"})
        editRow(desk.grid(), &Resource::name, name,
                [&](Resource& row) { row.bus = behindTheLine.contains(name) ? 2 : 1; });
    return desk;
}

void setPeak(SmallDesk& desk, double loadMw, double reserveMw) {
    desk.setLoad([loadMw](Time hour) {
        return Interval{at("2026-06-03T15:00"), at("2026-06-03T19:00")}.contains(hour) ? loadMw : 800;
    });
    desk.grid().settings.reserveTargetMw = reserveMw;
}

} // namespace

TEST(VerifiedSelection, AgreesWithThePlainOneWhereAllCapacityIsDeliverable) {
    SmallDesk desk = congestedDesk(500, {"A"});
    const Verification found = *desk.evaluate(verified).verification;
    EXPECT_THAT(desk.ode->selected, ElementsAre("OA", "OB"));
    EXPECT_TRUE(found.after.isClear());
    EXPECT_THAT(found.before.shortfallMw, ElementsAre(150, 150, 150, 150));
    EXPECT_THAT(found.dropped, IsEmpty());
}

TEST(VerifiedSelection, WalksOnWhenTheFirstRankedOutageLiesBehindACongestedLine) {
    SmallDesk desk = congestedDesk(30, {"A"});
    setPeak(desk, 1080, 10);
    EXPECT_THAT(desk.evaluate().selected, ElementsAre("OA"));

    const Verification found = *desk.evaluate(verified).verification;
    EXPECT_THAT(desk.ode->selected, ElementsAre("OB"));
    EXPECT_THAT(found.plain, ElementsAre("OA"));
    // A must send 80 MW over a line that takes 30 once its twin is lost.
    ASSERT_FALSE(found.withPlain.overloads.empty());
    EXPECT_NEAR(found.withPlain.overloads.front().excessMw, 50, 0.01);
    EXPECT_TRUE(found.after.isClear());
    EXPECT_THAT(found.dropped, ElementsAre("OA"));
    EXPECT_THAT(plainText(odeReport(desk.inputs, *desk.ode)).toStdString(),
                AllOf(HasSubstr("Added by RUC"), HasSubstr("Unnecessary"), HasSubstr("CITY")));

    desk.take(desk.issue());
    RucOptions options;
    options.start = at("2026-06-03T15:00");
    options.hours = 4;
    const RucResult ruc = valueOf(runRuc(desk.inputs, options));
    EXPECT_THAT(ruc.overloads, IsEmpty());
    EXPECT_THAT(ruc.shortfallMw, testing::Each(0));
}

TEST(VerifiedSelection, DelaysNothingForAnOverloadThatACommitmentCures) {
    SmallDesk desk = congestedDesk(79, {"A"});
    setPeak(desk, 1080, 10);
    // 1 MW over for four hours under two contingencies is a penalty of $36,000, and D's start costs RUC $60,000.
    desk.addUnit("D", "Q2", 5);
    editRow(desk.grid(), &Resource::name, "D", [](Resource& row) {
        row.bus = 1;
        row.startupCost = 40'000;
    });
    EXPECT_TRUE(desk.evaluate(verified).verification->withPlain.isClear());
    EXPECT_THAT(desk.ode->selected, ElementsAre("OA"));
}

TEST(VerifiedSelection, PassesOverAnotherOutageBehindTheSameLine) {
    SmallDesk desk = congestedDesk(30, {"A", "B"});
    setPeak(desk, 1080, 10);
    const Verification found = *desk.evaluate(verified).verification;
    EXPECT_THAT(desk.ode->selected, ElementsAre("OC"));
    EXPECT_THAT(found.noRelief, ElementsAre("OB"));
}

TEST(VerifiedSelection, SaysWhatRemainsAndWhereWhenTheListRunsOut) {
    SmallDesk desk = congestedDesk(30, {"A", "B", "C"});
    setPeak(desk, 1080, 10);
    const Verification found = *desk.evaluate(verified).verification;
    EXPECT_THAT(desk.ode->selected, ElementsAre("OA"));
    EXPECT_THAT(found.dropped, IsEmpty());
    EXPECT_THAT(verificationFindings(desk.grid(), found).join(' ').toStdString(),
                AllOf(HasSubstr("The worst is 50.0 MW"), HasSubstr("HILLS")));
}

TEST(VerifiedSelection, CountsNoUnitThatCannotStartInTime) {
    SmallDesk desk;
    setPeak(desk, 1080, 10);
    for (const char* name : {"A", "B"})
        editRow(desk.grid(), &Resource::name, name, [](Resource& row) { row.coldStartH = 72; });
    const Verification found = *desk.evaluate(verified).verification;
    EXPECT_THAT(desk.ode->selected, ElementsAre("OC"));
    EXPECT_THAT(found.tooLate, ElementsAre("OA", "OB"));
    EXPECT_THAT(found.dropped, ElementsAre("OA"));

    editRow(desk.grid(), &Resource::name, "C", [](Resource& row) { row.coldStartH = 72; });
    EXPECT_THAT(plainText(odeReport(desk.inputs, desk.evaluate(verified))).toStdString(),
                AllOf(HasSubstr("relieves the shortfall"), HasSubstr("80.0 MW"), HasSubstr("Cannot start in time")));
}

TEST(VerifiedSelection, OfTwoPicksThatStandInForEachOtherDropsTheLaterRanked) {
    SmallDesk desk;
    desk.addUnit("D", "Q2", 100);
    desk.addOutage("OD", "D", "2026-06-03T06:00", 24);
    setPeak(desk, 1200, 50);
    const Verification found = *desk.evaluate(verified).verification;
    EXPECT_THAT(desk.ode->selected, ElementsAre("OA", "OB"));
    EXPECT_THAT(found.dropped, ElementsAre("OD"));
}

TEST(VerifiedSelection, DelaysAnOutageWhoseLinkedLineOutageCausesTheOverload) {
    SmallDesk desk = congestedDesk(1000, {"BASE"});
    auto network = std::make_shared<Network>(*desk.grid().network);
    network->branches = std::vector<Branch>(3, {0, 1, 0.1, 1, 0, 450});
    desk.grid().network = network;
    setPeak(desk, 800, 0);
    desk.addBranchOutage("T1", "OA");
    const Verification found = *desk.evaluate(verified).verification;
    EXPECT_THAT(found.plain, IsEmpty());
    EXPECT_THAT(desk.ode->selected, ElementsAre("OA"));
    EXPECT_THAT(desk.ode->linked, ElementsAre("T1"));
    EXPECT_TRUE(found.after.isClear());
}

TEST(VerifiedSelection, GivesNoAnswerWhenCancelledOrTooLate) {
    SmallDesk desk;
    const Progress progress;
    progress.cancel();
    EXPECT_EQ(runOde(desk.inputs, verified, progress).problems().at(0).kind, Problem::Kind::Cancelled);
    desk.grid().settings.now = at("2026-06-03T19:00");
    EXPECT_THAT(problemsOf(runOde(desk.inputs, verified)), HasSubstr("is over"));
}

} // namespace nodal::test
