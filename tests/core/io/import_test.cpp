#include "core/fleet/availability.h"
#include "core/io/import/import_report.h"
#include "core/model/ancillary.h"
#include "core/model/dam_tables.h"
#include "core/model/load.h"
#include "core/model/offer_tables.h"
#include "core/model/outage.h"
#include "core/model/security_tables.h"
#include "core/model/settlement_tables.h"
#include "core/model/three_part_offer.h"
#include "tests/core/io/io_support.h"

namespace nodal::test {
namespace {

Case smallCase() {
    return valueOf(smallCaseWith());
}

Case triangleCase() {
    return valueOf(caseOf({{"case.json", smallCaseFiles()["case.json"]}, {"network.m", triangleMatpower()}}));
}

std::vector<double> hslsAt(const Case& grid, const char* hour) {
    std::vector<double> hsls;
    for (const std::vector<ResourceHour>& hours : availability(grid, {at(hour), 1}))
        hsls.push_back(std::round(hours[0].hslMw * 1e6) / 1e6);
    return hsls;
}

constexpr const char* unplannedHeader =
    "Resource Name,Resource Unit Code,Outage Type,Effective MW Reduction Due to Outage,"
    "Actual Outage Start,Planned End Date,Actual End Date";

} // namespace

TEST(Import, IsOneUndoableChangeAndRepeatsAsNone) {
    const Files files{{"anything.txt", "Start\tZone\tMW\n2026-10-30 16:00\t1\t99\n2026-10-30 17:00\t1\t98\n"}};
    const ImportPlan plan = planOf(smallCase(), files);
    ASSERT_TRUE(plan.change);
    EXPECT_TRUE(plan.change->isUndoable);
    EXPECT_EQ(plan.change->what, "Imported anything.txt.");
    EXPECT_THAT(systemLoadMw(plan.change->after, {at("2026-10-30T16:00"), 2}), ElementsAre(99, 98));
    EXPECT_EQ(plan.change->after.rows<ZoneLoad>().size(), 3U);
    EXPECT_THAT(plainText(importReport(smallCase(), plan)).toStdString(), HasSubstr("1,501")); // 1650 - 99 - 50.
    EXPECT_FALSE(planOf(plan.change->after, files).change);
}

TEST(Import, OneBadFileStopsThemAll) {
    const ImportPlan plan =
        planOf(smallCase(), {{"a.csv", "start,zone,mw\n2026-10-30 17:00,1,5\n"},
                             {"b.csv", "start,zone,mw\n2026-10-30 18:00,1,5\n\n2026-10-30 18:00,1,6\n"}});
    EXPECT_FALSE(plan.change);
    EXPECT_THAT(problemsOf(plan), HasSubstr("b.csv line 4"));
    EXPECT_THAT(problemsOf(planOf(smallCase(), {{"n.m", triangleMatpower()}})), HasSubstr("OAK_1 needs a bus"));
}

TEST(Import, FewColumnsMeanTheEverydayTableAndInstructionsAreRefused) {
    EXPECT_EQ(planOf(smallCase(), {{"x.csv", "resource,start,end,status\n"}}).files.at(0).kind, "cop");
    EXPECT_THAT(problemsOf(planOf(smallCase(), {{"cop.csv", "resource,start,end\n"}})),
                HasSubstr("column status: This column is missing"));
    EXPECT_THAT(problemsOf(planOf(smallCase(), {{"outage_delays.csv", "instruction,outage\n"}})),
                HasSubstr("records instructions"));
}

TEST(Import, UpdatedRowKeepsTheColumnsThatTheFileLacks) {
    const Resource oak =
        importedInto(smallCase(), {{"r.csv", "resource,category,hsl_mw\nOAK_1,CCGT90,900\n"}}).rows<Resource>()[0];
    EXPECT_EQ(std::tie(oak.hslMw, oak.lslMw, oak.qse), std::tuple(900, 120, "Q1"));
}

TEST(Import, UnknownHeadersNeedAMappingWhichIsRemembered) {
    const Files files{{"d.csv", "Date,HE,Demand\n11/01/2026,1,7\n11/01/2026,25,8\n"}};
    const ImportPlan unmapped = planOf(smallCase(), files);
    EXPECT_THAT(problemsOf(unmapped), HasSubstr("no known layout: Date, HE, Demand"));

    Mappings taught;
    taught.layouts[layoutKey(unmapped.files[0].headers)] = {"load",
                                                            {{"start", "HE"}, {"zone", "=West"}, {"mw", "Demand"}}};
    const QTemporaryDir folder;
    valueOf(saveMappings(taught, folder.filePath("new/mappings.json")));
    const ZoneLoad last =
        importedInto(smallCase(), files, {valueOf(loadMappings(folder.filePath("new/mappings.json")))})
            .rows<ZoneLoad>()
            .back();
    EXPECT_EQ(std::tie(last.start, last.zone, last.mw), std::tuple(at("2026-11-01T23:00"), "West", 8));
    EXPECT_FALSE(loadMappings(writeFile(folder.filePath("bad.json"), R"({"names": 3})")));
    EXPECT_THAT(problemsOf(planOf(smallCase(), files, {{}, TableMapping{"load", {{"watts", "Demand"}}}})),
                HasSubstr("\"watts\" is not one of"));
}

TEST(Import, CopHoursAreJoinedAndCutIntoTheOldPlan) {
    const Case grid = importedInto(
        smallCase(),
        {{"c.csv", "Delivery Date,Resource Name,Hour Ending,Status,High Sustained Limit,Reg Up,Reg Down,RRSPFR\n"
                   "10/31/2026,oak_1,09:00,ONREG,800,10,99,5\n10/31/2026,oak_1,10:00,ONREG,800,10,99,5\n"}});
    std::vector<CopEntry> oak = grid.rows<CopEntry>();
    std::erase_if(oak, [](const CopEntry& entry) { return entry.resource != "OAK_1"; });
    ASSERT_EQ(oak.size(), 3U);
    EXPECT_EQ(oak[0].end, at("2026-10-31T08:00"));
    EXPECT_EQ(oak[1].start, at("2026-10-31T10:00"));
    EXPECT_EQ(std::tie(oak[2].start, oak[2].end, oak[2].hslMw, oak[2].asMw),
              std::tuple(oak[0].end, oak[1].start, 800, 15));
}

TEST(Import, UnmatchedNamesAreListedAndCanBeMapped) {
    const Files files{
        {"o.csv",
         unplannedHeader +
             QByteArray("\nOAK,OAK_CT1,Forced Extension,90,2026-10-30 08:00,2026-10-31 08:00,\n"
                        "OAK,OAK_CT1,Maintenance Level 2,20,2026-10-30 08:00,2026-11-09,2026-10-30 12:59:59.999\n")}};
    const ImportPlan plan = planOf(smallCase(), files);
    ASSERT_EQ(plan.unmatched.size(), 1U);
    EXPECT_EQ(std::tie(plan.unmatched[0].name, plan.unmatched[0].rows), std::tuple("OAK_CT1", 2));
    EXPECT_THAT(plan.unmatched[0].suggestions, ElementsAre("OAK_1"));
    EXPECT_THAT(problemsOf(plan), HasSubstr("o.csv line 2: Rows are left out"));

    const Case grid = importedInto(smallCase(), files, {{{}, {{"OAK_CT1", "OAK_1"}}}});
    EXPECT_EQ(hslsAt(grid, "2026-10-30T12:00")[0], 1250.5 - 90 - 20);
    EXPECT_EQ(hslsAt(grid, "2026-10-30T13:00")[0], 1250.5 - 90);
    EXPECT_EQ(grid.rows<Outage>().back().type, OutageType::Maintenance);
}

TEST(Import, ErcotsOutageWorkbookHasNotesTitlesAndAFooter) {
    const QByteArray rows =
        sheetRow(1, {"Unplanned Resource Outages Report"}) + sheetRow(5, QByteArray(unplannedHeader).split(',')) +
        sheetRow(6, {"OAK", "OAK_1", "Forced", "30", "Oct 30, 2026 8:00:00 AM", "Oct 31, 2026 8:00:00 AM"}) +
        sheetRow(7, {"Nov 3, 2026", "1", "5:00:50 AM"});
    const QByteArray book =
        workbookOf({{"Info", sheetRow(1, {"About this report"})}, {"Unplanned Resource Outages", rows}});
    const Case grid = importedInto(smallCase(), {{"report.zip", zipOf({{"report.xlsx", book}})}});
    ASSERT_EQ(grid.rows<Outage>().size(), 3U);
    EXPECT_EQ(grid.rows<Outage>()[2].start, at("2026-10-30T08:00"));
}

TEST(Import, OutageSchedulerCodesGroupsAndBranches) {
    const QByteArray csv = "OutageIdentifier,PlannedStartDate,PlannedEndDate,ActualStartDate,OutageStatus,OutageType,"
                           "SubmitTime,EquipmentName,GroupLabel\n"
                           "X1,2026-11-02T08:00,2026-11-03T08:00,,Apprv,PL,2026-09-01T10:00,G1,G\n"
                           "X2,2026-11-02T08:00,2026-11-03T08:00,2026-11-02T09:00,Study,M2,2026-09-01T10:00,LINE_A,G\n"
                           "X3,2026-11-02T08:00,2026-11-02T08:00,,Cancl,FR,2026-09-01T10:00,G2,\n";
    const ImportPlan plan = planOf(triangleCase(), {{"s.csv", csv}}, {{{}, {{"LINE_A", "2"}}}});
    EXPECT_THAT(problemsOf(plan), HasSubstr("line 4, column PlannedEndDate"));
    const std::vector<Outage>& outages = plan.change.value().after.rows<Outage>();
    ASSERT_EQ(outages.size(), 2U);
    EXPECT_EQ(std::tie(outages[0].resource, outages[0].type, outages[0].status),
              std::tuple("G1", OutageType::Planned, OutageStatus::Approved));
    EXPECT_EQ(std::tie(outages[1].branch, outages[1].status, outages[1].start, outages[1].linkedOutage),
              std::tuple("2", OutageStatus::Received, at("2026-11-02T09:00"), "X1"));
    EXPECT_THAT(problemsOf(planOf(triangleCase(), {{"s.csv", QByteArray(csv).replace("Apprv", "Maybe")}})),
                HasSubstr("line 2, column OutageStatus"));
}

TEST(Import, LoadReplacesItsHoursAndUsesTheModelInUse) {
    const Files files{
        {"f.csv",
         "DeliveryDate,HourEnding,North,West,SystemTotal,Model,InUseFlag\n"
         "10/30/2026,17:00,300,100,400,A3,Y\n10/30/2026,17:00,1,1,2,E,N\n10/30/2026,18:00,300,100,800,A3,Y\n"}};
    EXPECT_THAT(systemLoadMw(importedInto(smallCase(), files), {at("2026-10-30T16:00"), 2}), ElementsAre(400, 800));
    EXPECT_THAT(problemsOf(planOf(smallCase(), files)),
                HasSubstr("line 4, column SystemTotal: The zones sum to 400 MW"));
    EXPECT_THAT(busLoadMw(importedInto(triangleCase(), files), {at("2026-10-30T16:00"), 1})[0],
                ElementsAre(0, 100, 300));
    EXPECT_THAT(problemsOf(planOf(smallCase(), {{"f.csv", "DeliveryDate,HourEnding,SystemTotal,Model,InUseFlag\n"
                                                          "10/30/2026,17:00,400,E,N\n"}})),
                HasSubstr("No row is from the model in use"));
}

TEST(Import, ForecastsAreSharedBySizeOrGetAStandIn) {
    const Files solar{{"s.csv", "DELIVERY_DATE,HOUR_ENDING,STPPF_SYSTEM_WIDE\n10/30/2026,13,55\n"}};
    Case grid =
        importedInto(smallCase(), {{"w.csv", "DELIVERY_DATE,HOUR_ENDING,STWPF_SYSTEM_WIDE\n10/30/2026,13,200\n"}});
    grid = importedInto(grid, solar);
    EXPECT_THAT(hslsAt(grid, "2026-10-30T12:00"), ElementsAre(1200.5, 49.5, 50, 150, 55));
    EXPECT_THAT(problemsOf(planOf(triangleCase(), solar)), HasSubstr("no PVGR Resource"));
    EXPECT_THAT(planOf(smallCase(), solar).notes.join(' ').toStdString(),
                HasSubstr("s.csv ends at 2026-10-30 13:00 CDT, before the load does"));
}

TEST(Import, OutageCapacityDeratesOnlyWhatIsUnexplained) {
    const auto report = [](const char* mw) {
        return Files{{"c.csv", "Date,HourEnding,TotalResourceMW,TotalIRRMW\n10/30/2026,13," + QByteArray(mw) +
                                   ",9\n10/31/2026,20," + mw + ",9\n"}};
    };
    const Case grid = importedInto(importedInto(smallCase(), report("650")), report("130"));
    EXPECT_THAT(hslsAt(grid, "2026-10-30T12:00"), ElementsAre(1125.45, 44.55, 100, 300));
    EXPECT_THAT(hslsAt(grid, "2026-10-31T19:00"), ElementsAre(1170, 0, 100, 300)); // PEÑA_2's 49.5 MW are already out.
    EXPECT_THAT(problemsOf(planOf(smallCase(), report("2000"))), HasSubstr("more than the case's fleet"));
}

TEST(Import, AsPlan) {
    const Case grid = importedInto(
        smallCase(),
        {{"p.csv", "DeliveryDate,HourEnding,AncillaryType,Quantity,DSTFlag\n11/01/2026,02:00,NSPIN,1878,Y\n"}});
    const AsPlanEntry entry = grid.rows<AsPlanEntry>().at(0);
    EXPECT_EQ(std::tie(entry.start, entry.service, entry.mw),
              std::tuple(at("2026-11-01T07:00Z"), Service::NonSpin, 1878));
}

TEST(Import, SixtyDayDataIsReadByNameAndABlankCurveIsNoOffer) {
    const QByteArray csv =
        "Delivery Date,Hour Ending,Resource Name,Resource Type,QSE submitted Curve-MW1,QSE submitted Curve-Price1,"
        "QSE submitted Curve-MW2,QSE submitted Curve-Price2,Start Up Cold,Min Gen Cost,New Column,HSL,LSL,Resource "
        "Status\n"
        "07/09/2026,1,ELM_CC1_1,CCGT90,80,20,200,30,9000,25,777,200,80,ON\n"
        ",,,,,,,,,,,,,\n"
        "07/09/2026,1,ELM_CC1_2,CCGT90,,,,,,,777,420,150,OFF\n";
    const Files files{{"a.csv", csv}, {"b_correction.csv", QByteArray(csv).replace("200,30", "200,35")}};
    const Case grid = importedInto({}, files);
    EXPECT_EQ(grid.settings.now, at("2026-07-09T00:00"));
    const std::vector<Resource>& fleet = grid.rows<Resource>();
    EXPECT_EQ(std::tie(fleet.at(0).hslMw, fleet.at(1).hslMw, fleet[1].lslMw, fleet[1].train),
              std::tuple(200, 420, 150, "ELM_CC1"));
    const std::vector<EnergyOfferPoint>& points = grid.rows<EnergyOfferPoint>();
    ASSERT_EQ(points.size(), 2U);
    EXPECT_EQ(std::tie(points[1].resource, points[1].price), std::tuple("ELM_CC1_1", 35));
    EXPECT_EQ(grid.rows<ThreePartOffer>().size(), 1U);
    EXPECT_EQ(planOf(triangleCase(), files).unmatched.size(), 2U);
}

TEST(Import, PricesKeepBothKindsOfLoadZone) {
    const Case grid = importedInto(
        smallCase(),
        {{"rt.csv", "DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointType,"
                    "SettlementPointPrice,DSTFlag\n10/30/2026,1,2,LZ_WEST,LZEW,31,N\n10/30/2026,1,2,LZ_WEST,LZ,30,N\n"},
         {"as.csv", "Delivery Date,Hour Ending,REGDN,REGUP \n10/30/2026,02:00,1.5,7\n"}});
    ASSERT_EQ(grid.rows<RealTimePrice>().size(), 2U);
    for (const RealTimePrice& row : grid.rows<RealTimePrice>())
        EXPECT_EQ(std::pair(row.start, row.price), std::pair(at("2026-10-30T00:15"), row.isEnergyWeighted ? 31. : 30.));
    ASSERT_EQ(grid.rows<DamAsPrice>().size(), 2U);
    for (const DamAsPrice& row : grid.rows<DamAsPrice>())
        EXPECT_EQ(row.price, row.service == Service::RegUp ? 7 : 1.5);
}

// Two importers read this report: one for the fleet, and one for the awards.
TEST(Import, DamResourceDataGivesAwardsAndCountsEachRowOnce) {
    const ImportPlan plan = planOf(
        triangleCase(), {{"dam.csv", "Delivery Date,Hour Ending,Resource Name,Resource Type,HSL,Awarded Quantity\n"
                                     "10/31/2026,1,G1,SCGT90,100,60\n10/31/2026,1,G1,SCGT90,100,60\n"
                                     "10/31/2026,1,ELM,SCGT90,100,5\n10/31/2026,2,ELM,SCGT90,100,5\n"}});
    ASSERT_TRUE(plan.change) << problemsOf(plan);
    ASSERT_EQ(plan.change->after.rows<DamAward>().size(), 1U);
    EXPECT_EQ(plan.change->after.rows<DamAward>()[0].mw, 60);
    EXPECT_EQ(plan.unmatched.at(0).rows, 2);
    EXPECT_EQ(describe(plan.problems).count("An earlier row"), 1);
}

TEST(Import, ChangeTablesGiveContingenciesAndLoad) {
    const Files files{{"c.m", "function chgtab = c\ndefine_constants;\nchgtab = [\n7 0 CT_TBRCH 2 BR_STATUS CT_REP "
                              "0;\n7 0 CT_TGEN 2 GEN_STATUS CT_REP 0;\n"
                              "1 0 CT_TAREALOAD 1 CT_LOAD_ALL_P CT_REP 10;\n2 0 CT_TAREALOAD 2 CT_LOAD_ALL_P CT_REL "
                              "2;\n2 0 8 1 4 3 5;\n];"}};
    const Case grid = importedInto(triangleCase(), files, {{}, {}, at("2026-11-05T00:00")});
    const std::vector<ContingencyElement>& lost = grid.rows<ContingencyElement>();
    EXPECT_EQ(std::tie(lost.at(0).branch, lost.at(1).contingency, lost[1].resource), std::tuple("2", "C7", "G2"));
    EXPECT_THAT(systemLoadMw(grid, {at("2026-11-05T00:00"), 2}), ElementsAre(100, 215));
    EXPECT_THAT(problemsOf(planOf(smallCase(), files)), HasSubstr("needs its network"));
}

TEST(Import, WholeCaseTakesThePlaceOfTheOld) {
    EXPECT_TRUE(importedInto(triangleCase(), {{"small.zip", zipOf(smallCaseFiles())}}) == smallCase());
}

TEST(Import, CancelStopsPartWayAndChangesNothing) {
    QByteArray csv = "start,zone,mw\n";
    for (int zone = 0; zone < 10'000; ++zone)
        csv += "2026-10-30T16:00," + QByteArray::number(zone) + ",1\n";
    const QTemporaryDir folder;
    int reports = 0;
    const Progress* self = nullptr;
    const Progress progress([&](double, const QString&) {
        ++reports;
        self->cancel();
    });
    self = &progress;
    const ImportPlan plan = planImport(smallCase(), {writeFile(folder.filePath("load.csv"), csv)}, {}, progress);
    EXPECT_EQ(reports, 1);
    EXPECT_FALSE(plan.change);
    EXPECT_EQ(plan.problems.at(0).kind, Problem::Kind::Cancelled);
}

} // namespace nodal::test
