#pragma once

#include "core/commitment/plant/planner.h"
#include "core/commitment/program/plant_dispatch.h"

namespace nodal::engine {

// One plant in the master program: a mix of the plans found for it, whose weights add up to 1.
//
// On one bus a column is a whole plan, held as its difference from the first so that it is sparse. On a network that
// would make every column dense in the limits, so a column is only a pattern, and output has hourly columns of its own.
class PlantMix {
public:
    struct Choice {
        Plan plan;
        LpColumn column;
        double weight = 0;
        int idleRounds = 0;
        bool isAllowed = true;
    };

    PlantMix(SystemProgram& program, const Plant& plant, const Allowed& allowed, const FrozenHours& frozen,
             const Plan& first);

    const std::vector<Choice>& choices() const { return m_choices; }
    const Choice& heaviest() const;
    const Allowed& allowed() const { return m_allowed; }
    bool isHourly() const { return m_dispatch.has_value(); }
    PlantDispatch* dispatch() { return m_dispatch ? &*m_dispatch : nullptr; }
    // Every plan that has weight follows one pattern.
    bool isWhole() const;
    bool isSettled(int hour) const;
    double share(int hour, int state) const;

    // False if it has that one already.
    bool add(const Plan& plan);
    // Bars the choices that break it, and frees those that do not. False if none is left, so that one must be added.
    bool restrict(Allowed allowed);
    void takeWeights(const LpSolution& solution);
    void dropIdle(int rounds);
    // The net cost of the plans that have weight, at the prices that the planner holds.
    double netCost(Planner& planner, const PlantPrices& prices) const;

    // For a whole mix.
    void read(const LpSolution& solution, Schedule& schedule) const;

private:
    void addPlanEntries(const Plan& plan, const Plan* less, LpColumn column);

    SystemProgram* m_program;
    const Plant* m_plant;
    Allowed m_allowed;
    std::optional<PlantDispatch> m_dispatch;
    std::vector<Choice> m_choices; // Among whole plans the first has no column, and takes the weight that is left.
    LpRow m_weights;
};

} // namespace nodal::engine
