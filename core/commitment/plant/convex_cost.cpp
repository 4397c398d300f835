#include "core/commitment/plant/convex_cost.h"

#include <algorithm>

namespace nodal::engine {

const ConvexCost::Piece* ConvexCost::seek(double mw, double& cost) const {
    cost = m_first.cost;
    double atMw = m_first.mw;
    const Piece* piece = m_pieces.data();
    for (const Piece* end = piece + m_pieces.size(); piece != end; ++piece) {
        cost += piece->slope * (std::min(mw, piece->toMw) - atMw);
        if (piece->toMw > mw)
            break;
        atMw = piece->toMw;
    }
    return piece;
}

void ConvexCost::cutAt(double capMw) {
    while (lastMw() > capMw && !m_pieces.empty()) {
        const double slope = m_pieces.back().slope;
        m_pieces.pop_back();
        append(capMw, slope);
    }
}

bool ConvexCost::setSum(const ConvexCost& a, const ConvexCost& b, double capMw) {
    double atMw = std::max(a.m_first.mw, b.m_first.mw);
    const double endMw = std::min({a.lastMw(), b.lastMw(), capMw});
    if (atMw > endMw + toleranceMw)
        return false;
    double costA = 0;
    double costB = 0;
    const Piece* pieceA = a.seek(atMw, costA);
    const Piece* pieceB = b.seek(atMw, costB);
    reset(atMw, costA + costB);
    while (atMw < endMw) {
        atMw = std::min({pieceA->toMw, pieceB->toMw, endMw});
        m_pieces.push_back({atMw, pieceA->slope + pieceB->slope});
        pieceA += pieceA->toMw <= atMw;
        pieceB += pieceB->toMw <= atMw;
    }
    return true;
}

// The falling side moves left, the rising side right, and a level piece fills the gap.
void ConvexCost::setReachable(const ConvexCost& before, double rampDownMw, double rampUpMw) {
    reset(before.m_first.mw - rampDownMw, before.m_first.cost);
    double lowestMw = before.m_first.mw;
    auto piece = before.m_pieces.begin();
    for (; piece != before.m_pieces.end() && piece->slope < 0; ++piece) {
        append(piece->toMw - rampDownMw, piece->slope);
        lowestMw = piece->toMw;
    }
    append(lowestMw + rampUpMw, 0);
    for (; piece != before.m_pieces.end(); ++piece)
        append(piece->toMw + rampUpMw, piece->slope);
}

bool ConvexCost::dominates(const ConvexCost& other) const {
    if (m_first.mw > other.m_first.mw + toleranceMw || lastMw() < other.lastMw() - toleranceMw)
        return false;
    constexpr double tie = 1e-9;
    double atMw = other.m_first.mw;
    double excess = 0;
    const Piece* mine = seek(atMw, excess);
    const Piece* theirs = other.m_pieces.data();
    excess -= other.m_first.cost;
    for (const double endMw = std::min(lastMw(), other.lastMw()); excess <= tie && atMw < endMw;) {
        const double toMw = std::min(mine->toMw, theirs->toMw);
        excess += (mine->slope - theirs->slope) * (toMw - atMw);
        atMw = toMw;
        mine += mine->toMw <= atMw;
        theirs += theirs->toMw <= atMw;
    }
    return excess <= tie;
}

} // namespace nodal::engine
