#include "core/model/load.h"

#include "core/base/text.h"
#include "core/model/capacity_report.h"
#include "core/model/case.h"

#include <algorithm>

namespace nodal {

QString ZoneLoad::problem() const {
    if (start != floorHour(start))
        return Text::tr("Load is hourly, and %1 is not the top of an hour.").arg(isoTime(start));
    return {};
}

std::vector<std::optional<double>> systemLoadMw(const Case& grid, const Horizon& horizon) {
    std::vector<std::optional<double>> total(horizon.hours);
    for (const ZoneLoad& row : grid.rows<ZoneLoad>()) {
        if (!horizon.interval().contains(row.start))
            continue;
        std::optional<double>& hour = total[horizon.indexOf(row.start)];
        hour = hour.value_or(0) + row.mw;
    }
    return total;
}

std::vector<double> tieImportMw(const Case& grid, const Horizon& horizon) {
    std::vector<double> total(horizon.hours, 0.0);
    for (const TieSchedule& row : grid.rows<TieSchedule>()) {
        const auto [first, last] = horizon.touched({row.start, row.end});
        for (int t = first; t < last; ++t)
            total[t] +=
                row.importMw * hoursBetween(std::max(row.start, horizon.at(t)), std::min(row.end, horizon.at(t + 1)));
    }
    return total;
}

Outcome<std::vector<double>> demandMw(const Case& grid, const Horizon& horizon) {
    const std::vector<std::optional<double>> load = systemLoadMw(grid, horizon);
    std::vector<double> demand = tieImportMw(grid, horizon);
    QStringList missing;
    for (int t = 0; t < horizon.hours; ++t) {
        if (load[t])
            demand[t] = *load[t] - demand[t];
        else
            missing << displayTime(horizon.at(t));
    }
    if (!missing.isEmpty())
        return Problem::badInput(Text::tr("There is no load for %1.").arg(listSome(missing, 3)), "load.csv");
    const std::vector<bool> isUnknown = unknownCapacityHours(grid, horizon);
    for (int t = 0; t < horizon.hours; ++t)
        if (isUnknown[t])
            missing << displayTime(horizon.at(t));
    if (!missing.isEmpty())
        return Problem::badInput(
            Text::tr(
                "Capacity is unknown for %1: the wind, solar or outage report does not cover it. Import one that does.")
                .arg(listSome(missing, 3)),
            "capacity_reports.csv");
    return demand;
}

std::vector<std::vector<double>> busLoadMw(const Case& grid, const Horizon& horizon) {
    const Network* network = grid.network.get();
    std::vector<std::vector<double>> load(horizon.hours, std::vector<double>(network ? network->buses.size() : 1, 0.0));
    struct Area {
        std::vector<size_t> buses;
        double totalMw = 0;
    };
    QHash<int, Area> areas;
    for (size_t b = 0; network && b < network->buses.size(); ++b) {
        Area& area = areas[network->buses[b].area];
        area.buses.push_back(b);
        area.totalMw += network->buses[b].loadMw;
    }
    for (const ZoneLoad& row : grid.rows<ZoneLoad>()) {
        if (!horizon.interval().contains(row.start))
            continue;
        std::vector<double>& hour = load[horizon.indexOf(row.start)];
        if (!network) {
            hour[0] += row.mw;
            continue;
        }
        const Area& area = areas[row.zone.toInt()];
        for (const size_t b : area.buses)
            hour[b] += area.totalMw > 0 ? row.mw * network->buses[b].loadMw / area.totalMw : 0;
    }
    return load;
}

Horizon loadHorizon(const Case& grid) {
    const std::vector<ZoneLoad>& rows = grid.rows<ZoneLoad>();
    if (rows.empty())
        return {floorHour(grid.settings.now), 0};
    const auto [first, last] = std::minmax_element(
        rows.begin(), rows.end(), [](const ZoneLoad& a, const ZoneLoad& b) { return a.start < b.start; });
    return Horizon::covering({first->start, last->start + Hours(1)});
}

} // namespace nodal
