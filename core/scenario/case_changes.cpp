#include "core/scenario/case_changes.h"

#include "core/fleet/filing.h"
#include "core/model/cop.h"
#include "core/model/intervals.h"
#include "core/model/load.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

// Without the binary noise of the multiplication.
double scaledMw(double mw, double factor) {
    return std::round(mw * factor * 1e6) / 1e6;
}

} // namespace

void scaleLoad(Case& grid, const Interval& during, double factor) {
    std::vector<ZoneLoad> loads = grid.rows<ZoneLoad>();
    for (ZoneLoad& load : loads)
        if (during.overlaps({load.start, load.start + Hours(1)}))
            load.mw = scaledMw(load.mw, factor);
    grid.set(std::move(loads));
}

void scaleOutput(Case& grid, Category category, const Interval& during, double factor) {
    std::vector<PlanEdit> edits;
    for (const Resource& resource : grid.rows<Resource>())
        if (resource.category == category)
            edits.push_back({resource.name, wholeHours(during), [mostMw = resource.hslMw, factor](CopEntry& row) {
                                 row.hslMw = std::min(mostMw, scaledMw(row.hslMw.value_or(mostMw), factor));
                             }});
    refilePlans(grid, edits);
}

void addLoad(Case& grid, const Horizon& horizon, const std::vector<double>& mw) {
    const std::vector<std::optional<double>> totalMw = systemLoadMw(grid, horizon);
    std::vector<ZoneLoad> loads = grid.rows<ZoneLoad>();
    for (ZoneLoad& load : loads)
        if (const int hour = horizon.indexOf(load.start); horizon.interval().contains(load.start) && load.mw > 0)
            load.mw *= std::max(0.0, 1 + mw.at(hour) / totalMw[hour].value_or(load.mw));
    grid.set(std::move(loads));
}

} // namespace nodal
