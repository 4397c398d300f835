#pragma once

#include "core/base/fields.h"

#include <vector>

namespace nodal {

struct OfferPoint {
    double mw = 0;
    double price = 0; // $/MWh.

    static void fields(auto& s, auto& v) {
        v("mw", s.mw);
        v("price", s.price);
    }
    bool operator==(const OfferPoint&) const = default;
};

// Marginal price against net injection: straight between points, and level beyond the first and the last. Neither MW
// nor price falls from one point to the next, and two points at one MW make a step. Withdrawal is negative MW.
struct OfferCurve {
    std::vector<OfferPoint> points;

    static OfferCurve level(double fromMw, double toMw, double price) { return {{{fromMw, price}, {toMw, price}}}; }

    bool isEmpty() const { return points.empty(); }
    // The price of the last MW up to `mw`: at a step, the lower one. An empty curve gives 0.
    double priceAt(double mw) const;
    // The price of the next MW: at a step, the higher one.
    double priceAbove(double mw) const;
    // The most that is offered at this price, within the curve's own range.
    double mwAt(double price) const;
    // The area under the curve, in $/h. Negative where `toMw` is the lower.
    double costBetween(double fromMw, double toMw) const;

    // Cut, or extended level, to run exactly between the two.
    OfferCurve between(double lowMw, double highMw) const;
    OfferCurve flooredAt(double price) const;
    OfferCurve cappedAt(double price) const;
    // The lower of the two at each MW of this curve's range.
    OfferCurve cappedBy(const OfferCurve& cap) const;
    // This curve up to `mw`, and `upper` from there on, raised where it would fall.
    OfferCurve joinedAt(double mw, const OfferCurve& upper) const;

    // Passes over a repeat of the last point, and raises one that would make the curve fall.
    void extendTo(double mw, double price);

    static void fields(auto& s, auto& v) { v("points", s.points); }
    bool operator==(const OfferCurve&) const = default;
};

// A price on each of `blocks` equal parts of every sloped stretch, for a linear program. Each block costs what the
// curve does, and level stretches stay whole.
struct OfferBlock {
    double mw = 0;
    double price = 0;
};
std::vector<OfferBlock> offerBlocks(const OfferCurve& curve, int blocks);

} // namespace nodal
