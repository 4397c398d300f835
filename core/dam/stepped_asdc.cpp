#include "core/dam/stepped_asdc.h"

#include <algorithm>

namespace nodal {

SteppedAsdc::SteppedAsdc(const DemandCurve& curve, int mostSteps) : m_exact(exactSteps(curve)) {
    double endMw = 0;
    for (const DemandStep& step : m_exact)
        m_endsMw.push_back(endMw += step.mw);
    double startMw = 0;
    for (const DemandStep& step : reduceToSteps(curve, mostSteps).steps) {
        m_cuts.insert(stepAt(startMw + 1e-6));
        startMw += step.mw;
    }
}

size_t SteppedAsdc::stepAt(double mw) const {
    return static_cast<size_t>(std::lower_bound(m_endsMw.begin(), m_endsMw.end(), mw) - m_endsMw.begin());
}

std::vector<PriceStep> SteppedAsdc::steps() const {
    std::vector<PriceStep> merged;
    for (size_t i = 0; i < m_exact.size(); ++i) {
        if (i == 0 || m_cuts.contains(i))
            merged.push_back({0, m_exact[i].price});
        PriceStep& step = merged.back();
        step.mw += m_exact[i].mw;
        step.price += (m_exact[i].price - step.price) * m_exact[i].mw / step.mw;
    }
    return merged;
}

double SteppedAsdc::missAt(double awardedMw, double price) const {
    constexpr double slackMw = 1e-3;
    const auto priceAt = [this](double mw) {
        const size_t step = stepAt(mw);
        return step < m_exact.size() ? m_exact[step].price : 0;
    };
    const double most = awardedMw < slackMw ? unbounded : priceAt(awardedMw - slackMw);
    return std::max({0.0, priceAt(awardedMw + slackMw) - price, price - most});
}

void SteppedAsdc::refineAround(double awardedMw, double price) {
    const auto cheaper = std::partition_point(m_exact.begin(), m_exact.end(),
                                              [price](const DemandStep& step) { return step.price > price; });
    for (const size_t centre : {stepAt(awardedMw), static_cast<size_t>(cheaper - m_exact.begin())}) {
        for (const size_t away : {0, 1, 2, 3, 5, 8, 13, 21, 34}) {
            m_cuts.insert(centre + away);
            m_cuts.insert(centre - std::min(centre, away));
        }
    }
}

} // namespace nodal
