#include "core/day/operating_day.h"

#include "core/base/warnings.h"
#include "core/day/market_day.h"
#include "core/fleet/fleet.h"
#include "core/model/load.h"
#include "core/settlement/settle_tables.h"

namespace nodal {
namespace {

void addSettlement(OperatingDay& day, const Case& grid, const Settlement& settled) {
    day.charges = settled.charges;
    day.claims = settled.claims;
    day.makeWhole = (-settled.total(Determinant::DamMakeWhole) - settled.total(Determinant::RucMakeWhole)).dollars();
    const Fleet fleet(grid);
    QSet<QString> delayed;
    for (const OutageDelay& delay : fleet.delays())
        if (const int r = fleet.rowOf(delay.resource); r >= 0 && delay.holdsDuring(hoursOf(day.day).interval()))
            delayed.insert(fleet.plantName(r));
    Money cost;
    for (const SettledBlock& block : settled.rucBlocks)
        if (delayed.contains(block.resource))
            cost += -block.makeWhole - block.clawback;
    day.delayCost = cost.dollars();
    for (const Charge& charge : settled.charges) {
        QseDay* qse = findBy(day.qses, &QseDay::qse, charge.qse);
        (qse ? *qse : day.qses.emplace_back(QseDay{charge.qse})).charges += charge.amount.dollars();
    }
    std::ranges::sort(day.qses, {}, &QseDay::qse);
}

} // namespace

QDate dayOfInterest(const Case& grid) {
    const Time now = grid.settings.now;
    if (const std::optional<Emergency>& emergency = grid.settings.emergency; emergency && now < emergency->end)
        return operatingDay(std::max(now, emergency->start));
    const Time tomorrow = hoursOf(operatingDay(now)).end();
    std::optional<Time> first;
    for (const ZoneLoad& row : grid.rows<ZoneLoad>())
        if (row.start >= tomorrow)
            first = std::min(first.value_or(row.start), row.start);
    return operatingDay(first.value_or(now));
}

Outcome<OperatingDay> runOperatingDay(const Inputs& inputs, const DayOptions& options, const Progress& progress) {
    const QDate date = options.day.isValid() ? options.day : dayOfInterest(inputs.grid);
    Warnings said;
    Outcome<std::vector<MarketDay>> days = runMarketDays(inputs, date, date, progress.part(0, 0.97));
    if (!said.take(days))
        return said.all();
    MarketDay& market = days->front();
    const Outcome<Settlement> settled = settleTotals({market.after, inputs.rules}, date, progress.part(0.97, 1));
    if (!settled)
        return settled.problems();
    // The hours that had passed have no meters, and that is no news.
    if (inputs.grid.settings.now <= hoursOf(date).start && std::ssize(market.day.hours) == hoursOf(date).hours)
        said.take(settled);
    addSettlement(market.day, market.after, *settled);
    return said.with(std::move(market.day));
}

} // namespace nodal
