#include "core/fleet/availability.h"

#include "core/model/load.h"
#include "core/model/outage.h"
#include "core/model/resource.h"
#include "tests/support/small_case.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

namespace nodal::test {
using testing::ElementsAre;

namespace {

const Horizon elevenToTwo{Time(Seconds(1782921600)), 3}; // From 2026-07-01 11:00 CDT.

std::vector<double> totals(const Case& grid, const QSet<QString>& delayed = {}) {
    return availableMw(grid, availability(grid, elevenToTwo, delayed), elevenToTwo.hours);
}

Outage derate(const char* id, const char* resource, double mw, const char* start, const char* end) {
    return {.id = id, .resource = resource, .start = at(start), .end = at(end), .mw = mw};
}

} // namespace

TEST(Availability, DelayingAnOutageTurnsItsOutHoursOff) {
    const Case grid = twoUnitInputs().grid;
    EXPECT_THAT(totals(grid), ElementsAre(500, 300, 300));
    EXPECT_THAT(totals(grid, {"P1"}), ElementsAre(500, 500, 500));
    EXPECT_EQ(availability(grid, elevenToTwo, {"P1"})[1][1].status, CopStatus::Off);
}

TEST(Availability, DeratesTakeEveryHourTouchedAndNeverMoreThanTheUnit) {
    Case grid = twoUnitInputs().grid;
    grid.add(derate("D1", "OAK", 200, "2026-07-01T11:59", "2026-07-01T12:01"));
    grid.add(derate("D2", "OAK", 150, "2026-07-01T12:00", "2026-07-01T14:00"));
    EXPECT_THAT(totals(grid), ElementsAre(300, 0, 150));
}

TEST(Availability, AnOutageThatStaysKeepsTheHoursOfADelayedOne) {
    Case grid = twoUnitInputs().grid;
    grid.add(Outage{.id = "F1",
                    .resource = "ELM",
                    .type = OutageType::Forced,
                    .start = at("2026-07-01T13:00"),
                    .end = at("2026-07-02T00:00")});
    grid.add(Outage{.id = "R1",
                    .resource = "OAK",
                    .status = OutageStatus::Received,
                    .start = at("2026-07-01T00:00"),
                    .end = at("2026-07-02T00:00")});
    EXPECT_THAT(totals(grid, {"P1"}), ElementsAre(500, 500, 300));
}

TEST(Availability, RowsThatShareAnHourGiveTheLeastInEitherOrder) {
    Case grid = twoUnitInputs().grid;
    std::vector<CopEntry> cop{{"OAK", at("2026-07-01T00:00"), at("2026-07-01T11:30"), CopStatus::Emergency},
                              {"OAK", at("2026-07-01T11:30"), at("2026-07-02T00:00"), CopStatus::On, 280}};
    for (int order = 0; order < 2; ++order) {
        grid.set(cop);
        EXPECT_THAT(totals(grid), ElementsAre(200, 280, 280));
        std::swap(cop[0], cop[1]);
    }
}

TEST(Availability, OnlyTheLargestConfigurationOfATrainCounts) {
    Case grid;
    grid.set<Resource>({{.name = "1x1", .hslMw = 250, .train = "T"}, {.name = "2x1", .hslMw = 500, .train = "T"}});
    grid.set<CopEntry>({{"2x1", at("2026-07-01T12:00"), at("2026-07-01T13:00"), CopStatus::Out}});
    EXPECT_THAT(totals(grid), ElementsAre(500, 250, 500));
}

TEST(Cop, ANewStatusSplitsRowsAndFillsGaps) {
    const std::vector<CopEntry> cop{{"A", at("2026-07-01T00:00"), at("2026-07-01T10:00"), CopStatus::On, 90}};
    const auto changed = withStatus(cop, "A", {at("2026-07-01T08:00"), at("2026-07-01T12:00")}, CopStatus::OnRuc);
    ASSERT_EQ(changed.size(), 3U);
    EXPECT_EQ(changed[0].end, at("2026-07-01T08:00"));
    EXPECT_EQ(std::tuple(changed[1].status, changed[1].hslMw), std::tuple(CopStatus::OnRuc, 90));
    EXPECT_EQ(changed[2].interval(), (Interval{at("2026-07-01T10:00"), at("2026-07-01T12:00")}));
    EXPECT_EQ(withStatus(cop, "A", {at("2026-07-01T08:00"), at("2026-07-01T12:00")}, CopStatus::OnRuc,
                         [](CopStatus s) { return s == CopStatus::Out; })
                  .size(),
              1U);
}

TEST(Load, SpreadsByBusLoadAndCountsTiesByTheirPartOfAnHour) {
    Case grid = twoUnitInputs().grid;
    grid.network = std::make_shared<Network>(Network{100, {{.number = 1, .loadMw = 10}, {.number = 2, .loadMw = 40}}});
    grid.add(TieSchedule{"EAST", 1, at("2026-07-01T11:30"), at("2026-07-01T13:00"), -100});
    EXPECT_THAT(busLoadMw(grid, elevenToTwo)[0], ElementsAre(50, 200));
    EXPECT_THAT(valueOf(demandMw(grid, elevenToTwo)), ElementsAre(300, 450, 350));
    EXPECT_THAT(problemsOf(demandMw(grid, {at("2026-07-01T15:00"), 2})),
                testing::HasSubstr("no load for 2026-07-01 16:00"));
}

} // namespace nodal::test
