#include "core/io/case_writer.h"
#include "core/io/table/unpack.h"
#include "core/model/load.h"
#include "core/model/outage.h"
#include "core/model/resource.h"
#include "tests/core/io/io_support.h"

#include <QProcess>

#include <clocale>

namespace nodal::test {
namespace {

// Each row's first time, as its text.
QStringList firstColumnOf(const std::vector<double>& days) {
    QByteArray rows;
    for (const double day : days)
        rows += "<row><c s='1'><v>" + QByteArray::number(day, 'g', 17) + "</v></c></row>";
    const auto records = valueOf(valueOf(unpack(memorySource("a.xlsx", workbookOf({{"a", rows}})))).front().records());
    QStringList texts;
    while (records->next())
        texts << QString::fromStdString(std::string(records->fields.at(0)));
    return texts;
}

QByteArray outageHeader() {
    return sheetRow(1, {"outage", "resource", "type", "status", "submitted", "start", "end"});
}

} // namespace

TEST(AsShown, AYearOfDraggedHoursStaysOnTheHourButTrueSecondsStay) {
    std::vector<double> days;
    days.reserve(8760);
    for (int hour = 0; hour < 8760; ++hour)
        days.push_back(46023 + hour * (3600 - 0.005) / 86400);
    EXPECT_EQ(firstColumnOf(days).back(), "2026-12-31T23:00:00");
    EXPECT_THAT(firstColumnOf({46023 + 15.0 / 86400, 46023 + 599.0 / 86400}),
                ElementsAre("2026-01-01T00:00:15", "2026-01-01T00:09:59"));
}

TEST(AsShown, AWorkbookNamedForATableGivesTheSheetThatHasItsColumns) {
    Files files = smallCaseFiles();
    files.erase("outages.csv");
    const QByteArray rows =
        outageHeader() + sheetRow(2, {"X", "OAK_1", "PL", "Accpt", "2026-09-01", "2026-11-01", "2026-11-02"});
    const QTemporaryDir folder;
    for (const auto& [name, bytes] : files)
        writeFile(folder.filePath(name), bytes);
    writeFile(folder.filePath("outages.xls"), "old");
    EXPECT_THAT(problemsOf(readCase(folder.path())), HasSubstr("outages.xls: This is not text"));
    writeFile(folder.filePath("outages.xlsx"), workbookOf({{"Notes", sheetRow(1, {"From Pat"})}, {"October", rows}}));
    const Outcome<Case> grid = readCase(folder.path());
    EXPECT_THAT(problemsOf(grid), HasSubstr("[Notes]"));
    EXPECT_EQ(valueOf(grid).rows<Outage>().at(0).status, OutageStatus::Accepted);
}

TEST(AsShown, ASecondHeaderRowAndErrorsSavedAsText) {
    const Case grid = valueOf(
        smallCaseWith({{"outages.csv", "outage,resource,type,status,submitted,Start,,End,\n,,,,,Date,Time,Date,Time\n"
                                       "X,OAK_1,forced,approved,2026-09-01,11/13/2026,6:30 AM,11/14/2026,20:00\n"}}));
    EXPECT_EQ(grid.rows<Outage>().at(0).interval(), (Interval{at("2026-11-13T06:30"), at("2026-11-14T20:00")}));
    EXPECT_THAT(problemsOf(smallCaseWith({{"load.csv", "start,zone,mw\n2026-10-30T16:00,#REF!,5\n"}})),
                HasSubstr("Cell B2 holds the error #REF!"));
    EXPECT_THAT(problemsOf(smallCaseWith({{"load.csv", "Start Date,Start Hour,mw\n2026-10-30,7,5\n"}})),
                HasSubstr("\"7\" is not a time of day"));
}

TEST(AsShown, ADashMakesNoTrain) {
    const Case grid = importedInto({}, {{"r.csv", "resource,category,hsl_mw,train\nA,coal,1,-\nB,Solar,1,None\n"}});
    for (const Resource& unit : grid.rows<Resource>())
        EXPECT_EQ(unit.train, "");
}

TEST(CaseReader, TooManyRowsAreRefusedBeforeAnyIsRead) {
    // Reading would stop at the thousandth bad time, with another message.
    const ReadTable read = readCaseTable(
        memorySource("load.csv", "start,mw\n" + QByteArray("x,10\n").repeated(5'000'200)), schemaOf<ZoneLoad>());
    EXPECT_EQ(describe(read.problems), "load.csv: The table passes the limit of 5,000,000 rows.");
}

TEST(Export, AWorkbookDoesNotFollowTheLocale) {
    const QTemporaryDir folder;
    QProcess::execute("localedef", {"-i", "es_ES", "-f", "UTF-8", folder.filePath("es_ES.UTF-8")});
    qputenv("LOCPATH", folder.path().toLocal8Bit());
    const std::string before = std::setlocale(LC_NUMERIC, nullptr);
    const bool isSpanish = std::setlocale(LC_NUMERIC, "es_ES.UTF-8") != nullptr;
    qunsetenv("LOCPATH");
    if (!isSpanish)
        GTEST_SKIP() << "No Spanish locale can be made here: Debian's package is \"locales\".";
    const Case grid = valueOf(smallCaseWith({{"load.csv", "start,zone,mw\n2026-10-30T16:00,1,100.125\n"}}));
    const Outcome<Done> written = writeCase(grid, folder.filePath("case.xlsx"));
    std::setlocale(LC_NUMERIC, before.c_str());
    ASSERT_TRUE(written);
    EXPECT_EQ(valueOf(readCase(folder.filePath("case.xlsx"))).rows<ZoneLoad>().at(0).mw, 100.125);
}

} // namespace nodal::test
