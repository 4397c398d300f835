#include "core/network/flows_study.h"
#include "tests/core/network/small_grids.h"

#include <gmock/gmock.h>

namespace nodal::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

auto nearFlows(const std::vector<double>& mw, double tolerance = 1e-6) {
    return testing::Pointwise(testing::DoubleNear(tolerance), mw);
}

FlowsResult flowsOf(const Network& network, const FlowsOptions& options = {}) {
    return valueOf(runFlows(inputsOf(network), options, {}));
}

TEST(Flows, SplitInverselyToReactance) {
    const FlowsResult result = flowsOf(triangleWithSpur());
    EXPECT_THAT(result.flowsMw, nearFlows({30, 30, 60, 90}));
    EXPECT_NEAR(result.mismatchMw, 90, 1e-9);
    EXPECT_TRUE(result.overloads.empty()) << "A rating of 0 is no limit";
}

TEST(Flows, ALostBridgeIsAnIslandAndAnyOtherLossMovesItsFlow) {
    Network network = triangleWithSpur();
    network.branches[0].normalMw = 80;
    const FlowsResult result = flowsOf(network, {.screensContingencies = true});
    ASSERT_EQ(result.overloads.size(), 1U);
    EXPECT_EQ(result.overloads[0].contingency, "3");
    EXPECT_NEAR(result.overloads[0].flowMw, 90, 1e-9);
    ASSERT_EQ(result.islands.size(), 1U);
    EXPECT_EQ(result.islands[0].contingency, "4");
    EXPECT_THAT(result.islands[0].buses, ElementsAre(4));
    EXPECT_EQ(result.islands[0].unservedMw, 90);
    EXPECT_THAT(plainText(flowsReport(inputsOf(network), result)).toStdString(),
                HasSubstr("branch 1 (1 to 2) after the loss of 3"));
    EXPECT_THAT(flowsOf(network, {.out = {"3"}}).flowsMw, nearFlows({90, 90, 0, 90}));
}

TEST(Flows, AnUnconnectedBusIsNamedWithItsLoad) {
    Network network = triangleWithSpur();
    network.buses.push_back({.number = 5, .loadMw = 7});
    const FlowsResult result = flowsOf(network);
    EXPECT_THAT(result.flowsMw, nearFlows({30, 30, 60, 90}));
    ASSERT_EQ(result.islands.size(), 1U);
    EXPECT_THAT(result.islands[0].buses, ElementsAre(5));
    EXPECT_EQ(result.islands[0].unservedMw, 7);
}

TEST(Flows, NegativeReactanceKeepsItsSign) {
    EXPECT_THAT(flowsOf(gridOf({0, 100, 0}, {line(1, 2), line(1, 3, 0.2), line(3, 2, -0.1)})).flowsMw,
                nearFlows({50, 50, 50}));
}

TEST(Flows, ZeroReactanceIsABusTie) {
    EXPECT_THAT(flowsOf(gridOf({0, 100, 0}, {line(1, 2), line(1, 3, 0), line(3, 2)})).flowsMw,
                nearFlows({50, 50, 50}, 1e-3));
}

TEST(Flows, ReactancesThatCancelAreRefusedByName) {
    EXPECT_THAT(problemsOf(runFlows(inputsOf(gridOf({0, 100}, {line(1, 2), line(1, 2, -0.1)})), {}, {})),
                HasSubstr("negative reactance: 2."));
}

TEST(Flows, APositiveShiftHoldsFlowBack) {
    Network network = gridOf({0, 100}, {line(1, 2), line(1, 2)});
    network.branches[1].shiftDegrees = 2.864789;
    EXPECT_THAT(flowsOf(network).flowsMw, nearFlows({75, 25}, 1e-4));
}

TEST(Flows, TapsScaleReactanceAndShuntsDraw) {
    Network network = gridOf({0, 80}, {line(1, 2), line(1, 2)});
    network.branches[1].tapRatio = 2;
    network.buses[1].shuntMw = 10;
    EXPECT_THAT(flowsOf(network).flowsMw, nearFlows({60, 30}));
}

TEST(Flows, AnUnknownBranchOrNoNetworkIsRefused) {
    EXPECT_THAT(problemsOf(runFlows(inputsOf(triangleWithSpur()), {.out = {"9"}}, {})), HasSubstr("no branch 9"));
    EXPECT_THAT(problemsOf(runFlows({}, {}, {})), HasSubstr("no network"));
}

TEST(Bridges, ParallelCircuitsAreNot) {
    const Network network = gridOf({0, 0, 0}, {line(1, 2), line(2, 1), line(2, 3)});
    EXPECT_THAT(bridges(network, closedBranches(network)), ElementsAre(false, false, true));
    EXPECT_THAT(bridges(network, closedBranches(network, {0})), ElementsAre(false, true, true));
}

} // namespace
} // namespace nodal::test
