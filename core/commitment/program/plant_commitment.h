#pragma once

#include "core/commitment/program/plant_dispatch.h"

namespace nodal::engine {

// A plant as mixed-integer columns: one for each mode and hour that is not fixed, and one for each move that it could
// make between two hours. Minimum times bound the moves into a state by the state itself, and each start may be matched
// with an earlier stop for the discount on a cold start.
class PlantCommitment {
public:
    PlantCommitment(SystemProgram& program, const Plant& plant, const Allowed& allowed);

    Pattern pattern(const LpSolution& solution) const;
    void addStart(const Pattern& pattern, LpTerms& start) const;
    void read(const LpSolution& solution, Schedule& schedule) const;

private:
    // By state, then hour: the columns of the moves into it or out of it.
    using Moves = std::vector<std::vector<LpTerms>>;

    void addStates();
    void addMoves(int hour, Moves& into, Moves& outOf, Moves& starts);
    void addFlow(int mode, int hour, const LpTerms& into, const LpTerms& outOf);
    void addMinimumTime(int state, const std::vector<LpTerms>& into);
    void addStartDiscounts(const Moves& starts, const std::vector<LpTerms>& stops);
    void addRow(double lower, double upper, const LpTerms& terms);
    void appendState(int state, int hour, double factor, LpTerms& terms) const;
    States statesAt(int hour) const { return hour < 0 ? States::only(m_plant->initialState) : m_allowed[hour]; }

    SystemProgram* m_program;
    const Plant* m_plant;
    Allowed m_allowed;
    PlantDispatch m_dispatch;
    std::vector<std::vector<LpColumn>> m_on; // By mode, then hour; none where it is fixed.
};

} // namespace nodal::engine
