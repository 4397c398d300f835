#pragma once

#include "core/commitment/program/system_program.h"

namespace nodal::engine {

// The columns and rows for a plant's output and reserves, hour by hour. What commits the plant is someone else's
// columns, which are attached to it. An hour's columns are made only when something first turns that hour on.
//
// In an hour that may be on or off, output is a mix of the corners of the cost curve, whose weights add up to the
// commitment. That takes one row, and is as tight as the hour can be stated. In an hour that is on, it takes none.
class PlantDispatch {
public:
    PlantDispatch(SystemProgram& program, const Plant& plant, Allowed allowed, const FrozenHours& frozen = {});

    // Each unit of the column stands for `share` of that state or event. Fixed hours need no attachOn().
    void attachOn(int mode, int hour, LpColumn column);
    void attachOff(int hour, LpColumn column, double share);
    void attachStart(int mode, int hour, LpColumn column);
    void attachStop(int mode, int lastHour, LpColumn column);
    void attachPattern(const Pattern& pattern, LpColumn column);

    // What the unit that is on keeps to, in a frozen hour that could be thawed; none in any other.
    const UnitSchedule* frozenIn(int hour) const;
    // Gives that hour columns of its own; or every hour, where ramps tie them.
    void thaw(int hour);

    void read(const LpSolution& solution, const Pattern& pattern, Schedule& schedule) const;

private:
    struct Slot {
        bool exists = false;
        bool isFrozen = false;
        LpRow link;
        LpTerms on;
        LpTerms output; // Above the minimum.
        std::vector<LpTerms> reserves;
        LpEntries startEntries;
        LpEntries stopEntries;
    };
    struct OffSlot {
        std::vector<LpColumn> reserves;
        LpEntries entries;
    };

    bool mayStart(int mode, int hour) const;
    bool mayStop(int mode, int lastHour) const;
    Slot& ensure(int mode, int hour);
    void addHour(int mode, int hour);
    // With a `sign` of -1, it takes that back.
    void addFrozenHour(int mode, int hour, double sign);
    void addEnergy(int mode, int hour);
    void addOnlineReserves(int mode, int hour);
    void addOfflineReserves(int hour);
    void addCaps(int mode, int hour);
    void addRamps(int mode, int hour);
    // Of sums, each with its factor: the total is at most 0.
    LpRow addAtMostZero(std::initializer_list<std::pair<const LpTerms*, double>> sums);
    const LpTerms& spinOf(int mode, int hour) const;

    SystemProgram* m_program;
    const Plant* m_plant;
    Allowed m_allowed;
    const Schedule* m_frozenTo;
    std::vector<bool> m_isFrozen;           // By hour; empty if none is.
    std::vector<std::vector<Slot>> m_slots; // By mode; empty until the mode is first used.
    std::vector<OffSlot> m_offSlots;
};

} // namespace nodal::engine
