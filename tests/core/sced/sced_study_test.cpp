#include "core/catalog/product_catalog.h"
#include "core/io/import/import_job.h"
#include "core/io/sced/sced_reports.h"
#include "core/io/table/unpack.h"
#include "core/network/settlement_points.h"
#include "core/sced/report/sced_report.h"
#include "core/sced/sced_day.h"
#include "core/sced/sced_run.h"
#include "core/sced/studies/offer_review.h"
#include "core/session/input_files.h"
#include "core/study/catalog.h"
#include "tests/core/sced/sced_cases.h"
#include "tests/support/files.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using testing::HasSubstr;

Inputs networkFileWith(const NetworkGenerator& generator, double loadMw, double shuntMw = 0) {
    Network network{100, {{1, {}, 1, loadMw, shuntMw, 345, true}}, {}, {generator}};
    network.generators.push_back({0, 0, 0, 500, false, 0, {700, 1}});
    Case grid;
    grid.network = std::make_shared<const Network>(network);
    return {grid, rulesNamed("nprr930")};
}

TEST(NetworkFile, PiecewiseCostFromZero) {
    const ScedResult result =
        valueOf(runSced(networkFileWith({0, 0, 0, 100, true, 0, {}, {0, 50, 100}, {0, 500, 1500}}, 75), {}, {}));
    EXPECT_EQ(result.cost, 1000);
    EXPECT_EQ(result.systemLambda, 20);
    EXPECT_EQ(result.basePoints, (std::map<QString, double>{{"G1", 75}, {"G2", 0}}));
}

TEST(NetworkFile, PolynomialCostKeepsItsConstantAndShuntsAreLoad) {
    const ScedResult quadratic =
        valueOf(runSced(networkFileWith({0, 0, 10, 100, true, 999, {100, 10, 0.1}}, 45, 5), {}, {}));
    EXPECT_EQ(quadratic.cost, 100 + 500 + 250);
    EXPECT_EQ(quadratic.systemLambda, 20);
    EXPECT_NEAR(valueOf(runSced(networkFileWith({0, 0, 0, 100, true, 0, {0, 0, 0, 0.01}}, 33.3), {}, {})).systemLambda,
                0.03 * 33.3 * 33.3, 0.005);
    EXPECT_THAT(problemsOf(runSced(networkFileWith({0, 0, 0, 100, true, 0, {0, 30, -0.1}}, 50), {}, {})),
                HasSubstr("marginal cost of G1 falls"));
    EXPECT_EQ(valueOf(runSced(networkFileWith({0, 0, 0, 100, true, 0, {0, 30}}, 120), {}, {})).unservedMw, 20);
}

TEST(NetworkFile, FiveBusCaseHasItsKnownPrices) {
    SHARED_OR_SKIP(path, "data/grids/case5.m");
    const Inputs inputs = valueOf(loadInputs(path));
    const ScedResult result = valueOf(runSced(inputs, {}, {}));
    EXPECT_NEAR(result.cost, 17479.90, 0.005);
    EXPECT_THAT(result.busLmp,
                testing::Pointwise(testing::DoubleNear(0.005), std::vector<double>{16.98, 26.38, 30.00, 39.94, 10.00}));
    EXPECT_EQ(result.lmp.at("5"), 10);
}

TEST(PublishedRun, RealRunClearsAtItsKnownPrice) {
    SHARED_OR_SKIP(path, "data/ercot/sced_gen_resource_2025-06-10_2100_gridstatus.csv");
    const ScedResult result = valueOf(runSced({valueOf(readPublishedRun(path, {})), rulesNamed("nprr930")}, {}, {}));
    EXPECT_EQ(result.basePoints.size(), 1306U);
    EXPECT_NEAR(result.demandMw, 64859.59, 0.005);
    EXPECT_NEAR(result.systemLambda, 40.92, 0.005);
}

TEST(PublishedRun, EachRunOfAReportClearsAsPublished) {
    const QTemporaryDir folder;
    const QString path =
        writeFile(folder.filePath("report.csv"),
                  "SCED Time Stamp,Repeated Hour Flag,Resource Name,Resource Type,SCED1 Curve-MW1,SCED1 Curve-Price1,"
                  "SCED1 Curve-MW2,SCED1 Curve-Price2,SCED1 Curve-MW3,SCED1 Curve-Price3,HSL,HDL,LDL,Base Point\n"
                  "06/10/2026 12:00:14,N,SLOPE,CCGT90,100,20,200,40,0,0,200,200,0,140\n"
                  "06/10/2026 12:00:14,N,CROSSED,CCGT90,0,900,90,901,,,90,30,50,40\n"
                  "06/10/2026 12:00:14,N,SILENT,CCGT90,,,,,,,90,90,0,0\n"
                  "06/10/2026 12:05:12,N,SLOPE,CCGT90,100,20,200,40,0,0,200,200,0,175\n");
    const auto clear = [&](std::optional<Time> time) {
        return valueOf(runSced({valueOf(readPublishedRun(path, time)), rulesNamed("rtc")}, {time}, {}));
    };
    EXPECT_TRUE(isScedReport(path));
    EXPECT_EQ(clear({}).basePoints, (std::map<QString, double>{{"CROSSED", 30}, {"SILENT", 0}, {"SLOPE", 150}}));
    EXPECT_EQ(clear(noon()).systemLambda, 30);
    EXPECT_EQ(clear(noon() + Minutes(5)).systemLambda, 35);
    EXPECT_THAT(problemsOf(readPublishedRun(path, noon() + Hours(1))), HasSubstr("no SCED run at"));
    EXPECT_THAT(problemsOf(runSced({valueOf(readPublishedRun(path, {})), rulesNamed("rtc")}, {noon() - Hours(1)}, {})),
                HasSubstr("no SCED run at"));
    writeFile(path, readFile(path).replace("200,0,175", "200,0,210")); // More than its curve can give.
    EXPECT_EQ(clear(noon() + Minutes(5)).shortfallMw, 10);
    EXPECT_EQ(clear(noon() + Minutes(5)).systemLambda, 11052.01);
    writeFile(path, readFile(path).replace("200,0,140", "200,zero,140"));
    EXPECT_THAT(problemsOf(readPublishedRun(path, {})), HasSubstr("line 2, column LDL"));
}

TEST(ScedImports, ConstraintHistoryAndOverrides) {
    const QTemporaryDir folder;
    const auto imported = [&](Importer importer, const QByteArray& text) {
        ScedCase study(1);
        study.add("UNIT", {{0, 1}, {90, 1}});
        ImportJob job(study.grid, {});
        job.setSources(valueOf(unpack(writeFile(folder.filePath("report.csv"), text))), {});
        importer(job);
        EXPECT_EQ(describe(job.problems), "");
        return job.grid;
    };
    const Case history = imported(
        importConstraintHistory,
        "SCEDTimeStamp,RepeatedHourFlag,ConstraintName,ContingencyName,ShadowPrice,MaxShadowPrice,Limit,Value\n"
        "06/10/2026 12:00:00,N,OAK_ELM,BASE CASE,5251,5251,100,104\n");
    EXPECT_EQ(history.rows<ConstraintRecord>().at(0).contingency, "");
    EXPECT_EQ(history.rows<ConstraintRecord>().at(0).flowMw, 104);
    const Case overridden =
        imported(importDispatchOverrides,
                 "SCED Timestamp,Repeated Hour Flag,Resource Name,HDL Original,HDL Final,LDL Final,Reason Code\n"
                 "06/10/2026 12:00:00,N,UNIT,90,40,10,Congestion\n");
    EXPECT_EQ(valueOf(Dispatcher({overridden, rulesNamed("rtc")}).run(noon())).resources[0].hdlMw, 40);
}

ScedCase rampingPocket() {
    ScedCase study(400);
    study.setNetwork({1, 1}, {line(1, 2, 100)});
    study.add("FAR", {{0, 10}, {1000, 10}});
    study.add("NEAR", {{0, 30}, {150, 30}}, 2);
    study.add("DEAR", {{0, 35}, {150, 35}}, 2);
    study.edit("NEAR", [](Resource& unit) { unit.rampMwPerMin = 4; });
    study.grid.add(Telemetry{"NEAR", noon(), 30});
    return study;
}

TEST(ScedStudy, LookAheadFollowsTheRampsAndALeadInReachesTheSameRun) {
    const Inputs inputs = rampingPocket().inputs();
    const ScedResult result = valueOf(runSced(inputs, {}, {}));
    ASSERT_EQ(result.lookAhead.size(), 3U);
    EXPECT_EQ(result.lookAhead[1].basePoints.at("NEAR"), 90);
    EXPECT_EQ(result.lookAhead[1].nodeLmp.at("NEAR"), 35);
    EXPECT_EQ(result.lookAhead[2].nodeLmp.at("NEAR"), 30);
    EXPECT_EQ(valueOf(runSced(inputs, {noon() + Minutes(10), noon()}, {})).basePoints, result.lookAhead[1].basePoints);
    EXPECT_TRUE(valueOf(runSced(inputs, {noon() + Hours(24) - Minutes(5)}, {})).lookAhead.empty());
    EXPECT_FALSE(runSced(inputs, {noon(), noon() + Minutes(5)}, {}));
    EXPECT_THAT(problemsOf(runSced(inputs, {.bus = 7}, {})), HasSubstr("no bus 7"));
}

TEST(ScedStudy, ReportSplitsTheLmpAndSaysWhoSetIt) {
    const Inputs inputs = rampingPocket().inputs();
    const ScedResult result = valueOf(fromJson<ScedResult>(toJson(valueOf(runSced(inputs, {.bus = 2}, {})))));
    const ReportTable split = lmpSplitTable(inputs, result, 1);
    ASSERT_EQ(split.rows.size(), 3U);
    EXPECT_EQ(split.rows[0].cells[1], Cell(22.5));
    EXPECT_EQ(split.rows[1].cells[1], Cell(12.5));
    EXPECT_EQ(split.rows[2].cells[1], Cell(35.0));
    EXPECT_EQ(unitOf(result, "FAR").nextMwShare, 0.5);
    EXPECT_EQ(unitOf(result, "DEAR").nextMwShare, 0.5);
    EXPECT_EQ(supplyStack(result, &ResourceDispatch::stepTwo),
              (OfferCurve{{{10, 10}, {1010, 10}, {1010, 30}, {1050, 30}, {1050, 35}, {1200, 35}}}));
    EXPECT_THAT(plainText(scedReport(inputs, result)).toStdString(), HasSubstr("LMP at bus 2"));
    const ScedResult scarce = valueOf(runSced(inputs, {.extraLoadMw = 2000}, {}));
    EXPECT_THAT(plainText(scedReport(inputs, scarce)).toStdString(),
                testing::AllOf(HasSubstr("penalty sets it"), HasSubstr("Load not served")));
    const ScedDay day = valueOf(runScedDay(inputs, {{}, noon(), 1}, {}));
    EXPECT_THAT(plainText(scedDayReport(inputs, day)).toStdString(),
                testing::AllOf(HasSubstr("12 runs"), HasSubstr("1 (1 to 2)")));
}

TEST(ScedStudy, OfferReviewMarksProxiesAndRejections) {
    ScedCase study(100);
    study.add("FULL", {{0, 10}, {100, 20}});
    study.add(ScedCase::resourceFor("BAD", {{0, 0}, {100, 0}}), {{0, 30}, {100, 20}});
    study.grid.add(Telemetry{"BAD", noon(), 40});
    const OfferReview review = valueOf(reviewOffers(study.inputs(), {}, {}));
    EXPECT_EQ(review.offers.at(0).proxy, ProxyKind::None);
    EXPECT_EQ(review.offers.at(1).proxy, ProxyKind::OutputSchedule); // At its telemetered output (6.4.3(3)).
    EXPECT_THAT(plainText(offerReviewReport(study.inputs(), review)).toStdString(),
                testing::AllOf(HasSubstr("Rejected"), HasSubstr("40 at -$249.99")));
    EXPECT_TRUE(valueOf(reviewOffers(study.inputs(), {{}, "FULL"}, {})).findings.empty());
    EXPECT_FALSE(reviewOffers(study.inputs(), {{}, "NOBODY"}, {}));
}

TEST(ScedStudy, FaultyTablesAndRulesAreRefused) {
    ScedCase study = rampingPocket();
    study.grid.add(ConstraintSetting{"7", 100});
    study.grid.add(DispatchOverride{"FAR", noon(), noon() + Hours(1), 50, 40});
    study.grid.set(std::vector<SettlementPointBus>{
        {"A", PointKind::LoadZone, 1}, {"B", PointKind::LoadZone, 1}, {"A", PointKind::Hub, 2}});
    EXPECT_THAT(describe(asProblems(catalog().checkCase(study.grid))).toStdString(),
                testing::AllOf(HasSubstr("neither a branch"), HasSubstr("LDL above its HDL"),
                               HasSubstr("two Load Zones"), HasSubstr("both a hub")));
    const QJsonArray falling{QJsonObject{{"up_to_mw", 5}, {"price", 300}},
                             QJsonObject{{"up_to_mw", 10}, {"price", 200}}};
    EXPECT_TRUE(hasErrors(catalog().checkRules(valueOf(rulesNamed("2012").with("sced", "penalty_steps", falling)))));
}

} // namespace
} // namespace nodal::test
