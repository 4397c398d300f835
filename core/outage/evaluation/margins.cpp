#include "core/outage/evaluation/margins.h"

#include "core/base/text.h"
#include "core/fleet/availability.h"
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

std::vector<double> copOnlyMw(Case grid, const Horizon& horizon, bool freesOutHours) {
    // Delaying one outage that spans the horizon frees every OUT hour of its Resource.
    const QString spanning = QStringLiteral("*");
    std::vector<Outage> outages;
    if (freesOutHours)
        for (const Resource& resource : grid.rows<Resource>())
            outages.push_back({spanning,
                               resource.name,
                               {},
                               OutageType::Planned,
                               OutageStatus::Approved,
                               {},
                               horizon.start,
                               horizon.end()});
    grid.set(std::move(outages));
    std::vector<double> mw;
    mw.reserve(grid.rows<Resource>().size() * horizon.hours);
    for (const std::vector<ResourceHour>& hours : availability(grid, horizon, {spanning}))
        for (const ResourceHour& hour : hours)
            mw.push_back(givesCapacity(hour.status) ? hour.hslMw : 0);
    return mw;
}

} // namespace

Margins::Margins(const Case& grid, const Horizon& horizon, std::vector<double> demandMw)
    : m_horizon(horizon), m_demandMw(std::move(demandMw)), m_isAssumed(horizon.hours, false),
      m_cop(std::make_shared<CopMw>(CopMw{copOnlyMw(grid, horizon, false), copOnlyMw(grid, horizon, true)})),
      m_resourceIndex(indexBy(grid.rows<Resource>(), &Resource::name)) {
    QHash<QString, int> plantOfTrain;
    for (const Resource& resource : grid.rows<Resource>()) {
        const int plant = plantOfTrain.value(resource.train, static_cast<int>(m_plants.size()));
        if (plant == static_cast<int>(m_plants.size()))
            m_plants.emplace_back();
        if (!resource.train.isEmpty())
            plantOfTrain.insert(resource.train, plant);
        m_plants[plant].resources.push_back(static_cast<int>(m_plantOfResource.size()));
        m_plantOfResource.push_back(plant);
        m_registeredMw.push_back(resource.hslMw);
    }
    for (const Outage& outage : grid.rows<Outage>()) {
        if (!outage.interval().overlaps(horizon.interval()))
            continue;
        if (Stretch stretch = stretchOf(outage, outage.interval()); stretch.resource >= 0)
            m_plants[m_plantOfResource[stretch.resource]].stretches.push_back(std::move(stretch));
    }
    m_marginMw = difference(std::vector<double>(horizon.hours, -grid.settings.reserveTargetMw), m_demandMw);
    for (const Plant& plant : m_plants)
        addTo(m_marginMw, plantMw(plant));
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

Margins::Stretch Margins::stretchOf(const Outage& outage, const Interval& dates) const {
    const int resource = m_resourceIndex.value(outage.resource, -1);
    const bool isDerate = resource >= 0 && outage.mw && *outage.mw < m_registeredMw[resource];
    const auto [first, last] = m_horizon.touched(dates);
    return {outage.id,         resource, first, last, isDerate ? *outage.mw : std::numeric_limits<double>::infinity(),
            outage.isInForce()};
}

Margins::Plant Margins::withDelayed(Plant plant, const QSet<QString>& delayed) {
    for (Stretch& stretch : plant.stretches)
        stretch.isDelayed = stretch.isDelayed || delayed.contains(stretch.outage);
    return plant;
}

Margins::Plant Margins::withMoved(const Outage& outage, const Interval& dates) const {
    Plant plant = m_plants[plantOf(outage)];
    for (Stretch& stretch : plant.stretches)
        stretch.isDelayed = stretch.isDelayed || (stretch.isInForce && stretch.outage == outage.id);
    plant.stretches.push_back(stretchOf(outage, dates));
    plant.stretches.back().isInForce = true;
    return plant;
}

std::vector<double> Margins::plantMw(const Plant& plant) const {
    std::vector<double> largest(m_horizon.hours, 0.0);
    for (const int r : plant.resources) {
        for (int t = 0; t < m_horizon.hours; ++t) {
            bool isFreed = false;
            double outMw = 0;
            for (const Stretch& stretch : plant.stretches) {
                if (stretch.resource != r || t < stretch.first || t >= stretch.last)
                    continue;
                isFreed = isFreed || stretch.isDelayed;
                outMw += stretch.isInForce && !stretch.isDelayed ? stretch.mw : 0;
            }
            const double copMw =
                (isFreed ? m_cop->freed : m_cop->standing)[static_cast<size_t>(r) * m_horizon.hours + t];
            largest[t] = std::max(largest[t], copMw - outMw);
        }
    }
    return largest;
}

std::vector<double> Margins::marginMw(const QSet<QString>& delayed) const {
    std::vector<double> margin = m_marginMw;
    for (const Plant& plant : m_plants)
        if (!plant.stretches.empty())
            addTo(margin, difference(plantMw(withDelayed(plant, delayed)), plantMw(plant)));
    return margin;
}

std::vector<double> Margins::gainMw(const Outage& outage, const QSet<QString>& alreadyDelayed) const {
    Plant plant = withDelayed(m_plants[plantOf(outage)], alreadyDelayed);
    const std::vector<double> before = plantMw(plant);
    if (Stretch* own = findBy(plant.stretches, &Stretch::outage, outage.id))
        own->isDelayed = true;
    return difference(plantMw(plant), before);
}

std::vector<double> Margins::changeIfMovedMw(const Outage& outage, const Interval& dates) const {
    return difference(plantMw(withMoved(outage, dates)), plantMw(m_plants[plantOf(outage)]));
}

void Margins::move(const Outage& outage, const Interval& dates) {
    addTo(m_marginMw, changeIfMovedMw(outage, dates));
    m_plants[plantOf(outage)] = withMoved(outage, dates);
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
