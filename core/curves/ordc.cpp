#include "core/curves/ordc.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nodal {
namespace {

// Each half of the hour carries half of the value. The first half hour has half the mean error, and ERCOT rounds its
// deviation's factor, the root of a half, to three places.
constexpr double halfHourWeight = 0.5;
constexpr double halfHourSigmaFactor = 0.707;

double lossOfLoadProbability(double reserveMw, double mclMw, double meanMw, double sigmaMw) {
    return reserveMw <= mclMw ? 1 : normalTail(reserveMw - mclMw, meanMw, sigmaMw);
}

} // namespace

double normalTail(double x, double mean, double sigma) {
    return 0.5 * std::erfc((x - mean) / (sigma * std::numbers::sqrt2));
}

OrdcAdders ordcAdders(const OrdcParameters& curve, double systemLambda, const Reserves& reserves) {
    OrdcAdders adders;
    adders.isOffLineZeroed = reserves.prcMw && *reserves.prcMw <= curve.eea1PrcMw;
    const double totalMw = reserves.onLineMw + (adders.isOffLineZeroed ? 0 : reserves.offLineMw);
    const double value = std::max(0.0, curve.voll - systemLambda);
    const double firstHalf = lossOfLoadProbability(reserves.onLineMw, curve.mclMw, halfHourWeight * curve.muMw,
                                                   halfHourSigmaFactor * curve.sigmaMw);
    adders.rtoffpa = halfHourWeight * value * lossOfLoadProbability(totalMw, curve.mclMw, curve.muMw, curve.sigmaMw);
    adders.rtorpa = adders.rtoffpa + halfHourWeight * value * firstHalf;
    for (const OrdcFloor& floor : curve.floors) {
        // Not even a floor lifts the price past VOLL.
        const double least = std::min(floor.price, value);
        if (reserves.onLineMw <= floor.upToMw && adders.rtorpa < least) {
            adders.rtorpa = least;
            adders.isFloored = true;
        }
    }
    return adders;
}

} // namespace nodal
