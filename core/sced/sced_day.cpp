#include "core/sced/sced_day.h"

#include "core/base/text.h"
#include "core/model/load.h"
#include "core/rules/sced_rules.h"

#include <algorithm>
#include <cmath>

namespace nodal {
namespace {

double toCents(double dollars) {
    return std::round(dollars * 100) / 100 + 0.0;
}

Outcome<Interval> dayPeriod(const Case& grid, const ScedDayOptions& options) {
    const Horizon day =
        hoursOf(options.day.isValid() ? options.day : operatingDay(options.start.value_or(defaultScedTime(grid))));
    if (options.start || options.hours) {
        const Time start =
            std::chrono::floor<std::chrono::duration<qint64, std::ratio<900>>>(options.start.value_or(day.start));
        return Interval{start, options.hours ? start + Hours(*options.hours) : hoursOf(operatingDay(start)).end()};
    }
    const Horizon loaded = loadHorizon(grid);
    const Interval period{std::max(day.start, loaded.start), std::min(day.end(), loaded.end())};
    if (period.start >= period.end)
        return Problem::badInput(
            Text::tr("There is no load for %1.").arg(operatingDay(day.start).toString(Qt::ISODate)), "load.csv");
    return period;
}

} // namespace

Time defaultScedTime(const Case& grid) {
    const Horizon loaded = loadHorizon(grid);
    return loaded.hours == 0 || loaded.interval().contains(grid.settings.now) ? grid.settings.now : loaded.start;
}

SettlementMeter::SettlementMeter(const Interval& period, double floorPrice)
    : m_period(period), m_floorPrice(floorPrice) {
    for (Time start = period.start; start < period.end; start += settlementInterval)
        m_sums.intervals.push_back(start);
    m_hours.resize(m_sums.intervals.size());
    m_adderHours = m_hours;
    m_sums.mcpc.values.fill(m_hours);
}

void SettlementMeter::add(const ScedRun& run, Time until) {
    if (m_sums.runs.empty()) {
        const std::vector<double> zeros(m_hours.size(), 0.0);
        for (const ResourceDispatch& unit : run.resources)
            m_sums.resources.push_back({unit.name, zeros, zeros});
        for (const PointLmp& point : run.points) {
            const std::vector<double> ofZone = point.kind == PointKind::LoadZone ? zeros : std::vector<double>();
            m_sums.points.push_back({point.name, point.kind, zeros, ofZone, ofZone});
        }
    }
    m_sums.runs.push_back(static_cast<const ScedSummary&>(run));
    appendConstraintRecords(run, m_sums.constraints);
    for (size_t r = 0; r < run.resources.size(); ++r) {
        m_sums.resources.at(r).basePointMw.push_back(run.resources[r].basePointMw);
        if (run.resources[r].socMwh)
            m_sums.resources[r].socMwh.push_back(*run.resources[r].socMwh);
    }
    const Time from = std::max(run.time, m_period.start);
    for (auto i = static_cast<size_t>((from - m_period.start) / settlementInterval);
         i < m_hours.size() && m_sums.intervals[i] < until; ++i)
        addShare(run, i,
                 hoursBetween(std::max(from, m_sums.intervals[i]),
                              std::min(until, m_sums.intervals[i] + settlementInterval)));
}

void SettlementMeter::addShare(const ScedRun& run, size_t interval, double hours) {
    m_hours[interval] += hours;
    m_adderHours[interval] += hours * run.energyAdder();
    for (size_t r = 0; r < run.resources.size(); ++r) {
        const ResourceDispatch& unit = run.resources[r];
        ResourceDay& sums = m_sums.resources[r];
        sums.price[interval] += hours * unit.lmp;
        sums.meteredMwh[interval] += hours * unit.basePointMw;
        for (const Service service : allServices) {
            if (unit.awardsMw[service] == 0)
                continue;
            sums.awardsMw[service].resize(m_hours.size());
            sums.awardsMw[service][interval] += hours * unit.awardsMw[service];
        }
    }
    for (size_t p = 0; p < run.points.size(); ++p) {
        const PointLmp& point = run.points[p];
        PointDay& sums = m_sums.points.at(p);
        sums.price[interval] += hours * point.lmp;
        if (point.kind != PointKind::LoadZone)
            continue;
        sums.energyWeightedPrice[interval] += hours * point.loadMw * point.lmp;
        sums.loadMwh[interval] += hours * point.loadMw;
    }
    for (const Service service : allServices)
        m_sums.mcpc[service][interval] += hours * (run.mcpc[service] + run.mcpcAdder[service]);
}

ScedDay SettlementMeter::finish() const {
    ScedDay day = m_sums;
    for (size_t i = 0; i < m_hours.size(); ++i) {
        const double hours = m_hours[i] > 0 ? m_hours[i] : 1;
        const auto settled = [&](double meanLmp) {
            return toCents(std::max(m_floorPrice, meanLmp + m_adderHours[i] / hours));
        };
        for (ResourceDay& unit : day.resources) {
            unit.price[i] = settled(unit.price[i] / hours);
            for (std::vector<double>& awardsMw : unit.awardsMw.values)
                if (!awardsMw.empty())
                    awardsMw[i] /= hours;
        }
        for (PointDay& point : day.points) {
            if (point.kind == PointKind::LoadZone)
                point.energyWeightedPrice[i] = settled(
                    point.loadMwh[i] > 0 ? point.energyWeightedPrice[i] / point.loadMwh[i] : point.price[i] / hours);
            point.price[i] = settled(point.price[i] / hours);
        }
        for (std::vector<double>& prices : day.mcpc.values)
            prices[i] = toCents(prices[i] / hours);
    }
    return day;
}

void appendConstraintRecords(const ScedRun& run, std::vector<ConstraintRecord>& records) {
    for (const BindingConstraint& constraint : run.constraints)
        records.push_back({run.time, constraint.element, constraint.contingency, constraint.shadowPrice,
                           constraint.shadowPriceCap, constraint.limitMw, constraint.flowMw});
}

Outcome<Done> forEachScedRun(const Inputs& inputs, const Interval& period, const DispatchOptions& options,
                             const Progress& progress, const std::function<void(const ScedRun&)>& each) {
    if (const Outcome<std::vector<double>> demand = demandMw(inputs.grid, Horizon::covering(period)); !demand)
        return demand.problems();
    Dispatcher dispatcher(inputs, options);
    Problems warnings;
    for (Time time = period.start; time < period.end; time += scedInterval) {
        const double done = hoursBetween(period.start, time) / hoursBetween(period.start, period.end);
        if (time == floorHour(time))
            progress.report(done, Text::tr("Running SCED for %1").arg(displayTime(time)));
        const Outcome<ScedRun> run = dispatcher.run(time, 0, progress.part(done, done));
        if (!run)
            return run.problems();
        for (const Problem& warning : run.problems())
            if (std::none_of(warnings.begin(), warnings.end(),
                             [&](const Problem& known) { return known.cause == warning.cause; }))
                warnings.push_back(warning);
        each(*run);
    }
    return {Done{}, warnings};
}

Outcome<ScedDay> runScedDay(const Inputs& inputs, const ScedDayOptions& options, const Progress& progress) {
    const Outcome<Interval> period = dayPeriod(inputs.grid, options);
    if (!period)
        return period.problems();
    SettlementMeter meter(*period, inputs.rules.get<ScedRules>().settlementFloor);
    const Outcome<Done> ran = forEachScedRun(inputs, *period, options.dispatch, progress,
                                             [&meter](const ScedRun& run) { meter.add(run, run.time + scedInterval); });
    if (!ran)
        return ran.problems();
    return {meter.finish(), ran.problems()};
}

} // namespace nodal
