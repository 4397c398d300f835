#include "core/io/pglib/pglib.h"

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/io/pglib/pglib_file.h"

#include <QFile>
#include <QFileInfo>

namespace nodal {

namespace {

constexpr qint64 mostPglibBytes = 100'000'000;
constexpr std::size_t mostPglibUnitHours = 5'000'000;

// Each problem's column is the path of its key, from which its line is found.
class PglibConverter {
public:
    explicit PglibConverter(const pglib::File& file) : m_file(file) {}

    Outcome<CommitmentProblem> run() {
        if ((m_file.thermals.size() + m_file.renewables.size()) * m_file.hours > mostPglibUnitHours) {
            refuse("time_periods",
                   Text::tr("Units times hours may not pass %1.").arg(formatNumber(mostPglibUnitHours)));
            return m_problems;
        }
        requireHourly("demand", m_file.demandMw);
        requireHourly("reserves", m_file.reserveMw);
        CommitmentProblem problem{m_file.demandMw};
        ReserveProduct spin{.name = Text::tr("spinning reserve"), .sharesRamp = true};
        for (const double mw : m_file.reserveMw)
            spin.hours.push_back({mw});
        problem.reserves = {spin};
        for (const auto& [name, thermal] : m_file.thermals)
            problem.units.push_back(thermalUnit(name, thermal));
        for (const auto& [name, renewable] : m_file.renewables)
            problem.units.push_back(renewableUnit(name, renewable));
        for (int hour = 0; hour < m_file.hours && m_problems.empty(); ++hour)
            requireCapacity(problem, hour);
        return {std::move(problem), m_problems};
    }

private:
    void refuse(const QString& path, const QString& cause) {
        m_problems.push_back(Problem::badInput(cause, {}, 0, path));
    }

    bool requireHourly(const QString& path, const std::vector<double>& values) {
        if (std::ssize(values) != m_file.hours)
            refuse(path, Text::tr("There are %1 values for %2 hours.").arg(values.size()).arg(m_file.hours));
        return std::ssize(values) == m_file.hours;
    }

    // The library's model allows no shortfall, and a search would take long to prove this.
    void requireCapacity(const CommitmentProblem& problem, int hour) {
        double mw = 0;
        for (const Unit& unit : problem.units)
            mw += unit.hours[hour].highMw;
        if (m_file.demandMw[hour] + m_file.reserveMw[hour] > mw + 1e-6)
            refuse(QStringLiteral("demand[%1]").arg(hour),
                   Text::tr("The load and the reserve come to more than the %1 MW of all the units.")
                       .arg(formatNumber(mw)));
    }

    void addCosts(const QString& path, const pglib::Thermal& thermal, UnitHour& hour) {
        const std::vector<pglib::CostPoint>& points = thermal.points;
        if (points.empty() || std::abs(points.front().mw - thermal.lowMw) > 1e-3 ||
            points.back().mw < thermal.highMw - 1e-3)
            return refuse(path, Text::tr("The cost curve must run from the minimum output to the maximum."));
        hour.onCost = points.front().cost;
        for (std::size_t i = 1; i < points.size(); ++i) {
            const double mw = points[i].mw - points[i - 1].mw;
            const double cost = points[i].cost - points[i - 1].cost;
            if (std::abs(mw) < 1e-9 && std::abs(cost) < 1e-6)
                continue;
            const double least = hour.steps.empty() ? -unbounded : hour.steps.back().price;
            if (mw <= 0 || cost / mw < least - 1e-6 * (1 + std::abs(least)))
                return refuse(path, Text::tr("Output must rise along the cost curve, and its slope may not fall."));
            hour.steps.push_back({mw, std::max(least, cost / mw)});
        }
    }

    Unit thermalUnit(const QString& name, const pglib::Thermal& thermal) {
        const QString path = "thermal_generators." + name + u'.';
        UnitHour hour{thermal.mustRun ? MustBe::On : MustBe::Free, thermal.lowMw, thermal.highMw};
        if (thermal.lowMw > thermal.highMw)
            refuse(path + "power_output_minimum", Text::tr("%1 has a minimum output above its maximum.").arg(name));
        else
            addCosts(path + "piecewise_production", thermal, hour);
        Unit unit{.name = name,
                  .minUpHours = thermal.minUpHours,
                  .minDownHours = thermal.minDownHours,
                  .initialHours =
                      thermal.isInitiallyOn ? std::max(1, thermal.initialUpHours) : -thermal.initialDownHours,
                  .initialMw = thermal.initialMw,
                  .rampUpMw = thermal.rampUpMw,
                  .rampDownMw = thermal.rampDownMw,
                  .startLimitMw = thermal.startLimitMw,
                  .stopLimitMw = thermal.stopLimitMw,
                  .limitsReplaceRamps = false,
                  .givesSpin = true};
        if (!thermal.starts.empty())
            unit.startAfterHours.clear();
        for (const pglib::Start& start : thermal.starts) {
            if (!hour.startCosts.empty() &&
                (start.lag < unit.startAfterHours.back() || start.cost < hour.startCosts.back()))
                refuse(path + "startup",
                       Text::tr("Starts must be listed from hot to cold, and their costs may not fall."));
            unit.startAfterHours.push_back(start.lag);
            hour.startCosts.push_back(start.cost);
        }
        unit.hours.assign(m_file.hours, hour);
        return unit;
    }

    Unit renewableUnit(const QString& name, const pglib::Renewable& renewable) {
        const QString path = "renewable_generators." + name;
        Unit unit{.name = name, .initialHours = 1};
        if (m_file.thermals.contains(name))
            refuse(path, Text::tr("%1 is the name of a thermal unit as well.").arg(name));
        const bool hasLows = requireHourly(path + ".power_output_minimum", renewable.lowMw);
        if (!requireHourly(path + ".power_output_maximum", renewable.highMw) || !hasLows)
            return unit;
        for (int hour = 0; hour < m_file.hours; ++hour) {
            if (renewable.lowMw[hour] > renewable.highMw[hour])
                refuse(path + QStringLiteral(".power_output_minimum[%1]").arg(hour),
                       Text::tr("%1 has a minimum output above its maximum.").arg(name));
            unit.hours.push_back({MustBe::On, renewable.lowMw[hour], renewable.highMw[hour]});
        }
        return unit;
    }

    const pglib::File& m_file;
    Problems m_problems;
};

} // namespace

Outcome<CommitmentProblem> parsePglib(const QByteArray& bytes, const QString& file) {
    const Outcome<QJsonObject> json = parseJsonObject(bytes, file);
    if (!json)
        return json.problems();
    const Outcome<pglib::File> written = fromJson<pglib::File>(*json);
    Outcome<CommitmentProblem> problem = written ? PglibConverter(*written).run() : written.problems();
    if (!problem)
        return locateJsonProblems(problem.problems(), bytes, file);
    return problem;
}

Outcome<CommitmentProblem> readPglib(const QString& path) {
    const QString name = QFileInfo(path).fileName();
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return Problem::badInput(Text::tr("The file cannot be read: %1.").arg(file.errorString()), name);
    if (file.size() > mostPglibBytes)
        return Problem::badInput(Text::tr("The file is larger than %1 MB.").arg(mostPglibBytes / 1'000'000), name);
    return parsePglib(file.readAll(), name);
}

} // namespace nodal
