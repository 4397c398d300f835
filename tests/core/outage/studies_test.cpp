#include "core/outage/evaluation/compare.h"
#include "core/outage/evaluation/delay_costs.h"
#include "core/outage/evaluation/risk.h"
#include "tests/core/outage/small_desk.h"

#include <numbers>
#include <random>

namespace nodal::test {
namespace {

struct FleetUnit {
    double mw;
    double rate;
};

// Every state of the fleet, with the normal error integrated by the midpoint rule.
LossDistribution::Risk enumeratedRisk(const std::vector<FleetUnit>& fleet, double loadMw, double errorMw) {
    const int points = errorMw > 0 ? 16000 : 1;
    LossDistribution::Risk risk;
    for (unsigned state = 0; state < 1U << fleet.size(); ++state) {
        double chance = 1;
        double mw = 0;
        for (size_t u = 0; u < fleet.size(); ++u) {
            const bool isUp = (state >> u & 1U) != 0;
            chance *= isUp ? 1 - fleet[u].rate : fleet[u].rate;
            mw += isUp ? fleet[u].mw : 0;
        }
        const double from = errorMw > 0 ? std::clamp((mw - loadMw) / errorMw, -8.0, 8.0) : 0;
        const double width = (8 - from) / points;
        for (int i = 0; i < points; ++i) {
            const double z = from + (i + 0.5) * width;
            const double weight = errorMw > 0 ? width * std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi) : 1;
            const double deficit = loadMw + z * errorMw - mw;
            risk.probability += deficit > 0 ? chance * weight : 0;
            risk.unservedMw += std::max(0.0, deficit) * chance * weight;
        }
    }
    return risk;
}

} // namespace

TEST(OutageRisk, EqualsExactEnumerationOnRandomFleets) {
    std::mt19937 random(4);
    for (int round = 0; round < 100; ++round) {
        std::vector<FleetUnit> fleet(1 + random() % 10);
        LossDistribution loss;
        double totalMw = 0;
        for (FleetUnit& unit : fleet) {
            unit = {static_cast<double>(1 + random() % 300), static_cast<double>(random() % 101) / 100};
            loss.addUnit(unit.mw, unit.rate);
            totalMw += unit.mw;
        }
        const double loadMw = std::round(totalMw * static_cast<double>(random() % 120) / 50) / 2;
        const LossDistribution::Risk exact = enumeratedRisk(fleet, loadMw, 0);
        EXPECT_NEAR(loss.beyond(totalMw - loadMw, 0).probability, exact.probability, 1e-12) << round;
        EXPECT_NEAR(loss.beyond(totalMw - loadMw, 0).unservedMw, exact.unservedMw, 1e-9) << round;
    }
}

TEST(OutageRisk, KeepsTheMeanOfAFractionalLoss) {
    LossDistribution loss;
    loss.addUnit(10.25, 0.2);
    EXPECT_NEAR(loss.beyond(0, 0).unservedMw, 2.05, 1e-12);
}

TEST(OutageRisk, EqualsEnumerationBeforeAndAfterEachInstructionWithForecastError) {
    SmallDesk desk;
    desk.grid().add(Resource{"WIND", "Q2", std::nullopt, Category::Wind, 40});
    editRow(desk.grid(), &Resource::name, "A", [](Resource& row) { row.forcedOutageRate = 0.25; });
    desk.evaluate();
    desk.take(desk.issue({"OA"}));
    const RiskResult result = valueOf(runOutageRisk(desk.inputs, {}));
    ASSERT_EQ(result.steps.size(), 3U);
    EXPECT_TRUE(result.steps[1].isIssued);
    EXPECT_FALSE(result.steps[2].isIssued);
    EXPECT_EQ(result.steps[2].delayedMw, 300);
    const std::vector<FleetUnit> fleet{{1000, 0.04}, {40, 0}, {100, 0.25}, {200, 0.04}};
    for (int s = 0; s < 3; ++s) {
        const LossDistribution::Risk exact =
            enumeratedRisk({fleet.begin(), fleet.begin() + 2 + s}, 1150, std::hypot(0.02 * 1150, 0.15 * 40));
        EXPECT_NEAR(result.steps[s].lolp[2], exact.probability, 1e-6) << s;
        EXPECT_NEAR(result.steps[s].totalEueMwh, 4 * exact.unservedMw, 1e-3) << s;
    }
    EXPECT_THAT(plainText(outageRiskReport(desk.inputs, result)).toStdString(),
                AllOf(HasSubstr("Delaying 300 MW"), HasSubstr("What-if")));
    EXPECT_FALSE(runOutageRisk(desk.inputs, {QStringList{"NONE"}}));
}

TEST(OrderComparison, TalliesEachMethodByQseAndIgnoresInstructions) {
    SmallDesk desk;
    desk.evaluateAndIssue();
    const OrderComparison comparison = valueOf(compareOrders(desk.inputs));
    const DelayBurden bucketed = comparison.selections[0].byQse.at("Q1");
    EXPECT_EQ(std::tuple(bucketed.outages, bucketed.mw, bucketed.outageDays), std::tuple(2, 300, 4));
    EXPECT_THAT(comparison.selections[1].selected, ElementsAre("OC"));
    EXPECT_EQ(comparison.selections[1].byQse.at("Q2").outageDays, 5);
    EXPECT_THAT(plainText(orderComparisonReport(desk.inputs, comparison)).toStdString(), HasSubstr("never issued"));
}

TEST(OrderComparison, LeastCostEqualsEnumerationOfEverySubset) {
    std::mt19937 random(7);
    for (int round = 0; round < 15; ++round) {
        SmallDesk desk;
        for (int n = 0; n < 5; ++n) {
            const QString unit = "U" + QString::number(n % 4);
            if (n < 4)
                desk.addUnit(unit, "Q3", static_cast<double>(40 + random() % 150));
            desk.addOutage("R" + QString::number(n), unit, random() % 2 ? "2026-06-03T12:00" : "2026-06-03T17:00",
                           static_cast<double>(4 + random() % 60));
        }
        const QStringList ranked = rankedIds(desk.evaluate());
        const Margins margins = valueOf(emergencyMargins(desk.grid()));
        const DelayCosts costs = delayCosts(desk.inputs, ranked);
        double least = std::numeric_limits<double>::infinity();
        for (unsigned subset = 0; subset < 1U << ranked.size(); ++subset) {
            QSet<QString> delayed;
            double dollars = 0;
            for (int i = 0; i < ranked.size(); ++i) {
                if ((subset >> i & 1U) == 0)
                    continue;
                delayed.insert(ranked[i]);
                dollars += costs[ranked[i]].dollars;
            }
            if (worstShortfallMw(margins.marginMw(delayed)) == 0)
                least = std::min(least, dollars);
        }
        const ComparedSelection cheapest = valueOf(compareOrders(desk.inputs)).selections[2];
        EXPECT_NEAR(cheapest.total.cost, least, 0.01) << round;
        EXPECT_EQ(cheapest.shortfallAfterMw, 0) << round;
    }
}

} // namespace nodal::test
