#include "core/settlement/charges/delay_estimate.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/fleet/fuel_prices.h"
#include "core/model/outage.h"
#include "core/model/settlement_tables.h"
#include "core/settlement/book/commitment_prices.h"
#include "core/settlement/settlement_rules.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

struct ExpectedRun {
    int hours = 0;
    bool needsStart = true;
    Warmth warmth = Warmth::Cold;
};

// Hours that the COP already has On-Line under the instruction become RUC hours too.
ExpectedRun expectedRun(const Outage& outage, const Resource& resource, const Interval& emergency,
                        const std::vector<Interval>& onLine, const RucRules& rules) {
    const auto isOnLineAt = [&onLine](Time time) {
        return std::any_of(onLine.begin(), onLine.end(), [time](const Interval& run) { return run.contains(time); });
    };
    const Time needed = floorHour(std::max(outage.start, emergency.start));
    ExpectedRun run;
    std::optional<Time> lastOn;
    for (const Interval& planned : onLine)
        if (planned.start < needed)
            lastOn = std::max(lastOn.value_or(planned.start), std::min(planned.end, needed));
    for (Time hour = floorHour(outage.start); hour < std::min(outage.end, emergency.end); hour += Hours(1))
        run.hours += hour >= needed || isOnLineAt(hour) ? 1 : 0;
    run.needsStart = run.hours > 0 && lastOn != needed;
    if (lastOn)
        run.warmth = warmthAfter(resource, hoursBetween(*lastOn, needed), rules);
    if (run.needsStart)
        run.hours = std::max(run.hours, static_cast<int>(std::ceil(resource.minUpH)));
    return run;
}

QString estimateInWords(const DelayEstimate& estimate, double lslMw, double price, double adder) {
    return Text::tr(
               "RUC Guarantee (5.7.1.1) if it runs at LSL: start-up %1 + %2 h × %3 × %4/MWh + an adder of %5% = %6. "
               "Real-time revenue comes off this, and the QSE's claim for moving the outage (5.6.5) goes on top.")
        .arg(formatDollars(estimate.startup.dollars()), QString::number(estimate.hours), formatMw(lslMw),
             formatDollars(price), exactNumber(Exact::of(100 * adder).toDouble()),
             formatDollars(estimate.total().dollars()));
}

} // namespace

QHash<QString, DelayEstimate> estimateDelayCosts(const Inputs& inputs, const QStringList& outages) {
    const Case& grid = inputs.grid;
    const auto rucRules = inputs.rules.get<RucRules>();
    const double adder = inputs.rules.get<SettlementRules>().delayAdder;
    const Fleet fleet(grid);
    const FuelPrices fuel(grid, inputs.rules.get<OfferRules>());
    const std::vector<int> turbines = fleet.turbines();
    QHash<QString, std::vector<ThreePartOffer>> offers;
    for (const ThreePartOffer& offer : grid.rows<ThreePartOffer>())
        offers[offer.resource].push_back(offer);

    QHash<QString, DelayEstimate> estimates;
    for (const QString& id : outages) {
        const Outage* outage = fleet.outage(id);
        const int r = outage ? fleet.rowOf(outage->resource) : -1;
        if (r < 0)
            continue;
        const Resource* resource = &grid.rows<Resource>()[r];
        const Interval emergency = grid.settings.emergency ? grid.settings.emergency->interval() : outage->interval();
        const CommitmentPricing pricing =
            commitmentPricing(*resource, threePartOfferAt(offers[resource->name], resource->name, emergency.start),
                              turbines[r], fuel.settingsAt(emergency.start), rucRules);
        std::vector<Interval> onLine;
        for (const CopEntry* entry : fleet.planOf(r))
            if (isOnLine(entry->status))
                onLine.push_back(entry->interval());
        const ExpectedRun run = expectedRun(*outage, *resource, emergency, onLine, rucRules);
        const double lslMw = std::max(0.0, resource->lslMw);
        DelayEstimate estimate{run.hours};
        estimate.startup = Money::of(Exact::of(run.needsStart ? pricing.startup(run.warmth) : 0));
        estimate.minEnergy = Money::of(Exact::of(std::clamp(pricing.minEnergy() * lslMw * run.hours, -1e12, 1e12)));
        estimate.adder = Money::of((estimate.startup + estimate.minEnergy).exact() * Exact::of(adder));
        estimate.explanation = estimateInWords(estimate, lslMw, pricing.minEnergy(), adder);
        estimates.insert(id, estimate);
    }
    return estimates;
}

} // namespace nodal
