#include "core/fleet/availability.h"
#include "core/io/case_edit.h"
#include "core/io/inspect.h"
#include "core/io/report_export.h"
#include "core/io/table/unpack.h"
#include "core/io/table/zip_archive.h"
#include "core/model/outage.h"
#include "core/model/outage_delay.h"
#include "tests/core/io/io_support.h"

#include <QDir>

namespace nodal::test {
namespace {

Report awkwardReport(int extraRows = 0) {
    ReportTable table{"Ranked: a/b [1]", {{"Resource"}, {"MW", 1}, {"Start"}, {"Day"}, {"Exempt"}}};
    table.rows = {{{QString("=1+1"), -1234.56, at("2026-11-01T01:30-06:00"), QDate(2026, 11, 1), true}, Tone::Alarm},
                  {{QString("<b>x</b>, \"y\"")}, Tone::Muted}};
    for (int row = 0; row < extraRows; ++row)
        table.rows.push_back({{QString("word ").repeated(row % 40), 1.0 * row}, static_cast<Tone>(row % 5)});
    return {"Title", {"@first"}, {table, {table.title, {{"Name"}}, {}, "Nothing here."}}};
}

const QStringList newOutage{
    "A3", "oak_1", "", "Planned", "approved", "2026-10-30 11:00", "11/2/2026 8 AM", "2026-11-02 20:00", "100"};

} // namespace

TEST(ReportExport, CsvKeepsNumbersExactAndTextAsText) {
    const QTemporaryDir folder;
    Report report = awkwardReport();
    valueOf(exportReport(report, folder.filePath("all.CSV")));
    EXPECT_THAT(readFile(folder.filePath("all.CSV")).toStdString(), testing::StartsWith("Title\n'@first\n\nRanked"));
    report.tables.pop_back();
    valueOf(exportReport(report, folder.filePath("one.csv")));
    EXPECT_EQ(readFile(folder.filePath("one.csv")).toStdString(),
              "Resource,MW,Start,Day,Exempt\n'=1+1,-1234.56,2026-11-01T01:30:00-06:00,2026-11-01,yes\n\"<b>x</b>, "
              "\"\"y\"\"\",,,,\n");
}

TEST(ReportExport, WorkbookHasASheetATableAndNoFormulas) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("report.xlsx");
    valueOf(exportReport(awkwardReport(), path));
    const std::vector<Source> sheets = valueOf(unpack(path));
    ASSERT_EQ(sheets.size(), 3U);
    EXPECT_THAT(valueOf(sheets[0].text(1000)).toStdString(), HasSubstr("not affiliated with ERCOT"));
    EXPECT_THAT(valueOf(sheets[1].text(1000)).toStdString(),
                HasSubstr("=1+1\t-1234.56\t2026-11-01T01:30:00\t2026-11-01\tyes\t!!\t\n<b>x</b>"));
    for (const Source& part : valueOf(zipEntries(valueOf(fileSource(path)))))
        EXPECT_FALSE(valueOf(part.text(1 << 20)).contains("<f>"));
}

TEST(ReportExport, PdfTakesMorePagesForMoreRowsOrColumns) {
    const QTemporaryDir folder;
    const auto pages = [&folder](const Report& report) {
        valueOf(exportReport(report, folder.filePath("report.pdf")));
        return readFile(folder.filePath("report.pdf")).count("/Type /Page\n");
    };
    EXPECT_EQ(pages(awkwardReport()), 1);
    EXPECT_GT(pages(awkwardReport(200)), 3);
    ReportTable wide{"Hours", std::vector<ReportColumn>(168, {"Hour"}),
                     std::vector<ReportRow>(20, {Cells(168, 12345.0)})};
    EXPECT_GT(pages({{}, {}, {wide}}), 4);
}

TEST(ReportExport, FailureLeavesNoFile) {
    const QTemporaryDir folder;
    EXPECT_THAT(problemsOf(exportReport(awkwardReport(), folder.filePath("report.doc"))),
                HasSubstr(".csv, .xlsx or .pdf"));
    EXPECT_THAT(problemsOf(exportReport(awkwardReport(), folder.filePath("absent/report.csv"))),
                HasSubstr("cannot be written"));
    EXPECT_TRUE(QDir(folder.path()).isEmpty());
}

TEST(CaseEdit, AddsChangesAndDeletesInWords) {
    const TableSchema& outages = schemaOf<Outage>();
    const Change added = valueOf(editRow(valueOf(smallCaseWith()), outages, std::nullopt, newOutage));
    EXPECT_EQ(added.what, "Added A3 to outages.");
    EXPECT_TRUE(added.isUndoable);
    EXPECT_EQ(added.after.rows<Outage>().at(2).resource, "OAK_1");
    QStringList texts;
    for (const Cell& cell : added.after.table("outages")->cells(2))
        texts << editableText(cell);
    EXPECT_THAT(problemsOf(editRow(added.after, outages, 2, texts)), HasSubstr("Nothing was changed"));
    texts[8].clear();
    EXPECT_EQ(valueOf(editRow(added.after, outages, 2, texts)).what, "Changed A3 in outages: mw from 100 to blank.");
    EXPECT_TRUE(valueOf(deleteRows(added.after, outages, {2})).after == valueOf(smallCaseWith()));
}

TEST(CaseEdit, RefusesWhatWouldLeaveTheCaseWrong) {
    const Case grid = valueOf(smallCaseWith());
    const auto refusal = [&grid](int column, const char* text) {
        QStringList texts = newOutage;
        texts[column] = text;
        return problemsOf(editRow(grid, schemaOf<Outage>(), std::nullopt, texts));
    };
    EXPECT_THAT(refusal(0, "A1"), HasSubstr("column outage: A1 is listed twice"));
    EXPECT_THAT(refusal(7, "2026-11-01"), HasSubstr("column end"));
    EXPECT_THAT(refusal(8, "much"), HasSubstr("column mw"));
    EXPECT_THAT(problemsOf(deleteRows(grid, schemaOf<Resource>(), {0})),
                HasSubstr("The cop table would be wrong: OAK_1"));
    EXPECT_FALSE(deleteRows(grid, schemaOf<Outage>(), {2}));
    EXPECT_FALSE(isEditable(schemaOf<OutageDelay>()));
}

TEST(CaseEdit, NewCopRowTakesItsHoursFromTheOldPlan) {
    const Case after = valueOf(editRow(valueOf(smallCaseWith()), schemaOf<CopEntry>(), std::nullopt,
                                       {"OAK_1", "2026-10-31 08:00", "2026-10-31 09:00", "off"}))
                           .after;
    const std::vector<ResourceHour> oak = availability(after, {at("2026-10-31T07:00"), 3})[0];
    EXPECT_EQ(std::tuple(oak[0].status, oak[1].status, oak[2].status),
              std::tuple(CopStatus::On, CopStatus::Off, CopStatus::On));
}

TEST(Inspect, SumsNumbersOnlyAndNamesAStrayValue) {
    const QTemporaryDir folder;
    const QByteArray csv =
        "DeliveryDate,HourEnding,Resource Name, SystemTotal \n05/03/2025,1,0001,1.5\n05/03/2025,2,0002,2\n";
    const QJsonObject json = inspectionJson(valueOf(inspect(writeFile(folder.filePath("a.csv"), csv))));
    EXPECT_EQ(json["sums"].toObject(), (QJsonObject{{"SystemTotal", 3.5}}));
    EXPECT_THAT(problemsOf(inspect(writeFile(folder.filePath("a.csv"), csv + "05/03/2025,3,0003,#REF!\n"))),
                HasSubstr("a.csv line 4, column SystemTotal"));
    EXPECT_THAT(problemsOf(inspect(writeFile(folder.filePath("a.csv"), "Dear reader\nHello\n"))),
                HasSubstr("No table"));
}

TEST(Inspect, RowOfTotalsIsNotSummedAgain) {
    const QTemporaryDir folder;
    const auto found =
        inspect(writeFile(folder.filePath("a.csv"), "Unit,Fuel,Size\nTOTAL,gas,5\nB,coal,7\nTotal,,12\n"));
    EXPECT_EQ(inspectionJson(valueOf(found))["sums"].toObject(), (QJsonObject{{"Size", 12}}));
    EXPECT_THAT(problemsOf(found), HasSubstr("line 4: This row holds totals"));
}

TEST(Inspect, CaseGivesEachOfItsTables) {
    const QTemporaryDir folder;
    const std::vector<TableFacts> tables =
        valueOf(inspect(writeFile(folder.filePath("case.zip"), zipOf(smallCaseFiles()))));
    const QJsonObject json = inspectionJson(tables);
    EXPECT_EQ(json["kind"].toString(), "mixed");
    EXPECT_EQ(json["rows"].toInt(), 10);
    EXPECT_THAT(plainText(inspectionReport(tables)).toStdString(), HasSubstr("3,200.75"));
}

} // namespace nodal::test
