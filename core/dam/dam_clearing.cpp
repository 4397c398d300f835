#include "core/dam/dam_clearing.h"

#include "core/base/text.h"
#include "core/dam/pricing_run.h"

#include <algorithm>

namespace nodal {
namespace {

constexpr double halfCent = 0.005;
constexpr double slackMw = 1e-4;
constexpr double roundingMw = 1e-7; // A cut may fall this far on the wrong side of a step.

// A penalty factor never sets a price: the requirement comes down to what could be bought (22P, Appendix 2, 2.2).
void reduceToFeasible(DamModel& model, const ScheduleTotals& totals, std::vector<bool>& isChanged) {
    for (size_t p = 0; p < allServices.size() && !model.rules.usesDemandCurves; ++p) {
        for (int t = 0; t < model.horizon.hours; ++t) {
            std::vector<PriceStep>& wanted = model.problem.reserves[p].hours[t].curve;
            if (wanted.empty() || wanted.front().mw < totals.reserveMw[p][t] + slackMw)
                continue;
            wanted.front().mw = totals.reserveMw[p][t];
            if (wanted.front().mw < slackMw)
                wanted.clear();
            isChanged[t] = true;
        }
    }
}

// How far the price is from one at which the curve would give this output.
double missOfCurve(const DamUnitHour& offer, double mw, double price) {
    const double least = mw > offer.cuts.front() + slackMw ? offer.curve.priceAt(mw - slackMw) : -unbounded;
    const double most = mw < offer.cuts.back() - slackMw ? offer.curve.priceAbove(mw + slackMw) : unbounded;
    return std::max({0.0, least - price, price - most});
}

double riseOver(const DamUnitHour& offer, double fromMw, double toMw) {
    return offer.curve.priceAt(toMw - roundingMw) - offer.curve.priceAbove(fromMw + roundingMw);
}

// How far the blocks on either side of this output are from the curve.
double blockErrorAt(const DamUnitHour& offer, double mw) {
    double error = 0;
    for (size_t i = 1; i < offer.cuts.size(); ++i)
        if (offer.cuts[i - 1] <= mw + slackMw && mw - slackMw <= offer.cuts[i])
            error = std::max(error, riseOver(offer, offer.cuts[i - 1], offer.cuts[i]) / 2);
    return error;
}

// Narrow blocks at the price, and wider ones further from it. A block that is narrow enough already is left whole.
void cutAround(DamUnitHour& offer, double price) {
    for (const double away : {2.0, 0.5, 0.12, 0.03, 0.008, 0.002}) {
        for (const double each : {price - away, price + away}) {
            const double mw = offer.curve.mwAt(each);
            const auto next = std::lower_bound(offer.cuts.begin(), offer.cuts.end(), mw);
            if (next == offer.cuts.begin() || next == offer.cuts.end() ||
                std::min(*next - mw, mw - next[-1]) < 10 * roundingMw)
                continue;
            if (riseOver(offer, next[-1], *next) > 2 * away)
                offer.cuts.insert(next, mw);
        }
    }
}

// The range of what one more MW may earn the unit: its LMP, less an upward service given up or plus a downward one won.
std::pair<double, double> worthOfEnergy(const CommitmentProblem& problem, const CommitmentPrices& prices, int r, int t,
                                        double lmp) {
    double least = lmp;
    double most = lmp;
    for (const ReserveBid& bid : problem.units[r].hours[t].reserves) {
        const double margin = bid.onlineMw > 0 ? prices.reserve[bid.product][t] - bid.price : 0;
        if (problem.reserves[bid.product].isUp)
            least = std::min(least, lmp - margin);
        else
            most = std::max(most, lmp + margin);
    }
    return {least, most};
}

// Gives the worst miss. Where an hour has one, its sloped offers are cut finer, since any of them may be marginal next.
double refineOffers(DamModel& model, const DamClearing& clearing, bool cuts, std::vector<bool>& isChanged) {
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
            const auto [least, most] = worthOfEnergy(model.problem, clearing.priced.prices.value(), r, t, lmp);
            // Where it is not plain that the unit belongs at its output, the blocks beside that must be true to its
            // curve.
            const double miss =
                std::min(std::max(missOfCurve(offer, unit.mw[t], least), missOfCurve(offer, unit.mw[t], most)),
                         blockErrorAt(offer, unit.mw[t]));
            error = std::max(error, miss);

            centres.emplace_back(r, lmp);
            if (miss > halfCent)
                for (const double price : {least, most, offer.curve.priceAt(unit.mw[t] - slackMw),
                                           offer.curve.priceAbove(unit.mw[t] + slackMw)})
                    centres.emplace_back(r, price);
        }
        worst = std::max(worst, error);
        for (size_t i = 0; i < centres.size() && cuts && error > halfCent; ++i) {
            const auto [r, price] = centres[i];
            isChanged[t] = true;
            cutAround(model.units[r][t], price);
            applyCuts(model.units[r][t], model.problem.units[r].hours[t]);
        }
    }
    return worst;
}

// The same for the ASDCs.
double refineDemand(DamModel& model, const CommitmentResult& priced, bool cuts, std::vector<bool>& isChanged) {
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
            isChanged[t] = true;
        }
    }
    return worst;
}

Outcome<DamClearing> priceDam(DamModel& model, const CommitmentResult& search, const Progress& progress) {
    DamClearing clearing{search, search};
    std::vector<bool> isChanged(model.horizon.hours, true);
    for (int round = 0; !progress.cancelled(); ++round) {
        const double done = 1 - 1.0 / (round + 1);
        progress.report(done, Text::tr("Pricing with commitments fixed"));
        Outcome<CommitmentResult> next =
            priceHours(model, model.problem, std::move(clearing.priced), isChanged, progress.part(done, done));
        if (!next)
            return next.problems();
        clearing.priced = *std::move(next);
        const CommitmentPrices& prices = clearing.priced.prices.value();
        clearing.busLmp.clear();
        for (int t = 0; t < model.horizon.hours; ++t) {
            clearing.busLmp.push_back(busPricesOf(model.problem, prices, t));
            priceDeadBuses(model.inputs.grid, *model.network, t, prices.energy[t], clearing.busLmp.back());
        }
        isChanged.assign(isChanged.size(), false);
        const bool mayRefine = round < model.rules.pricingRounds;
        if (round == 0 || mayRefine)
            reduceToFeasible(model, clearing.priced.totals, isChanged);
        clearing.priceError = refineOffers(model, clearing, mayRefine, isChanged);
        clearing.priceError = std::max(clearing.priceError, refineDemand(model, clearing.priced, mayRefine, isChanged));
        if (std::find(isChanged.begin(), isChanged.end(), true) == isChanged.end())
            return clearing;
    }
    return Problem::cancelled();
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

// After bids are barred. The earlier bound still holds, so the earlier commitments stand if they are close enough to
// it. It gives no prices, which must come from the finer curves.
Outcome<CommitmentResult> commitAgain(const DamModel& model, const CommitmentProblem& problem,
                                      const CommitmentResult& earlier, CommitmentOptions options,
                                      const Progress& progress) {
    Outcome<CommitmentResult> kept =
        priceHours(model, problem, earlier, std::vector(model.horizon.hours, true), progress);
    if (!kept)
        return kept;
    kept->prices.reset();

    if (kept->gap() <= options.gap || earlier.end == CommitmentEnd::Cancelled)
        return kept;
    kept->end = CommitmentEnd::TimeLimit;
    options.warmStart = kept->warmStart();
    Outcome<CommitmentResult> fresh = solveCommitment(problem, options, progress);
    return fresh ? fresh : kept;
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
    const CommitmentOptions search{.gap = options.gap,
                                   .timeLimitSeconds = options.timeLimitSeconds,
                                   .threads = options.threads,
                                   .pricesSchedule = false};
    CommitmentProblem coarse = model.problem; // Pricing cuts the model's own curves finer.
    Outcome<CommitmentResult> committed = solveCommitment(coarse, search, progress.part(0, 0.6));
    // A search that was stopped still has its best commitments priced.
    const Progress pricing = progress.cancelled() ? Progress() : progress.part(0.6, 1);
    while (committed) {
        Outcome<DamClearing> clearing = priceDam(model, *committed, pricing);
        const std::vector<BidColumn> barred =
            clearing ? overpricedObligations(model, *clearing) : std::vector<BidColumn>();
        if (barred.empty())
            return clearing;
        for (const BidColumn& column : barred) {
            model.problem.sideColumns[column.column].upper = coarse.sideColumns[column.column].upper = 0;
            committed->schedule.sideValues[column.column] = 0;
            model.bars[column.bid] = BidBar::ObligationRule;
        }
        if (!model.rules.usesDemandCurves) // Undoes reduceToFeasible().
            model.problem.reserves = coarse.reserves;
        committed = commitAgain(model, coarse, *committed, search, pricing.part(0, 0));
    }
    return committed.problems();
}

} // namespace nodal
