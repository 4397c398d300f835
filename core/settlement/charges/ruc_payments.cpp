#include "core/settlement/charges/delay_guarantee.h"

#include <algorithm>

#include "core/fleet/fleet.h"

namespace nodal {
namespace {

struct DayAmount {
    Money amount;
    Figure basis;
};

// The terms of 5.7.1 and 5.7.2, with their floors.
struct RucDayTerms {
    Exact guarantee;
    Exact minEnergyRevenue;
    Exact aboveLsl;
    Exact qseClawback;
    std::vector<Figure> figures;
};

RucDayTerms dayTerms(const RucDaySums& sums, const DelayGuarantee& delay) {
    const Exact costs = sums.starts.value + sums.minEnergyCost.value;
    RucDayTerms terms{(1 + delay.adder) * costs + delay.loss.value + delay.lostMargin.value,
                      sums.minEnergyRevenue.value, positivePart(sums.aboveLsl.value),
                      positivePart(sums.qseClawback.value)};
    Figure guarantee{"RUCG",
                     terms.guarantee.toDouble(),
                     "Σ SUPR + Σ RUCGME",
                     "5.7.1.1",
                     {sums.starts.figure("Σ SUPR", "", "5.6.2"), sums.minEnergyCost.figure("Σ RUCGME", "", "5.7.1.1")}};
    if (delay.isDelayed) {
        guarantee.formula = "(1 + ADDER) × (Σ SUPR + Σ RUCGME) + LOSS + OSAMW";
        guarantee.remark = delay.settlementOnlyHours.empty() ? Remark::OutageDelayed : Remark::SettlementOnly;
        guarantee.parts.insert(guarantee.parts.end(),
                               {figureOf("ADDER", delay.adder), delay.loss.figure("LOSS", "", "5.6.5"),
                                delay.lostMargin.figure("OSAMW", "Σ OSAMW96", "5.6.5")});
    }
    terms.figures = {
        guarantee,
        sums.minEnergyRevenue.figure("RUCMEREV", "Σ RUCMEREV96", "5.7.1.2"),
        {"RUCEXRR", terms.aboveLsl.toDouble(), "Max(0, Σ RUCEXRR96)", "5.7.1.3", sums.aboveLsl.parts},
        {"RUCEXRQC", terms.qseClawback.toDouble(), "Max(0, Σ RUCEXRQC96)", "5.7.1.4", sums.qseClawback.parts}};
    return terms;
}

DayAmount makeWholeOf(const RucDayTerms& terms) {
    const Money amount =
        -Money::of(positivePart(terms.guarantee - terms.minEnergyRevenue - terms.aboveLsl - terms.qseClawback));
    return {amount, workedAs("−Max(0, RUCG − RUCMEREV − RUCEXRR − RUCEXRQC)", "5.7.1", terms.figures)};
}

std::pair<ClawbackFactors, Remark> clawbackFactors(const SettlementBook& book, const Plant& plant, const Horizon& day,
                                                   bool isDelayed) {
    const SettlementRules& rules = book.rules;
    if (isDelayed)
        return {{rules.delayClawback, rules.delayClawback}, Remark::OutageDelayed};
    const bool wasOffered = std::any_of(plant.offers.begin(), plant.offers.end(), [&day](const ThreePartOffer& offer) {
        return offer.isInDam &&
               day.interval().overlaps({offer.start.value_or(day.start), offer.end.value_or(day.end())});
    });
    if (book.hasEvent(SystemEventKind::Eea, day.interval()))
        return wasOffered ? std::pair(rules.eeaClawbackWithOffer, Remark::EeaAndOffered)
                          : std::pair(rules.eeaClawbackWithoutOffer, Remark::EeaAndNotOffered);
    return wasOffered ? std::pair(rules.clawbackWithOffer, Remark::OfferedInDam)
                      : std::pair(rules.clawbackWithoutOffer, Remark::NotOfferedInDam);
}

DayAmount clawbackOf(const RucDayTerms& terms, const Exact& additional,
                     const std::pair<ClawbackFactors, Remark>& factors) {
    const Exact inRucHours = Exact::of(factors.first[0]);
    const Exact inQseIntervals = Exact::of(factors.first[1]);
    std::vector<Figure> figures = terms.figures;
    figures.push_back(
        {"RUCACREV", additional.toDouble(), "Max(0, Σ RUCMEREV96 + Max(0, Σ RUCEXRR96)), RUCAC", "5.7.2(7)"});
    figures.push_back({"RUCCBFR", factors.first[0], {}, {}, {}, factors.second});
    figures.push_back({"RUCCBFC", factors.first[1]});
    const Exact excess = terms.minEnergyRevenue + terms.aboveLsl - additional - terms.guarantee;
    if (excess > 0)
        return {Money::of(excess * inRucHours + terms.qseClawback * inQseIntervals),
                workedAs("(RUCMEREV + RUCEXRR − RUCACREV − RUCG) × RUCCBFR + RUCEXRQC × RUCCBFC", "5.7.2(7)", figures)};
    return {Money::of(positivePart(excess + terms.qseClawback) * inQseIntervals),
            workedAs("Max(0, RUCMEREV + RUCEXRR + RUCEXRQC − RUCACREV − RUCG) × RUCCBFC", "5.7.2(7)", figures)};
}

// The day is settled again without the claims, to say what they paid.
void recordClaims(SettlementBook& book, const Plant& plant, const Horizon& day, RucDayTerms terms,
                  const DelayGuarantee& delay, const Exact& additional) {
    const auto net = [&] {
        const Money payment = makeWholeOf(terms).amount;
        return payment.isZero() ? clawbackOf(terms, additional, clawbackFactors(book, plant, day, true)).amount
                                : payment;
    };
    QStringList instructions;
    for (const Figure& part : delay.loss.parts)
        instructions << part.name;
    const Money with = net();
    const Money guarantee = Money::of(terms.guarantee);
    terms.guarantee = terms.guarantee - delay.loss.value;
    book.ledger.result().claims.push_back({instructions.join(", "), plant.name, operatingDay(day.start),
                                           Money::of(delay.loss.value), net() - with, guarantee,
                                           Money::of(terms.minEnergyRevenue + terms.aboveLsl + terms.qseClawback)});
}

// A settlement-only hour belongs to the day's first RUC process.
PlantHour settledHour(const SettlementBook& book, const Plant& plant, const Horizon& day, int hour) {
    if (plant.hours[hour].by == CommittedBy::Ruc || plant.hours[hour].by == CommittedBy::BuyBack)
        return plant.hours[hour];
    std::optional<RucRunId> first;
    for (const RucInstruction& instruction : Fleet(book.inputs.grid).rucInstructions())
        if (const RucRunId run{instruction.issued, instruction.process};
            instruction.process != RucProcess::Wruc && instruction.period().overlaps(day.interval()))
            first = std::min(first.value_or(run), run);
    const RucRunId druc{centralTime(operatingDay(day.start).addDays(-1)) + fromHours(book.rucRules.drucHour)};
    return {CommittedBy::Ruc, plant.resources.front(), -1, {}, first.value_or(druc), RucReason::OutageEmergency};
}

double committedCapacityMw(const SettlementBook& book, const PlantHour& hour, Time start) {
    const auto hslMw = [&](int row) { return book.limitsAt(row, start).hslMw; };
    return std::max(0.0, hslMw(hour.resource) - (hour.replaced < 0 ? 0 : hslMw(hour.replaced)));
}

void recordBlockHour(SettlementBook& book, const Plant& plant, const PlantHour& hour, Time start, Money makeWhole,
                     Money clawback) {
    std::vector<SettledBlock>& blocks = book.ledger.result().rucBlocks;
    const bool isBoughtBack = hour.by == CommittedBy::BuyBack;
    const bool continues = !blocks.empty() && blocks.back().resource == plant.name &&
                           blocks.back().reason == hour.reason && blocks.back().isBoughtBack == isBoughtBack &&
                           blocks.back().start + Hours(blocks.back().hours) == start &&
                           operatingDay(blocks.back().start) == operatingDay(start);
    if (!continues)
        blocks.push_back({plant.name, book.parties[plant.party], start, 0, hour.reason, isBoughtBack});
    SettledBlock& block = blocks.back();
    ++block.hours;
    block.hslMwh += committedCapacityMw(book, hour, start);
    block.makeWhole += makeWhole;
    block.clawback += clawback;
}

} // namespace

std::vector<Money> postByHour(SettlementBook& book, const Plant& plant, Determinant determinant,
                              const std::vector<Time>& hours, Money total, Figure basis, const char* hourCountName) {
    const QString section = basis.section;
    basis.name = codeOf(determinant) + "_day";
    basis.value = total.dollars();
    const QString formula = basis.name + " / " + hourCountName;
    const std::optional<int> index = book.ledger.addBasis(plant.party, std::move(basis));
    const std::vector<Money> parts = splitEvenly(total, hours.size());
    for (size_t i = 0; i < hours.size(); ++i)
        book.ledger.post(
            determinant, plant.party, plant.name, hours[i], parts[i],
            [&] {
                return Figure{{}, 0, formula, section, {{hourCountName, static_cast<double>(hours.size())}}};
            },
            index);
    return parts;
}

void settleRucDay(SettlementBook& book, const Plant& plant, const Horizon& day, PlantAmounts& amounts,
                  SettlementPools& pools) {
    if (book.registrationOf(plant).category == Category::Storage)
        return;
    std::vector<int> hours;
    for (int t = book.span.indexOf(day.start); t < book.span.indexOf(day.end()); ++t) {
        if (plant.hours[t].by == CommittedBy::Ruc)
            hours.push_back(t);
        else if (plant.hours[t].by == CommittedBy::BuyBack)
            recordBlockHour(book, plant, plant.hours[t], book.span.at(t), {}, {});
    }
    const DelayGuarantee delay = delayGuarantee(book, plant, day);
    const std::optional<RucDaySums> sums = rucDaySums(book, plant, day, hours, amounts);
    hours.insert(hours.end(), delay.settlementOnlyHours.begin(), delay.settlementOnlyHours.end());
    std::sort(hours.begin(), hours.end());
    hours.erase(std::unique(hours.begin(), hours.end()), hours.end());
    if (hours.empty())
        return;
    std::vector<Time> starts;
    std::transform(hours.begin(), hours.end(), std::back_inserter(starts), [&book](int t) { return book.span.at(t); });

    std::vector<Money> payments(hours.size());
    std::vector<Money> clawbacks(hours.size());
    const bool isComplete = sums && delay.isComplete;
    if (isComplete) {
        const RucDayTerms terms = dayTerms(*sums, delay);
        const Exact additional = book.rules.sparesAdditionalCapacity
                                     ? positivePart(sums->additionalMinEnergy + positivePart(sums->additionalAboveLsl))
                                     : Exact();
        if (delay.loss.value > 0)
            recordClaims(book, plant, day, terms, delay, additional);
        DayAmount payment = makeWholeOf(terms);
        // A Resource whose revenue covered its guarantee gets a clawback line, even of nothing, to show why.
        if (payment.amount.isZero()) {
            DayAmount clawback = clawbackOf(terms, additional, clawbackFactors(book, plant, day, delay.isDelayed));
            clawbacks = postByHour(book, plant, Determinant::RucClawback, starts, clawback.amount,
                                   std::move(clawback.basis), "RUCHR");
        } else {
            payments = postByHour(book, plant, Determinant::RucMakeWhole, starts, payment.amount,
                                  std::move(payment.basis), "RUCHR");
        }
    }
    for (size_t i = 0; i < hours.size(); ++i) {
        const PlantHour hour = settledHour(book, plant, day, hours[i]);
        RucRunHour& run = pools.rucHours[starts[i]][hour.run];
        run.makeWhole += payments[i];
        run.capacityMw += committedCapacityMw(book, hour, starts[i]);
        pools.clawbackHours[starts[i]] += clawbacks[i];
        amounts.makeWhole[starts[i]] = isComplete ? std::optional(payments[i]) : std::nullopt;
        amounts.clawback[starts[i]] = clawbacks[i];
        recordBlockHour(book, plant, hour, starts[i], payments[i], clawbacks[i]);
    }
}

} // namespace nodal
