#pragma once

#include "core/commitment/program/plant_commitment.h"

namespace nodal::engine {

// The problem as one mixed-integer program, with each plant held to some of its states. With all of them it is the
// whole problem; with one in each hour, a dispatch; in between, a neighbourhood to search.
class CompactProgram {
public:
    // Each plant must be able to follow some pattern that it is allowed.
    CompactProgram(const Context& context, const std::vector<Allowed>& allowed, const Cuts& cuts);

    SystemProgram& system() { return m_system; }
    void fixIntegerColumns(const std::vector<double>& sideValues);
    // Makes reserve beyond what is wanted cost a little, so that none is awarded.
    void discourageSpareReserve();

    // The relaxation, with rows added until it passes no limit that it does not hold.
    LpSolution relax();
    // The integer columns of a schedule, for a search to start from.
    LpTerms startFrom(const Schedule& schedule) const;
    Schedule schedule(const LpSolution& solution) const;

private:
    SystemProgram m_system;
    std::vector<PlantCommitment> m_plants;
};

std::vector<Allowed> everyState(const Model& model);
std::vector<Allowed> exactly(const std::vector<Pattern>& patterns);

} // namespace nodal::engine
