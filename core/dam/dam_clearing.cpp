#include "core/dam/dam_clearing.h"

#include "core/base/text.h"

#include <algorithm>

namespace nodal {
namespace {

constexpr double halfCent = 0.005;
constexpr double slackMw = 1e-4;
constexpr double roundingMw = 1e-7; // A cut may fall this far on the wrong side of a step.

// A penalty factor never sets a price: the requirement comes down to what could be bought (22P, Appendix 2, 2.2).
bool reduceToFeasible(DamModel& model, const ScheduleTotals& totals) {
    bool isReduced = false;
    for (size_t p = 0; p < allServices.size() && !model.rules.usesDemandCurves; ++p) {
        for (int t = 0; t < model.horizon.hours; ++t) {
            std::vector<PriceStep>& wanted = model.problem.reserves[p].hours[t].curve;
            if (wanted.empty() || wanted.front().mw < totals.reserveMw[p][t] + slackMw)
                continue;
            // Just short of it, so that the last MW awarded is the marginal one.
            wanted.front().mw = totals.reserveMw[p][t] - slackMw;
            if (wanted.front().mw < slackMw)
                wanted.clear();
            isReduced = true;
        }
    }
    return isReduced;
}

// How far the price is from one at which the curve would give this output.
double missOfCurve(const DamUnitHour& offer, double mw, double price) {
    const double least = mw > offer.cuts.front() + slackMw ? offer.curve.priceAt(mw - slackMw) : -unbounded;
    const double most = mw < offer.cuts.back() - slackMw ? offer.curve.priceAbove(mw + slackMw) : unbounded;
    return std::max({0.0, least - price, price - most});
}

// How far the blocks on either side of this output are from the curve.
double blockErrorAt(const DamUnitHour& offer, double mw) {
    double error = 0;
    for (size_t i = 1; i < offer.cuts.size(); ++i)
        if (offer.cuts[i - 1] <= mw + slackMw && mw - slackMw <= offer.cuts[i])
            error = std::max(error, (offer.curve.priceAt(offer.cuts[i] - roundingMw) -
                                     offer.curve.priceAbove(offer.cuts[i - 1] + roundingMw)) /
                                        2);
    return error;
}

// Narrow blocks at the price, and wider ones further from it.
void cutAround(DamUnitHour& offer, double price) {
    const double lowMw = offer.cuts.front();
    const double highMw = offer.cuts.back();
    for (const double away : {0.002, 0.008, 0.03, 0.12, 0.5, 2.0})
        for (const double each : {price - away, price + away})
            if (const double mw = offer.curve.mwAt(each); mw > lowMw + 10 * slackMw && mw < highMw - 10 * slackMw)
                offer.cuts.push_back(mw);
    std::sort(offer.cuts.begin(), offer.cuts.end());
    offer.cuts.erase(
        std::unique(offer.cuts.begin(), offer.cuts.end(), [](double a, double b) { return b - a < roundingMw; }),
        offer.cuts.end());
}

// Gives the worst miss. Where an hour has one, its sloped offers are cut finer, since any of them may be marginal next.
double refineOffers(DamModel& model, const DamClearing& clearing, bool cuts) {
    double worst = 0;
    for (int t = 0; t < model.horizon.hours; ++t) {
        double error = 0;
        std::vector<std::pair<int, double>> centres;
        for (int r = 0; r < std::ssize(model.units); ++r) {
            const UnitSchedule& unit = clearing.priced.schedule.units[r];
            const DamUnitHour& offer = model.units[r][t];
            if (!unit.on[t] || offer.cuts.size() < 2)
                continue;
            const double lmp = clearing.busLmp[t][model.network->busOf(r)];
            // A unit that holds reserve, or that a contingency loses, need not follow its LMP. Its blocks must still be
            // true.
            const double miss = std::min(missOfCurve(offer, unit.mw[t], lmp), blockErrorAt(offer, unit.mw[t]));
            const bool givesReserve = std::any_of(unit.reserveMw.begin(), unit.reserveMw.end(),
                                                  [t](const ByHour& mw) { return mw[t] > slackMw; });
            error = std::max(error, miss);
            centres.emplace_back(r, lmp);
            if (miss > halfCent && givesReserve)
                centres.emplace_back(r, offer.curve.priceAt(unit.mw[t]));
        }
        worst = std::max(worst, error);
        for (size_t i = 0; i < centres.size() && cuts && error > halfCent; ++i) {
            const auto [r, price] = centres[i];
            cutAround(model.units[r][t], price);
            applyCuts(model.units[r][t], model.problem.units[r].hours[t]);
        }
    }
    return worst;
}

// The same for the ASDCs.
double refineDemand(DamModel& model, const CommitmentResult& priced, bool cuts) {
    double worst = 0;
    for (auto& [key, curve] : model.demandCurves) {
        const auto product = static_cast<size_t>(key.first);
        const int t = key.second;
        std::vector<PriceStep>& wanted = model.problem.reserves[product].hours[t].curve;
        const double awardedMw = priced.totals.reserveMw[product][t];
        const double price = priced.prices.value().reserve[product][t];
        const double miss = wanted.empty() ? 0 : curve.missAt(awardedMw, price);
        worst = std::max(worst, miss);
        if (cuts && miss > halfCent) {
            curve.refineAround(awardedMw, price);
            wanted = curve.steps();
        }
    }
    return worst;
}

Outcome<DamClearing> priceDam(DamModel& model, const CommitmentResult& search, const Progress& progress) {
    // A search that ran out of time has no prices yet.
    const Outcome<CommitmentResult> first =
        search.prices ? search
                      : dispatchCommitment(model.problem, search.schedule, search.watched, progress.part(0, 0));
    if (!first)
        return first.problems();
    DamClearing clearing{search, *first};
    for (int round = 0;; ++round) {
        if (progress.cancelled() || !clearing.priced.prices)
            return Problem::cancelled();

        const CommitmentPrices& prices = *clearing.priced.prices;
        clearing.busLmp.clear();
        for (int t = 0; t < model.horizon.hours; ++t) {
            clearing.busLmp.push_back(busPricesOf(model.problem, prices, t));
            priceDeadBuses(model.inputs.grid, *model.network, t, prices.energy[t], clearing.busLmp.back());
        }
        const bool mayRefine = round < model.rules.pricingRounds;
        const bool isReduced = (round == 0 || mayRefine) && reduceToFeasible(model, clearing.priced.totals);
        clearing.priceError =
            std::max(refineOffers(model, clearing, mayRefine), refineDemand(model, clearing.priced, mayRefine));
        if (!isReduced && (!mayRefine || clearing.priceError <= halfCent))
            return clearing;
        const double done = 1 - 1.0 / (round + 1);
        progress.report(done, Text::tr("Pricing with commitments fixed"));
        Outcome<CommitmentResult> next = dispatchCommitment(model.problem, clearing.priced.schedule,
                                                            clearing.priced.watched, progress.part(done, done));
        if (!next)
            return next.problems();
        clearing.priced = *std::move(next);
    }
}

std::vector<BidColumn> overpricedObligations(const DamModel& model, const DamClearing& clearing) {
    std::vector<BidColumn> found;
    for (const BidColumn& column : model.bidColumns) {
        const DamBid& bid = model.bids[column.bid];
        if (bid.kind != BidKind::Obligation || awardedMw(model, column, clearing.priced.schedule) < slackMw)
            continue;
        bool isOver = false;
        for (int t = column.firstHour; t < column.endHour; ++t)
            isOver =
                isOver || clearingPrice(model, clearing, bid, t) > bid.price + model.rules.obligationTolerance + 1e-6;
        if (isOver)
            found.push_back(column);
    }
    return found;
}

} // namespace

double serviceClearingPrice(const DamModel& model, const DamClearing& clearing, Service service, int hour) {
    const auto product = static_cast<size_t>(service);
    if (model.problem.reserves[product].hours[hour].curve.empty())
        return 0;
    const MarketRules& market = model.terms.market;
    return std::clamp(clearing.priced.prices.value().reserve[product][hour], 0.0,
                      model.rules.usesDemandCurves ? market.valueOfLostLoad
                                                   : std::min(market.valueOfLostLoad, market.dayAheadOfferCap));
}

double clearingPrice(const DamModel& model, const DamClearing& clearing, const DamBid& bid, int hour) {
    if (bid.service)
        return serviceClearingPrice(model, clearing, *bid.service, hour);
    const auto priceAt = [&](const QString& name) {
        return model.points[hour].find(name)->meanOf(clearing.busLmp[hour]);
    };
    return bid.kind == BidKind::Obligation ? priceAt(bid.sink) - priceAt(bid.point) : priceAt(bid.point);
}

Outcome<DamClearing> clearDam(DamModel& model, const DamOptions& options, const Progress& progress) {
    CommitmentOptions search{options.gap, options.timeLimitSeconds, options.threads};
    const std::vector<ReserveProduct> wanted = model.problem.reserves;
    for (;;) {
        const Outcome<CommitmentResult> committed = solveCommitment(model.problem, search, progress.part(0, 0.8));
        Outcome<DamClearing> clearing =
            committed ? priceDam(model, *committed, progress.part(0.8, 1)) : committed.problems();
        const std::vector<BidColumn> barred =
            clearing ? overpricedObligations(model, *clearing) : std::vector<BidColumn>();
        if (barred.empty())
            return clearing;
        for (const BidColumn& column : barred) {
            model.problem.sideColumns[column.column].upper = 0;
            model.bars[column.bid] = BidBar::ObligationRule;
        }
        model.problem.reserves = wanted;
        search.warmStart = committed->warmStart();
    }
}

} // namespace nodal
