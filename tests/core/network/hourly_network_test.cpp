#include "core/model/load.h"
#include "core/model/outage.h"
#include "core/model/resource.h"
#include "core/model/security_tables.h"
#include "core/network/network_catalog.h"
#include "core/study/catalog.h"
#include "tests/core/network/small_grids.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using testing::DoubleNear;
using testing::Pointwise;

class Hourly : public testing::Test {
protected:
    void SetUp() override {
        Network network = triangleWithSpur();
        network.buses[2].loadMw = 30;
        network.branches[0].normalMw = 100;
        grid = inputsOf(network).grid;
        grid.add(Resource{.name = "A", .bus = 1, .hslMw = 200});
        for (int t = 0; t < horizon.hours; ++t)
            grid.add(ZoneLoad{horizon.at(t), "1", 120});
    }
    void takeOut(const char* branch) {
        grid.add(Outage{.id = "T", .branch = branch, .start = horizon.at(1), .end = horizon.at(1) + Minutes(10)});
    }
    HourlyNetwork network(const QSet<QString>& delayed = {}) const {
        return valueOf(HourlyNetwork::of(grid, horizon, delayed));
    }

    Horizon horizon{at("2026-06-01T00:00"), 3};
    Case grid;
    std::vector<double> output{120};
};

TEST_F(Hourly, AnOutageChangesOnlyTheHoursThatItTouches) {
    takeOut("3");
    const HourlyNetwork hours = network();
    EXPECT_THAT(hours.flowsMw(0, output), Pointwise(DoubleNear(1e-9), {40, 40, 80, 90}));
    EXPECT_THAT(hours.flowsMw(1, output), Pointwise(DoubleNear(1e-9), {120, 120, 0, 90}));
    EXPECT_EQ(&hours.topology(0), &hours.topology(2));
    EXPECT_TRUE(network({"T"}).topology(1).isClosed(2));
}

TEST_F(Hourly, AShortfallScalesAllLoadsAlike) {
    EXPECT_NEAR(network().flowsMw(0, std::vector{60.0})[3], 45, 1e-9);
}

TEST_F(Hourly, ADarkIslandIsNamedAndLeavesTheDemand) {
    grid.network = inputsOf(gridOf({0, 0, 90, 30}, triangleWithSpur().branches)).grid.network;
    takeOut("4");
    const HourlyNetwork hours = network();
    ASSERT_EQ(hours.islands(1).size(), 1U);
    EXPECT_EQ(hours.islands(1)[0].name, "4");
    EXPECT_EQ(hours.unservedMw(1), 30);
    EXPECT_EQ(hours.demandMw(1), 90);
    EXPECT_TRUE(hours.isCutOff(1, 3));
    EXPECT_FALSE(hours.isCutOff(0, 3));
}

TEST_F(Hourly, AnIslandWithAResourceMustBalanceItself) {
    grid.network = inputsOf(gridOf({0, 0, 90, 30}, triangleWithSpur().branches)).grid.network;
    grid.add(Resource{.name = "B", .bus = 4, .hslMw = 50});
    takeOut("4");
    const HourlyNetwork hours = network();
    EXPECT_TRUE(hours.screen(1, std::vector{90.0, 30.0}).empty());
    const std::vector<LimitFlow> found = hours.screen(1, std::vector{110.0, 10.0});
    ASSERT_EQ(found.size(), 1U);
    EXPECT_NEAR(found[0].flowMw, -20, 1e-9);
    EXPECT_EQ(hours.describe(1, found[0].limit), "the balance of the island at 4");
    EXPECT_THAT(hours.resourceFactors(hours.row(1, found[0].limit)), Pointwise(DoubleNear(1e-9), {-0.25, 0.75}));
    EXPECT_EQ(hours.limitNamed(1, LimitKind::Island, "4", ""), found[0].limit);
}

TEST_F(Hourly, AGenericConstraintSumsItsBranchesWhileItHolds) {
    grid.set<GenericTerm>({{"EXPORT", "1"}, {"EXPORT", "3"}});
    grid.add(GenericConstraint{"EXPORT", horizon.at(2), {}, 110});
    const HourlyNetwork hours = network();
    EXPECT_TRUE(hours.screen(0, output, {.intactOnly = true}).empty());
    const std::vector<LimitFlow> found = hours.screen(2, output, {.intactOnly = true});
    ASSERT_EQ(found.size(), 1U);
    EXPECT_NEAR(found[0].excessMw(), 10, 1e-9);
    EXPECT_EQ(hours.limitMw(2, found[0].limit), 110);
    EXPECT_EQ(hours.limitNamed(2, LimitKind::Generic, "EXPORT", ""), found[0].limit);
    EXPECT_THAT(hours.busPrices(2, 30, std::vector<LimitPrice>{{found[0].limit, 12}}),
                Pointwise(DoubleNear(1e-9), {18, 30, 30, 30}));
}

TEST_F(Hourly, ListedContingenciesReplaceTheSingleBranches) {
    EXPECT_EQ(network().screen(0, output).size(), 1U);
    grid.set<ContingencyElement>({{"UNIT", "", "A"}, {"TOWER", "1"}, {"TOWER", "3"}});
    const HourlyNetwork hours = network();
    EXPECT_TRUE(hours.screen(0, output).empty());
    EXPECT_THAT(hours.topology(0).splittingContingencies(), testing::ElementsAre(1));
    EXPECT_THAT(hours.topology(0).busesCutOffBy(1), testing::ElementsAre(0));
    const Limit afterUnit = hours.limitNamed(0, LimitKind::Branch, "1", "UNIT").value();
    EXPECT_NEAR(hours.resourceFactors(hours.row(0, afterUnit))[0], 0, 1e-9);
    EXPECT_FALSE(hours.limitNamed(0, LimitKind::Branch, "1", "OTHER"));
}

TEST_F(Hourly, ADcTieInjectsAtItsBus) {
    grid.add(TieSchedule{"EAST", 2, horizon.at(0), horizon.at(1), 30});
    const HourlyNetwork hours = network();
    EXPECT_EQ(hours.demandMw(0), 90);
    EXPECT_NEAR(hours.flowsMw(0, std::vector{90.0})[0], 20, 1e-9);
    EXPECT_NEAR(hours.row(0, {LimitKind::Branch, 0}).constantMw, -10, 1e-9);
}

TEST_F(Hourly, RowsUnderSeveralContingenciesAddUp) {
    // Branch 1 takes a third of A's output intact, all of it without branch 3, and none without itself.
    const HourlyNetwork hours = network();
    EXPECT_NEAR(hours.resourceFactors(hours.row(0, 0, std::vector{-1, 2, 0}))[0], 4.0 / 3, 1e-9);
}

TEST_F(Hourly, ACaseWithNoNetworkIsOneBus) {
    grid.network.reset();
    EXPECT_EQ(network().demandMw(0), 120);
    EXPECT_TRUE(network().screen(0, output).empty());
}

TEST_F(Hourly, IncompleteTablesAreReported) {
    Catalog catalog;
    addNetworkParts(catalog);
    grid.add(GenericConstraint{"EMPTY", {}, {}, 1});
    grid.add(ContingencyElement{"NOTHING"});
    const std::string text = describe(asProblems(catalog.checkCase(grid))).toStdString();
    EXPECT_THAT(text, testing::HasSubstr("limits nothing"));
    EXPECT_THAT(text, testing::HasSubstr("either a branch or a Resource"));
}

} // namespace
} // namespace nodal::test
