#include "core/outage/evaluation/margins.h"

#include "core/base/text.h"
#include "core/fleet/fleet.h"
#include "core/model/capacity_report.h"
#include "core/model/load.h"
#include "core/model/resource.h"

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
    const Fleet fleet(grid);
    std::vector<Forecast> forecasts;
    for (int r = 0; r < fleet.size(); ++r) {
        if (!isIrr(grid.rows<Resource>()[r].category))
            continue;
        Forecast& unit = forecasts.emplace_back(Forecast{grid.rows<Resource>()[r].hslMw});
        for (const CopEntry* entry : fleet.planOf(r)) {
            if (!entry->hslMw || !givesCapacity(entry->status))
                continue;
            unit.end = std::max(unit.end, entry->end);
            const Horizon hours = Horizon::covering(entry->interval());
            for (int t = 0; t < std::min(hours.hours, 25); ++t) {
                std::optional<double>& lowest = unit.lowestMw[clockHourOf(hours.at(t))];
                lowest = std::min(lowest.value_or(*entry->hslMw), *entry->hslMw);
            }
        }
    }
    std::vector<double> excess(horizon.hours, 0.0);
    for (int t = 0; t < horizon.hours; ++t) {
        const size_t hour = clockHourOf(horizon.at(t));
        for (const Forecast& unit : forecasts)
            if (horizon.at(t) >= unit.end)
                excess[t] += unit.registeredMw - unit.lowestMw[hour].value_or(unit.registeredMw);
    }
    return excess;
}

} // namespace

Margins::Margins(const Case& grid, const Horizon& horizon, std::vector<double> demandMw)
    : m_grid(grid), m_horizon(horizon), m_demandMw(std::move(demandMw)),
      m_marginMw(difference(std::vector<double>(horizon.hours, -grid.settings.reserveTargetMw), m_demandMw)),
      m_isAssumed(horizon.hours, false) {
    const Fleet fleet(m_grid);
    for (int plant = 0; plant < std::ssize(fleet.plants()); ++plant)
        addTo(m_marginMw, fleet.availableMw(plant, horizon));
    for (const Outage& outage : fleet.outages())
        if (outage.isInForce() && outage.interval().overlaps(horizon.interval()) && fleet.rowOf(outage.resource) >= 0)
            m_outagesOfPlant[plantOf(outage)] << outage.id;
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
    const std::vector<bool> isUnknown = unknownCapacityHours(grid, horizon);
    for (int t = 0; t < horizon.hours; ++t) {
        margins.m_isAssumed[t] = !load[t] || isUnknown[t];
        margins.m_marginMw[t] -= margins.m_isAssumed[t] ? excess[t] : 0;
    }
    return margins;
}

int Margins::plantOf(const Outage& outage) const {
    const Fleet fleet(m_grid);
    return fleet.plantOf(fleet.rowOf(outage.resource));
}

FleetQuery Margins::queryOf(int plant, const QSet<QString>& delayed) const {
    FleetQuery query;
    if (const auto moves = m_movesOfPlant.find(plant); moves != m_movesOfPlant.end())
        query.moved = moves->second;
    std::erase_if(query.moved, [&delayed](const auto& move) { return delayed.contains(move.first); });
    if (const auto own = m_outagesOfPlant.find(plant); own != m_outagesOfPlant.end())
        for (const QString& id : own->second)
            if (delayed.contains(id))
                query.delayed.insert(id);
    return query;
}

std::vector<double> Margins::changeMw(int plant, const FleetQuery& before, const FleetQuery& after) const {
    const Fleet fleet(m_grid);
    return difference(fleet.availableMw(plant, m_horizon, after), fleet.availableMw(plant, m_horizon, before));
}

std::vector<double> Margins::marginMw(const QSet<QString>& delayed) const {
    std::vector<double> margin = m_marginMw;
    for (const auto& [plant, outages] : m_outagesOfPlant)
        if (const FleetQuery query = queryOf(plant, delayed); !query.delayed.isEmpty())
            addTo(margin, changeMw(plant, queryOf(plant), query));
    return margin;
}

std::vector<double> Margins::gainMw(const Outage& outage, const QSet<QString>& alreadyDelayed) const {
    const FleetQuery before = queryOf(plantOf(outage), alreadyDelayed);
    FleetQuery after = before;
    after.delayed.insert(outage.id);
    after.moved.erase(outage.id);
    return changeMw(plantOf(outage), before, after);
}

std::vector<double> Margins::changeIfMovedMw(const Outage& outage, const Interval& dates) const {
    const FleetQuery before = queryOf(plantOf(outage));
    FleetQuery after = before;
    after.moved[outage.id] = dates;
    return changeMw(plantOf(outage), before, after);
}

void Margins::move(const Outage& outage, const Interval& dates) {
    addTo(m_marginMw, changeIfMovedMw(outage, dates));
    m_movesOfPlant[plantOf(outage)][outage.id] = dates;
    m_outagesOfPlant[plantOf(outage)] << outage.id;
}

double worstShortfallMw(const std::vector<double>& marginMw) {
    const double worst = marginMw.empty() ? 0 : -*std::min_element(marginMw.begin(), marginMw.end());
    return worst > negligibleMw ? worst : 0;
}

bool isNoShorter(const std::vector<double>& marginMw, const std::vector<double>& otherMw) {
    return std::ranges::equal(marginMw, otherMw,
                              [](double mw, double other) { return mw >= std::min(other, 0.0) - negligibleMw; });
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

Horizon forecastAhead(const Case& grid) {
    constexpr int mostHours = 7 * 24;
    const Horizon load = loadHorizon(grid);
    const Time start = std::max(load.start, floorHour(grid.settings.now));
    if (load.hours == 0 || load.end() <= start)
        return {start, 0};
    const Horizon ahead{start, std::min(mostHours, Horizon::covering({start, load.end()}).hours)};
    const std::vector<std::optional<double>> mw = systemLoadMw(grid, ahead);
    return {start, static_cast<int>(std::ranges::find_if(mw, [](const auto& hour) { return !hour; }) - mw.begin())};
}

std::optional<HoursAtRisk> hoursAtRisk(const Case& grid) {
    const Horizon ahead = forecastAhead(grid);
    const Outcome<Margins> margins = ahead.hours > 0 ? Margins::forecast(grid, ahead) : Problems();
    std::optional<HoursAtRisk> risk;
    for (int t = 0; margins && t < ahead.hours; ++t)
        if (const double shortMw = -margins->marginMw()[t]; shortMw > negligibleMw)
            risk = {{risk ? risk->hours.start : ahead.at(t), ahead.at(t + 1)},
                    std::max(shortMw, risk ? risk->shortfallMw : 0)};
    return risk;
}

} // namespace nodal
