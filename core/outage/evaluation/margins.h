#pragma once

#include "core/model/case.h"
#include "core/model/outage.h"

#include <QSet>

namespace nodal {

// Less than this is rounding, not a shortfall or a gain.
inline constexpr double negligibleMw = 1e-6;

// Available HSL less load and the reserve target, hour by hour, and how a change of outages would move it. A what-if
// recomputes only the Resource (or Combined Cycle Train) that it touches, and agrees with availability().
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
    int plantOf(const Outage& outage) const { return m_plantOfResource.at(m_resourceIndex.value(outage.resource, -1)); }

private:
    // What the COP alone gives, [resource * hours + hour]: as it stands, and with its OUT hours turned OFF.
    struct CopMw {
        std::vector<double> standing;
        std::vector<double> freed;
    };
    // The hours that an outage touches.
    struct Stretch {
        QString outage;
        int resource = 0;
        int first = 0;
        int last = 0;
        double mw = 0; // Infinite for the whole unit.
        bool isInForce = false;
        bool isDelayed = false;
    };
    // A Resource, or all the configurations of a train.
    struct Plant {
        std::vector<int> resources;
        std::vector<Stretch> stretches;
    };

    Margins(const Case& grid, const Horizon& horizon, std::vector<double> demandMw);
    Stretch stretchOf(const Outage& outage, const Interval& dates) const;
    static Plant withDelayed(Plant plant, const QSet<QString>& delayed);
    Plant withMoved(const Outage& outage, const Interval& dates) const;
    std::vector<double> plantMw(const Plant& plant) const;

    Horizon m_horizon;
    std::vector<double> m_demandMw;
    std::vector<double> m_marginMw;
    std::vector<bool> m_isAssumed;
    std::shared_ptr<const CopMw> m_cop;
    std::vector<Plant> m_plants;
    QHash<QString, int> m_resourceIndex;
    std::vector<int> m_plantOfResource;
    std::vector<double> m_registeredMw;
};

// The worst hour's shortfall; 0 if none is short.
double worstShortfallMw(const std::vector<double>& marginMw);
// The emergency's hours, or a problem if the case foresees none.
Outcome<Margins> emergencyMargins(const Case& grid);

} // namespace nodal
