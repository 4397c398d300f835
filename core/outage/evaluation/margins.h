#pragma once

#include "core/fleet/fleet.h"
#include "core/model/case.h"
#include "core/model/outage.h"

#include <QSet>

namespace nodal {

// Less than this is rounding, not a shortfall or a gain.
inline constexpr double negligibleMw = 1e-6;

// Available HSL less load and the reserve target, hour by hour, and how a change of outages would move it. A what-if
// recomputes only the Resource (or Combined Cycle Train) that it touches, by asking the Fleet.
class Margins {
public:
    // Refuses a horizon that the load forecast does not cover.
    static Outcome<Margins> forecast(const Case& grid, const Horizon& horizon);
    // An hour with no forecast takes the highest load, and each wind or solar unit's lowest output, that the case gives
    // for that clock hour. The emergency's own days are left out of the load where there are others.
    static Outcome<Margins> outlook(const Case& grid, const Horizon& horizon);

    const Horizon& horizon() const { return m_horizon; }
    const std::vector<double>& demandMw() const { return m_demandMw; }
    const std::vector<double>& marginMw() const { return m_marginMw; }
    bool isAssumed(int hour) const { return m_isAssumed[hour]; }

    std::vector<double> marginMw(const QSet<QString>& delayed) const;
    // What delaying one more outage adds to each hour.
    std::vector<double> gainMw(const Outage& outage, const QSet<QString>& alreadyDelayed) const;
    // What each hour would gain, or lose, were the outage in force over `dates` instead of as it stands.
    std::vector<double> changeIfMovedMw(const Outage& outage, const Interval& dates) const;
    // Makes that move here, for the next what-if.
    void move(const Outage& outage, const Interval& dates);
    // Outages with the same number can change each other's gain.
    int plantOf(const Outage& outage) const;

private:
    Margins(const Case& grid, const Horizon& horizon, std::vector<double> demandMw);
    // The moves made here, and of `delayed` only what bears on the plant.
    FleetQuery queryOf(int plant, const QSet<QString>& delayed = {}) const;
    std::vector<double> changeMw(int plant, const FleetQuery& before, const FleetQuery& after) const;

    Case m_grid;
    Horizon m_horizon;
    std::vector<double> m_demandMw;
    std::vector<double> m_marginMw;
    std::vector<bool> m_isAssumed;
    std::map<int, QStringList> m_outagesOfPlant; // Those in force within the horizon.
    std::map<int, std::map<QString, Interval>> m_movesOfPlant;
};

// The worst hour's shortfall; 0 if none is short.
double worstShortfallMw(const std::vector<double>& marginMw);
// Whether no hour is shorter than it is in `otherMw`. What an hour has to spare does not count.
bool isNoShorter(const std::vector<double>& marginMw, const std::vector<double>& otherMw);
// The emergency's hours, or a problem if the case foresees none.
Outcome<Margins> emergencyMargins(const Case& grid);

// From this hour to the last that has a load forecast without a gap, and at most a week.
Horizon forecastAhead(const Case& grid);

struct HoursAtRisk {
    Interval hours; // From the first short hour to the last.
    double shortfallMw = 0;
};

// None where the forecast shows no hour short of load plus reserve.
std::optional<HoursAtRisk> hoursAtRisk(const Case& grid);

} // namespace nodal
