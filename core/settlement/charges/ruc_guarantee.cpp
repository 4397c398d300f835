#include "core/settlement/charges/ruc_guarantee.h"

#include "core/settlement/charges/start_eligibility.h"

#include <set>

namespace nodal {
namespace {

// What the formulas need of one Settlement Interval. Energy is in MWh.
struct RucQuarter {
    Exact price;
    Exact metered;
    Exact lsl;
    Exact minEnergyPrice;
    Exact cost;
    Exact other; // X: revenue that is not for energy.

    Exact atLsl() const { return std::min(lsl, metered); }
    Exact aboveLsl() const { return positivePart(metered - lsl); }
};

class RucDayAdder {
public:
    RucDayAdder(SettlementBook& book, const Plant& plant, const PlantAmounts& amounts)
        : m_book(book), m_plant(plant), m_amounts(amounts), m_explains(book.ledger.explains(plant.party)) {}

    void addStart(int hour, const std::pair<int, int>& block);
    void addTransitions(int hour);
    void addRucQuarter(Time start);
    void addClawbackQuarter(Time start);
    std::optional<RucDaySums> finish() && { return m_isComplete ? std::optional(std::move(m_sums)) : std::nullopt; }

private:
    std::optional<RucQuarter> quarter(Time start);
    double generatorShare(int row, const std::pair<int, int>& block) const;
    void addTransition(int hour, int larger, int smaller);
    Exact lslMwh(int row, Time start) const;
    void add(WorkedSum& sum, Time start, const Exact& value, const char* name, const char* formula,
             std::initializer_list<std::pair<const char*, Exact>> inputs, std::optional<Remark> remark = {}) const;

    SettlementBook& m_book;
    const Plant& m_plant;
    const PlantAmounts& m_amounts;
    bool m_explains;
    bool m_isComplete = true;
    RucDaySums m_sums;
};

void RucDayAdder::add(WorkedSum& sum, Time start, const Exact& value, const char* name, const char* formula,
                      std::initializer_list<std::pair<const char*, Exact>> inputs, std::optional<Remark> remark) const {
    sum.value += value;
    if (!m_explains)
        return;
    Figure& part = sum.parts.emplace_back(Figure{name, value.toDouble(), formula, {}, {}, remark, start});
    for (const auto& [input, given] : inputs)
        part.parts.push_back(figureOf(input, given));
}

Exact RucDayAdder::lslMwh(int row, Time start) const {
    return Exact::of(m_book.limitsAt(row, start).lslMw) / 4;
}

std::optional<RucQuarter> RucDayAdder::quarter(Time start) {
    const int row = m_book.configurationAt(m_plant, start);
    const std::optional<Exact> price = m_book.realTimePrice(m_plant, start);
    const std::optional<Exact> metered = m_book.meteredMwh(m_plant, start);
    const std::optional<Exact> minEnergy = m_book.minEnergyPrice(m_plant, row, start);
    const std::optional<Money> emergency = PlantAmounts::at(m_amounts.emergencyEnergy, start);
    const Exact lsl = lslMwh(row, start);
    const std::optional<Exact> cost =
        metered && *metered > lsl ? m_book.energyCost(row, start, 4 * metered->toDouble(), false) : Exact();
    if (!price || !metered || !minEnergy || !emergency || !cost) {
        m_isComplete = false;
        return std::nullopt;
    }
    const ResourceAmounts others = m_plant.amountsAt(start);
    const double asRevenue = m_book.offerTerms.market.coOptimisesRealTime ? others.asRevenue : 0;
    return RucQuarter{
        *price, *metered,
        lsl,    *minEnergy,
        *cost,  Exact::of(asRevenue) - Exact::of(others.vssVar) - Exact::of(others.vssEnergy) - emergency->exact()};
}

double RucDayAdder::generatorShare(int row, const std::pair<int, int>& block) const {
    std::optional<int> most;
    for (const StatusRecord* record : m_plant.statuses)
        if (record->generatorsOn &&
            record->interval().overlaps({m_book.span.at(block.first), m_book.span.at(block.second)}))
            most = std::max(most.value_or(0), *record->generatorsOn);
    return most ? std::min(1.0, static_cast<double>(*most) / m_book.unitOf(row).generators) : 1;
}

void RucDayAdder::addStart(int hour, const std::pair<int, int>& block) {
    const Time start = m_book.span.at(hour);
    const int row = m_plant.hours[hour].resource;
    const std::optional<Remark> bar = hour > block.first ? Remark::RunsOn : rucStartBar(m_book, m_plant, block);
    const CommitmentPricing pricing = m_book.pricingOf(m_plant, row, start);
    const Warmth warmth = startWarmth(m_book, m_plant, hour);
    const double share = generatorShare(row, block);
    const Exact price = Exact::of(pricing.startup(warmth, share));
    const Exact cap = Exact::of(pricing.caps.startup(warmth) * share);
    const Exact flag = bar ? 0 : 1;
    if (pricing.offer)
        add(m_sums.starts, start, price * flag, "SUPR", "Min(SUO, SUCAP) × RUCSUFLAG",
            {{"SUO", Exact::of(pricing.offer->startup(warmth))}, {"SUCAP", cap}, {"RUCSUFLAG", flag}}, bar);
    else
        add(m_sums.starts, start, price * flag, "SUPR", "SUCAP × RUCSUFLAG", {{"SUCAP", cap}, {"RUCSUFLAG", flag}},
            bar);
}

void RucDayAdder::addTransition(int hour, int larger, int smaller) {
    const Time start = m_book.span.at(hour);
    const Exact rucPrice = Exact::of(m_book.pricingOf(m_plant, larger, start).startup(Warmth::Cold));
    const Exact otherPrice = Exact::of(m_book.pricingOf(m_plant, smaller, start).startup(Warmth::Cold));
    add(m_sums.starts, start, positivePart(rucPrice - otherPrice), "TRANSITION", "Max(0, SUPR_ruc − SUPR_other)",
        {{"SUPR_ruc", rucPrice}, {"SUPR_other", otherPrice}});
}

void RucDayAdder::addTransitions(int hour) {
    const PlantHour& now = m_plant.hours[hour];
    const PlantHour& before = m_plant.hours[hour - 1];
    const PlantHour& after = m_plant.hours[hour + 1];
    const int from = before.by == CommittedBy::Nobody ? now.replaced : before.resource;
    if (from >= 0 && from != now.resource)
        addTransition(hour, now.resource, from);
    if (after.by != CommittedBy::Nobody && after.by != CommittedBy::Ruc && after.resource != now.resource)
        addTransition(hour + 1, now.resource, after.resource);
}

void RucDayAdder::addRucQuarter(Time start) {
    const std::optional<RucQuarter> q = quarter(start);
    if (!q)
        return;
    const Exact margin = (q->price - q->cost) * q->aboveLsl() + q->other;
    if (q->aboveLsl() > 0 || q->other != 0)
        add(m_sums.aboveLsl, start, margin, "RUCEXRR96", "(RTSPP − RTEOCOST) × Max(0, RTMG − LSL/4) + X",
            {{"RTSPP", q->price}, {"RTEOCOST", q->cost}, {"RTMG", q->metered}, {"LSL/4", q->lsl}, {"X", q->other}});
    const int replaced = m_plant.hours[m_book.span.indexOf(start)].replaced;
    if (replaced < 0) {
        add(m_sums.minEnergyCost, start, q->minEnergyPrice * q->atLsl(), "RUCGME", "MEPR × Min(LSL/4, RTMG)",
            {{"MEPR", q->minEnergyPrice}, {"LSL/4", q->lsl}, {"RTMG", q->metered}});
        add(m_sums.minEnergyRevenue, start, q->price * q->atLsl(), "RUCMEREV96", "RTSPP × Min(LSL/4, RTMG)",
            {{"RTSPP", q->price}, {"LSL/4", q->lsl}, {"RTMG", q->metered}});
        return;
    }
    const std::optional<Exact> ownPrice = m_book.minEnergyPrice(m_plant, replaced, start);
    m_isComplete = m_isComplete && ownPrice;
    const Exact ownLsl = lslMwh(replaced, start);
    const Exact revenue = q->price * positivePart(q->atLsl() - ownLsl);
    add(m_sums.minEnergyCost, start, positivePart(q->minEnergyPrice * q->atLsl() - ownPrice.value_or(0) * ownLsl),
        "RUCGME", "Max(0, MEPR × Min(LSL/4, RTMG) − MEPR_qse × LSL_qse/4)",
        {{"MEPR", q->minEnergyPrice},
         {"LSL/4", q->lsl},
         {"RTMG", q->metered},
         {"MEPR_qse", ownPrice.value_or(0)},
         {"LSL_qse/4", ownLsl}},
        Remark::AdditionalCapacity);
    add(m_sums.minEnergyRevenue, start, revenue, "RUCMEREV96", "RTSPP × Max(0, Min(LSL/4, RTMG) − LSL_qse/4)",
        {{"RTSPP", q->price}, {"LSL/4", q->lsl}, {"RTMG", q->metered}, {"LSL_qse/4", ownLsl}},
        Remark::AdditionalCapacity);
    m_sums.additionalMinEnergy += revenue;
    m_sums.additionalAboveLsl += margin;
}

void RucDayAdder::addClawbackQuarter(Time start) {
    if (const std::optional<RucQuarter> q = quarter(start))
        add(m_sums.qseClawback, start,
            q->price * q->metered + q->other - q->minEnergyPrice * q->atLsl() - q->cost * q->aboveLsl(), "RUCEXRQC96",
            "RTSPP × RTMG + X − MEPR × Min(LSL/4, RTMG) − RTEOCOST × Max(0, RTMG − LSL/4)",
            {{"RTSPP", q->price},
             {"RTMG", q->metered},
             {"X", q->other},
             {"MEPR", q->minEnergyPrice},
             {"LSL/4", q->lsl},
             {"RTEOCOST", q->cost}});
}

} // namespace

std::optional<RucDaySums> rucDaySums(SettlementBook& book, const Plant& plant, const Horizon& day,
                                     const std::vector<int>& hours, const PlantAmounts& amounts) {
    RucDayAdder adder(book, plant, amounts);
    std::set<int> clawbackHours;
    for (size_t i = 0; i < hours.size(); ++i) {
        const int hour = hours[i];
        if (i == 0 || hours[i - 1] != hour - 1) {
            const std::pair<int, int> block = rucBlockAround(plant, hour);
            adder.addStart(hour, block);
            const std::vector<int> beside = qseClawbackHours(plant, block);
            clawbackHours.insert(beside.begin(), beside.end());
        }
        adder.addTransitions(hour);
        for (const Time start : quartersOf(book.span.at(hour)))
            adder.addRucQuarter(start);
    }
    for (const int hour : clawbackHours)
        if (day.interval().contains(book.span.at(hour)))
            for (const Time start : quartersOf(book.span.at(hour)))
                adder.addClawbackQuarter(start);
    return std::move(adder).finish();
}

} // namespace nodal
