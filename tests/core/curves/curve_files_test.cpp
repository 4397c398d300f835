#include "core/curves/hourly_asdcs.h"
#include "core/curves/replay.h"
#include "core/io/curves/asdc_export.h"
#include "core/io/curves/curve_import.h"
#include "tests/support/files.h"
#include "tests/support/values.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using testing::HasSubstr;

AsdcVariant eveningVariant() {
    AsdcVariant variant = startingAsdc({{}, rulesNamed("rtc")}, {});
    variant.plan = {{500, 400, 2300, 1150, 2500}};
    return variant;
}

TEST(CurveFiles, February2021ReplaysWithinHalfAPercentOnCalmIntervals) {
    SHARED_OR_SKIP(folder, "data/ercot/scarcity");
    const QStringList files{folder + "/uri_2021_interval_reserve.csv", folder + "/hubavg_sced_lmp_2021-02.csv",
                            folder + "/uri_2021_implied_adder.csv"};
    const Inputs inputs{valueOf(importCurveFiles({}, files)).after, rulesNamed("rtc")};
    const OrdcReplay replay = valueOf(runOrdcReplay(inputs, {}, {}));
    EXPECT_EQ(replay.implied.compared, 162);
    EXPECT_LT(replay.implied.medianPercent, 0.5);
    const OrdcParameters laterMcl{9000, 3000, 874.4, 1204.9, 2300, {}};
    EXPECT_GT(valueOf(runOrdcReplay(inputs, {laterMcl}, {})).implied.medianPercent, 60);
}

TEST(CurveFiles, ErcotsOwnFirstPointsMatchOurs) {
    SHARED_OR_SKIP(file, "data/ercot/excerpts/np4-212-cd-history-current.csv");
    const Inputs inputs{valueOf(importCurveFiles({}, {file})).after, rulesNamed("rtc")};
    const PostedGap ecrs = valueOf(runPostedComparison(inputs, {eveningVariant()}, {})).gaps.at(0);
    EXPECT_EQ(ecrs.postedEndMw, 346);
    EXPECT_EQ(ecrs.gap.largest, 0);
}

TEST(CurveFiles, AnExportOfTheRepeatedHourReadsBackTheSame) {
    const QTemporaryDir folder;
    const AsdcVariant variant = eveningVariant();
    const AsPlanMw later{{700, 400, 2800, 1500, 3000}};
    const QString path = folder.filePath("asdc.csv");
    valueOf(exportErcotAsdcs(
        variant, {{at("2026-11-01T01:00-05:00"), variant.plan}, {at("2026-11-01T01:00-06:00"), later}}, {}, path));
    EXPECT_THAT(readFile(path).toStdString(), HasSubstr("\r\n11/01/2026,02:00,ECRS,3,41,3353.06,Y\r\n"));
    const std::map<Time, PostedAsdcs> posted = postedAsdcsByHour(valueOf(importCurveFiles({}, {path})).after);
    ASSERT_EQ(posted.size(), 2U);
    EXPECT_EQ(posted.begin()->second.curves, valueOf(variant.build()).curves);
}

TEST(CurveFiles, AReducedExportCarriesItsError) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("asdc.csv");
    const double error =
        valueOf(exportErcotAsdcs(eveningVariant(), {{at("2026-04-16T23:00"), eveningVariant().plan}}, 100, path));
    EXPECT_GT(error, 0);
    EXPECT_LT(error, 3);
    EXPECT_LE(readFile(path).count('\n'), 403);
    EXPECT_THAT(readFile(path).toStdString(), HasSubstr("04/16/2026,24:00,REGDN,2,400,5000,N,0\r\n"));
    EXPECT_THAT(problemsOf(exportErcotAsdcs(eveningVariant(), {}, {}, path)), HasSubstr("no AS Plan"));
    EXPECT_THAT(problemsOf(exportErcotAsdcs(eveningVariant(), {{Time(), AsPlanMw{{9000}}}}, {}, path)),
                HasSubstr("no room"));
}

TEST(CurveFiles, LaterFilesReplaceEarlierRowsAndBadOnesLoadNothing) {
    const QTemporaryDir folder;
    const QByteArray header = "SCEDTimestamp,RepeatedHourFlag,SystemLambda,PRC,RTORPA,RTOLCAP,RTOFFCAP\n";
    const QString first =
        writeFile(folder.filePath("a.csv"),
                  header + "07/01/2024 17:05:10,N,40,5000,1,7000,900\n07/01/2024 17:00:10,N,30,5000,1,7100,900\n");
    const QString second = writeFile(folder.filePath("b.csv"), header + "07/01/2024 17:05:10,N,45,5000,2,6900,900\n");
    const Case together = valueOf(importCurveFiles({}, {first, second})).after;
    ASSERT_EQ(together.rows<ReserveSample>().size(), 2U);
    EXPECT_EQ(together.rows<ReserveSample>()[1].onLineMw, 6900);
    EXPECT_EQ(valueOf(importCurveFiles(valueOf(importCurveFiles({}, {first})).after, {second})).after, together);
    const QString bad = writeFile(folder.filePath("c.csv"), header + "07/01/2024 17:10:10,N,45,5000,2,lots,900\n");
    EXPECT_THAT(problemsOf(importCurveFiles({}, {first, bad})), HasSubstr("c.csv line 2, column RTOLCAP"));
    EXPECT_THAT(problemsOf(importCurveFiles({}, {writeFile(folder.filePath("d.csv"), header)})), HasSubstr("no rows"));
}

} // namespace
} // namespace nodal::test
