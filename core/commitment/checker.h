#pragma once

#include "core/commitment/problem.h"
#include "core/commitment/schedule.h"

// Judges a schedule from the problem's statement alone. It shares no code with the optimiser.
namespace nodal {

struct ScheduleFault {
    enum class Rule {
        Shape, // A list of the wrong length, or a number that is not finite.
        ForcedState,
        MinUpTime,
        MinDownTime,
        OutputLimit,
        Ramp,
        StartLimit,
        StopLimit,
        ReserveAward,
        TrainMove,
        StoreLimit,
        StoreEnergy,
        SideColumn,
        SideRow,
        Balance,
        ReserveRequirement
    };

    Rule rule = Rule::Shape;
    int index = 0; // Of the unit, store, column, row or product that the rule is about.
    int hour = 0;
    bool operator==(const ScheduleFault&) const = default;
};

struct ScheduleVerdict {
    std::vector<ScheduleFault> faults;
    ScheduleTotals totals;
};

ScheduleVerdict checkSchedule(const CommitmentProblem& problem, const Schedule& schedule);
// Only what `on` alone can break: forced hours, minimum times and a train's moves.
std::vector<ScheduleFault> checkCommitments(const CommitmentProblem& problem, const Schedule& schedule);
QString describeFault(const CommitmentProblem& problem, const ScheduleFault& fault);

} // namespace nodal
