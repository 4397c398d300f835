#include "core/offers/offer_curve.h"

#include <algorithm>

namespace nodal {
namespace {

using PointIterator = std::vector<OfferPoint>::const_iterator;

// The price at `mw` on the stretch that ends at `next`.
double priceBefore(const std::vector<OfferPoint>& points, PointIterator next, double mw) {
    if (points.empty())
        return 0;
    if (next == points.begin())
        return points.front().price;
    if (next == points.end())
        return points.back().price;
    const OfferPoint& last = *std::prev(next);
    if (mw == next->mw)
        return next->price;
    return last.price + (next->price - last.price) * (mw - last.mw) / (next->mw - last.mw);
}

OfferCurve clampedTo(const OfferCurve& curve, double bound, bool isFloor) {
    OfferCurve result;
    result.points.reserve(curve.points.size() + 1);
    for (size_t i = 0; i < curve.points.size(); ++i) {
        const OfferPoint& point = curve.points[i];
        if (i > 0 && curve.points[i - 1].price < bound && bound < point.price)
            result.extendTo(curve.mwAt(bound), bound);
        result.extendTo(point.mw, isFloor ? std::max(point.price, bound) : std::min(point.price, bound));
    }
    return result;
}

} // namespace

double OfferCurve::priceAt(double mw) const {
    const auto next =
        std::partition_point(points.begin(), points.end(), [mw](const OfferPoint& p) { return p.mw < mw; });
    return priceBefore(points, next, mw);
}

double OfferCurve::priceAbove(double mw) const {
    const auto next =
        std::partition_point(points.begin(), points.end(), [mw](const OfferPoint& p) { return p.mw <= mw; });
    return priceBefore(points, next, mw);
}

double OfferCurve::mwAt(double price) const {
    if (points.empty())
        return 0;
    const auto next =
        std::partition_point(points.begin(), points.end(), [price](const OfferPoint& p) { return p.price <= price; });
    if (next == points.begin())
        return points.front().mw;
    const OfferPoint& last = *std::prev(next);
    if (next == points.end())
        return last.mw;
    return last.mw + (next->mw - last.mw) * (price - last.price) / (next->price - last.price);
}

double OfferCurve::costBetween(double fromMw, double toMw) const {
    if (toMw < fromMw)
        return -costBetween(toMw, fromMw);
    OfferPoint last{fromMw, priceAbove(fromMw)};
    double cost = 0;
    for (const OfferPoint& point : points) {
        if (point.mw <= fromMw || point.mw >= toMw)
            continue;
        cost += (point.mw - last.mw) * (point.price + last.price) / 2;
        last = point;
    }
    return cost + (toMw - last.mw) * (priceAt(toMw) + last.price) / 2;
}

void OfferCurve::extendTo(double mw, double price) {
    const OfferPoint point = points.empty()
                                 ? OfferPoint{mw, price}
                                 : OfferPoint{std::max(mw, points.back().mw), std::max(price, points.back().price)};
    if (points.empty() || point != points.back())
        points.push_back(point);
}

OfferCurve OfferCurve::between(double lowMw, double highMw) const {
    if (highMw <= lowMw)
        return {{{lowMw, priceAt(lowMw)}}};
    OfferCurve result;
    result.points.reserve(points.size() + 2);
    result.extendTo(lowMw, priceAbove(lowMw));
    for (const OfferPoint& point : points)
        if (lowMw < point.mw && point.mw < highMw)
            result.extendTo(point.mw, point.price);
    result.extendTo(highMw, priceAt(highMw));
    return result;
}

OfferCurve OfferCurve::flooredAt(double price) const {
    return clampedTo(*this, price, true);
}

OfferCurve OfferCurve::cappedAt(double price) const {
    return clampedTo(*this, price, false);
}

OfferCurve OfferCurve::cappedBy(const OfferCurve& cap) const {
    if (points.size() < 2 || cap.points.size() < 2)
        return cap.isEmpty() ? *this : cappedAt(cap.priceAt(points.empty() ? 0 : points.front().mw));
    std::vector<double> corners;
    for (const OfferCurve* curve : {this, &cap})
        for (const OfferPoint& point : curve->points)
            corners.push_back(std::clamp(point.mw, points.front().mw, points.back().mw));
    std::sort(corners.begin(), corners.end());
    corners.erase(std::unique(corners.begin(), corners.end()), corners.end());

    OfferCurve result;
    result.extendTo(corners.front(), std::min(priceAbove(corners.front()), cap.priceAbove(corners.front())));
    for (size_t i = 1; i < corners.size(); ++i) {
        const double from = corners[i - 1];
        const double to = corners[i];
        const double gapFrom = priceAbove(from) - cap.priceAbove(from);
        const double gapTo = priceAt(to) - cap.priceAt(to);
        result.extendTo(from, std::min(priceAbove(from), cap.priceAbove(from)));
        if (gapFrom * gapTo < 0) {
            const double crossing = from + (to - from) * gapFrom / (gapFrom - gapTo);
            result.extendTo(crossing, cap.priceAt(crossing));
        }
        result.extendTo(to, std::min(priceAt(to), cap.priceAt(to)));
    }
    return result;
}

OfferCurve OfferCurve::joinedAt(double mw, const OfferCurve& upper) const {
    OfferCurve result;
    if (!isEmpty() && points.front().mw < mw)
        result = between(points.front().mw, mw);
    if (upper.isEmpty() || upper.points.back().mw <= mw)
        return result;
    const OfferCurve rest = upper.between(mw, upper.points.back().mw);
    for (const OfferPoint& point : (result.isEmpty() ? rest : rest.flooredAt(result.points.back().price)).points)
        result.extendTo(point.mw, point.price);
    return result;
}

std::vector<OfferBlock> offerBlocks(const OfferCurve& curve, int blocks) {
    std::vector<OfferBlock> result;
    for (size_t i = 1; i < curve.points.size(); ++i) {
        const OfferPoint& from = curve.points[i - 1];
        const OfferPoint& to = curve.points[i];
        const int parts = from.price == to.price ? 1 : blocks;
        for (int part = 0; part < parts && from.mw < to.mw; ++part)
            result.push_back({(to.mw - from.mw) / parts, from.price + (to.price - from.price) * (part + 0.5) / parts});
    }
    return result;
}

} // namespace nodal
