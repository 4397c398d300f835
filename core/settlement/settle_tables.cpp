#include "core/settlement/settle_tables.h"

#include "core/base/text.h"
#include "core/settlement/charges/calculations.h"
#include "core/settlement/charges/crr_auction.h"

#include <algorithm>

namespace nodal {
namespace {

bool hasBasePoints(const Case& grid) {
    const std::vector<MeterReading>& meters = grid.rows<MeterReading>();
    return !grid.rows<BasePointRecord>().empty() ||
           std::any_of(meters.begin(), meters.end(),
                       [](const MeterReading& row) { return row.basePointMw.has_value(); });
}

Problems gapWarnings(const Settlement& result) {
    constexpr size_t mostNamed = 5;
    Problems warnings;
    for (size_t i = 0; i < std::min(mostNamed, result.missing.size()); ++i)
        warnings.push_back(Problem::warning(result.missing[i].text()));
    if (!warnings.empty())
        warnings.push_back(Problem::warning(Text::tr("The statement is incomplete. Gaps in the data: %1. Every amount "
                                                     "that needs a missing value is held back.")
                                                .arg(formatNumber(static_cast<double>(result.missing.size())))));
    return warnings;
}

Outcome<Settlement> settleBook(const Inputs& inputs, const Settlement& heading, const Progress& progress) {
    SettlementBook book(inputs, heading);
    if (!heading.qse.isEmpty() && !book.parties.contains(heading.qse))
        return Problem::badInput(Text::tr("There is no QSE or CRR Account Holder %1. The case has %2.")
                                     .arg(heading.qse, listSome(book.parties)));
    std::vector<Horizon> days;
    for (QDate day = heading.firstDay; day <= heading.lastDay; day = day.addDays(1))
        days.push_back(hoursOf(day));
    const bool judgesDeviation = hasBasePoints(inputs.grid);
    SettlementPools pools;
    for (size_t p = 0; p < book.plants.size(); ++p) {
        if (progress.cancelled())
            return Problem::cancelled();
        const Plant& plant = book.plants[p];
        progress.report(0.9 * static_cast<double>(p) / static_cast<double>(book.plants.size()),
                        Text::tr("Settling each Resource"));
        PlantAmounts amounts;
        settleEmergencyEnergy(book, plant, amounts, pools);
        for (const Horizon& day : days) {
            settleRucDay(book, plant, day, amounts, pools);
            settleDamDay(book, plant, day, pools);
        }
        settleDecommitments(book, plant, amounts, pools);
        settleRmrAdjustment(book, plant, amounts);
        settleDeviations(book, plant, judgesDeviation, pools);
    }
    progress.report(0.9, Text::tr("Sharing out the charges"));
    allocatePools(book, pools);
    settleCrrAuctions(book);

    book.ledger.result().intervals = 4 * book.period.hours;
    Settlement result = std::move(book.ledger).finish();
    Problems warnings = gapWarnings(result);
    if (!inputs.grid.rows<MeterReading>().empty())
        append(warnings, book.fuel().warningsFrom(book.period.start));
    append(warnings, crrPriceWarnings(inputs.grid));
    if (!inputs.grid.rows<MeterReading>().empty())
        append(warnings, book.offers(OfferMarket::RealTime).warningsDuring(book.period.interval()));
    if (result.missing.empty() && !result.imbalance().isZero())
        return Problem::failure(Text::tr("Settlement is not revenue neutral: charges and payments differ by %1.")
                                    .arg(formatDollars(result.imbalance().dollars())));
    if (!judgesDeviation && !inputs.grid.rows<MeterReading>().empty())
        warnings.push_back(Problem::warning(Text::tr("Base Point Deviation is not settled: the case has no base_points "
                                                     "table, and its meters have no aabp_mw.")));
    return {std::move(result), std::move(warnings)};
}

Outcome<Settlement> settleExactly(const Inputs& inputs, const Settlement& heading, const Progress& progress) {
    try {
        return settleBook(inputs, heading, progress);
    } catch (const std::overflow_error&) {
        return Problem::badInput(
            Text::tr("An amount is too large to settle exactly. Check the units of the costs, prices and meters."));
    }
}

} // namespace

Outcome<Settlement> settleTables(const Inputs& inputs, QDate firstDay, QDate lastDay, const QString& qse,
                                 const Progress& progress) {
    const qint64 days = firstDay.daysTo(lastDay) + 1;
    if (!firstDay.isValid() || !lastDay.isValid() || days < 1 || days > mostSettledDays)
        return Problem::badInput(
            Text::tr("Settle from 1 to %1 days at a time. %2 to %3 is not that.")
                .arg(QString::number(mostSettledDays), firstDay.toString(Qt::ISODate), lastDay.toString(Qt::ISODate)));
    Settlement heading{firstDay, lastDay, inputs.rules.name()};
    heading.qse = qse;
    // CRRs have a line each, however long the period.
    heading.hasLines = !qse.isEmpty() || days <= mostDaysWithAllLines || inputs.grid.rows<MeterReading>().empty();
    return settleExactly(inputs, heading, progress);
}

Outcome<Settlement> settleTotals(const Inputs& inputs, QDate day, const Progress& progress) {
    return settleExactly(inputs, {day, day, inputs.rules.name()}, progress);
}

} // namespace nodal
