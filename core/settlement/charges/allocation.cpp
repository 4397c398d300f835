#include "core/fleet/fleet.h"
#include "core/settlement/book/qse_capacity.h"
#include "core/settlement/charges/calculations.h"

#include <numeric>

namespace nodal {
namespace {

using Weights = std::vector<std::int64_t>;

double quantityOf(std::int64_t weight) {
    return static_cast<double>(weight) / Exact::inputScale;
}

std::int64_t sumOfWeights(const Weights& weights) {
    return std::accumulate(weights.begin(), weights.end(), std::int64_t(0));
}

// How a pool is shared out, in the Protocols' symbols.
struct PoolRule {
    Determinant determinant;
    const char* formula;
    const char* section;
    const char* poolName;
};

void shareByLoad(SettlementBook& book, const PoolRule& rule, Time start, Money pool) {
    if (pool.isZero())
        return;
    const Weights* loads = book.loadsAt(start);
    if (!loads) {
        book.noteMissingLoad(start);
        book.ledger.result().unallocated += -pool;
        return;
    }
    const std::vector<Money> shares = allocate(-pool, *loads);
    const double totalMwh = quantityOf(sumOfWeights(*loads));
    for (int party = 0; party < std::ssize(shares); ++party) {
        const double mwh = quantityOf((*loads)[party]);
        if (mwh > 0)
            book.ledger.post(rule.determinant, party, {}, start, shares[party], [&] {
                return workedAs(
                    rule.formula, rule.section,
                    {figureOf(rule.poolName, pool),
                     {"LRS", mwh / totalMwh, "RTAML / RTAMLTOT", {}, {{"RTAML", mwh}, {"RTAMLTOT", totalMwh}}}});
            });
    }
}

void shareHoursByLoad(SettlementBook& book, const PoolRule& rule, const std::map<Time, Money>& hours) {
    for (const auto& [hour, total] : hours) {
        const std::vector<Money> parts = splitEvenly(total, 4);
        for (int i = 0; i < 4; ++i)
            shareByLoad(book, rule, hour + i * quarterHour, parts[i]);
    }
}

void shareDamMakeWhole(SettlementBook& book, const std::map<Time, Money>& hours) {
    std::map<Time, Weights> bought;
    for (const DamAward& award : Fleet(book.inputs.grid).awards())
        if ((award.kind == AwardKind::EnergyBid || award.kind == AwardKind::Obligation) &&
            hours.contains(award.start) && !award.qse.isEmpty())
            bought.try_emplace(award.start, book.parties.size(), 0).first->second[book.partyOf(award.qse)] +=
                weightOf(award.mw);
    for (const auto& entry : hours) {
        const Time hour = entry.first;
        const Money pool = entry.second;
        const Weights& weights = bought[hour];
        const std::vector<Money> shares = allocate(-pool, weights);
        if (shares.empty() && !pool.isZero()) {
            book.ledger.noteMissing(GapKind::DamBuyer, {}, {hour, hour + Hours(1)});
            book.ledger.result().unallocated += -pool;
        }
        for (int party = 0; party < std::ssize(shares) && !pool.isZero(); ++party)
            if (weights[party] > 0)
                book.ledger.post(Determinant::DamMakeWholeCharge, party, {}, hour, shares[party], [&] {
                    return workedAs("−DAMWAMTTOT × DAE / DAETOT", "4.6.2.3",
                                    {figureOf("DAMWAMTTOT", pool),
                                     {"DAE", quantityOf(weights[party])},
                                     {"DAETOT", quantityOf(sumOfWeights(weights))}});
                });
    }
}

// One RUC process in one Settlement Interval (5.7.4.1).
struct ShortCharge {
    RucRunId run;
    Time start;
    Money makeWhole; // This interval's part.
    double committedMw = 0;
    const std::vector<QseCapacity>& atSnapshot;
    const std::vector<QseCapacity>& adjusted;
};

Figure shortfallFigure(const char* name, const char* capacityName, double loadMw, const QseCapacity& capacity) {
    const double mw = std::max({0.0, loadMw + capacity.asPositionMw - capacity.capacityMw, capacity.asShortMw});
    return {name,
            mw,
            QStringLiteral("Max(0, 4 × RTAML + ASONPOS − %1, RUCASF)").arg(capacityName),
            {},
            {{"4 × RTAML", loadMw},
             {"ASONPOS", capacity.asPositionMw},
             {capacityName, capacity.capacityMw},
             {"RUCASF", capacity.asShortMw}}};
}

// Adds each charged QSE's capacity credit to `credits`. Gives the charges, and the shortfall in MW.
std::pair<Money, double> chargeShortQses(SettlementBook& book, const ShortCharge& charge, const Weights& loads,
                                         Weights& credits) {
    Weights shortfalls(loads.size());
    for (size_t party = 0; party < loads.size(); ++party) {
        std::int64_t worst = 0;
        for (const QseCapacity& capacity : {charge.atSnapshot[party], charge.adjusted[party]})
            worst =
                std::max({worst, weightOf(4 * quantityOf(loads[party]) + capacity.asPositionMw - capacity.capacityMw),
                          weightOf(capacity.asShortMw)});
        if (worst >= weightOf(book.rules.leastShortfallMw))
            shortfalls[party] = std::max<std::int64_t>(0, worst - credits[party]);
    }
    const std::int64_t total = sumOfWeights(shortfalls);
    if (total == 0 || charge.makeWhole.isZero())
        return {{}, quantityOf(total)};
    // The share and the cap are both in proportion to the shortfall, so the cap binds for every QSE or for none.
    const Exact committed = Exact::of(charge.committedMw);
    const Exact multiple = Exact::of(book.rules.capacityShortMultiple);
    const bool capBinds = multiple * Exact(total, Exact::inputScale) < committed;
    const std::vector<Money> shares = allocate(-charge.makeWhole, shortfalls);
    const QString item = processName(charge.run.process) + u' ' + displayTime(charge.run.issued);
    Money charged;
    for (int party = 0; party < std::ssize(loads); ++party) {
        if (shortfalls[party] == 0)
            continue;
        const Exact shortMw(shortfalls[party], Exact::inputScale);
        const Exact share(shortfalls[party], total);
        const Money amount =
            capBinds ? Money::of(-charge.makeWhole.exact() * multiple * shortMw / committed) : shares[party];
        book.ledger.post(Determinant::RucCapacityShort, party, item, charge.start, amount, [&] {
            const double loadMw = 4 * quantityOf(loads[party]);
            return workedAs("−RUCMWAMTRUCTOT/4 × Min(RUCSFRS, MULTIPLE × RUCSF / RUCCAPTOT)", "5.7.4.1",
                            {figureOf("RUCMWAMTRUCTOT/4", charge.makeWhole),
                             {"RUCSF",
                              shortMw.toDouble(),
                              "Max(0, Max(RUCSFSNAP, RUCSFADJ) − Σ RUCCAPCREDIT)",
                              "5.7.4.1.1",
                              {shortfallFigure("RUCSFSNAP", "RUCCAPSNAP", loadMw, charge.atSnapshot[party]),
                               shortfallFigure("RUCSFADJ", "RUCCAPADJ", loadMw, charge.adjusted[party]),
                               {"Σ RUCCAPCREDIT", quantityOf(credits[party])}}},
                             {"RUCSFRS", share.toDouble(), "RUCSF / RUCSFTOT", {}, {{"RUCSFTOT", quantityOf(total)}}},
                             figureOf("RUCCAPTOT", committed),
                             figureOf("MULTIPLE", multiple)},
                            capBinds ? std::optional(Remark::CapBinds) : std::nullopt);
        });
        charged += amount;
        credits[party] += std::min(shortMw, committed * share).rounded(Exact::inputScale);
    }
    return {charged, quantityOf(total)};
}

void shareRucHour(SettlementBook& book, const QseCapacities& capacities, Time hour,
                  const std::map<RucRunId, RucRunHour>& runs, Money clawback,
                  std::map<RucRunId, RucRunTotals>& runTotals) {
    std::array<RucIntervalTotals, 4> totals;
    std::array<Weights, 4> credits;
    credits.fill(Weights(book.parties.size()));
    for (const auto& [run, cost] : runs) {
        const std::vector<QseCapacity> atSnapshot = capacities.atSnapshot(hour, run);
        const std::vector<QseCapacity> adjusted = capacities.adjusted(hour, run);
        const std::vector<Money> parts = splitEvenly(cost.makeWhole, 4);
        RucRunTotals& ofRun = runTotals.try_emplace(run, RucRunTotals{run.process, run.issued}).first->second;
        ofRun.makeWhole += cost.makeWhole;
        for (int i = 0; i < 4; ++i) {
            const Time start = hour + i * quarterHour;
            totals[i].makeWhole += parts[i];
            if (const Weights* loads = book.loadsAt(start)) {
                const auto [charged, shortMw] = chargeShortQses(
                    book, {run, start, parts[i], cost.capacityMw, atSnapshot, adjusted}, *loads, credits[i]);
                totals[i].capacityShort += charged;
                totals[i].shortfallMw += shortMw;
                ofRun.capacityShort += charged;
                ofRun.shortfallMwh += shortMw / 4;
            }
        }
    }
    const std::vector<Money> clawbacks = splitEvenly(clawback, 4);
    for (int i = 0; i < 4; ++i) {
        RucIntervalTotals& total = totals[i];
        total.start = hour + i * quarterHour;
        const Money left = total.makeWhole + total.capacityShort;
        shareByLoad(
            book,
            {Determinant::RucUplift, "−(RUCMWAMTTOT/4 + RUCCSAMTTOT) × LRS", "5.7.4.2", "RUCMWAMTTOT/4 + RUCCSAMTTOT"},
            total.start, left);
        shareByLoad(book, {Determinant::RucClawbackPayment, "−RUCCBAMTTOT/4 × LRS", "5.7.5", "RUCCBAMTTOT/4"},
                    total.start, clawbacks[i]);
        if (book.loadsAt(total.start)) {
            total.uplift = -left;
            total.clawbackPayment = -clawbacks[i];
        }
        book.ledger.result().rucIntervals.push_back(total);
    }
}

} // namespace

void allocatePools(SettlementBook& book, const SettlementPools& pools) {
    const QseCapacities capacities(book);
    std::map<RucRunId, RucRunTotals> runTotals;
    for (const auto& [hour, runs] : pools.rucHours)
        shareRucHour(book, capacities, hour, runs, pools.clawbackHours.at(hour), runTotals);
    for (const auto& [run, totals] : runTotals)
        book.ledger.result().rucRuns.push_back(totals);
    shareHoursByLoad(book, {Determinant::RucDecommitmentCharge, "−RUCDCAMTTOT/4 × LRS", "5.7.6", "RUCDCAMTTOT/4"},
                     pools.decommitmentHours);
    for (const auto& [start, pool] : pools.deviations)
        shareByLoad(book, {Determinant::DeviationPayment, "−BPDAMTTOT × LRS", "6.6.5", "BPDAMTTOT"}, start, pool);
    for (const auto& [start, pool] : pools.emergencyEnergy)
        shareByLoad(book, {Determinant::EmergencyEnergyCharge, "−EMREAMTTOT × LRS", "6.6.9", "EMREAMTTOT"}, start,
                    pool);
    shareDamMakeWhole(book, pools.damMakeWholeHours);
}

} // namespace nodal
