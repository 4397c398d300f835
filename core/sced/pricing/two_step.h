#pragma once

#include "core/sced/pricing/sced_step.h"

#include <set>

namespace nodal {

// The two steps of 6.5.7.3 on one set of units, and the search for the constraints that they must observe.
class TwoStepRun {
public:
    TwoStepRun(const ScedFleet& fleet, const GridMoment& moment, const ScedTerms& terms, std::vector<ScedUnit> units,
               const StepDemand& demand);

    std::vector<ScedUnit>& units() { return m_units; }
    const std::vector<ScedUnit>& units() const { return m_units; }
    StepDemand& demand() { return m_demand; }
    const ActiveConstraints& constraints() const { return m_constraints; }
    const StepOutcome& outcome() const { return m_outcome; }
    // By unit: subject to mitigation, through these constraints or earlier in the hour.
    std::vector<bool>& subjectToMitigation() { return m_isSubject; }

    void keep(const ActiveConstraints& constraints);
    void activate(const Limit& limit, int direction, bool mayBeCompetitive = true);
    // Both steps, with the constraints as they stand. Step 1 takes `stepOnePrices` in place of those units' own curves.
    Outcome<Done> clear(const std::map<size_t, double>& stepOnePrices = {});
    // Clears, screens every limit, activates those that are passed, and repeats until none is.
    Outcome<Done> clearSecurely(bool screensContingencies, const Progress& progress);

    // Everything but reserves and adders.
    ScedRun result(Time time) const;

private:
    Outcome<bool> mitigate(const std::map<size_t, double>& stepOnePrices);
    Outcome<Done> stepTwo();
    std::vector<LimitFlow> unwatchedViolations(bool screensContingencies) const;
    void dropSlackConstraints();
    void addPrices(ScedRun& run) const;

    const ScedFleet& m_fleet;
    const GridMoment& m_moment;
    const ScedTerms& m_terms;
    std::vector<ScedUnit> m_units;
    StepDemand m_demand;
    ActiveConstraints m_constraints;
    std::vector<bool> m_isSubject;
    std::set<std::pair<Limit, int>> m_onceDropped;
    StepOutcome m_outcome;
    bool m_isOutcomeCurrent = false;
};

// To four decimals, which is finer than any offer and coarser than the solver's noise.
double tidyFigure(double value);

} // namespace nodal
