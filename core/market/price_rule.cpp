#include "core/market/price_rule.h"

#include "core/lp/linear_program.h"
#include "core/market/detail/price_freedom.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

constexpr double furthestMove = 1e9; // Stands in for a penalty in a market that has none.
constexpr double heldWithin = 1e-7;

using Move = PriceFreedom::Move;

// A linear program over the moves of the free prices that leave every award supported.
class PriceMoves {
public:
    PriceMoves(const ClearedMarket& market, const std::vector<SupportingPrices>& supports, const PriceFreedom& freedom,
               const std::vector<Move>& goals);

    // Raises the sum as far as offers allow, and holds it there. Where a penalty stops it, it is lowered instead, and
    // where one stops it both ways, it moves as near to `usual` as it can.
    Outcome<Done> settle(const Move& goal, double usual);
    // Raises the sum, and holds it there unless a penalty stopped it.
    Outcome<Done> raise(const Move& goal);
    double valueOf(const Move& move) const;

private:
    struct Reach {
        double value = 0;
        bool isPenalty = false;
    };

    LpTerms termsOf(const Move& move);
    Outcome<Reach> push(const Move& goal, LpRow row, double direction);

    LinearProgram m_lp;
    std::map<int, LpColumn> m_columns;
    std::vector<LpRow> m_penaltyRows;
    LpSolution m_settled;
};

PriceMoves::PriceMoves(const ClearedMarket& market, const std::vector<SupportingPrices>& supports,
                       const PriceFreedom& freedom, const std::vector<Move>& goals) {
    std::vector<Move> moves;
    std::map<int, std::vector<size_t>> awardsOf;
    for (size_t a = 0; a < supports.size(); ++a) {
        const bool isBounded = std::isfinite(supports[a].last) || std::isfinite(supports[a].next);
        moves.push_back(isBounded && supports[a].last < supports[a].next ? freedom.moveOf(market.awards[a].terms)
                                                                         : Move());
        for (const auto& entry : moves.back())
            awardsOf[entry.first].push_back(a);
    }
    // Only the awards that bear on a goal, directly or through others.
    std::vector<int> pending;
    for (const Move& goal : goals)
        for (const auto& entry : goal)
            pending.push_back(entry.first);
    while (!pending.empty()) {
        const int free = pending.back();
        pending.pop_back();
        for (const size_t a : std::exchange(awardsOf[free], {})) {
            const Move move = std::exchange(moves[a], {});
            if (move.empty())
                continue;
            for (const auto& entry : move)
                pending.push_back(entry.first);
            const ClearedMarket::Award& award = market.awards[a];
            const double earned = earnings(market, award);
            const LpRow row = m_lp.addRow(std::min(0.0, supports[a].last - earned),
                                          std::max(0.0, supports[a].next - earned), termsOf(move));
            if (award.isPenalty && std::abs(award.mw) <= cornerMw)
                m_penaltyRows.push_back(row);
        }
    }
}

LpTerms PriceMoves::termsOf(const Move& move) {
    LpTerms terms;
    for (const auto& [free, factor] : move) {
        LpColumn& column = m_columns[free];
        column = column ? column : m_lp.addColumn(0, -unbounded, unbounded);
        terms.push_back({column, factor});
    }
    return terms;
}

double PriceMoves::valueOf(const Move& move) const {
    double sum = 0;
    for (const auto& [free, factor] : move)
        if (const auto column = m_columns.find(free); column != m_columns.end())
            sum += factor * m_settled.value(column->second);
    return sum;
}

Outcome<PriceMoves::Reach> PriceMoves::push(const Move& goal, LpRow row, double direction) {
    for (const auto& [free, column] : m_columns)
        m_lp.setCost(column, goal.contains(free) ? -direction * goal.at(free) : 0);
    Outcome<LpSolution> solved = m_lp.solveToOptimum({.method = LpOptions::Method::Primal, .scales = false});
    if (!solved)
        return solved.problems();
    m_settled = *std::move(solved);
    const auto stops = [this](LpRow each) { return std::abs(m_settled.dual(each)) > 1e-7; };
    return Reach{valueOf(goal), stops(row) || std::ranges::any_of(m_penaltyRows, stops)};
}

Outcome<Done> PriceMoves::settle(const Move& goal, double usual) {
    if (goal.empty())
        return Done{};
    const LpRow row = m_lp.addRow(-furthestMove, furthestMove, termsOf(goal));
    const Outcome<Reach> next = push(goal, row, 1);
    Outcome<Reach> chosen = next && next->isPenalty ? push(goal, row, -1) : next;
    if (chosen && chosen->isPenalty) {
        m_lp.setBounds(row, -furthestMove, std::max(chosen->value, std::min(usual, next->value)));
        chosen = push(goal, row, 1);
    }
    if (!chosen)
        return chosen.problems();
    m_lp.setBounds(row, chosen->value - heldWithin, chosen->value + heldWithin);
    return Done{};
}

Outcome<Done> PriceMoves::raise(const Move& goal) {
    if (goal.empty())
        return Done{};
    const LpRow row = m_lp.addRow(-furthestMove, furthestMove, termsOf(goal));
    const LpSolution before = m_settled;
    const Outcome<Reach> next = push(goal, row, 1);
    if (!next)
        return next.problems();
    if (next->isPenalty)
        m_settled = before;
    else
        m_lp.setBounds(row, next->value - heldWithin, furthestMove);
    return Done{};
}

// The price of the dearest MW awarded: for a market in which nothing can move either way. A block is priced whole.
double dearestAwarded(const ClearedMarket& market, int equation, const std::vector<int>& products) {
    std::optional<double> dearest;
    for (const ClearedMarket::Award& award : market.awards) {
        const auto own = std::ranges::find(award.terms, equation, &ClearedMarket::Term::equation);
        if (award.isPenalty || own == award.terms.end() || own->factor * award.mw <= cornerMw)
            continue;
        double blockMw = 0;
        for (const ClearedMarket::Term& term : award.terms)
            blockMw += std::ranges::count(products, term.equation) > 0 ? std::abs(term.factor) : 0;
        dearest = std::max(dearest.value_or(-unbounded), award.offer.priceAt(award.mw) / blockMw);
    }
    return dearest.value_or(0);
}

} // namespace

SupportingPrices supportingPrices(const OfferCurve& offer, double mw) {
    double lowMw = unbounded;
    double highMw = -unbounded;
    for (const OfferPoint& point : offer.points) {
        if (std::abs(point.mw - mw) <= cornerMw) {
            lowMw = std::min(lowMw, point.mw);
            highMw = std::max(highMw, point.mw);
        }
    }
    if (lowMw > highMw)
        lowMw = highMw = mw;
    return {lowMw <= offer.points.front().mw ? -unbounded : offer.priceAt(lowMw),
            highMw >= offer.points.back().mw ? unbounded : offer.priceAbove(highMw)};
}

double earnings(const ClearedMarket& market, const ClearedMarket::Award& award) {
    double sum = 0;
    for (const auto& [equation, factor] : award.terms)
        sum += factor * market.equations[equation].price;
    return sum;
}

Outcome<bool> settlePrices(ClearedMarket& market, const PriceOrder& order) {
    std::vector<SupportingPrices> supports;
    std::vector<bool> isPinned;
    for (const ClearedMarket::Award& award : market.awards) {
        supports.push_back(supportingPrices(award.offer, award.mw));
        isPinned.push_back(supports.back().last >= supports.back().next);
    }
    const PriceFreedom freedom(market, isPinned);
    if (!freedom.movesSharedPrices())
        return false;
    std::vector<Move> goals;
    goals.reserve(order.products.size() + 2);
    for (const int equation : order.products)
        goals.push_back(freedom.moveOf(equation));
    std::vector<ClearedMarket::Term> limits = order.limits;
    goals.push_back(freedom.moveOf(limits));
    for (ClearedMarket::Term& term : limits)
        term.factor = 1;
    goals.push_back(freedom.moveOf(limits));
    if (std::ranges::all_of(goals, &Move::empty))
        return false;

    PriceMoves moves(market, supports, freedom, goals);
    for (size_t g = 0; g < goals.size(); ++g) {
        const int product = g < order.products.size() && !goals[g].empty() ? order.products[g] : -1;
        const Outcome<Done> settled = product < 0
                                          ? moves.raise(goals[g])
                                          : moves.settle(goals[g], dearestAwarded(market, product, order.products) -
                                                                       market.equations[product].price);
        if (!settled)
            return settled.problems();
    }
    for (int e = 0; e < std::ssize(market.equations); ++e)
        market.equations[e].price += moves.valueOf(freedom.moveOf(e));
    return true;
}

} // namespace nodal
