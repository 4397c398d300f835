#include "core/fleet/availability.h"
#include "core/fleet/links.h"
#include "core/outage/report/ode_report.h"
#include "core/session/input_files.h"
#include "tests/core/outage/small_desk.h"
#include "tests/support/files.h"

#include <random>

namespace nodal::test {

TEST(Ode, GivesThePublishedAnswersForTheSmallEmergency) {
    SHARED_OR_SKIP(path, "cases/small-emergency");
    const Inputs inputs = valueOf(loadInputs(path));
    const OdeResult ode = valueOf(runOde(inputs, {}));
    EXPECT_THAT(rankedIds(ode), ElementsAre("A04", "A03", "A01", "A02", "A12", "A05"));
    QStringList buckets;
    for (const RankedOutage& entry : ode.ranked)
        buckets << entry.bucket;
    EXPECT_THAT(buckets, ElementsAre("0-2", "0-2", "0-2", "2-4", "4-7", "7+"));
    EXPECT_THAT(ode.selected, ElementsAre("A04", "A03", "A01", "A02"));
    EXPECT_EQ(ode.shortfallBeforeMw, 490);
    EXPECT_EQ(ode.shortfallAfterMw, 0);
    EXPECT_EQ(ode.earliestStart, at("2026-10-30T09:00"));
    QStringList reasons;
    for (const char* id : {"A06", "A07", "A08", "A09", "A10", "A11"})
        reasons << exclusionCode(ode, id);
    EXPECT_THAT(reasons,
                ElementsAre("nuclear", "not_planned", "already_out", "exempt", "outside_window", "not_approved"));

    const OdeResult lifo = valueOf(runOde(inputs, {RankOrder::Lifo}));
    EXPECT_THAT(rankedIds(lifo), ElementsAre("A05", "A04", "A02", "A12", "A03", "A01"));
    EXPECT_THAT(lifo.selected, ElementsAre("A05", "A02"));
}

TEST(Ode, GivesThePublishedAnswersForTexasInOctober) {
    SHARED_OR_SKIP(path, "cases/texas-october");
    const Inputs inputs = valueOf(loadInputs(path));
    const OdeResult ode = valueOf(runOde(inputs, {}));
    ASSERT_EQ(ode.ranked.size(), 93U);
    ASSERT_EQ(ode.selected.size(), 19);
    EXPECT_EQ(ode.ranked.front().outage, "OTG1139");
    EXPECT_EQ(ode.selected.last(), "OTG1122");
    EXPECT_NEAR(ode.shortfallBeforeMw, 2952, 0.5);
    EXPECT_EQ(ode.shortfallAfterMw, 0);
    EXPECT_EQ(valueOf(runOde(inputs, {RankOrder::Lifo})).selected.size(), 10);
}

TEST(Ode, RanksByBucketThenLatestSubmissionThenName) {
    SmallDesk desk;
    for (const char* name : {"D", "E", "F"})
        desk.addUnit(name, "Q2", 10);
    desk.addOutage("OE", "E", "2026-06-02T06:00", 48, "2026-05-09T09:00");
    desk.addOutage("OD", "D", "2026-06-02T06:00", 48, "2026-05-09T09:00");
    desk.addOutage("OF", "F", "2026-06-02T06:00", 168.01, "2026-05-20T09:00");
    EXPECT_THAT(rankedIds(desk.evaluate()), ElementsAre("OD", "OE", "OA", "OB", "OC", "OF"));
    EXPECT_EQ(desk.ode->ranked.back().bucket, "7+");
    EXPECT_THAT(rankedIds(desk.evaluate({RankOrder::Lifo})), ElementsAre("OF", "OD", "OE", "OC", "OB", "OA"));
}

TEST(Ode, MeasuresDurationOnTheWallClock) {
    Outage outage;
    outage.start = at("2026-10-31T00:00");
    outage.end = at("2026-11-02T00:00");
    EXPECT_EQ(outageDays(outage), 2);
    outage.start = at("2026-03-07T00:00");
    outage.end = at("2026-03-09T00:30");
    EXPECT_GT(outageDays(outage), 2);
}

TEST(Ode, GivesTheFirstReasonThatHolds) {
    SmallDesk desk;
    const auto reasonAfter = [&desk](const std::function<void(Outage&)>& edit) {
        editRow(desk.grid(), &Outage::id, "OA", edit);
        return exclusionCode(desk.evaluate(), "OA");
    };
    EXPECT_EQ(reasonAfter([](Outage& row) { row.start = at("2026-06-01T10:00"); }), "already_out");
    EXPECT_EQ(reasonAfter([](Outage& row) { row.end = at("2026-06-03T15:00"); }), "outside_window");
    EXPECT_EQ(reasonAfter([](Outage& row) { row.isExempt = true; }), "exempt");
    editRow(desk.grid(), &Resource::name, "A", [](Resource& row) { row.category = Category::Nuclear; });
    EXPECT_EQ(reasonAfter([](Outage&) {}), "nuclear");
    EXPECT_EQ(reasonAfter([](Outage& row) { row.status = OutageStatus::Received; }), "not_approved");
    EXPECT_EQ(reasonAfter([](Outage& row) { row.type = OutageType::Maintenance; }), "not_planned");

    desk.grid().add(CopEntry{"B", at("2026-06-01T00:00"), at("2026-06-01T12:00"), CopStatus::Out});
    EXPECT_EQ(exclusionCode(desk.evaluate(), "OB"), "already_out");
}

TEST(Ode, PassesOverAnOutageThatAddsNothingAndSaysWhatRemains) {
    SmallDesk desk;
    for (const char* unit : {"B", "C"}) {
        desk.addOutage(QString("F") + unit, unit, "2026-06-03T00:00", 24);
        editRow(desk.grid(), &Outage::id, QString("F") + unit, [](Outage& row) { row.type = OutageType::Forced; });
    }
    const OdeResult& ode = desk.evaluate();
    EXPECT_THAT(ode.selected, ElementsAre("OA"));
    EXPECT_EQ(ode.shortfallBeforeMw, 250);
    EXPECT_EQ(ode.shortfallAfterMw, 150);
    EXPECT_THAT(plainText(odeReport(desk.inputs, ode)).toStdString(),
                AllOf(HasSubstr("ran out"), HasSubstr("Passed over"), HasSubstr("Not a Planned Outage")));
}

TEST(Ode, SumsTheChosenOutagesAgainstTheNeed) {
    SmallDesk desk;
    const ReportTable table = odeReport(desk.inputs, desk.evaluate()).tables.front();
    ASSERT_EQ(table.rows.size(), 6U);
    EXPECT_EQ(table.rows[0].cells[0], Cell(QString("0-2 days")));
    const auto sumAndShort = [&table](int row) { return Cells{table.rows[row].cells[4], table.rows[row].cells[5]}; };
    EXPECT_EQ(sumAndShort(1), (Cells{100.0, 150.0}));
    EXPECT_EQ(sumAndShort(3), (Cells{300.0, 0.0}));
    EXPECT_EQ(sumAndShort(5), Cells(2));
    EXPECT_GT(std::get<double>(table.rows[1].cells[7]), 0);
}

TEST(Ode, NeedsAnEmergencyAndItsLoad) {
    SmallDesk desk;
    desk.grid().settings.emergency->end = at("2026-06-21T00:00");
    EXPECT_FALSE(runOde(desk.inputs, {}));
    desk.grid().settings.emergency.reset();
    EXPECT_THAT(problemsOf(runOde(desk.inputs, {})), HasSubstr("foresees no emergency"));
}

// Margins works a unit at a time, and issuing rewrites the COP. Both must agree with the whole case worked out afresh.
TEST(Ode, WhatIfsIssuingAndWithdrawingAgreeOnRandomOverlappingOutages) {
    std::mt19937 random(930);
    for (int round = 0; round < 60; ++round) {
        SmallDesk desk;
        editRow(desk.grid(), &Resource::name, "A", [](Resource& row) { row.train = "T"; });
        editRow(desk.grid(), &Resource::name, "B", [round](Resource& row) { row.train = round % 2 ? "T" : ""; });
        for (int n = 0; n < 4; ++n) {
            const QByteArray start = isoTime(at("2026-06-03T12:00") + Minutes(30 * (random() % 12))).toLatin1();
            desk.addOutage("R" + QString::number(n), QStringList{"A", "B", "C"}[random() % 3], start.constData(),
                           3.5 + static_cast<double>(random() % 4), "2026-05-10T09:00",
                           random() % 2 ? std::optional(60.0) : std::nullopt);
        }
        QStringList chosen = rankedIds(desk.evaluate());
        std::shuffle(chosen.begin(), chosen.end(), random);
        chosen.resize(1 + static_cast<qsizetype>(random() % chosen.size()));
        const Margins before = valueOf(emergencyMargins(desk.grid()));
        std::vector<double> expected =
            availableMw(desk.grid(), availability(desk.grid(), before.horizon(), outageSet(chosen)), 4);
        for (double& mw : expected)
            mw -= 1250;
        EXPECT_EQ(before.marginMw(outageSet(chosen)), expected) << round;
        desk.take(desk.issue(chosen, "Test"));
        EXPECT_EQ(valueOf(emergencyMargins(desk.grid())).marginMw(), expected) << round;
        EXPECT_EQ(odeBasis(desk.inputs), desk.ode->basis) << round;
        std::shuffle(chosen.begin(), chosen.end(), random);
        desk.take(withdrawDelays(desk.inputs, chosen, "Test"));
        EXPECT_EQ(valueOf(emergencyMargins(desk.grid())).marginMw(), before.marginMw()) << round;
    }
}

TEST(OutageLinks, FollowChainsOfTransmissionOutagesEitherWayButNotThroughAResource) {
    SmallDesk desk;
    desk.addBranchOutage("T1", "OA");
    desk.addBranchOutage("T2", "T1");
    desk.addBranchOutage("BEGUN", "OA", "2026-06-01T00:00");
    desk.addBranchOutage("T3", {});
    editRow(desk.grid(), &Outage::id, "OB", [](Outage& row) { row.linkedOutage = "T3"; });
    editRow(desk.grid(), &Outage::id, "OC", [](Outage& row) { row.linkedOutage = "OA"; });
    const OutageLinks links(desk.grid());
    EXPECT_THAT(links.followersOf("OA"), ElementsAre("T1", "T2"));
    EXPECT_THAT(links.followersOf("OB"), ElementsAre("T3"));
    EXPECT_THAT(links.followersOf("OC"), IsEmpty());
    EXPECT_THAT(links.cycles(), IsEmpty());
    EXPECT_THAT(desk.evaluate().linked, ElementsAre("T1", "T2", "T3"));
}

TEST(OutageLinks, ReportCyclesAndStillFollow) {
    SmallDesk desk;
    desk.addBranchOutage("T1", "T2");
    desk.addBranchOutage("T2", "OA");
    desk.addBranchOutage("SELF", "SELF");
    editRow(desk.grid(), &Outage::id, "OA", [](Outage& row) { row.linkedOutage = "T1"; });
    EXPECT_THAT(desk.evaluate().linkCycles, ElementsAre(QStringList{"OA", "T1", "T2"}, QStringList{"SELF"}));
    EXPECT_THAT(describe(asProblems(catalog().checkCase(desk.grid()))).toStdString(), HasSubstr("circle: OA, T1, T2"));
    const Outcome<Change> issued = desk.issue();
    EXPECT_THAT(problemsOf(issued), AllOf(HasSubstr("circle: OA, T1, T2"), Not(HasSubstr("SELF"))));
    EXPECT_THAT(desk.take(issued), HasSubstr("follow: T1, T2"));
    EXPECT_EQ(desk.outage("T2").status, OutageStatus::Delayed);
    desk.take(withdrawDelays(desk.inputs, {"ODI-1"}, "Milder"));
    EXPECT_EQ(desk.outage("T2").status, OutageStatus::Accepted);
}

TEST(OutageRuleSet, RefusesBucketsOutOfOrderAndUsesChangedOnes) {
    SmallDesk desk;
    EXPECT_THAT(
        describe(catalog().checkRules(valueOf(desk.inputs.rules.with("outage", "bucket_days", QJsonArray{4, 2}))))
            .toStdString(),
        HasSubstr("longer than the last"));
    EXPECT_THAT(describe(catalog().checkRules(valueOf(rulesNamed("rtc").with("outage", "business_closes_hour", 8))))
                    .toStdString(),
                HasSubstr("must come after"));
    desk.inputs.rules = valueOf(desk.inputs.rules.with("outage", "bucket_days", QJsonArray{3.5}));
    EXPECT_THAT(rankedIds(desk.evaluate()), ElementsAre("OB", "OA", "OC"));
    EXPECT_EQ(desk.ode->ranked.back().bucket, "3.5+");
}

} // namespace nodal::test
