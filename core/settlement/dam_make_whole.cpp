#include "core/settlement/ruc_guarantee.h"
#include "core/settlement/start_eligibility.h"

#include <algorithm>

namespace nodal {
namespace {

using AwardRun = std::vector<const DamAward*>;

int rowOfAward(const SettlementBook& book, const Plant& plant, const DamAward& award) {
    return *std::find_if(plant.resources.begin(), plant.resources.end(), [&](int row) { return book.resource(row).name == award.resource; });
}

void addDamTerm(WorkedSum& sum, const Exact& value, Figure figure, Time start) {
    sum.value += value;
    figure.value = value.toDouble();
    figure.start = start;
    sum.parts.push_back(std::move(figure));
}

void addDamStarts(const SettlementBook& book, const Plant& plant, const AwardRun& run, WorkedSum& costs) {
    const int first = book.span.indexOf(run.front()->start);
    const std::optional<Remark> bar = damStartBar(book, plant, {first, first + static_cast<int>(run.size())});
    const auto priceOf = [&](size_t i, Warmth warmth) {
        return Exact::of(book.pricingOf(plant, rowOfAward(book, plant, *run[i]), run[i]->start).startup(warmth));
    };
    addDamTerm(costs, bar ? Exact() : priceOf(0, startWarmth(book, plant, first)), {"DASUPR", 0, "Min(DASUO, DASUCAP)", {}, {}, bar}, run.front()->start);
    for (size_t i = 1; i < run.size(); ++i)
        if (run[i]->resource != run[i - 1]->resource)
            addDamTerm(costs, positivePart(priceOf(i, Warmth::Cold) - priceOf(i - 1, Warmth::Cold)),
                       {"TRANSITION", 0, "Max(0, DASUPR_after − DASUPR_before)"}, run[i]->start);
}

bool addDamEnergyCost(SettlementBook& book, const Plant& plant, const DamAward& award, WorkedSum& costs) {
    const int row = rowOfAward(book, plant, award);
    // Without telemetered status it is the meter that shows whether the Resource ran.
    const Interval hour{award.start, award.start + Hours(1)};
    bool isKnown = true;
    if (std::none_of(plant.statuses.begin(), plant.statuses.end(), [&hour](const StatusRecord* each) { return each->interval().overlaps(hour); }))
        for (const Time start : quartersOf(award.start))
            isKnown = book.meteredMwh(plant, start).has_value() && isKnown;
    if (!isKnown || !wasOnLine(book, plant, hour)) {
        addDamTerm(costs, {}, {"DAMECOST", 0, {}, {}, {}, Remark::NeverOnLine}, award.start);
        return isKnown;
    }
    const Exact mw = Exact::of(award.mw);
    const Exact lslMw = std::min(mw, Exact::of(book.copAt(row, award.start).lslMw));
    const std::optional<Exact> minEnergy = book.minEnergyPrice(plant, row, award.start);
    const std::optional<Exact> above = mw > lslMw ? book.energyCost(row, award.start, award.mw, true) : Exact();
    if (minEnergy && above)
        addDamTerm(costs, *minEnergy * lslMw + *above * (mw - lslMw),
                   {"DAMECOST", 0, "DAMEPR × DALSL + DAAIEC × (DAESR − DALSL)", {},
                    {figureOf("DAMEPR", *minEnergy), figureOf("DALSL", lslMw), figureOf("DAAIEC", *above), figureOf("DAESR", mw)}}, award.start);
    return minEnergy && above;
}

bool addDamRevenue(SettlementBook& book, const Plant& plant, const DamAward& award, WorkedSum& revenue) {
    const std::optional<Exact> price = book.dayAheadPrice(plant, award);
    if (!price)
        return false;
    const Figure figure = award.service ? Figure{serviceName(*award.service), 0, "−MCPC × MW", {}, {figureOf("MCPC", *price), {"MW", award.mw}}}
                                        : Figure{"DAEREV", 0, "−DASPP × DAESR", {}, {figureOf("DASPP", *price), {"DAESR", award.mw}}};
    addDamTerm(revenue, -*price * Exact::of(award.mw), figure, award.start);
    return true;
}

void settleDamRun(SettlementBook& book, const Plant& plant, const AwardRun& run, SettlementPools& pools) {
    WorkedSum costs;
    WorkedSum energy;
    WorkedSum services;
    std::vector<std::int64_t> weights;
    double totalMw = 0;
    bool isComplete = true;
    addDamStarts(book, plant, run, costs);
    for (const DamAward* award : run) {
        isComplete = addDamEnergyCost(book, plant, *award, costs) && isComplete;
        isComplete = addDamRevenue(book, plant, *award, energy) && isComplete;
        weights.push_back(weightOf(award->mw));
        totalMw += award->mw;
    }
    for (const DamAward* award : plant.awards)
        if (award->service && award->start >= run.front()->start && award->start <= run.back()->start)
            isComplete = addDamRevenue(book, plant, *award, services) && isComplete;
    if (!isComplete)
        return;
    const Money total = -Money::of(positivePart(costs.value + energy.value + services.value));
    const std::optional<int> basis = book.ledger.addBasis(
        plant.party, {"DAMWAMT_period", total.dollars(), "−Max(0, DAMGCOST + Σ DAEREV + Σ DAASREV)", "4.6.2.3",
                      {costs.figure("DAMGCOST", "DASUPR + Σ DAMECOST", ""), energy.figure("Σ DAEREV", "", ""), services.figure("Σ DAASREV", "", "")}});
    std::vector<Money> parts = allocate(total, weights);
    if (parts.empty())
        parts = splitEvenly(total, run.size());
    // A commitment that paid for itself gets one line of nothing, to show why.
    for (size_t i = 0; i < (total.isZero() ? 1 : run.size()); ++i) {
        pools.damMakeWholeHours[run[i]->start] += parts[i];
        book.ledger.post(Determinant::DamMakeWhole, plant.party, plant.name, run[i]->start, parts[i], [&] {
            return workedAs("DAMWAMT_period × DAESR / Σ DAESR", "4.6.2.3", {{"DAESR", run[i]->mw}, {"Σ DAESR", totalMw}});
        }, basis);
    }
}

} // namespace

void settleDamDay(SettlementBook& book, const Plant& plant, const Horizon& day, SettlementPools& pools) {
    if (book.registrationOf(plant).category == Category::Storage)
        return;
    std::map<Time, const DamAward*> byHour;
    for (const DamAward* award : plant.awards)
        if (award->kind == AwardKind::ThreePart && day.interval().contains(award->start))
            byHour[award->start] = award;
    AwardRun run;
    for (const auto& [hour, award] : byHour) {
        run.push_back(award);
        if (!byHour.contains(hour + Hours(1)))
            settleDamRun(book, plant, std::exchange(run, {}), pools);
    }
}

} // namespace nodal
