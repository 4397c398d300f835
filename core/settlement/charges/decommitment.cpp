#include "core/settlement/charges/ruc_guarantee.h"

#include <algorithm>

namespace nodal {
namespace {

// What the Resource would have lost by running at LSL. Nothing if a price is missing.
std::optional<WorkedSum> avoidedLoss(SettlementBook& book, const Plant& plant, int row,
                                     const std::vector<Time>& hours) {
    WorkedSum sum;
    bool isComplete = true;
    for (const Time hour : hours) {
        const Exact lslMwh = Exact::of(book.limitsAt(row, hour).lslMw) / 4;
        for (const Time start : quartersOf(hour)) {
            const std::optional<Exact> cost = book.minEnergyPrice(plant, row, start);
            const std::optional<Exact> price = book.realTimePrice(plant, start);
            isComplete = isComplete && cost && price;
            if (!cost || !price)
                continue;
            const Exact saved = positivePart(*cost - *price) * lslMwh;
            sum.value += saved;
            sum.parts.push_back({"SAVED",
                                 saved.toDouble(),
                                 "Max(0, MEPR − RTSPP) × LSL/4",
                                 {},
                                 {figureOf("MEPR", *cost), figureOf("RTSPP", *price), figureOf("LSL/4", lslMwh)},
                                 {},
                                 start});
        }
    }
    return isComplete ? std::optional(sum) : std::nullopt;
}

// The product issues a decommitment that crosses midnight as two instructions, and the restart is owed once.
Time decommittedUntil(const Plant& plant, Time end) {
    for (const RucInstruction* next : plant.decommitments)
        if (next->start == end)
            return decommittedUntil(plant, next->period().end);
    return end;
}

bool shutsDownThatDay(const SettlementBook& book, const Plant& plant, Time from, Time dayEnd) {
    for (Time hour = from; hour < dayEnd; hour += Hours(1)) {
        const bool isDecommitted =
            std::any_of(plant.decommitments.begin(), plant.decommitments.end(),
                        [hour](const RucInstruction* each) { return each->period().contains(hour); });
        if (!isDecommitted && plant.hours[book.span.indexOf(hour)].by == CommittedBy::Nobody)
            return true;
    }
    return false;
}

} // namespace

void settleDecommitments(SettlementBook& book, const Plant& plant, PlantAmounts& amounts, SettlementPools& pools) {
    for (const RucInstruction* instruction : plant.decommitments) {
        const bool continues =
            std::any_of(plant.decommitments.begin(), plant.decommitments.end(),
                        [instruction](const RucInstruction* each) { return each->period().end == instruction->start; });
        if (continues || !book.period.interval().contains(instruction->start) ||
            book.registrationOf(plant).category == Category::Storage)
            continue;
        const Time start = floorHour(instruction->start);
        const Time end = ceilHour(decommittedUntil(plant, instruction->period().end));
        const Time dayEnd = hoursOf(operatingDay(start)).end();
        std::vector<Time> hours;
        for (Time hour = start; hour < std::min(end, dayEnd); hour += Hours(1))
            hours.push_back(hour);
        const int row = book.rowOf(instruction->resource);
        const bool stopsAnyway = shutsDownThatDay(book, plant, end, dayEnd);
        const std::optional<WorkedSum> saved = stopsAnyway ? WorkedSum() : avoidedLoss(book, plant, row, hours);
        if (!saved) {
            for (const Time hour : hours)
                amounts.decommitment[hour].reset();
            continue;
        }
        const Warmth warmth = warmthAfter(book.resource(row), hoursBetween(start, end), book.rucRules);
        const Exact restart = Exact::of(book.pricingOf(plant, row, start).startup(warmth));
        const Money total = stopsAnyway ? Money() : -Money::of(positivePart(restart - saved->value));
        const Figure basis =
            workedAs("−Max(0, SUPR − Σ SAVED)", "5.7.3", {figureOf("SUPR", restart), saved->figure("Σ SAVED", "", "")},
                     stopsAnyway ? std::optional(Remark::ShutsDownAnyway) : std::nullopt);
        const std::vector<Money> parts =
            postByHour(book, plant, Determinant::RucDecommitment, hours, total, basis, "NCDCHR");
        for (size_t i = 0; i < hours.size(); ++i) {
            amounts.decommitment[hours[i]] = parts[i];
            pools.decommitmentHours[hours[i]] += parts[i];
        }
    }
}

} // namespace nodal
