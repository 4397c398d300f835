#pragma once

#include "core/market/cleared_market.h"

#include <map>

namespace nodal {

// The ways in which a market's prices can move while each award that lies inside a stretch of its offer earns what it
// did. It is Gaussian elimination, each Resource's own equations first, which keeps the work sparse.
class PriceFreedom {
public:
    // A sum of multiples of the moves of the free prices, by equation.
    using Move = std::map<int, double>;

    PriceFreedom(const ClearedMarket& market, const std::vector<bool>& isPinned);

    // False where every published price is fixed.
    bool movesSharedPrices() const { return m_movesSharedPrices; }
    // How a sum of prices moves.
    Move moveOf(const std::vector<ClearedMarket::Term>& terms) const;
    const Move& moveOf(int equation) const { return m_moves[equation]; }

private:
    struct Pivot {
        int equation;
        std::vector<ClearedMarket::Term> rest; // Its price moves by minus this sum.
    };

    std::vector<ClearedMarket::Term> reduced(const std::vector<ClearedMarket::Term>& terms);
    bool addPivot(std::vector<ClearedMarket::Term> terms, bool isPrivate, const ClearedMarket& market);

    std::vector<Pivot> m_pivots;
    std::vector<int> m_pivotOf; // By equation, or -1.
    std::vector<double> m_work;
    std::vector<char> m_isTouched;
    std::vector<Move> m_moves;
    bool m_movesSharedPrices = false;
};

} // namespace nodal
