#include "core/training/detail/forecasts.h"

#include "core/outage/evaluation/margins.h"
#include "core/outage/steps/instructions.h"
#include "core/outage/steps/scheduler.h"

namespace nodal {

GridChange weatherOf(const DrillEvent& event) {
    const Time from = event.from.value_or(Time());
    const bool isLoad = event.kind == EventKind::LoadMiss;
    return {.kind = isLoad ? ChangeKind::Load : ChangeKind::Wind,
            .start = from,
            .end = from + fromHours(event.hours),
            .percent = isLoad ? event.percent : -event.percent};
}

Case caseAfter(const Inputs& inputs, const GridChange& change) {
    const Outcome<Inputs> changed = afterChanges(inputs, {change});
    return (changed ? *changed : inputs).grid;
}

double shortfallAheadMw(const Case& grid, Time drillEnd) {
    const Time now = grid.settings.now;
    const Interval watched = grid.settings.emergency ? grid.settings.emergency->interval() : Interval{now, drillEnd};
    if (now >= watched.end)
        return 0;
    const Outcome<Margins> margins =
        Margins::forecast(grid, Horizon::covering({std::max(now, watched.start), watched.end}));
    return margins ? worstShortfallMw(margins->marginMw()) : 0;
}

Outcome<Case> withoutInstruction(const Inputs& inputs, const OutageDelay& delay, const QString& reason) {
    Outcome<Change> withdrawn = withdrawDelays(inputs, {delay.id}, reason);
    if (!withdrawn)
        return withdrawn.problems();
    const Time start = std::max(delay.start, inputs.grid.settings.now);
    if (const Outage moved = *resourceOutage(withdrawn->after, delay.outage); moved.start > start || !moved.isInForce())
        placeOutage(withdrawn->after, moved, {start, start + (moved.end - moved.start)});
    return withdrawn->after;
}

} // namespace nodal
