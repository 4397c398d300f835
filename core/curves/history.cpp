#include "core/curves/history.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

namespace nodal {

std::vector<ReserveSample> syntheticReserveHistory(Time start, size_t runs) {
    constexpr double runsADay = 288;
    constexpr double turn = 2 * std::numbers::pi;
    std::minstd_rand random(2014);
    const auto noise = [&random] { return static_cast<double>(random() % 2001) / 1000 - 1; };
    std::vector<ReserveSample> samples;
    samples.reserve(runs);
    double weatherMw = 0;
    double offLineDriftMw = 0;
    for (size_t run = 0; run < runs; ++run) {
        const double day = static_cast<double>(run) / runsADay;
        weatherMw = 0.998 * weatherMw + 120 * noise();
        offLineDriftMw = 0.98 * offLineDriftMw + 110 * noise();
        const double swingMw =
            3400 * std::cos(turn * (day - 0.25)) - 1500 * std::cos(turn * day / 365) - 1100 * std::sin(turn * day / 9);
        const double onLineMw = std::round(std::max(1500.0, 10500 + swingMw + weatherMw));
        const double offLineMw = std::round(std::clamp(0.3 * (onLineMw - 2500) + offLineDriftMw, 0.0, 6000.0));
        const double lambda = std::round(22 + 900 * std::exp(-onLineMw / 2200));
        samples.push_back(
            {start + Minutes(5 * run), onLineMw, offLineMw, std::round(900 + 0.55 * onLineMw), lambda, {}});
    }
    return samples;
}

} // namespace nodal
