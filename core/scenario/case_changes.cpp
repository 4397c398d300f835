#include "core/scenario/case_changes.h"

#include "core/model/cop.h"
#include "core/model/load.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

double toTenth(double mw) {
    return std::round(mw * 10) / 10;
}

} // namespace

void scaleLoad(Case& grid, const Interval& during, double factor) {
    std::vector<ZoneLoad> loads = grid.rows<ZoneLoad>();
    for (ZoneLoad& load : loads)
        if (during.overlaps({load.start, load.start + Hours(1)}))
            load.mw = toTenth(load.mw * factor);
    grid.set(std::move(loads));
}

void scaleOutput(Case& grid, Category category, const Interval& during, double factor) {
    const std::vector<Resource>& resources = grid.rows<Resource>();
    const QHash<QString, int> index = indexBy(resources, &Resource::name);
    const Interval hours = Horizon::covering(during).interval();
    std::vector<CopEntry> cop;
    const auto keep = [&cop](CopEntry entry, Time start, Time end) {
        entry.start = start;
        entry.end = end;
        if (start < end)
            cop.push_back(std::move(entry));
    };
    for (const CopEntry& entry : grid.rows<CopEntry>()) {
        const Resource& resource = resources.at(index.value(entry.resource));
        if (resource.category != category || !entry.interval().overlaps(hours)) {
            cop.push_back(entry);
            continue;
        }
        CopEntry scaled = entry;
        scaled.hslMw = std::min(resource.hslMw, toTenth(entry.hslMw.value_or(resource.hslMw) * factor));
        keep(entry, entry.start, hours.start);
        keep(scaled, std::max(entry.start, hours.start), std::min(entry.end, hours.end));
        keep(entry, hours.end, entry.end);
    }
    grid.set(std::move(cop));
}

void addLoad(Case& grid, const Horizon& horizon, const std::vector<double>& mw) {
    const std::vector<std::optional<double>> totalMw = systemLoadMw(grid, horizon);
    std::vector<ZoneLoad> loads = grid.rows<ZoneLoad>();
    for (ZoneLoad& load : loads)
        if (const int hour = horizon.indexOf(load.start); horizon.interval().contains(load.start) && load.mw > 0)
            load.mw *= 1 + mw.at(hour) / totalMw[hour].value_or(load.mw);
    grid.set(std::move(loads));
}

} // namespace nodal
