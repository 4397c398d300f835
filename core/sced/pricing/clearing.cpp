#include "core/sced/pricing/clearing.h"

#include "core/base/text.h"
#include "core/market/price_checker.h"
#include "core/market/price_rule.h"
#include "core/sced/pricing/clearing_equations.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

constexpr double narrowestMw = 1e-7;
// Keeps level stretches from swamping the normal equations. It slows the steps along them, and changes no answer.
constexpr double leastCurvature = 1e-6;
constexpr int mostIterations = 120;

// The straight stretch of a curve between two points, and where the search stands on it.
struct Stretch {
    int quantity = 0;
    double price = 0; // At its start.
    double slope = 0;
    double used = 0;
    double left = 0;
    double lowPrice = 0; // The multipliers of its two bounds.
    double highPrice = 0;

    double give = 0;     // MW for each $ of price, with the barrier.
    double residual = 0; // Of its optimality condition.
    double lowGoal = 0;  // What each bound's product of gap and multiplier should come to.
    double highGoal = 0;
    double push = 0;
    double usedStep = 0;
    double lowStep = 0;
    double highStep = 0;
};

// From equations that are factored with these gives.
std::vector<double> firstRowResponses(const ClearingEquations& equations, const std::vector<double>& gives) {
    std::vector<double> byRow(equations.targets().size(), 0.0);
    byRow.front() = 1;
    equations.solve(byRow);
    std::vector<double> moves;
    equations.spread(byRow, moves);
    for (size_t q = 0; q < moves.size(); ++q)
        moves[q] *= gives[q];
    return moves;
}

// Mehrotra's predictor-corrector method (SIAM Journal on Optimization 2, 1992), with every variable between two bounds.
class InteriorSearch {
public:
    InteriorSearch(const ClearingProblem& problem, double startGap);
    std::optional<ClearingSolution> run();

private:
    struct Errors {
        double rowMw = 0;
        double price = 0;
        double meanGap = 0;
        double largestGap = 0;
    };

    Errors measure();
    double findStep();
    double gapAfter(double length) const;
    ClearingSolution finish(int iterations) const;

    const ClearingProblem& m_problem;
    ClearingEquations m_equations;
    std::vector<Stretch> m_stretches;
    std::vector<double> m_prices, m_priceSteps, m_shortOfTarget; // By row.
    std::vector<double> m_used, m_gives, m_work;                 // By quantity.
};

InteriorSearch::InteriorSearch(const ClearingProblem& problem, double startGap)
    : m_problem(problem), m_equations(problem), m_prices(m_equations.targets().size(), 0.0) {
    for (int q = 0; q < std::ssize(problem.quantities()); ++q) {
        const std::vector<OfferPoint>& points = problem.quantities()[q].curve.points;
        for (size_t i = 1; i < points.size(); ++i) {
            const double width = points[i].mw - points[i - 1].mw;
            if (width < narrowestMw)
                continue;
            // Starts on the central path of the stretch alone, at zero prices.
            const double cost = (points[i].price + points[i - 1].price) / 2;
            const double pull = std::abs(cost) * width / (2 * startGap);
            const double nearer = width / (1 + pull + std::hypot(1.0, pull));
            const double used = cost > 0 ? nearer : width - nearer;
            const double left = cost > 0 ? width - nearer : nearer;
            m_stretches.push_back({q, points[i - 1].price, (points[i].price - points[i - 1].price) / width, used, left,
                                   startGap / used, startGap / left});
        }
    }
}

InteriorSearch::Errors InteriorSearch::measure() {
    Errors errors;
    m_equations.spread(m_prices, m_work);
    m_used.assign(m_work.size(), 0.0);
    m_gives.assign(m_work.size(), 0.0);
    for (Stretch& s : m_stretches) {
        s.residual = s.price + s.slope * s.used - m_work[s.quantity] - s.lowPrice + s.highPrice;
        s.give = 1 / std::max(s.slope + s.lowPrice / s.used + s.highPrice / s.left, leastCurvature);
        s.lowGoal = s.highGoal = 0;
        m_used[s.quantity] += s.used;
        m_gives[s.quantity] += s.give;
        errors.price = std::max(errors.price, std::abs(s.residual));
        errors.meanGap += s.used * s.lowPrice + s.left * s.highPrice;
        errors.largestGap = std::max({errors.largestGap, s.used * s.lowPrice, s.left * s.highPrice});
    }
    errors.meanGap /= 2 * std::max<double>(1, std::ssize(m_stretches));
    m_equations.gather(m_used, m_shortOfTarget);
    for (size_t row = 0; row < m_shortOfTarget.size(); ++row) {
        m_shortOfTarget[row] = m_equations.targets()[row] - m_shortOfTarget[row];
        errors.rowMw = std::max(errors.rowMw, std::abs(m_shortOfTarget[row]));
    }
    return errors;
}

// The Newton step towards the stretches' goals, and the length at which it would reach a bound.
double InteriorSearch::findStep() {
    std::fill(m_work.begin(), m_work.end(), 0.0);
    for (Stretch& s : m_stretches) {
        s.lowStep = s.lowGoal / s.used - s.lowPrice;
        s.highStep = s.highGoal / s.left - s.highPrice;
        s.push = s.lowStep - s.highStep - s.residual;
        m_work[s.quantity] += s.give * s.push;
    }
    m_equations.gather(m_work, m_priceSteps);
    for (size_t row = 0; row < m_priceSteps.size(); ++row)
        m_priceSteps[row] = m_shortOfTarget[row] - m_priceSteps[row];
    m_equations.solve(m_priceSteps);
    m_equations.spread(m_priceSteps, m_work);
    double steepest = 1e-3;
    for (Stretch& s : m_stretches) {
        s.usedStep = s.give * (m_work[s.quantity] + s.push);
        const double ofUsed = s.usedStep / s.used;
        const double ofLeft = s.usedStep / s.left;
        s.lowStep -= s.lowPrice * ofUsed;
        s.highStep += s.highPrice * ofLeft;
        steepest = std::max({steepest, -ofUsed, ofLeft, -s.lowStep / s.lowPrice, -s.highStep / s.highPrice});
    }
    return 1 / steepest;
}

double InteriorSearch::gapAfter(double length) const {
    double sum = 0;
    for (const Stretch& s : m_stretches)
        sum += (s.used + length * s.usedStep) * (s.lowPrice + length * s.lowStep) +
               (s.left - length * s.usedStep) * (s.highPrice + length * s.highStep);
    return sum / (2 * std::max<double>(1, std::ssize(m_stretches)));
}

// The prices are of every row, the private ones too.
ClearingSolution InteriorSearch::finish(int iterations) const {
    ClearingSolution solution{{}, m_prices, {}, iterations};
    for (size_t q = 0; q < m_used.size(); ++q) {
        const std::vector<OfferPoint>& points = m_problem.quantities()[q].curve.points;
        solution.quantities.push_back(std::clamp(points.front().mw + m_used[q], points.front().mw, points.back().mw));
    }
    solution.responses = firstRowResponses(m_equations, m_gives);
    return solution;
}

std::optional<ClearingSolution> InteriorSearch::run() {
    for (int iteration = 0; iteration < mostIterations; ++iteration) {
        const Errors errors = measure();
        if (!std::isfinite(errors.meanGap) || !m_equations.factor(m_gives))
            return std::nullopt;
        if (errors.rowMw < 1e-5 && errors.price < 1e-5 && errors.largestGap < 1e-8)
            return finish(iteration);
        const double reach = std::min(1.0, findStep());
        const double goal = std::max(errors.meanGap * std::pow(gapAfter(reach) / errors.meanGap, 3), 1e-10);
        // A short first step says little about the curvature, so its correction is damped.
        const double trust = std::min(1.0, 2 * reach);
        for (Stretch& s : m_stretches) {
            s.lowGoal = goal - trust * s.usedStep * s.lowStep;
            s.highGoal = goal + trust * s.usedStep * s.highStep;
        }
        const double length = std::min(1.0, (errors.meanGap < 1e-2 ? 0.999 : 0.98) * findStep());
        for (Stretch& s : m_stretches) {
            s.used += length * s.usedStep;
            s.left -= length * s.usedStep;
            s.lowPrice += length * s.lowStep;
            s.highPrice += length * s.highStep;
        }
        for (size_t row = 0; row < m_prices.size(); ++row)
            m_prices[row] += length * m_priceSteps[row];
    }
    return std::nullopt;
}

ClearedMarket marketOf(const ClearingProblem& problem, const ClearingSolution& solution) {
    ClearedMarket market;
    for (size_t row = 0; row < problem.totals().size(); ++row) {
        const ClearingProblem::SharedRow& shared = problem.sharedRows()[row];
        market.equations.push_back(
            {shared.name, problem.totals()[row], solution.prices[row], false, shared.leastPrice, shared.mostPrice});
    }
    market.awards.reserve(problem.quantities().size());
    for (const ClearingProblem::Quantity& quantity : problem.quantities()) {
        std::vector<ClearedMarket::Term> terms;
        terms.reserve(quantity.factors.size() + quantity.terms.size());
        for (int row = 0; row < std::ssize(quantity.factors); ++row)
            if (quantity.factors[row] != 0)
                terms.push_back({row, quantity.factors[row]});
        for (const auto& [row, factor] : quantity.terms)
            terms.push_back({row, factor});
        market.awards.push_back({quantity.name, quantity.curve, solution.quantities[market.awards.size()],
                                 std::move(terms), quantity.isPenalty});
    }
    for (const ClearingProblem::PrivateRow& row : problem.privateRows()) {
        const int equation = static_cast<int>(market.equations.size());
        market.equations.push_back(
            {market.awards[row.terms[0].index].name, row.total, solution.prices[equation], true});
        for (const auto& [quantity, factor] : row.terms)
            market.awards[quantity].terms.push_back({equation, factor});
    }
    return market;
}

// Once the rule has moved the prices, those that set them are the quantities that earn just what they offer.
void findSetters(const ClearingProblem& problem, const ClearedMarket& market, ClearingSolution& solution) {
    std::vector<double> gives;
    for (const ClearedMarket::Award& award : market.awards) {
        const auto [last, next] = supportingPrices(award.offer, award.mw);
        const double earned = earnings(market, award);
        const double stepMw = std::abs(earned - next) < 1e-4 ? 1e-3 : -1e-3;
        const double rise = award.offer.priceAt(award.mw + 2 * stepMw) - award.offer.priceAt(award.mw + stepMw);
        const bool isMarginal = last >= next || stepMw > 0 || std::abs(earned - last) < 1e-4;
        gives.push_back(isMarginal ? 1 / std::max(rise / stepMw, leastCurvature) : 1e-12);
    }
    if (ClearingEquations equations(problem); equations.factor(gives))
        solution.responses = firstRowResponses(equations, gives);
}

Outcome<ClearingSolution> settledAndChecked(const ClearingProblem& problem, ClearingSolution solution) {
    ClearedMarket market = marketOf(problem, solution);
    PriceOrder order{problem.nextUnitRows()};
    for (int row = 0; row < std::ssize(problem.sharedRows()); ++row)
        if (const std::optional<double>& factor = problem.sharedRows()[row].meanShiftFactor)
            order.limits.push_back({row, *factor});
    const double firstPrice = solution.prices.front();
    const Outcome<bool> moved = settlePrices(market, order);
    const Outcome<Done> checked = moved ? checkPrices(market) : moved.problems();
    if (!checked)
        return checked.problems();
    solution.prices.resize(problem.totals().size());
    for (size_t row = 0; row < solution.prices.size(); ++row)
        solution.prices[row] = market.equations[row].price;
    if (std::abs(solution.prices.front() - firstPrice) > 1e-5)
        findSetters(problem, market, solution);
    return solution;
}

} // namespace

int ClearingProblem::addSharedRow(double total, bool pricesNextUnit) {
    return addSharedRow(total, pricesNextUnit, {});
}

int ClearingProblem::addSharedRow(double total, bool pricesNextUnit, SharedRow described) {
    m_sharedRows.push_back(std::move(described));
    const int row = static_cast<int>(m_totals.size());
    m_totals.push_back(total);
    if (pricesNextUnit)
        m_nextUnitRows.push_back(row);
    return row;
}

int ClearingProblem::add(Quantity quantity) {
    m_groups.push_back({static_cast<int>(m_quantities.size()), static_cast<int>(m_privateRows.size())});
    return addToGroup(std::move(quantity));
}

int ClearingProblem::addToGroup(Quantity quantity) {
    m_quantities.push_back(std::move(quantity));
    return static_cast<int>(m_quantities.size()) - 1;
}

void ClearingProblem::limitGroup(std::vector<Term> terms, double most) {
    double lowest = 0;
    double highest = 0;
    for (const Term& term : terms) {
        const std::vector<OfferPoint>& points = m_quantities[term.index].curve.points;
        lowest += std::min(term.factor * points.front().mw, term.factor * points.back().mw);
        highest += std::max(term.factor * points.front().mw, term.factor * points.back().mw);
    }
    // The search needs some room inside every limit.
    most = std::max(most, lowest + 1e-4);
    if (highest <= most)
        return;
    const QString name = m_quantities[terms.front().index].name;
    terms.push_back({addToGroup({.curve = OfferCurve::level(0, most - lowest + 1, 0), .name = name}), 1});
    m_privateRows.push_back({std::move(terms), most});
}

Outcome<ClearingSolution> checkedClearing(const ClearingProblem& problem) {
    Outcome<ClearingSolution> outcome = Problem::failure(Text::tr("SCED did not converge."));
    // A wide start is slower, and surer where penalties decide the prices.
    for (const double startGap : {1e4, 1e7, 1e10}) {
        if (std::optional<ClearingSolution> solution = InteriorSearch(problem, startGap).run())
            outcome = settledAndChecked(problem, *std::move(solution));
        if (outcome)
            break;
    }
    return outcome;
}

std::optional<ClearingSolution> solveClearing(const ClearingProblem& problem) {
    Outcome<ClearingSolution> outcome = checkedClearing(problem);
    return outcome ? std::optional(*std::move(outcome)) : std::nullopt;
}

} // namespace nodal
