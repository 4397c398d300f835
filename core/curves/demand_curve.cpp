#include "core/curves/demand_curve.h"

#include <QJsonArray>

#include <algorithm>
#include <cmath>
#include <queue>

namespace nodal {
namespace {

// Where each run of steps ends, if no run's prices may span more than `band` in square roots.
std::vector<size_t> bandEnds(const std::vector<DemandStep>& steps, double band, size_t most) {
    std::vector<size_t> ends;
    for (auto first = steps.begin(); first != steps.end() && ends.size() <= most;) {
        const double root = std::max(0.0, std::sqrt(first->price) - band);
        first = std::partition_point(first + 1, steps.end(),
                                     [root](const DemandStep& step) { return step.price >= root * root; });
        ends.push_back(static_cast<size_t>(first - steps.begin()));
    }
    return ends;
}

// The point between two others that lies furthest, in price, from the line that joins them.
struct Chord {
    size_t first = 0;
    size_t last = 0;
    size_t worst = 0;
    double error = 0;

    bool operator<(const Chord& other) const { return error < other.error; }
};

Chord chordOf(const DemandCurve& curve, size_t first, size_t last) {
    Chord chord{first, last, first, 0};
    const double widthMw = curve[last].mw - curve[first].mw;
    const double slope = widthMw > 0 ? (curve[last].price - curve[first].price) / widthMw : 0;
    for (size_t i = first + 1; i < last; ++i) {
        const double error = std::abs(curve[first].price + slope * (curve[i].mw - curve[first].mw) - curve[i].price);
        if (error > chord.error)
            chord = {first, last, i, error};
    }
    return chord;
}

} // namespace

QJsonValue DemandPoint::toJsonValue() const {
    return QJsonArray{mw, price};
}

std::optional<DemandPoint> DemandPoint::fromJsonValue(const QJsonValue& json) {
    const QJsonArray pair = json.toArray();
    if (pair.size() != 2 || !pair[0].isDouble() || !pair[1].isDouble())
        return std::nullopt;
    return DemandPoint{pair[0].toDouble(), pair[1].toDouble()};
}

double demandPriceAt(const DemandCurve& curve, double mw) {
    const auto found =
        std::partition_point(curve.begin(), curve.end(), [mw](const DemandPoint& point) { return point.mw < mw; });
    return found == curve.end() ? 0 : found->price;
}

double demandValueOf(const DemandCurve& curve, double mw) {
    double value = 0;
    for (size_t i = 1; i < curve.size() && curve[i - 1].mw < mw; ++i)
        value += (std::min(mw, curve[i].mw) - curve[i - 1].mw) * curve[i].price;
    return value;
}

DemandCurve truncatedAt(const DemandCurve& curve, double mw) {
    const auto past =
        std::partition_point(curve.begin(), curve.end(), [mw](const DemandPoint& point) { return point.mw < mw; });
    DemandCurve kept(curve.begin(), past);
    if (past != curve.end())
        kept.push_back({std::max(0.0, mw), past->price});
    return kept;
}

DemandCurve lessSelfArranged(const DemandCurve& curve, double selfArrangedMw) {
    if (selfArrangedMw == 0)
        return curve;
    DemandCurve left;
    for (size_t i = 1; i < curve.size(); ++i) {
        if (curve[i].mw <= selfArrangedMw)
            continue;
        if (left.empty())
            left.push_back({0, curve[i].price});
        left.push_back({curve[i].mw - selfArrangedMw, curve[i].price});
    }
    return left;
}

std::vector<DemandStep> exactSteps(const DemandCurve& curve) {
    std::vector<DemandStep> steps;
    steps.reserve(curve.size());
    for (size_t i = 1; i < curve.size(); ++i) {
        const double widthMw = curve[i].mw - curve[i - 1].mw;
        if (widthMw <= 0)
            continue;
        if (!steps.empty() && steps.back().price == curve[i].price)
            steps.back().mw += widthMw;
        else
            steps.push_back({widthMw, curve[i].price});
    }
    return steps;
}

SteppedDemand reduceToSteps(const DemandCurve& curve, int maxSteps) {
    const std::vector<DemandStep> exact = exactSteps(curve);
    const auto most = static_cast<size_t>(std::max(1, maxSteps));
    if (exact.size() <= most)
        return {exact, 0};
    double tooNarrow = 0;
    double wideEnough = std::sqrt(exact.front().price) + 1;
    for (int halving = 0; halving < 20; ++halving) {
        const double band = (tooNarrow + wideEnough) / 2;
        (bandEnds(exact, band, most).size() <= most ? wideEnough : tooNarrow) = band;
    }
    SteppedDemand reduced;
    size_t first = 0;
    for (const size_t end : bandEnds(exact, wideEnough, most)) {
        double mw = 0;
        double value = 0;
        for (size_t i = first; i < end; ++i) {
            mw += exact[i].mw;
            value += exact[i].mw * exact[i].price;
        }
        const double price = end == first + 1 ? exact[first].price : value / mw;
        reduced.steps.push_back({mw, price});
        reduced.maxPriceError =
            std::max({reduced.maxPriceError, exact[first].price - price, price - exact[end - 1].price});
        first = end;
    }
    return reduced;
}

// Douglas and Peucker's method, splitting the worst chord first so that it can stop at any count.
ReducedCurve reduceToPoints(const DemandCurve& curve, int maxPoints, double tolerance) {
    if (curve.size() <= 2)
        return {curve, 0};
    std::vector<size_t> kept{0, curve.size() - 1};
    std::priority_queue<Chord> chords;
    chords.push(chordOf(curve, 0, curve.size() - 1));
    while (static_cast<int>(kept.size()) < maxPoints && chords.top().error > tolerance) {
        const Chord split = chords.top();
        chords.pop();
        kept.push_back(split.worst);
        chords.push(chordOf(curve, split.first, split.worst));
        chords.push(chordOf(curve, split.worst, split.last));
    }
    std::sort(kept.begin(), kept.end());
    ReducedCurve reduced{{}, chords.top().error};
    for (const size_t i : kept)
        reduced.points.push_back(curve[i]);
    return reduced;
}

std::vector<DemandPoint> curveDifference(const DemandCurve& first, const DemandCurve& second) {
    std::vector<DemandPoint> difference;
    difference.reserve(std::max(first.size(), second.size()));
    const DemandPoint ended{HUGE_VAL, 0};
    for (size_t i = 0, j = 0; i < first.size() || j < second.size();) {
        const DemandPoint& one = i < first.size() ? first[i] : ended;
        const DemandPoint& other = j < second.size() ? second[j] : ended;
        const double mw = std::min(one.mw, other.mw);
        difference.push_back({mw, one.price - other.price});
        i += one.mw == mw ? 1 : 0;
        j += other.mw == mw ? 1 : 0;
    }
    return difference;
}

CurveGap gapBetween(const DemandCurve& first, const DemandCurve& second, double upToMw) {
    CurveGap gap;
    double reachedMw = 0;
    for (const DemandPoint& point : curveDifference(first, second)) {
        const double mw = std::min(point.mw, upToMw);
        if (mw > reachedMw && std::abs(point.price) > std::abs(gap.largest)) {
            gap.largest = point.price;
            gap.atMw = mw;
        }
        gap.meanAbsolute += (mw - reachedMw) * std::abs(point.price);
        reachedMw = mw;
    }
    gap.meanAbsolute = reachedMw > 0 ? gap.meanAbsolute / reachedMw : 0;
    return gap;
}

} // namespace nodal
