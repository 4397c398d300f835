#include "core/market/price_checker.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

constexpr double checkedMw = 0.002;
constexpr double checkedTotalMw = 0.02;
constexpr double checkedDollars = 0.002;
constexpr double checkedShare = 2e-7; // Of the sizes of a price's parts, where penalties of millions cancel.

struct AwardVerdict {
    bool isConsistent = true;
    bool isMarginal = false; // It would as soon move as stay.
};

// Every stretch of the offer that is not yet taken must cost at least `earned`, and every one taken at most.
AwardVerdict judgeAward(const ClearedMarket::Award& award, double earned, double slack) {
    AwardVerdict verdict;
    const std::vector<OfferPoint>& points = award.offer.points;
    for (size_t i = 1; i < points.size(); ++i) {
        const OfferPoint& from = points[i - 1];
        const OfferPoint& to = points[i];
        if (to.mw <= from.mw)
            continue;
        const auto priceNear = [&](double mw) {
            return from.price + (to.price - from.price) * std::clamp((mw - from.mw) / (to.mw - from.mw), 0.0, 1.0);
        };
        const double below = award.mw - checkedMw;
        const double above = award.mw + checkedMw;
        const bool isTooDear = from.mw < below && priceNear(below) > earned + slack;
        const bool isTooCheap = to.mw > above && priceNear(above) < earned - slack;
        if (isTooDear || isTooCheap)
            verdict.isConsistent = false;
        if (to.mw >= below && from.mw <= above && priceNear(below) - slack <= earned &&
            earned <= priceNear(above) + slack)
            verdict.isMarginal = true;
    }
    return verdict;
}

} // namespace

std::vector<PriceFault> priceFaults(const ClearedMarket& market) {
    using Rule = PriceFault::Rule;
    std::vector<PriceFault> faults;
    std::vector<PriceFault> idlePenalties;
    std::vector<double> sums(market.equations.size(), 0.0);
    std::vector<bool> hasSetter(market.equations.size(), false);
    for (int a = 0; a < std::ssize(market.awards); ++a) {
        const ClearedMarket::Award& award = market.awards[a];
        double earned = 0;
        double size = 0;
        for (const auto& [equation, factor] : award.terms) {
            sums[equation] += factor * award.mw;
            earned += factor * market.equations[equation].price;
            size += std::abs(factor * market.equations[equation].price);
        }
        if (award.offer.isEmpty() || !std::isfinite(award.mw) || award.mw < award.offer.points.front().mw - checkedMw ||
            award.mw > award.offer.points.back().mw + checkedMw) {
            faults.push_back({Rule::AwardRange, a, award.mw});
            continue;
        }
        const AwardVerdict verdict = judgeAward(award, earned, checkedDollars + checkedShare * size);
        if (!verdict.isConsistent)
            faults.push_back({Rule::AwardPrice, a, earned});
        if (verdict.isMarginal && award.isPenalty && std::abs(award.mw) < 1e-6 && std::abs(earned) > 1)
            idlePenalties.push_back({Rule::IdlePenalty, a, earned});
        else if (verdict.isMarginal)
            for (const ClearedMarket::Term& term : award.terms)
                hasSetter[term.equation] = true;
    }
    for (int e = 0; e < std::ssize(market.equations); ++e) {
        const ClearedMarket::Equation& equation = market.equations[e];
        const double slack = checkedDollars + checkedShare * std::abs(equation.price);
        if (std::abs(sums[e] - equation.total) > checkedTotalMw)
            faults.push_back({Rule::Equation, e, sums[e] - equation.total});
        if (!std::isfinite(equation.price) || equation.price < equation.leastPrice - slack ||
            equation.price > equation.mostPrice + slack)
            faults.push_back({Rule::PriceCap, e, equation.price});
    }
    // An offer may happen to cost just what a penalty does.
    for (const PriceFault& fault : idlePenalties)
        if (std::ranges::none_of(market.awards[fault.index].terms,
                                 [&](const ClearedMarket::Term& term) -> bool { return hasSetter[term.equation]; }))
            faults.push_back(fault);
    return faults;
}

Outcome<Done> checkPrices(const ClearedMarket& market) {
    using Rule = PriceFault::Rule;
    const std::vector<PriceFault> faults = priceFaults(market);
    if (faults.empty())
        return Done{};
    const auto [rule, index, found] = faults.front();
    const bool isOfEquation = rule == Rule::Equation || rule == Rule::PriceCap;
    const QString& name = isOfEquation ? market.equations[index].name : market.awards[index].name;
    QString cause;
    if (rule == Rule::AwardRange)
        cause = Text::tr("%1: %2 is outside what was offered.").arg(name, formatMw(found, 3));
    else if (rule == Rule::Equation)
        cause = Text::tr("%1: the awards miss it by %2.").arg(name, formatMw(found, 3));
    else if (rule == Rule::AwardPrice)
        cause = Text::tr("%1: %2 is not what it offers at %3.")
                    .arg(name, formatMw(market.awards[index].mw, 3), formatDollars(found, 3));
    else if (rule == Rule::PriceCap)
        cause = Text::tr("%1: its price of %2 passes the rule set's caps.").arg(name, formatDollars(found));
    else
        cause =
            Text::tr("%1: its penalty sets a price of %2, and nothing is violated.").arg(name, formatDollars(found));
    return Problem::failure(Text::tr("The prices failed their check, so there is no result. %1").arg(cause));
}

} // namespace nodal
