#include "core/settlement/charges/calculations.h"

#include <algorithm>

namespace nodal {
namespace {

using EmergencyRows = std::vector<const EmergencyBasePoint*>;

// Generation, or with its signs turned, charging.
struct EmergencySide {
    Exact weightedPrice;
    Exact weight;
    Exact instructedMwh;
    bool applies = false;

    void add(const Exact& mw, const Exact& price, const Exact& hours) {
        const Exact counted = std::max(Exact(1, 1000), mw) * hours;
        weightedPrice += price * counted;
        weight += counted;
        instructedMwh += positivePart(mw) * hours;
        applies = applies || mw > 0;
    }
    Exact price() const { return applies ? weightedPrice / weight : Exact(); }
    // The part of the interval with no Emergency Base Point counts at the Base Point before the event.
    Exact energyMwh(const Exact& meteredMwh, const Exact& priorMw, const Exact& otherHours) const {
        const Exact instructed = instructedMwh + positivePart(priorMw) * otherHours;
        return applies ? positivePart(std::min(instructed, meteredMwh) - positivePart(priorMw) / 4) : Exact();
    }
};

std::optional<Exact> highestPriceOfDay(SettlementBook& book, const Plant& plant, Time time) {
    const Horizon day = hoursOf(operatingDay(time));
    std::optional<Exact> highest;
    bool isComplete = true;
    for (Time start = day.start; start < day.end(); start += quarterHour) {
        const std::optional<Exact> price = book.realTimePrice(plant, start);
        isComplete = isComplete && price;
        highest = std::max(highest, price);
    }
    return isComplete ? highest : std::nullopt;
}

// EBPPR.
std::optional<Exact> cappedOfferPrice(SettlementBook& book, const Plant& plant, const EmergencyBasePoint& point) {
    const int row = book.rowOf(point.resource);
    const SubmittedCurve* offer = book.offers(OfferMarket::RealTime).curveAt(row, point.start);
    const std::optional<Exact> cap =
        book.resource(row).category == Category::Storage
            ? highestPriceOfDay(book, plant, point.start)
            : book.mitigatedCap(row, point.start, point.mw, point.cause == EmergencyCause::QuickStartOverride);
    if (!cap || !offer)
        return cap;
    const double priorMw = point.countsFromZero() ? 0 : point.priorMw.value_or(0);
    if (!book.rules.emergencyPaysMeanCost || point.mw <= priorMw)
        return std::min(*cap, Exact::of(offer->curve.priceAt(point.mw)));
    return Exact::of(offer->curve.cappedAt(cap->toDouble()).costBetween(priorMw, point.mw) / (point.mw - priorMw));
}

std::optional<Money> settleEmergencyQuarter(SettlementBook& book, const Plant& plant, Time start,
                                            const EmergencyRows& rows) {
    const EmergencyBasePoint& first = *rows.front();
    if (first.cause == EmergencyCause::Retest) {
        book.ledger.post(Determinant::EmergencyEnergy, plant.party, plant.name, start, {},
                         [] { return workedAs("0", "6.6.9(2)", {}, Remark::Retest); });
        return Money();
    }
    EmergencySide generation;
    EmergencySide charging;
    Exact otherHours(1, 4);
    const std::optional<Exact> price = book.realTimePrice(plant, start);
    const std::optional<Exact> metered = book.meteredMwh(plant, start);
    for (const EmergencyBasePoint* point : rows) {
        const std::optional<Exact> offered = cappedOfferPrice(book, plant, *point);
        if (!offered)
            return std::nullopt;
        const Exact hours((std::min(point->end, start + quarterHour) - std::max(point->start, start)).count(), 3600);
        generation.add(Exact::of(point->mw), *offered, hours);
        if (book.rules.emergencyCoversLoad)
            charging.add(-Exact::of(point->mw), *offered, hours);
        otherHours = positivePart(otherHours - hours);
    }
    if (!price || !metered)
        return std::nullopt;
    const Exact priorMw = Exact::of(first.countsFromZero() ? 0 : first.priorMw.value_or(0));
    const Exact sold = generation.energyMwh(*metered, priorMw, otherHours);
    const Exact bought = -charging.energyMwh(-*metered, -priorMw, otherHours);
    const Exact asMargin = Exact::of(plant.amountsAt(start).asRevenue) - Exact::of(plant.amountsAt(start).asOfferCost);
    const bool makesWhole = book.rules.emergencyCoversLoad && first.countsFromZero();
    const Money amount = Money::of(
        makesWhole
            ? std::min(Exact(), (*price - generation.price()) * sold + (*price - charging.price()) * bought + asMargin)
            : positivePart(*price - charging.price()) * bought - positivePart(generation.price() - *price) * sold);
    book.ledger.post(Determinant::EmergencyEnergy, plant.party, plant.name, start, amount, [&] {
        const char* mean = "Σ EBPPR × EBP × TLMP / Σ EBP × TLMP";
        Figure workings = workedAs("−Max(0, EBPWAPRGEN − RTSPP) × EMREGEN", "6.6.9.1(1)",
                                   {figureOf("RTSPP", *price),
                                    {"EBPWAPRGEN", generation.price().toDouble(), mean},
                                    {"EMREGEN",
                                     sold.toDouble(),
                                     "Max(0, Min(AEBP, RTMG) − BP/4)",
                                     {},
                                     {figureOf("AEBP", generation.instructedMwh + positivePart(priorMw) * otherHours),
                                      figureOf("RTMG", *metered), figureOf("BP", priorMw)}}});
        if (charging.applies || makesWhole) {
            workings.formula += " + Max(0, RTSPP − EBPWAPRLOAD) × EMRELOAD";
            workings.parts.push_back({"EBPWAPRLOAD", charging.price().toDouble(), mean});
            workings.parts.push_back({"EMRELOAD", bought.toDouble(), "Min(0, Max(AEBP, RTMG) − Min(0, BP)/4)"});
        }
        if (makesWhole) {
            workings.formula = "Min(0, (RTSPP − EBPWAPRGEN) × EMREGEN + (RTSPP − EBPWAPRLOAD) × EMRELOAD + RTASNET)";
            workings.section = "6.6.9.1(2)";
            workings.parts.push_back(figureOf("RTASNET", asMargin));
        }
        return workings;
    });
    return amount;
}

} // namespace

void settleEmergencyEnergy(SettlementBook& book, const Plant& plant, PlantAmounts& amounts, SettlementPools& pools) {
    std::map<Time, EmergencyRows> byQuarter;
    for (const EmergencyBasePoint* point : plant.emergencies)
        for (Time start = floorQuarter(std::max(point->start, book.period.start));
             start < std::min(point->end, book.period.end()); start += quarterHour)
            byQuarter[start].push_back(point);
    for (auto& [start, rows] : byQuarter) {
        std::sort(rows.begin(), rows.end(),
                  [](const EmergencyBasePoint* a, const EmergencyBasePoint* b) { return a->start < b->start; });
        const std::optional<Money> amount = settleEmergencyQuarter(book, plant, start, rows);
        amounts.emergencyEnergy[start] = amount;
        pools.emergencyEnergy[start] += amount.value_or(Money());
    }
}

} // namespace nodal
