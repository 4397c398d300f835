#include "core/market/detail/price_freedom.h"

#include <algorithm>
#include <cmath>
#include <queue>

namespace nodal {
namespace {

// Factors are near 1, and those of two branches in series agree to far better than this.
constexpr double negligibleFactor = 1e-9;

} // namespace

PriceFreedom::PriceFreedom(const ClearedMarket& market, const std::vector<bool>& isPinned)
    : m_pivotOf(market.equations.size(), -1), m_work(m_pivotOf.size(), 0.0), m_isTouched(m_pivotOf.size(), 0),
      m_moves(m_pivotOf.size()) {
    std::vector<std::vector<ClearedMarket::Term>> shared;
    // Backwards, as a Resource's room under its limits follows its awards, and has the fewest terms.
    for (size_t a = market.awards.size(); a-- > 0;)
        if (isPinned[a])
            if (auto terms = reduced(market.awards[a].terms); !addPivot(terms, true, market))
                shared.push_back(std::move(terms));
    std::ranges::stable_sort(shared, {}, [](const auto& terms) { return terms.size(); });
    auto freeCount = std::ranges::count(market.equations, false, &ClearedMarket::Equation::isPrivate);
    for (size_t i = 0; i < shared.size() && freeCount > 0; ++i)
        freeCount -= addPivot(reduced(shared[i]), false, market) ? 1 : 0;
    m_movesSharedPrices = freeCount > 0;
    if (!m_movesSharedPrices)
        return;
    for (int e = 0; e < std::ssize(m_moves); ++e)
        if (m_pivotOf[e] < 0)
            m_moves[e][e] = 1;
    for (size_t p = m_pivots.size(); p-- > 0;)
        for (const auto& [free, factor] : moveOf(m_pivots[p].rest))
            m_moves[m_pivots[p].equation][free] = -factor;
}

// A pivot's rest holds no earlier pivot, so taking them in order ends.
std::vector<ClearedMarket::Term> PriceFreedom::reduced(const std::vector<ClearedMarket::Term>& terms) {
    std::vector<int> touched;
    std::priority_queue<int, std::vector<int>, std::greater<>> pending;
    const auto add = [&](int equation, double factor) {
        m_work[equation] += factor;
        if (std::exchange(m_isTouched[equation], 1) != 0)
            return;
        touched.push_back(equation);
        if (m_pivotOf[equation] >= 0)
            pending.push(m_pivotOf[equation]);
    };
    for (const auto& [equation, factor] : terms)
        add(equation, factor);
    while (!pending.empty()) {
        const Pivot& pivot = m_pivots[pending.top()];
        pending.pop();
        const double multiple = std::exchange(m_work[pivot.equation], 0);
        for (const auto& [equation, factor] : pivot.rest)
            add(equation, -multiple * factor);
    }
    std::vector<ClearedMarket::Term> left;
    for (const int equation : touched) {
        if (std::abs(m_work[equation]) > negligibleFactor)
            left.push_back({equation, m_work[equation]});
        m_work[equation] = 0;
        m_isTouched[equation] = 0;
    }
    return left;
}

bool PriceFreedom::addPivot(std::vector<ClearedMarket::Term> terms, bool isPrivate, const ClearedMarket& market) {
    const auto weight = [&](const ClearedMarket::Term& term) {
        return market.equations[term.equation].isPrivate == isPrivate ? std::abs(term.factor) : 0;
    };
    const auto largest = std::ranges::max_element(terms, {}, weight);
    if (largest == terms.end() || weight(*largest) == 0)
        return false;
    const ClearedMarket::Term chosen = *largest;
    terms.erase(largest);
    for (ClearedMarket::Term& term : terms)
        term.factor /= chosen.factor;
    m_pivotOf[chosen.equation] = static_cast<int>(m_pivots.size());
    m_pivots.push_back({chosen.equation, std::move(terms)});
    return true;
}

PriceFreedom::Move PriceFreedom::moveOf(const std::vector<ClearedMarket::Term>& terms) const {
    Move sum;
    for (const auto& [equation, factor] : terms)
        for (const auto& [free, each] : m_moves[equation])
            sum[free] += factor * each;
    std::erase_if(sum, [](const auto& entry) { return std::abs(entry.second) <= negligibleFactor; });
    return sum;
}

} // namespace nodal
