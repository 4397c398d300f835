#include "core/outage/margins.h"

#include "core/base/text.h"
#include "core/model/availability.h"
#include "core/model/load.h"
#include "core/model/resource.h"
#include "core/outage/scheduler.h"

#include <array>

namespace nodal {
namespace {

using ByClockHour = std::array<std::optional<double>, 24>;

size_t clockHourOf(Time time) {
    return static_cast<size_t>(wallClock(time).sinceMidnight / Hours(1));
}

std::vector<double> difference(std::vector<double> after, const std::vector<double>& before) {
    for (size_t t = 0; t < after.size(); ++t)
        after[t] -= before[t];
    return after;
}

void addTo(std::vector<double>& total, const std::vector<double>& more) {
    for (size_t t = 0; t < total.size(); ++t)
        total[t] += more[t];
}

ByClockHour highestLoadMw(const Case& grid) {
    const Horizon known = loadHorizon(grid);
    const std::vector<std::optional<double>> load = systemLoadMw(grid, known);
    const std::optional<Emergency>& emergency = grid.settings.emergency;
    ByClockHour ordinary;
    ByClockHour any;
    for (int t = 0; t < known.hours; ++t) {
        if (!load[t])
            continue;
        const size_t hour = clockHourOf(known.at(t));
        any[hour] = std::max(any[hour], load[t]);
        if (!emergency || !hoursOf(operatingDay(known.at(t))).interval().overlaps(emergency->interval()))
            ordinary[hour] = std::max(ordinary[hour], load[t]);
    }
    const std::optional<double> peak = *std::max_element(any.begin(), any.end());
    for (size_t hour = 0; hour < ordinary.size(); ++hour)
        if (!ordinary[hour])
            ordinary[hour] = any[hour] ? any[hour] : peak;
    return ordinary;
}

// With no COP row a unit counts at its registered HSL, which for wind and solar is far too much.
std::vector<double> unforecastRenewableMw(const Case& grid, const Horizon& horizon) {
    struct Forecast {
        double registeredMw = 0;
        ByClockHour lowestMw;
        Time end;
    };
    std::map<QString, Forecast> forecasts;
    for (const Resource& resource : grid.rows<Resource>())
        if (isIrr(resource.category))
            forecasts[resource.name].registeredMw = resource.hslMw;
    for (const CopEntry& entry : grid.rows<CopEntry>()) {
        const auto found = forecasts.find(entry.resource);
        if (found == forecasts.end() || !entry.hslMw || !givesCapacity(entry.status))
            continue;
        found->second.end = std::max(found->second.end, entry.end);
        const Horizon hours = Horizon::covering(entry.interval());
        for (int t = 0; t < std::min(hours.hours, 25); ++t) {
            std::optional<double>& lowest = found->second.lowestMw[clockHourOf(hours.at(t))];
            lowest = std::min(lowest.value_or(*entry.hslMw), *entry.hslMw);
        }
    }
    std::vector<double> excess(horizon.hours, 0.0);
    for (int t = 0; t < horizon.hours; ++t) {
        const size_t hour = clockHourOf(horizon.at(t));
        for (const auto& [name, unit] : forecasts)
            if (horizon.at(t) >= unit.end)
                excess[t] += unit.registeredMw - unit.lowestMw[hour].value_or(unit.registeredMw);
    }
    return excess;
}

// Gives each unit the rows of one table that are its own and touch the horizon.
template <class Row>
void shareOut(const Case& grid, const Horizon& horizon, const QHash<QString, int>& unitOf, std::vector<Case>& units) {
    std::vector<std::vector<Row>> shares(units.size());
    for (const Row& row : grid.rows<Row>())
        if (row.interval().overlaps(horizon.interval()))
            if (const int unit = unitOf.value(row.resource, -1); unit >= 0)
                shares[unit].push_back(row);
    for (size_t u = 0; u < units.size(); ++u)
        if (!shares[u].empty())
            units[u].set(std::move(shares[u]));
}

Case withOutageAt(Case unit, Outage outage, const Interval& dates) {
    std::vector<Outage> others = unit.rows<Outage>();
    std::erase_if(others, [&outage](const Outage& other) { return other.id == outage.id; });
    unit.set(std::move(others));
    if (outage.isInForce())
        freeCop(unit, outage, outage.interval());
    outage.status = OutageStatus::Approved;
    outage.start = dates.start;
    outage.end = dates.end;
    unit.add(std::move(outage));
    return unit;
}

} // namespace

Margins::Margins(const Case& grid, const Horizon& horizon, std::vector<double> demandMw)
    : m_horizon(horizon), m_demandMw(std::move(demandMw)), m_marginMw(difference(unitMw(grid, {}), m_demandMw)),
      m_isAssumed(horizon.hours, false) {
    for (double& margin : m_marginMw)
        margin -= grid.settings.reserveTargetMw;
    QHash<QString, int> unitByTrain;
    m_units.reserve(grid.rows<Resource>().size());
    for (const Resource& resource : grid.rows<Resource>()) {
        const int unit = unitByTrain.value(resource.train, static_cast<int>(m_units.size()));
        if (unit == static_cast<int>(m_units.size()))
            m_units.emplace_back();
        if (!resource.train.isEmpty())
            unitByTrain.insert(resource.train, unit);
        m_units[unit].add(resource);
        m_unitByResource.insert(resource.name, unit);
    }
    shareOut<CopEntry>(grid, horizon, m_unitByResource, m_units);
    shareOut<Outage>(grid, horizon, m_unitByResource, m_units);
}

Outcome<Margins> Margins::forecast(const Case& grid, const Horizon& horizon) {
    const Outcome<std::vector<double>> demand = nodal::demandMw(grid, horizon);
    if (!demand)
        return demand.problems();
    return Margins(grid, horizon, *demand);
}

Outcome<Margins> Margins::outlook(const Case& grid, const Horizon& horizon) {
    if (grid.rows<ZoneLoad>().empty())
        return Problem::badInput(Text::tr("The case has no load forecast, so no margin can be worked out."));
    const std::vector<std::optional<double>> load = systemLoadMw(grid, horizon);
    const ByClockHour highest = highestLoadMw(grid);
    std::vector<double> demand(horizon.hours);
    for (int t = 0; t < horizon.hours; ++t)
        demand[t] = load[t].value_or(highest[clockHourOf(horizon.at(t))].value_or(0));
    Margins margins(grid, horizon, difference(demand, tieImportMw(grid, horizon)));
    const std::vector<double> excess = unforecastRenewableMw(grid, horizon);
    for (int t = 0; t < horizon.hours; ++t) {
        margins.m_isAssumed[t] = !load[t];
        margins.m_marginMw[t] -= load[t] ? 0 : excess[t];
    }
    return margins;
}

std::vector<double> Margins::unitMw(const Case& unit, const QSet<QString>& delayed) const {
    return availableMw(unit, availability(unit, m_horizon, delayed), m_horizon.hours);
}

std::vector<double> Margins::marginMw(const QSet<QString>& delayed) const {
    std::vector<double> margin = m_marginMw;
    for (const Case& unit : m_units) {
        const std::vector<Outage>& outages = unit.rows<Outage>();
        if (std::any_of(outages.begin(), outages.end(), [&](const Outage& one) { return delayed.contains(one.id); }))
            addTo(margin, difference(unitMw(unit, delayed), unitMw(unit, {})));
    }
    return margin;
}

std::vector<double> Margins::gainMw(const Outage& outage, const QSet<QString>& alreadyDelayed) const {
    const Case& unit = m_units.at(unitOf(outage));
    QSet<QString> delayed;
    for (const Outage& other : unit.rows<Outage>())
        if (alreadyDelayed.contains(other.id))
            delayed.insert(other.id);
    const std::vector<double> before = unitMw(unit, delayed);
    delayed.insert(outage.id);
    return difference(unitMw(unit, delayed), before);
}

std::vector<double> Margins::changeIfMovedMw(const Outage& outage, const Interval& dates) const {
    const Case& unit = m_units.at(unitOf(outage));
    return difference(unitMw(withOutageAt(unit, outage, dates), {}), unitMw(unit, {}));
}

void Margins::move(const Outage& outage, const Interval& dates) {
    addTo(m_marginMw, changeIfMovedMw(outage, dates));
    Case& unit = m_units.at(unitOf(outage));
    unit = withOutageAt(unit, outage, dates);
}

double worstShortfallMw(const std::vector<double>& marginMw) {
    const double worst = marginMw.empty() ? 0 : -*std::min_element(marginMw.begin(), marginMw.end());
    return worst > negligibleMw ? worst : 0;
}

Outcome<Margins> emergencyMargins(const Case& grid) {
    constexpr std::chrono::days longest{366};
    const std::optional<Emergency>& emergency = grid.settings.emergency;
    if (!emergency)
        return Problem::badInput(
            Text::tr("The case foresees no emergency. Declare one, or give its start and end in case.json."));
    if (emergency->end - emergency->start > longest)
        return Problem::badInput(Text::tr("An emergency of more than a year cannot be evaluated."));
    return Margins::forecast(grid, Horizon::covering(emergency->interval()));
}

} // namespace nodal
