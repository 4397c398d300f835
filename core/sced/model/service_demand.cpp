#include "core/sced/model/sced_setting.h"

#include <algorithm>

namespace nodal {
namespace {

constexpr int exactStepsEachSide = 8;
constexpr double chordGrowth = 0.5; // A chord's length, as a share of its distance from the award.

} // namespace

ServiceDemand::ServiceDemand(const DemandCurve& curve) {
    for (const DemandStep& step : exactSteps(curve)) {
        m_ends.push_back(totalMw() + step.mw);
        m_prices.push_back(step.price);
    }
}

double ServiceDemand::priceAt(double mw) const {
    const auto step = std::lower_bound(m_ends.begin(), m_ends.end(), mw);
    return step == m_ends.end() ? 0 : m_prices[step - m_ends.begin()];
}

OfferCurve ServiceDemand::shortageCurve(double awardedMw) const {
    const int count = static_cast<int>(m_ends.size());
    const int centre = static_cast<int>(std::lower_bound(m_ends.begin(), m_ends.end(), awardedMw) - m_ends.begin());
    const auto startOf = [this](int step) { return step == 0 ? 0 : m_ends[step - 1]; };
    OfferCurve curve;
    for (int last = count - 1; last >= 0;) {
        const int distance = std::abs(last - centre) - exactStepsEachSide;
        const double share = last > centre ? chordGrowth / (1 + chordGrowth) : chordGrowth;
        const int furthest = std::max(0, last - static_cast<int>(share * std::max(0, distance)));
        // A long step, such as the MCL's share or a floor, is never merged with its neighbours.
        const auto isLong = [&](int step) { return m_ends[step] - startOf(step) > 50; };
        int first = last;
        while (first > furthest && !isLong(first) && !isLong(first - 1))
            --first;
        curve.extendTo(totalMw() - m_ends[last], m_prices[last]);
        curve.extendTo(totalMw() - startOf(first), m_prices[first]);
        last = first - 1;
    }
    // One MW more than the whole, so that a service with no offers still has a price.
    curve.extendTo(totalMw() + 1, priceAt(0));
    return curve;
}

bool ServiceDemand::clearsAt(double awardedMw, double price) const {
    constexpr double slackMw = 0.01;
    constexpr double slackPrice = 0.004;
    return priceAt(awardedMw + slackMw) - slackPrice <= price &&
           (awardedMw < slackMw || price <= priceAt(awardedMw - slackMw) + slackPrice);
}

} // namespace nodal
