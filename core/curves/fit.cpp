#include "core/curves/fit.h"

#include "core/base/text.h"
#include "core/curves/curve_rules.h"
#include "core/curves/ordc_presets.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include <cmath>
#include <numbers>

namespace nodal {
namespace {

// The sum of squares and its normal equations, in shares of VOLL. The unknowns are mu in units of sigma, and the
// logarithm of sigma, which keeps sigma positive and both of one size.
struct Linearised {
    double squares = 0;
    Eigen::Matrix2d curvature = Eigen::Matrix2d::Zero();
    Eigen::Vector2d descent = Eigen::Vector2d::Zero();
};

Linearised linearise(const std::vector<ReserveLevel>& levels, const OrdcParameters& ordc, double muMw, double sigmaMw) {
    double squares = 0;
    std::array<double, 5> sums{};
    for (const ReserveLevel& level : levels) {
        const double z = (level.reserveMw - ordc.mclMw - muMw) / sigmaMw;
        const double residual = level.price / ordc.voll - normalTail(z, 0, 1);
        const double density = std::exp(-z * z / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
        squares += residual * residual;
        sums[0] += density * density;
        sums[1] += density * density * z;
        sums[2] += density * density * z * z;
        sums[3] += density * residual;
        sums[4] += density * z * residual;
    }
    return {squares, Eigen::Matrix2d{{sums[0], sums[1]}, {sums[1], sums[2]}}, {sums[3], sums[4]}};
}

// Gauss-Newton with Marquardt's damping. False if it does not settle.
bool descend(AordcFit& fit) {
    Linearised at = linearise(fit.levels, fit.ordc, fit.muMw, fit.sigmaMw);
    double damping = 1e-3;
    for (int round = 0; round < 200; ++round) {
        Eigen::Matrix2d damped = at.curvature;
        damped.diagonal() *= 1 + damping;
        const Eigen::Vector2d step = damped.inverse() * at.descent;
        if (!step.allFinite())
            return false;
        if (step.norm() < 1e-8)
            return true;
        const double muMw = fit.muMw + step[0] * fit.sigmaMw;
        const double sigmaMw = fit.sigmaMw * std::exp(step[1]);
        const Linearised next = linearise(fit.levels, fit.ordc, muMw, sigmaMw);
        const bool isBetter = next.squares < at.squares;
        damping *= isBetter ? 0.2 : 10;
        if (isBetter) {
            at = next;
            fit.muMw = muMw;
            fit.sigmaMw = sigmaMw;
        }
    }
    return false;
}

std::vector<ReserveLevel> averageByReserve(const std::vector<ReserveSample>& samples, const OrdcParameters& ordc,
                                           double belowMw, double levelMw) {
    std::vector<ReserveLevel> levels(static_cast<size_t>(std::max(0.0, belowMw - ordc.mclMw) / levelMw) + 1);
    for (const ReserveSample& sample : samples) {
        const double totalMw = sample.onLineMw + sample.offLineMw;
        // At and under the MCL the price is VOLL by rule, and no part of the fitted curve.
        if (totalMw <= ordc.mclMw || totalMw >= belowMw)
            continue;
        ReserveLevel& level = levels[static_cast<size_t>((totalMw - ordc.mclMw) / levelMw)];
        level.reserveMw += totalMw;
        level.price += ordcAdders(ordc, 0, {sample.onLineMw, sample.offLineMw, {}}).rtorpa;
        ++level.intervals;
    }
    std::erase_if(levels, [](const ReserveLevel& level) { return level.intervals == 0; });
    for (ReserveLevel& level : levels) {
        level.reserveMw /= level.intervals;
        level.price /= level.intervals;
    }
    return levels;
}

} // namespace

Outcome<AordcFit> fitAordcToLevels(std::vector<ReserveLevel> levels, const OrdcParameters& ordc) {
    const auto telling = std::count_if(levels.begin(), levels.end(), [&ordc](const ReserveLevel& level) {
        return level.price > 0.01 * ordc.voll && level.price < 0.99 * ordc.voll;
    });
    if (telling < 3)
        return Problem::badInput(Text::tr("The history has too little scarcity to fit: fewer than three reserve levels "
                                          "are priced between 1% and 99% of VOLL."));
    AordcFit fit;
    fit.muMw = ordc.muMw;
    fit.sigmaMw = ordc.sigmaMw;
    fit.ordc = ordc;
    fit.levels = std::move(levels);
    if (!descend(fit) || !(fit.sigmaMw < 1e5))
        return Problem::badInput(
            Text::tr("The fit does not settle: these prices do not fall with reserve as an AORDC does."));
    const auto count = static_cast<double>(fit.levels.size());
    double meanPrice = 0;
    for (const ReserveLevel& level : fit.levels)
        meanPrice += level.price / count;
    double unexplained = 0;
    double spread = 0;
    for (ReserveLevel& level : fit.levels) {
        level.fitted = ordc.voll * normalTail(level.reserveMw - ordc.mclMw, fit.muMw, fit.sigmaMw);
        unexplained += std::pow(level.price - level.fitted, 2);
        spread += std::pow(level.price - meanPrice, 2);
        fit.intervalsUsed += level.intervals;
    }
    fit.rmsError = std::sqrt(unexplained / count);
    fit.rSquared = 1 - unexplained / spread;
    return fit;
}

Outcome<AordcFit> runAordcFit(const Inputs& inputs, const AordcFitOptions& options, const Progress& progress) {
    const std::vector<ReserveSample>& samples = inputs.grid.rows<ReserveSample>();
    if (samples.empty())
        return Problem::badInput(Text::tr("There is no reserve history. Import one first."));
    OrdcParameters ordc = options.ordc.value_or(ordcPresets().back().curve);
    ordc.floors.clear();
    progress.report(0, Text::tr("Pricing the reserve history"));
    std::vector<ReserveLevel> levels =
        averageByReserve(samples, ordc, options.belowMw.value_or(curveRules(inputs.rules).fitBelowMw), options.levelMw);
    if (progress.cancelled())
        return Problem::cancelled();
    Outcome<AordcFit> fit = fitAordcToLevels(std::move(levels), ordc);
    if (fit)
        fit->intervalsRead = static_cast<int>(samples.size());
    return fit;
}

Report aordcFitReport(const Inputs& /*inputs*/, const AordcFit& fit) {
    constexpr double bandMw = 500;
    std::map<double, std::vector<ReserveLevel>> bands;
    for (const ReserveLevel& level : fit.levels)
        bands[std::floor(level.reserveMw / bandMw) * bandMw].push_back(level);
    ReportTable table{Text::tr("Residuals by reserve"),
                      {{Text::tr("From (MW)")},
                       {Text::tr("Intervals")},
                       {Text::tr("Mean price ($/MWh)"), 2},
                       {Text::tr("Fitted ($/MWh)"), 2},
                       {Text::tr("Residual ($/MWh)"), 2}}};
    for (const auto& [fromMw, levels] : bands) {
        ReserveLevel mean;
        for (const ReserveLevel& level : levels) {
            mean.intervals += level.intervals;
            mean.price += level.price / static_cast<double>(levels.size());
            mean.fitted += level.fitted / static_cast<double>(levels.size());
        }
        table.rows.push_back(
            {{fromMw, static_cast<double>(mean.intervals), mean.price, mean.fitted, mean.price - mean.fitted}});
    }
    return {Text::tr("AORDC fit (4.4.12(6))"),
            {Text::tr("mu* is %1 and sigma* is %2. The residual is %3 (root mean square), and R squared is %4.")
                 .arg(formatMw(fit.muMw, 1), formatMw(fit.sigmaMw, 1), formatDollars(fit.rmsError),
                      formatNumber(fit.rSquared, 4)),
             Text::tr("%1 of %2 SCED intervals lie in the fitted range. They were priced at a lambda of 0 with VOLL "
                      "%3, MCL %4, mu %5 and sigma %6.")
                 .arg(formatNumber(fit.intervalsUsed), formatNumber(fit.intervalsRead), formatDollars(fit.ordc.voll, 0),
                      formatMw(fit.ordc.mclMw), formatMw(fit.ordc.muMw, 1), formatMw(fit.ordc.sigmaMw, 1))},
            {table}};
}

} // namespace nodal
