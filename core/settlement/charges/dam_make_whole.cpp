#include "core/settlement/charges/ruc_guarantee.h"
#include "core/settlement/charges/start_eligibility.h"

#include <algorithm>

namespace nodal {
namespace {

using AwardRun = std::vector<const DamAward*>;

// Adds up one commitment's costs and revenues. A term's figure is made only where the line is to be explained.
class DamRunAdder {
public:
    DamRunAdder(SettlementBook& book, const Plant& plant) : m_book(book), m_plant(plant) {}

    void addStarts(const AwardRun& run);
    void addEnergyCost(const DamAward& award);
    void addRevenue(const DamAward& award);

    WorkedSum costs;
    WorkedSum energy;
    WorkedSum services;
    bool isComplete = true;

private:
    void add(WorkedSum& sum, const Exact& value, Time start, const auto& explain) const {
        sum.value += value;
        if (!m_book.ledger.explains(m_plant.party))
            return;
        Figure& figure = sum.parts.emplace_back(explain());
        figure.value = value.toDouble();
        figure.start = start;
    }

    SettlementBook& m_book;
    const Plant& m_plant;
};

void DamRunAdder::addStarts(const AwardRun& run) {
    const int first = m_book.span.indexOf(run.front()->start);
    const std::optional<Remark> bar = damStartBar(m_book, m_plant, {first, first + static_cast<int>(run.size())});
    const auto priceOf = [&](size_t i, Warmth warmth) {
        return Exact::of(m_book.pricingOf(m_plant, m_book.rowOf(run[i]->resource), run[i]->start).startup(warmth));
    };
    add(costs, bar ? Exact() : priceOf(0, startWarmth(m_book, m_plant, first)), run.front()->start,
        [&bar] { return Figure{"DASUPR", 0, "Min(DASUO, DASUCAP)", {}, {}, bar}; });
    for (size_t i = 1; i < run.size(); ++i)
        if (run[i]->resource != run[i - 1]->resource)
            add(costs, positivePart(priceOf(i, Warmth::Cold) - priceOf(i - 1, Warmth::Cold)), run[i]->start, [] {
                return Figure{"TRANSITION", 0, "Max(0, DASUPR_after − DASUPR_before)"};
            });
}

void DamRunAdder::addEnergyCost(const DamAward& award) {
    const int row = m_book.rowOf(award.resource);
    // Without telemetered status it is the meter that shows whether the Resource ran.
    const Interval hour{award.start, award.start + Hours(1)};
    if (std::none_of(m_plant.statuses.begin(), m_plant.statuses.end(),
                     [&hour](const StatusRecord* each) { return each->interval().overlaps(hour); }))
        for (const Time start : quartersOf(award.start))
            isComplete = m_book.meteredMwh(m_plant, start).has_value() && isComplete;
    if (!wasOnLine(m_book, m_plant, hour))
        return add(costs, {}, award.start, [] { return Figure{"DAMECOST", 0, {}, {}, {}, Remark::NeverOnLine}; });
    const Exact mw = Exact::of(award.mw);
    const Exact lslMw = std::min(mw, Exact::of(m_book.limitsAt(row, award.start).lslMw));
    const std::optional<Exact> minEnergy = m_book.minEnergyPrice(m_plant, row, award.start);
    const std::optional<Exact> above = mw > lslMw ? m_book.energyCost(row, award.start, award.mw, true) : Exact();
    isComplete = isComplete && minEnergy && above;
    const Exact atLsl = minEnergy.value_or(0);
    const Exact aboveLsl = above.value_or(0);
    add(costs, atLsl * lslMw + aboveLsl * (mw - lslMw), award.start, [&] {
        std::vector inputs{figureOf("DAMEPR", atLsl), figureOf("DALSL", lslMw), figureOf("DAAIEC", aboveLsl),
                           figureOf("DAESR", mw)};
        return Figure{"DAMECOST", 0, "DAMEPR × DALSL + DAAIEC × (DAESR − DALSL)", {}, std::move(inputs)};
    });
}

void DamRunAdder::addRevenue(const DamAward& award) {
    const std::optional<Exact> listed = m_book.dayAheadPrice(m_plant, award);
    isComplete = isComplete && listed;
    const Exact price = listed.value_or(0);
    add(award.service ? services : energy, -price * Exact::of(award.mw), award.start, [&] {
        if (award.service)
            return Figure{
                serviceName(*award.service), 0, "−MCPC × MW", {}, {figureOf("MCPC", price), {"MW", award.mw}}};
        return Figure{"DAEREV", 0, "−DASPP × DAESR", {}, {figureOf("DASPP", price), {"DAESR", award.mw}}};
    });
}

void settleDamRun(SettlementBook& book, const Plant& plant, const AwardRun& run, SettlementPools& pools) {
    DamRunAdder sums(book, plant);
    std::vector<std::int64_t> weights;
    double totalMw = 0;
    sums.addStarts(run);
    for (const DamAward* award : run) {
        sums.addEnergyCost(*award);
        sums.addRevenue(*award);
        weights.push_back(weightOf(award->mw));
        totalMw += award->mw;
    }
    for (const DamAward* award : plant.awards)
        if (award->service && award->start >= run.front()->start && award->start <= run.back()->start)
            sums.addRevenue(*award);
    if (!sums.isComplete)
        return;
    const Money total = -Money::of(positivePart(sums.costs.value + sums.energy.value + sums.services.value));
    std::vector terms{sums.costs.figure("DAMGCOST", "DASUPR + Σ DAMECOST", ""), sums.energy.figure("Σ DAEREV", "", ""),
                      sums.services.figure("Σ DAASREV", "", "")};
    const std::optional<int> basis =
        book.ledger.addBasis(plant.party, {"DAMWAMT_period", total.dollars(),
                                           "−Max(0, DAMGCOST + Σ DAEREV + Σ DAASREV)", "4.6.2.3", std::move(terms)});
    std::vector<Money> parts = allocate(total, weights);
    if (parts.empty())
        parts = splitEvenly(total, run.size());
    // A commitment that paid for itself gets one line of nothing, to show why.
    for (size_t i = 0; i < (total.isZero() ? 1 : run.size()); ++i) {
        pools.damMakeWholeHours[run[i]->start] += parts[i];
        book.ledger.post(
            Determinant::DamMakeWhole, plant.party, plant.name, run[i]->start, parts[i],
            [&] {
                return workedAs("DAMWAMT_period × DAESR / Σ DAESR", "4.6.2.3",
                                {{"DAESR", run[i]->mw}, {"Σ DAESR", totalMw}});
            },
            basis);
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
