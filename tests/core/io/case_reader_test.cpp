#include "core/io/case_writer.h"
#include "core/io/table/unpack.h"
#include "core/model/cop.h"
#include "core/model/load.h"
#include "core/model/outage.h"
#include "tests/core/io/io_support.h"

#include <QDir>

namespace nodal::test {
namespace {

Outcome<Case> caseFromFile(const QString& name, const QByteArray& bytes) {
    const QTemporaryDir folder;
    return readCase(writeFile(folder.filePath(name), bytes));
}

std::vector<QStringList> sheetTexts(const QByteArray& workbook, std::string* problems = nullptr) {
    TableReader table = valueOf(TableReader::open(valueOf(unpack(memorySource("b.xlsx", workbook))).at(0)));
    std::vector<QStringList> rows;
    while (table.next())
        rows.push_back({table.text(0), table.text(1), table.text(2)});
    if (problems)
        *problems = describe(table.problems()).toStdString();
    return rows;
}

} // namespace

TEST(CaseReader, ReadsValuesAndKeepsNamesAsText) {
    const Case grid = valueOf(smallCaseWith());
    EXPECT_EQ(grid.settings.now, at("2026-10-30T16:00Z"));
    EXPECT_EQ(grid.rows<Resource>()[2].qse, "0001");
    EXPECT_EQ(grid.rows<Resource>()[1].startupCost, std::nullopt);
    EXPECT_EQ(grid.rows<Outage>()[1].mw, 1000.25);
    EXPECT_EQ(grid.rows<ZoneLoad>()[1].start, at("2026-11-01T23:00Z"));
}

TEST(CaseReader, ReportsEveryProblemOnceWithItsPlace) {
    const Outcome<Case> grid = smallCaseWith({
        {"case.json", "{\n\"now\": \"2026-10-30T11:00\",\n\"reserve_target_mw\": -1}"},
        {"resources.csv",
         "Fleet\n\nresource,category,hsl_mw,lsl_mw\nOAK_1,CCGT90,lots,120\nPEÑA_2,SCLE90,40,50\nPEÑA_2,NUC,1,1\n"},
        {"cop.csv", "resource,start,end,status\nOAK_1,2026-11-01T01:30,2026-11-02,ON\nELM,2026-11-01,2026-11-02,ON\n"},
        {"load.csv", "start,zone\n2026-10-30T16:00,1\n"},
    });
    ASSERT_FALSE(grid);
    QStringList places;
    for (const Problem& problem : grid.problems())
        places << problem.text().section(':', 0, 0);
    EXPECT_THAT(places, ElementsAre("case.json line 3, column reserve_target_mw", "cop.csv line 2, column start",
                                    "cop.csv line 3, column resource", "load.csv line 1, column mw",
                                    "resources.csv line 4, column hsl_mw", "resources.csv line 5",
                                    "resources.csv line 6, column resource"));
}

TEST(CaseReader, UnreadableResourcesDoNotFaultEveryReference) {
    EXPECT_EQ(smallCaseWith({{"resources.csv", "resource,category\nOAK_1,NUC\n"}}).problems().size(), 1U);
}

TEST(CaseReader, TotalRowIsNamedAndAZoneWithAPointIsTheSameZone) {
    EXPECT_THAT(problemsOf(smallCaseWith({{"load.csv", "start,mw\n2026-10-30,5\nTotal,5\n"}})),
                testing::StartsWith("load.csv line 3: This row holds totals"));
    EXPECT_EQ(valueOf(smallCaseWith({{"load.csv", "start,zone,mw\n2026-10-30,10.0,5\n"}})).rows<ZoneLoad>()[0].zone,
              "10");
}

TEST(CaseReader, WarnsOfWhatItDoesNotUse) {
    const Outcome<Case> grid = smallCaseWith({{"outage.csv", "a,b\n"},
                                              {"case.json", R"({"now": "2026-10-30", "reserve": 5})"},
                                              {"load.csv", "start,zoen,mw\n11/02/2026 16:00,1,5\n"}});
    ASSERT_TRUE(grid);
    EXPECT_THAT(problemsOf(grid), AllOf(HasSubstr("outage.csv: No table"), HasSubstr("column zoen"),
                                        HasSubstr("column reserve"), HasSubstr("month first")));
}

TEST(CaseReader, RefusesTwoOfOneThing) {
    EXPECT_THAT(problemsOf(smallCaseWith({{"LOAD.tsv", "start\tmw\n"}})), HasSubstr("Keep one"));
    EXPECT_THAT(problemsOf(smallCaseWith({{"load.csv", "start,mw,MW\n2026-10-30,1,2\n"}})), HasSubstr("Two columns"));
}

TEST(CaseReader, MendsReferencesOnlyWhereOneNameFits) {
    const QByteArray cop = "resource,start,end,status\noak_1,2026-11-01,2026-11-02,on\n";
    EXPECT_EQ(valueOf(smallCaseWith({{"cop.csv", cop}})).rows<CopEntry>()[0].resource, "OAK_1");
    EXPECT_FALSE(
        smallCaseWith({{"cop.csv", cop}, {"resources.csv", smallCaseFiles()["resources.csv"] + "Oak_1,,NUC,1,1,\n"}}));
    const Case grid =
        valueOf(caseOf({{"case.json", smallCaseFiles()["case.json"]},
                        {"network.m", triangleMatpower()},
                        {"outages.csv", "outage,resource,branch,type,status,submitted,start,end\n"
                                        "A,NA,2.0,planned,approved,2026-10-01,2026-10-02,2026-10-03\n"}}));
    EXPECT_EQ(grid.rows<Outage>()[0].branch, "2");
    EXPECT_EQ(grid.rows<Outage>()[0].resource, "");
}

TEST(CaseReader, SettingsTakeOrdinarySpellings) {
    const CaseSettings clean = valueOf(smallCaseWith()).settings;
    EXPECT_EQ(valueOf(smallCaseWith({{"case.json", R"({"Name": "Small", "NOW": "10/30/2026 11:00 AM",
                                                      "reserve target MW": "50", "emergency": null})"}}))
                  .settings,
              clean);
    for (const char* rows : {"Key;Value\nname;Small\nnow;30.10.2026 11:00\nreserve_target_mw;50,0\n",
                             "name,now,reserve_target_mw\nSmall,2026-10-30T11:00,50\n"})
        EXPECT_EQ(valueOf(caseOf({{"case.csv", rows}})).settings, clean);
    EXPECT_THAT(problemsOf(caseOf({{"case.csv", "name,x\nnow,never\n"}})), HasSubstr("case.csv line 2, column now"));
    EXPECT_THAT(problemsOf(caseOf({{"case.json", "{}"}})), HasSubstr("now"));
    EXPECT_THAT(
        problemsOf(caseOf(
            {{"case.json",
              "{\"now\": \"2026-10-30\",\n\"emergency\": {\"start\": \"2026-11-02\",\n\"end\": \"2026-11-01\"}}"}})),
        HasSubstr("case.json line 3, column emergency.end"));
}

TEST(CaseReader, OneDateOfTheSettingsSettlesTheOthers) {
    const Outcome<Case> dayFirst = caseOf({{"case.json", R"({"now": "30/10/2026 11:00",
        "emergency": {"start": "01/11/2026 16:00", "end": "02/11/2026 16:00"}})"}});
    ASSERT_EQ(problemsOf(dayFirst), "");
    EXPECT_EQ(dayFirst->settings.emergency.value().start, at("2026-11-01T16:00"));
    EXPECT_THAT(problemsOf(caseOf({{"case.json", R"({"now": "01/11/2026 11:00"})"}})), HasSubstr("month first"));
}

TEST(CaseReader, BareNetworkBringsItsGenerators) {
    const Case grid = valueOf(caseFromFile("triangle.m", triangleMatpower()));
    ASSERT_EQ(grid.rows<Resource>().size(), 2U);
    const Resource& first = grid.rows<Resource>()[0];
    EXPECT_EQ(std::tie(first.name, first.bus, first.hslMw, first.lslMw), std::tuple("G1", 1, 200, 50));
    EXPECT_DOUBLE_EQ(*first.minEnergyCost, (25 + 1000 + 100) / 50.0);
    EXPECT_DOUBLE_EQ(*grid.rows<Resource>()[1].moc, 30);
}

TEST(CaseReader, ReadsAZipOfAFolderEvenWithinAZip) {
    Files files{{"__MACOSX/small/._load.csv", "junk"}, {"small/.DS_Store", "junk"}};
    for (const auto& [name, bytes] : smallCaseFiles())
        files["small/" + name] = bytes;
    EXPECT_TRUE(valueOf(caseFromFile("small.zip", zipOf(files))) == valueOf(smallCaseWith()));
    EXPECT_TRUE(valueOf(caseFromFile("outer.zip", zipOf({{"inner.zip", zipOf(files)}}))) == valueOf(smallCaseWith()));
    EXPECT_THAT(problemsOf(caseFromFile("cut.zip", zipOf(files).chopped(30))), HasSubstr("damaged"));
    EXPECT_THAT(problemsOf(caseFromFile("bad.zip", zipOf(files).replace("1640.75", "1640.76"))), HasSubstr("damaged"));
}

TEST(CaseReader, FolderMayHoldATableAsAWorkbook) {
    const QTemporaryDir folder;
    for (const auto& [name, bytes] : smallCaseFiles())
        if (name != "load.csv")
            writeFile(folder.filePath(name), bytes);
    writeFile(folder.filePath("backup.zip"), zipOf(smallCaseFiles()));
    writeFile(folder.filePath("Load.xlsx"),
              workbookOf({{"Sheet1", sheetRow(1, {"start", "mw"}) + sheetRow(2, {"2026-10-30", "7"})}}));
    EXPECT_EQ(valueOf(readCase(folder.filePath("case.json"))).rows<ZoneLoad>().at(0).mw, 7);
}

TEST(CaseReader, SaysWhatIsNotACaseAndStopsOnCancel) {
    EXPECT_THAT(problemsOf(caseFromFile("load.csv", "start,mw\n")), HasSubstr("not a case"));
    EXPECT_THAT(problemsOf(readCase("/no/such/case")), HasSubstr("no such file"));
    const Progress progress;
    progress.cancel();
    const Outcome<Case> grid = readCase({memorySource("case.json", smallCaseFiles()["case.json"])}, "case", progress);
    EXPECT_EQ(grid.problems().at(0).kind, Problem::Kind::Cancelled);
}

TEST(Workbook, ReadsDatesTimesSharedTextAndGaps) {
    const QByteArray rows =
        sheetRow(3, {"a", "b", "c"}) +
        "<row r='4'><c s='1'><v>46325.583333333299</v></c><c s='2'><v>1</v></c><c s='3'><v>12.5</v></c></row>"
        "<row r='9'><c r='A9' t='s'><v>1</v></c><c r='C9' t='b'><f>1=1</f><v>1</v></c></row>";
    const QByteArray strings = "<si><t>x</t></si><si><r><t>OAK</t></r><r><t>_x005F_1</t></r><rPh><t>no</t></rPh></si>";
    EXPECT_THAT(sheetTexts(workbookOf({{"S", rows}}, strings)),
                ElementsAre(QStringList{"2026-10-30T14:00:00", "24:00:00", "12.5"}, QStringList{"OAK_1", "", "true"}));
    EXPECT_EQ(sheetTexts(workbookOf({{"S", rows}}, strings, "<workbookPr date1904='1'/>"))[0][0],
              "2030-10-31T14:00:00");
}

TEST(Workbook, NamesWhatItCannotRead) {
    std::string problems;
    sheetTexts(workbookOf({{"S", sheetRow(1, {"a", "b"}) + "<row r='2'><c><f>A1</f></c></row>"}}), &problems);
    EXPECT_THAT(problems, HasSubstr("b.xlsx[S] line 2: A formula"));
    sheetTexts(workbookOf({{"S", sheetRow(1, {"a", "b"}) + "<row><c t='s'><v>4</v></c></row>"}}), &problems);
    EXPECT_THAT(problems, HasSubstr("damaged"));
    const QByteArray entities = zipOf({{"xl/workbook.xml", "<!DOCTYPE a [<!ENTITY b 'c'>]><workbook>&b;</workbook>"}});
    EXPECT_THAT(problemsOf(unpack(memorySource("b.xlsx", entities))), HasSubstr("damaged"));
}

TEST(CaseWriter, AwkwardNamesAndNumbersReadBackEqual) {
    Case grid = valueOf(caseFromFile("triangle.m", triangleMatpower()));
    grid.settings.description = "Two\nlines; \"quoted\"";
    grid.settings.emergency = Emergency{{}, at("2026-11-01T01:30-06:00"), at("2026-11-02T00:00")};
    for (const char* name :
         {"=1+1", "<b>x</b>", "'; DROP", "'=2", "-3", "@a", "0001", "a,b\"c", "Ñ\nx", "#1", "NA", "=\"7\"", "1,5"})
        grid.add(Resource{name, name, 3, Category::Nuclear, 0.1 + 0.2 + 1.234, 1.234});
    const QTemporaryDir folder;
    for (const char* copy : {"copy", "copy.xlsx"}) {
        valueOf(writeCase(grid, folder.filePath(copy)));
        EXPECT_TRUE(valueOf(readCase(folder.filePath(copy))) == grid) << copy;
    }
    EXPECT_THAT(readFile(folder.filePath("copy/resources.csv")).toStdString(), HasSubstr("\n'=1+1,'=1+1,3"));
}

TEST(CaseWriter, ReplacesAnEarlierCaseAndLeavesOtherFiles) {
    const QTemporaryDir folder;
    valueOf(writeCase(valueOf(smallCaseWith()), folder.path()));
    writeFile(folder.filePath("notes.txt"), "mine");
    const Case other = valueOf(caseFromFile("triangle.m", triangleMatpower()));
    valueOf(writeCase(other, folder.path()));
    EXPECT_TRUE(valueOf(readCase(folder.path())) == other);
    EXPECT_EQ(readFile(folder.filePath("notes.txt")), "mine");
    EXPECT_THAT(problemsOf(writeCase(other, folder.filePath("notes.txt/case"))), HasSubstr("cannot be made"));
}

TEST(CaseWriter, EveryTableExportsAndImportsBack) {
    const Case grid = valueOf(smallCaseWith());
    const QTemporaryDir folder;
    for (const auto& [name, table] : grid.tables()) {
        for (const char* file : {"any.csv", "any.xlsx"}) {
            valueOf(writeCaseTable(grid, table->schema(), folder.filePath(file)));
            Case without = grid;
            without.setTable(table->schema().build({}));
            const ImportPlan plan = planImport(without, {folder.filePath(file)});
            ASSERT_TRUE(plan.change) << problemsOf(plan);
            EXPECT_TRUE(plan.change->after == grid) << name.toStdString();
        }
    }
    EXPECT_FALSE(writeCaseTable(grid, schemaOf<Outage>(), folder.filePath("outages.doc")));
}

} // namespace nodal::test
