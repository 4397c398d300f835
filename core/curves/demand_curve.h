#pragma once

#include <QJsonValue>

#include <optional>
#include <vector>

namespace nodal {

// In JSON, [MW, price].
struct DemandPoint {
    double mw = 0;
    double price = 0;

    QJsonValue toJsonValue() const;
    static std::optional<DemandPoint> fromJsonValue(const QJsonValue& json);
    bool operator==(const DemandPoint&) const = default;
};

// Starts at 0 MW. MW never fall and prices never rise. A point's price holds for the MW between the point before and
// it.
using DemandCurve = std::vector<DemandPoint>;

// The price of the last of `mw`: the top price at 0, and 0 beyond the curve's end.
double demandPriceAt(const DemandCurve& curve, double mw);
// The area under the curve up to `mw`, in $ an hour.
double demandValueOf(const DemandCurve& curve, double mw);
DemandCurve truncatedAt(const DemandCurve& curve, double mw);
// What is left for the DAM to buy (4.4.12(3)). A positive quantity takes the highest-priced MW off the curve; a
// negative one adds that many MW at the top price.
DemandCurve lessSelfArranged(const DemandCurve& curve, double selfArrangedMw);

// A column of a linear program: up to `mw` more, each worth `price`.
struct DemandStep {
    double mw = 0;
    double price = 0;
};

struct SteppedDemand {
    std::vector<DemandStep> steps; // Highest price first.
    double maxPriceError = 0;      // The largest difference from the whole curve, at any MW.
};

// A step for each distinct price.
std::vector<DemandStep> exactSteps(const DemandCurve& curve);
// At most `maxSteps`, with the curve's own length and area. Steps are finer where prices are low.
SteppedDemand reduceToSteps(const DemandCurve& curve, int maxSteps);

struct ReducedCurve {
    DemandCurve points;       // Some of the curve's own, to be joined by straight lines.
    double maxPriceError = 0; // At any point of the whole curve.
};

// At most `maxPoints`, and fewer where more would not bring the lines any closer than `tolerance`.
ReducedCurve reduceToPoints(const DemandCurve& curve, int maxPoints, double tolerance = 0.005);

struct CurveGap {
    double largest = 0; // First less second, where they are furthest apart.
    double atMw = 0;
    double meanAbsolute = 0; // Over every MW compared.
};

// From 0 to `upToMw`. A curve that has ended is priced at 0.
CurveGap gapBetween(const DemandCurve& first, const DemandCurve& second, double upToMw);
// First less second, at every point of either. Its prices may rise.
std::vector<DemandPoint> curveDifference(const DemandCurve& first, const DemandCurve& second);

} // namespace nodal
