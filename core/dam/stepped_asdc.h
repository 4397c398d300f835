#pragma once

#include "core/commitment/problem.h"
#include "core/curves/demand_curve.h"

#include <set>

namespace nodal {

// An ASDC has thousands of steps, and only those near the award matter. This merges the rest, keeping their area.
class SteppedAsdc {
public:
    SteppedAsdc(const DemandCurve& curve, int mostSteps);

    std::vector<PriceStep> steps() const;
    // How far the price is from one at which the whole curve would take this many MW.
    double missAt(double awardedMw, double price) const;
    // Brings back the curve's own steps near the award and near the price. None is ever merged again.
    void refineAround(double awardedMw, double price);

private:
    size_t stepAt(double mw) const;

    std::vector<DemandStep> m_exact;
    std::vector<double> m_endsMw;
    std::set<size_t> m_cuts; // The exact steps that start a merged one.
};

} // namespace nodal
