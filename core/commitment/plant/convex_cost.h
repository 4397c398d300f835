#pragma once

#include <limits>
#include <vector>

namespace nodal::engine {

// A convex, piecewise-linear cost of output, defined on an interval. Its methods reuse their storage, since a search
// calls them millions of times.
class ConvexCost {
public:
    struct Point {
        double mw;
        double cost;
    };

    // A single point, to which append() adds pieces of rising slope.
    void reset(double mw, double cost) {
        m_first = {mw, cost};
        m_pieces.clear();
    }
    void append(double toMw, double slope) {
        if (toMw > lastMw())
            m_pieces.push_back({toMw, slope});
    }
    void raise(double cost) { m_first.cost += cost; }
    void cutAt(double capMw);
    double lastMw() const { return m_pieces.empty() ? m_first.mw : m_pieces.back().toMw; }

    // The lowest point at or below `capMw`. Its cost is infinite if there is none.
    Point minimum(double capMw) const {
        Point point = m_first;
        if (point.mw > capMw + toleranceMw)
            return {point.mw, infinite};
        for (const Piece& piece : m_pieces) {
            if (piece.slope >= 0 || point.mw >= capMw)
                break;
            const double toMw = piece.toMw < capMw ? piece.toMw : capMw;
            point = {toMw, point.cost + piece.slope * (toMw - point.mw)};
        }
        return point;
    }

    // Becomes a + b where both are defined and at most `capMw`. False if that is nowhere.
    bool setSum(const ConvexCost& a, const ConvexCost& b, double capMw);
    // Becomes the least that `before` costs among the outputs from which each output can be reached.
    void setReachable(const ConvexCost& before, double rampDownMw, double rampUpMw);
    // Defined, and no dearer, wherever the other is defined.
    bool dominates(const ConvexCost& other) const;

private:
    static constexpr double toleranceMw = 1e-7;
    static constexpr double infinite = std::numeric_limits<double>::infinity();

    struct Piece {
        double toMw;
        double slope;
    };

    // The cost at `mw`, and the piece that begins at or spans it.
    const Piece* seek(double mw, double& cost) const;

    Point m_first{0, 0};
    std::vector<Piece> m_pieces;
};

} // namespace nodal::engine
