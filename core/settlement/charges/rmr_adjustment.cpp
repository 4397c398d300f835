#include "core/settlement/charges/calculations.h"

namespace nodal {

void settleRmrAdjustment(SettlementBook& book, const Plant& plant, const PlantAmounts& amounts) {
    for (int t = 0; t < book.period.hours && book.registrationOf(plant).isRmr; ++t) {
        const Time hour = book.period.at(t);
        const bool isCommitted = plant.hours[book.span.indexOf(hour)].by != CommittedBy::Nobody;
        const std::optional<Money> makeWhole = PlantAmounts::at(amounts.makeWhole, hour);
        const std::optional<Money> decommitment = PlantAmounts::at(amounts.decommitment, hour);
        const Money clawback = PlantAmounts::at(amounts.clawback, hour).value_or(Money());
        bool isComplete = makeWhole && decommitment;
        Exact revenue;
        Exact emergency;
        Exact voltage;
        std::vector<Figure> sales;
        for (const Time start : quartersOf(hour)) {
            const std::optional<Money> paid = PlantAmounts::at(amounts.emergencyEnergy, start);
            emergency += paid.value_or(Money()).exact();
            voltage += Exact::of(plant.amountsAt(start).vssEnergy) + Exact::of(plant.amountsAt(start).vssVar);
            // An idle unit needs no meter row, and no output needs no price.
            const bool isIdle = !isCommitted && std::isnan(book.readingAt(plant, start).mwh);
            const std::optional<Exact> mwh = isIdle ? Exact() : book.meteredMwh(plant, start);
            const std::optional<Exact> price = mwh == Exact() ? Exact() : book.realTimePrice(plant, start);
            isComplete = isComplete && paid && mwh && price;
            if (!mwh || !price || *mwh == 0)
                continue;
            revenue += *mwh * *price;
            sales.push_back({"RTMG × RTSPP",
                             (*mwh * *price).toDouble(),
                             {},
                             {},
                             {figureOf("RTMG", *mwh), figureOf("RTSPP", *price)},
                             {},
                             start});
        }
        if (!isComplete)
            continue;
        const Money amount = Money::of(revenue - emergency - voltage - (*makeWhole + clawback + *decommitment).exact());
        if (!amount.isZero())
            book.ledger.post(Determinant::RmrAdjustment, plant.party, plant.name, hour, amount, [&] {
                return workedAs("Σ RTMG × RTSPP − (EMREAMT + RUCMWAMT + RUCCBAMT + RUCDCAMT + VSSEAMT + VSSVARAMT)",
                                "6.6.6.3",
                                {{"Σ RTMG × RTSPP", revenue.toDouble(), {}, {}, sales},
                                 figureOf("EMREAMT", emergency),
                                 figureOf("RUCMWAMT", *makeWhole),
                                 figureOf("RUCCBAMT", clawback),
                                 figureOf("RUCDCAMT", *decommitment),
                                 figureOf("VSSEAMT + VSSVARAMT", voltage)});
            });
    }
}

} // namespace nodal
