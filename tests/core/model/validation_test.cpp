#include "core/catalog/product_catalog.h"
#include "core/model/ancillary.h"
#include "core/model/cop.h"
#include "core/model/load.h"
#include "core/model/outage.h"
#include "core/model/resource.h"
#include "tests/support/small_case.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {
using testing::HasSubstr;

namespace {

std::string verdictOn(const Case& grid) {
    return describe(asProblems(catalog().checkCase(grid))).toStdString();
}

} // namespace

TEST(Validation, ASoundCaseHasNoProblems) {
    EXPECT_EQ(verdictOn(twoUnitInputs().grid), "");
}

TEST(Validation, EveryProblemIsReportedWithItsPlace) {
    Case grid = twoUnitInputs().grid;
    grid.add(Resource{.name = "OAK", .hslMw = 10, .lslMw = 20, .minUpH = -1});
    grid.add(CopEntry{"ASH", at("2026-07-01T10:00"), at("2026-07-01T09:00")});
    grid.add(CopEntry{"OAK", at("2026-07-01T10:00"), at("2026-07-01T11:00"), CopStatus::Out});
    grid.add(Outage{.id = "P2", .start = at("2026-07-01T10:00"), .end = at("2026-07-01T11:00")});
    grid.add(ZoneLoad{at("2026-07-01T20:30"), "1", 5});
    grid.add(Storage{"ELM", 0, 10, 11});
    grid.settings.emergency->end = grid.settings.emergency->start;
    const std::string verdict = verdictOn(grid);
    for (const char* expected :
         {"resources.csv line 4, column resource: OAK is listed twice",
          "resources.csv line 4, column min_up_h: -1 is below", "resources.csv line 4: OAK has an LSL of 20.0 MW",
          "cop.csv line 4, column resource: ASH is not in resources.csv", "cop.csv line 4, column end:",
          "cop.csv line 5, column start: OAK has two different plans", "outages.csv line 3: Outage P2 must name",
          "load.csv line 9: Load is hourly", "storage.csv line 2: ELM starts", "case.json, column emergency.end"})
        EXPECT_THAT(verdict, HasSubstr(expected));
}

TEST(Validation, AnUnchangedTableIsCheckedAgainWhenWhatItNamesChanges) {
    const Case sound = twoUnitInputs().grid;
    Case grid = sound;
    grid.set(std::vector{Resource{.name = "OAK", .hslMw = 10}});
    EXPECT_THAT(describe(asProblems(catalog().checkCase(grid, sound))).toStdString(),
                HasSubstr("outages.csv line 2, column resource: ELM is not in resources.csv"));
}

TEST(Validation, ANetworkMustHaveTheBusesBranchesAndZonesNamed) {
    Case grid = twoUnitInputs().grid;
    grid.network = std::make_shared<Network>(Network{100, {{.number = 7, .area = 2, .loadMw = 10}}});
    grid.add(Resource{.name = "ASH", .bus = 8});
    grid.add(Outage{.id = "L1", .branch = "1", .start = at("2026-07-01T10:00"), .end = at("2026-07-01T11:00")});
    const std::string verdict = verdictOn(grid);
    for (const char* expected : {"OAK needs a bus", "has no bus 8", "has no branch 1", "Zone \"1\" is not an area"})
        EXPECT_THAT(verdict, HasSubstr(expected));
}

TEST(CaseTables, CellsBuildTheSameTableAgain) {
    const Case grid = twoUnitInputs().grid;
    Case rebuilt{grid};
    for (const auto& [name, table] : grid.tables())
        rebuilt.setTable(catalog().table(name)->build(table->allCells()));
    EXPECT_TRUE(rebuilt == grid);
    rebuilt.add(Resource{.name = "ASH"});
    EXPECT_FALSE(rebuilt == grid);
}

} // namespace nodal::test
