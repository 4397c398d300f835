#include "core/fleet/fleet.h"
#include "core/settlement/charges/ruc_guarantee.h"
#include "core/settlement/charges/start_eligibility.h"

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

// The start that the instruction wasted, less the losses that it spared (5.7.3).
void payForStart(SettlementBook& book, const Plant& plant, int row, const Interval& during, Warmth warmth,
                 std::optional<Remark> remark, PlantAmounts& amounts, SettlementPools& pools) {
    std::vector<Time> hours;
    for (Time hour = during.start; hour < std::min(during.end, hoursOf(operatingDay(during.start)).end());
         hour += Hours(1))
        hours.push_back(hour);
    const bool stopsAnyway = remark == Remark::ShutsDownAnyway;
    const std::optional<WorkedSum> saved = stopsAnyway ? WorkedSum() : avoidedLoss(book, plant, row, hours);
    if (!saved) {
        for (const Time hour : hours)
            amounts.decommitment[hour].reset();
        return;
    }
    const Exact restart = Exact::of(book.pricingOf(plant, row, during.start).startup(warmth));
    const Money total = stopsAnyway ? Money() : -Money::of(positivePart(restart - saved->value));
    const Figure basis = workedAs("−Max(0, SUPR − Σ SAVED)", "5.7.3",
                                  {figureOf("SUPR", restart), saved->figure("Σ SAVED", "", "")}, remark);
    const std::vector<Money> parts =
        postByHour(book, plant, Determinant::RucDecommitment, hours, total, basis, "NCDCHR");
    for (size_t i = 0; i < hours.size(); ++i) {
        amounts.decommitment[hours[i]] = parts[i];
        pools.decommitmentHours[hours[i]] += parts[i];
    }
}

// A commitment that is cancelled before the breaker closes is paid as a decommitment (5.6.4), if the start had to be
// under way by then and nothing else made use of it.
void settleCancellations(SettlementBook& book, const Plant& plant, PlantAmounts& amounts, SettlementPools& pools) {
    std::vector<const RucInstruction*> cancelled;
    for (const RucInstruction& each : Fleet(book.inputs.grid).rucInstructions())
        if (each.withdrawn && *each.withdrawn <= each.start && each.action == RucAction::Commit &&
            each.process != RucProcess::Wruc && !each.isOptedOut && book.plantOf(each.resource) == &plant)
            cancelled.push_back(&each);
    std::ranges::stable_sort(cancelled, {}, &RucInstruction::start);
    Time paidUntil = Time::min();
    for (const RucInstruction* instruction : cancelled) {
        const Interval during{floorHour(instruction->start), ceilHour(instruction->end)};
        if (during.start <= paidUntil || !book.span.interval().contains(during.start - Hours(1)) ||
            during.start >= book.period.end())
            continue;
        const int row = book.rowOf(instruction->resource);
        const int first = book.span.indexOf(during.start);
        const Warmth warmth = instruction->warmth.value_or(startWarmth(book, plant, first));
        const Time withdrawn = instruction->withdrawn.value_or(instruction->start);
        const bool isUsed =
            std::any_of(plant.hours.begin() + first - 1, plant.hours.begin() + book.span.touched(during).second,
                        [](const PlantHour& hour) { return hour.by != CommittedBy::Nobody; });
        if (isUsed || hoursBetween(withdrawn, instruction->start) > startTimeH(book.resource(row), warmth))
            continue;
        paidUntil = during.end;
        if (during.start >= book.period.start)
            payForStart(book, plant, row, during, warmth, Remark::Cancelled, amounts, pools);
    }
}

} // namespace

void settleDecommitments(SettlementBook& book, const Plant& plant, PlantAmounts& amounts, SettlementPools& pools) {
    if (book.registrationOf(plant).category == Category::Storage)
        return;
    settleCancellations(book, plant, amounts, pools);
    for (const RucInstruction* instruction : plant.decommitments) {
        const bool continues =
            std::any_of(plant.decommitments.begin(), plant.decommitments.end(),
                        [instruction](const RucInstruction* each) { return each->period().end == instruction->start; });
        if (continues || !book.period.interval().contains(instruction->start))
            continue;
        const Time start = floorHour(instruction->start);
        const Time end = ceilHour(decommittedUntil(plant, instruction->period().end));
        const int row = book.rowOf(instruction->resource);
        const bool stopsAnyway = shutsDownThatDay(book, plant, end, hoursOf(operatingDay(start)).end());
        payForStart(book, plant, row, {start, end},
                    warmthAfter(book.resource(row), hoursBetween(start, end), book.rucRules),
                    stopsAnyway ? std::optional(Remark::ShutsDownAnyway) : std::nullopt, amounts, pools);
    }
}

} // namespace nodal
