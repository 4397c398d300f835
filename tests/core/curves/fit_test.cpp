#include "core/curves/fit.h"
#include "core/curves/ordc_presets.h"
#include "tests/support/values.h"

#include <gmock/gmock.h>

#include <cmath>
#include <random>

namespace nodal::test {
namespace {

using testing::HasSubstr;

const OrdcParameters pricing{5000, 3000, 904, 1333, 2500, {}};

std::vector<ReserveLevel> levelsOn(double muMw, double sigmaMw, double noise) {
    std::mt19937 random(7);
    std::uniform_real_distribution<double> error(-noise, noise);
    std::vector<ReserveLevel> levels;
    for (int beyondMw = 1; beyondMw < 7000; beyondMw += 5)
        levels.push_back({3000.0 + beyondMw,
                          2500 * (1 - std::erf((beyondMw - muMw) / sigmaMw / std::sqrt(2))) + error(random), 1, 0});
    return levels;
}

TEST(AordcFit, RecoversKnownParameters) {
    for (const auto& [muMw, sigmaMw] : {std::pair{675.0, 1524.0}, {-400.0, 600.0}, {3500.0, 250.0}, {2000.0, 4000.0}}) {
        const AordcFit fit = valueOf(fitAordcToLevels(levelsOn(muMw, sigmaMw, 0), pricing));
        EXPECT_NEAR(fit.muMw, muMw, 0.01);
        EXPECT_NEAR(fit.sigmaMw, sigmaMw, 0.01);
        EXPECT_NEAR(fit.rSquared, 1, 1e-9);
    }
}

TEST(AordcFit, SeesThroughNoiseAndMeasuresIt) {
    const AordcFit fit = valueOf(fitAordcToLevels(levelsOn(675, 1524, 100), pricing));
    EXPECT_NEAR(fit.muMw, 675, 10);
    EXPECT_NEAR(fit.sigmaMw, 1524, 15);
    EXPECT_NEAR(fit.rmsError, 100 / std::sqrt(3), 3);
}

TEST(AordcFit, AveragesIntervalsByLevelAndLeavesOutThoseBeyondTheRange) {
    Inputs inputs{{}, rulesNamed("rtc")};
    const Time start = at("2025-07-01T00:00");
    inputs.grid.set<ReserveSample>({{start, 3000, 904},
                                    {start, 3904, 0},
                                    {start, 4000, 500},
                                    {start, 4500, 900},
                                    {start, 2000, 900},
                                    {start, 9000, 1000}});
    const AordcFit fit = valueOf(runAordcFit(inputs, {pricing}, {}));
    EXPECT_EQ(fit.intervalsUsed, 4);
    ASSERT_EQ(fit.levels.size(), 3U);
    // Both have half of 2,500 from the hour. From the half hour one has 2,500, and the other 2,500 x Q(0.4796) = 789.4.
    EXPECT_NEAR(fit.levels[0].price, 1250 + (2500 + 789.4) / 2, 0.1);
    EXPECT_THAT(plainText(aordcFitReport(inputs, fit)).toStdString(), HasSubstr("4 of 6 SCED intervals"));
}

TEST(AordcFit, NoOtherParametersFitASyntheticHistoryBetter) {
    Inputs inputs{{}, rulesNamed("rtc")};
    inputs.grid.set(syntheticReserveHistory(at("2025-01-01T00:00"), 288 * 60));
    const AordcFit fit = valueOf(runAordcFit(inputs, {}, {}));
    const auto squares = [&fit](double muMw, double sigmaMw) {
        double sum = 0;
        for (const ReserveLevel& level : fit.levels)
            sum +=
                std::pow(level.price - 2500 * std::erfc((level.reserveMw - 3000 - muMw) / sigmaMw / std::sqrt(2)), 2);
        return sum;
    };
    for (const double moveMu : {-0.5, 0.0, 0.5})
        for (const double moveSigma : {-0.5, 0.5})
            EXPECT_GT(squares(fit.muMw + moveMu, fit.sigmaMw + moveSigma), squares(fit.muMw, fit.sigmaMw));
}

TEST(AordcFit, RefusesHistoriesThatSayNothing) {
    Inputs inputs{{}, rulesNamed("rtc")};
    EXPECT_THAT(problemsOf(runAordcFit(inputs, {}, {})), HasSubstr("no reserve history"));
    inputs.grid.set<ReserveSample>({{at("2025-07-01T00:00"), 9000, 500}});
    EXPECT_THAT(problemsOf(runAordcFit(inputs, {}, {})), HasSubstr("too little scarcity"));
    EXPECT_THAT(problemsOf(fitAordcToLevels({{4000, 1000, 1}, {5000, 2000, 1}, {6000, 3000, 1}}, pricing)),
                HasSubstr("does not settle"));
}

} // namespace
} // namespace nodal::test
