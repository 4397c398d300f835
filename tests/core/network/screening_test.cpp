#include "tests/core/network/small_grids.h"

#include <gmock/gmock.h>

#include <map>
#include <numeric>
#include <random>

namespace nodal::test {
namespace {

struct RandomGrid {
    std::shared_ptr<const Network> network;
    Contingencies contingencies;
    std::vector<double> unitMw; // Unit i is at bus i.
    std::vector<double> injectionMw;
};

RandomGrid randomGrid(unsigned seed) {
    std::mt19937 random(seed);
    const auto below = [&](int count) { return static_cast<int>(random() % count); };
    const int busCount = seed % 20 == 0 ? 90 : 4 + below(12);
    std::vector<double> loadsMw(busCount);
    std::vector<Branch> branches;
    for (int bus = 1; bus <= busCount; ++bus) {
        loadsMw[bus - 1] = 1 + below(60);
        for (int i = bus > 1 ? 1 + below(2) : 0; i > 0; --i) {
            branches.push_back(line(bus, 1 + below(bus - 1), 0.02 + below(20) / 100.0, below(5) * 20));
            branches.back().emergencyMw = below(2) * 1.2 * branches.back().normalMw;
            branches.back().shiftDegrees = below(10) == 0 ? 1.5 : 0;
        }
    }
    RandomGrid made{std::make_shared<const Network>(gridOf(loadsMw, branches))};
    std::vector<Contingency> list = *everySingleBranch(*made.network);
    const int branchCount = static_cast<int>(branches.size());
    for (int bus = 0; bus < busCount; ++bus) {
        made.unitMw.push_back(below(60));
        made.injectionMw.push_back(made.unitMw[bus] - loadsMw[bus]);
        const int branch = below(branchCount);
        list.push_back({"double", {branch, (branch + 1 + below(branchCount - 1)) % branchCount}});
        list.push_back({"unit", {}, {{bus, bus, 30}}});
        list.push_back({"both", {branch}, {{bus, bus, 60}}});
    }
    made.contingencies = std::make_shared<const std::vector<Contingency>>(list);
    return made;
}

// By factoring the grid again with the equipment gone. None where that splits it.
std::optional<std::vector<double>> flowsAfter(const RandomGrid& grid, const Contingency& lost) {
    const DcModel model = valueOf(DcModel::make(*grid.network, closedBranches(*grid.network, lost.branches)));
    if (model.islands().islandCount > 1)
        return std::nullopt;
    std::vector<double> injection = grid.injectionMw;
    double totalMw = 0;
    for (const Bus& bus : grid.network->buses)
        totalMw += bus.loadMw;
    for (const Contingency::Unit& unit : lost.units) {
        injection[unit.bus] -= grid.unitMw[unit.resource];
        for (size_t bus = 0; bus < injection.size(); ++bus)
            injection[bus] += grid.unitMw[unit.resource] * grid.network->buses[bus].loadMw / totalMw;
    }
    return model.flowsMw(injection);
}

TEST(Screening, FindsExactlyWhatFactoringEachContingencyFinds) {
    size_t compared = 0;
    for (unsigned seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        const RandomGrid grid = randomGrid(seed);
        const auto topology = valueOf(Topology::of(grid.network, {}, grid.contingencies));
        std::map<std::pair<int, int>, double> expected;
        std::map<int, double> worstMw;
        std::vector<int> splitting;
        for (int c = 0; c < std::ssize(*grid.contingencies); ++c) {
            const auto flows = flowsAfter(grid, (*grid.contingencies)[c]);
            if (!flows)
                splitting.push_back(c);
            for (int k = 0; flows && k < std::ssize(*flows); ++k) {
                if (std::abs((*flows)[k]) <= topology->ratingMw(k, true) + 1e-3)
                    continue;
                expected[{k, c}] = (*flows)[k];
                worstMw[k] = std::max(worstMw[k], std::abs((*flows)[k]));
            }
        }
        EXPECT_EQ(topology->splittingContingencies(), splitting);

        const std::vector<double> intact = topology->model().flowsMw(grid.injectionMw);
        std::vector<LimitFlow> found = topology->screen(intact, grid.unitMw);
        std::erase_if(found, [](const LimitFlow& flow) { return flow.limit.contingency < 0; });
        ASSERT_EQ(found.size(), expected.size());
        for (const LimitFlow& flow : found)
            ASSERT_NEAR(flow.flowMw, expected.at({flow.limit.element, flow.limit.contingency}), 1e-6);
        compared += found.size();

        for (const LimitFlow& flow : topology->screen(intact, grid.unitMw, {.worstOnly = true})) {
            const LimitRow row = topology->row(flow.limit.element, flow.limit.contingency);
            double mw =
                std::inner_product(row.byBus.begin(), row.byBus.end(), grid.injectionMw.begin(), row.constantMw);
            for (const auto& [unit, factor] : row.lostResources)
                mw += (factor - row.byBus[unit]) * grid.unitMw[unit];
            ASSERT_NEAR(mw, flow.flowMw, 1e-6);
            if (flow.limit.contingency >= 0) {
                ASSERT_NEAR(std::abs(flow.flowMw), worstMw.at(flow.limit.element), 1e-5);
                worstMw.erase(flow.limit.element);
            }
        }
        EXPECT_TRUE(worstMw.empty());
    }
    EXPECT_GT(compared, 5000U);
}

TEST(Screening, AnEqualGridSharesItsFactors) {
    const auto make = [] {
        const auto network = std::make_shared<const Network>(triangleWithSpur());
        return valueOf(Topology::of(network, {1}, everySingleBranch(*network)));
    };
    EXPECT_EQ(make(), make());
}

TEST(Screening, PreparingStopsOnCancel) {
    const RandomGrid grid = randomGrid(1);
    const auto topology = valueOf(Topology::of(grid.network, {}, grid.contingencies));
    const Progress progress;
    EXPECT_TRUE(topology->prepare(progress, 2));
    progress.cancel();
    EXPECT_FALSE(topology->prepare(progress, 2));
}

} // namespace
} // namespace nodal::test
